import type { Source } from '../forms/form.ts';
import type { Row } from '../host/stacks.ts';
import type { Position } from '../wasm/encode-code.ts';

/** The name of a development build's module. */
export const TRACED_MODULE = 'clove0';

/** Lines for a development build's glue, which give it the sources that its stack traces show. */
export function traceGlue(positions: readonly Position[]): string[] {
  const sources = new Map<Source, number>();
  const rows = positions.map(({ offset, span: { source, start, end, line, column } }): Row => {
    if (!sources.has(source)) sources.set(source, sources.size);
    return [offset, sources.get(source)!, start, end, line, column];
  });
  const texts = [...sources.keys()].map(({ name, text }) => ({ name, text }));
  const parts = [TRACED_MODULE, texts, rows].map((part) => JSON.stringify(part));
  return [`import { registerRows } from './stacks.ts';`, `registerRows(${parts.join(', ')});`];
}
