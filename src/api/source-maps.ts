/** Gives a build its source map, which Binaryen carries through optimisation with the functions' names. */
import { optimizeText } from '../emit/binaryen.ts';
import { fs, kindOf, path } from '../files/node.ts';
import type { Source } from '../forms/form.ts';
import type { Placement } from '../link/module-glue.ts';
import { clearLocals } from '../wasm/clearing/index.ts';
import type { Position } from '../wasm/encode-code.ts';
import {
  coverArguments,
  coverInlinedCode,
  type Mapping,
  mappingsOf,
  readSourceMap,
  withSourceMapUrl,
  writeSourceMap,
} from '../wasm/source-map.ts';

/** Binaryen's library reads places only from comments in text. Its disassembler writes those from a map. */
function annotatedText(wasm: Uint8Array, sourceMap: string): string {
  const { createRequire } = process.getBuiltinModule('node:module');
  const disassembler = createRequire(import.meta.url).resolve('binaryen/bin/wasm-dis');
  const folder = fs.mkdtempSync(path.join(process.getBuiltinModule('node:os').tmpdir(), 'clove-'));
  try {
    fs.writeFileSync(path.join(folder, 'in.wasm'), wasm);
    fs.writeFileSync(path.join(folder, 'in.map'), sourceMap);
    const args = [disassembler, 'in.wasm', '--source-map', 'in.map', '--output', 'out.wat'];
    process.getBuiltinModule('node:child_process').execFileSync(process.execPath, args, { cwd: folder });
    return fs.readFileSync(path.join(folder, 'out.wat'), 'utf8');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function optimizeWithMappings(
  wasm: Uint8Array,
  mappings: readonly Mapping[],
  url: string,
): Promise<{ wasm: Uint8Array; mappings: Mapping[] }> {
  // Sources go by number, as a name could hold what the text format cannot.
  const sources: Source[] = [];
  const nameOf = (source: Source): string => String(sources.push(source) - 1);
  const text = annotatedText(
    wasm,
    writeSourceMap(wasm, coverArguments(wasm, mappings), { nameOf, isBare: true }),
  );
  const { binary, sourceMap } = await optimizeText(text, url);
  const cleared = clearLocals(binary);
  const carried = readSourceMap(sourceMap, (name) => sources[Number(name)]).map((mapping) => ({
    ...mapping,
    offset: cleared.moved(mapping.offset),
  }));
  return { wasm: cleared.wasm, mappings: coverInlinedCode(cleared.wasm, carried) };
}

export async function mapModule(
  original: Uint8Array,
  positions: readonly Position[],
  { name, specifierOf }: Placement,
  optimizes: boolean,
): Promise<{ wasm: Uint8Array; sourceMap: string }> {
  const url = `${encodeURIComponent(name)}.wasm.map`;
  const { wasm, mappings } = optimizes
    ? await optimizeWithMappings(original, mappingsOf(positions), url)
    : { wasm: withSourceMapUrl(original, url), mappings: mappingsOf(positions) };
  // The library's sources and those in jars are no files. The map holds every text anyway.
  const nameOf = (source: Source): string => (kindOf(source.name) ? specifierOf(source.name) : source.name);
  return { wasm, sourceMap: writeSourceMap(wasm, mappings, { nameOf }) };
}
