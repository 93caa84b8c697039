/** Gives a build its source map, which Binaryen carries through optimisation with the functions' names. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { kindOf } from '../files/node.ts';
import type { Source } from '../forms/form.ts';
import type { Placement } from '../link/module-glue.ts';
import type { Position } from '../wasm/encode-code.ts';
import { mappingsOf, withSourceMapUrl, writeSourceMap } from '../wasm/source-map.ts';

export async function mapModule(
  original: Uint8Array,
  positions: readonly Position[],
  { name, specifierOf }: Placement,
  optimizes: boolean,
): Promise<{ wasm: Uint8Array; sourceMap: string }> {
  if (optimizes) throw new CompileError('--source-map works only with --dev', undefined);
  const [wasm, mappings] = [original, mappingsOf(positions)];
  // The library's sources and those in jars are no files. The map holds every text anyway.
  const nameOf = (source: Source): string => (kindOf(source.name) ? specifierOf(source.name) : source.name);
  return {
    wasm: withSourceMapUrl(wasm, `${encodeURIComponent(name)}.wasm.map`),
    sourceMap: writeSourceMap(wasm, mappings, { nameOf }),
  };
}
