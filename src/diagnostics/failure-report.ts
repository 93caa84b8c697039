/** An uncaught exception as text for people. */
import { painter, printable, renderHint, renderMarks } from './excerpts.ts';
import { explain, type Failure } from './explanations.ts';
import { firstOwn, listFrames, TOP_LEVEL } from './frames.ts';
import { withoutLoaders } from './wording.ts';

export interface ReportOptions {
  /** What `ex-data` gives, printed. */
  readonly data: string | null;
  /** The exception that this one is the cause of. */
  readonly outer: Failure | null;
  readonly colour: boolean;
}

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303e\uff01-\uff60]/u;

function headline({ className, message }: Failure): string {
  const text = message === null ? className : `${className}: ${withoutLoaders(message)}`;
  return text.split('\n').map(printable).join('\n');
}

/** There is no final newline. */
export function renderFailure(failure: Failure, { data, outer, colour }: ReportOptions): string {
  const paint = painter(colour);
  const span = failure.frames[firstOwn(failure.frames)]?.span;
  const stack = listFrames(failure.frames);
  const isNew = !outer || span !== outer.frames[firstOwn(outer.frames)]?.span;
  const inFunction = failure.frames.some(({ name, inLibrary }) => !inLibrary && name !== TOP_LEVEL);
  const display = { paint, widthOf: (character: string) => (WIDE.test(character) ? 2 : 1) };
  return [
    outer
      ? `${paint('error', 'caused by')} ${paint('strong', headline(failure))}`
      : `${paint('error', 'error:')} ${paint('strong', `uncaught ${headline(failure)}`)}`,
    ...(data === null ? [] : [`  data: ${printable(data)}`]),
    ...(span && isNew ? renderMarks([{ span, message: '', style: 'error' }], display) : []),
    ...renderHint(explain(failure), paint),
    ...(isNew && inFunction
      ? [paint('label', 'stack:'), ...stack.map((line) => `  ${printable(line)}`)]
      : []),
  ].join('\n');
}
