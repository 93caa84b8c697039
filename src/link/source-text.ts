/** The text of a var's definition, for `clojure.repl/source`. */
import { definitionSources } from '../analyze/definition-sources.ts';
import { NIL, string } from '../forms/build.ts';
import type { Form, Source } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { plainResolver, Reader } from '../reader/reader.ts';
import { requireSymbol } from './namespace-operations.ts';
import type { Session } from './session.ts';

function textAt(source: Source, line: number, column: number): string {
  const start = source.text.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  const reader = new Reader(source, { resolver: plainResolver(), start });
  reader.read();
  return source.text.slice(start, reader.offset);
}

/** The image keeps no spans, so its vars are found by the place in their metadata. */
export function sourceText({ world, classpath }: Session, [name, file, line, column]: readonly Form[]): Form {
  const info = world.vars.get(fullName(requireSymbol(name)));
  const span = info && definitionSources.get(info)?.span;
  if (span) return string(span.source.text.slice(span.start, span.end));
  const source = info?.definition && file.kind === 'string' ? classpath(file.value) : undefined;
  if (!source || line.kind !== 'long' || column.kind !== 'long') return NIL;
  return string(textAt(source, Number(line.value), Number(column.value)));
}
