/** `clove step`: evaluation, one reduction at a time. */
import { analyzeTopLevel } from '../../analyze/analyze.ts';
import { CompileError } from '../../diagnostics/diagnostic.ts';
import type { Form, Source } from '../../forms/form.ts';
import { flush } from '../../host/output.ts';
import { runAsMain } from '../../host/tasks.ts';
import { dataReaderSteps } from '../../link/entry.ts';
import { type Steps, withinStack } from '../../link/loader.ts';
import { driveAsync, executeAsync } from '../../link/main-task.ts';
import type { Session } from '../../link/session.ts';
import { Reader } from '../../reader/reader.ts';
import { peekForm } from '../peek.ts';
import { oneLine } from '../pretty.ts';
import { Machine } from './machine.ts';
import { Reducer } from './reducer.ts';
import { held, Values } from './values.ts';

export interface StepOptions {
  /** Gets the expression as it is written, then after each reduction. The last line is its value. */
  readonly onStep: (line: string) => void;
  /** Sources to run first. The last one's namespace stays current. */
  readonly load?: readonly Source[];
  /** The most reductions to show. */
  readonly limit?: number;
}

export const DEFAULT_STEP_LIMIT = 1000;
const LONGEST_LINE = 2000;
/** Reductions that change nothing are not shown, but they must end too. */
const MOST_UNSEEN_STEPS = 1000;

/** Runs all but the last form of a source, and gives that one. */
function* lastForm({ loader, world }: Session, source: Source): Steps<Form> {
  const reader = new Reader(source, { resolver: world });
  for (let form = reader.read(); form; form = reader.read()) {
    yield* loader.preload(form);
    if (!peekForm(source, reader.offset)) return form;
    yield* loader.form(form, false);
  }
  throw new CompileError('There is no expression to step through', undefined);
}

async function stepForm(
  session: Session,
  form: Form,
  { onStep, limit }: Required<StepOptions>,
): Promise<void> {
  const machine = new Machine(session);
  const values = new Values(session.linker);
  const textOf = (whole: Form): string => oneLine(values.display(whole));
  let previous: string | undefined;
  let [shown, unseen] = [0, 0];
  const show = (line: string): void => {
    unseen = line === previous ? unseen + 1 : 0;
    if (unseen > MOST_UNSEEN_STEPS)
      throw new CompileError('This expression reduces to itself for ever', form.span);
    if (unseen > 0) return;
    if (shown++ > limit) {
      throw new CompileError(`Stopped after ${limit} steps`, form.span, {
        hint: 'The evaluation may have no end. If it has, raise the limit with --limit.',
      });
    }
    previous = line;
    flush();
    onStep(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} ...` : line);
  };

  const reducer = new Reducer(machine, values, (whole) => whole.kind !== 'object' && show(textOf(whole)));
  const scope = { namespace: session.world.current, locals: new Map<string, unknown>() };
  const value = await reducer.enter(form, scope, (whole) => whole);
  const { linker } = session;
  const isUnprintable = (leaf: unknown): boolean => /^(function|atom|exception)$/.test(values.kindOf(leaf));
  if (values.leavesOf(value)?.some(isUnprintable)) return show(textOf(held(value)));
  const text = await machine.apply(linker.call('step-result-printer'), [value]);
  show(linker.call('string-to-js', text) as string);
}

/**
 * Runs a source's earlier forms, and steps through its last. A compile error is thrown, as is reaching the limit;
 * so is what the expression throws. A single step can be endless, so call this where it can be stopped.
 */
export function stepSource(session: Session, source: Source, options: StepOptions): Promise<void> {
  const { load = [], limit = DEFAULT_STEP_LIMIT, onStep } = options;
  const run = <T>(steps: Steps<T>): Promise<T> => driveAsync(steps, (form) => executeAsync(session, form));
  return runAsMain(async () => {
    session.linker.call('enter-main-task');
    await run(dataReaderSteps(session));
    for (const earlier of load) await run(session.loader.source(earlier));
    const form = await run(lastForm(session, source));
    session.runWaiting();
    // The rules can then take it that forms are well made.
    withinStack(form.span, () => analyzeTopLevel(session.expander, form));
    await stepForm(session, form, { load, limit, onStep });
  }).finally(flush);
}
