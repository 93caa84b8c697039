/** Source maps for Wasm, where the generated "column" is a byte offset on a single line. */
import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { Source } from '../forms/form.ts';
import { ByteWriter } from './bytes.ts';
import { ByteReader, readSections } from './clearing/reader.ts';
import type { Position } from './encode-code.ts';

const CODE_SECTION = 10;

/** From `offset` on, the code comes from a place in a source, or from none. Lines and columns count from 0. */
export interface Mapping {
  readonly offset: number;
  readonly origin?: { readonly source: Source; readonly line: number; readonly column: number };
}

export function mappingsOf(positions: readonly Position[]): Mapping[] {
  return positions.map(({ offset, span: { source, line, column } }) => ({
    offset,
    origin: { source, line: line - 1, column: column - 1 },
  }));
}

/** Without these, the library's functions would seem to continue the user's function before them. */
function functionStarts(wasm: Uint8Array): Mapping[] {
  const reader = new ByteReader(wasm, readSections(wasm).find(({ id }) => id === CODE_SECTION)!.start);
  return reader.vector(() => {
    const offset = reader.at;
    reader.skipSized();
    return { offset };
  });
}

function inOrder(mappings: readonly Mapping[]): Mapping[] {
  return mappings.toSorted((a, b) => a.offset - b.offset);
}

/** Lets each call's place cover the code of its arguments, which is still there if the call is inlined. */
export function coverArguments(wasm: Uint8Array, mappings: readonly Mapping[]): Mapping[] {
  const all = inOrder([...functionStarts(wasm), ...mappings]);
  return all.map(({ offset }, at) => ({ offset: offset + 1, origin: all[at + 1]?.origin }));
}

/** Code that was inlined from the library has no place. It takes the one before it in its function, or the first. */
export function coverInlinedCode(wasm: Uint8Array, mappings: readonly Mapping[]): Mapping[] {
  const all = inOrder([...functionStarts(wasm), ...mappings.filter(({ origin }) => origin)]);
  return all.flatMap(({ offset, origin }, at) => {
    if (!origin) return [];
    return [{ offset: all[at - 1].origin ? offset : all[at - 1].offset + 1, origin }];
  });
}

export interface MapOptions {
  readonly nameOf: (source: Source) => string;
  /** For Binaryen, which needs neither the texts nor the starts of functions. */
  readonly isBare?: boolean;
}

export function writeSourceMap(wasm: Uint8Array, mappings: readonly Mapping[], options: MapOptions): string {
  const map = new GenMapping();
  const all = options.isBare ? mappings : [...functionStarts(wasm), ...mappings];
  const names = new Map<Source, string>();
  for (const { offset, origin } of inOrder(all)) {
    if (!origin) {
      addSegment(map, 0, offset);
      continue;
    }
    if (!names.has(origin.source)) names.set(origin.source, options.nameOf(origin.source));
    addSegment(map, 0, offset, names.get(origin.source)!, origin.line, origin.column);
  }
  if (!options.isBare) for (const [{ text }, name] of names) setSourceContent(map, name, text);
  const { version, sources, sourcesContent, mappings: encoded } = toEncodedMap(map);
  const contents = options.isBare ? undefined : sourcesContent;
  return JSON.stringify({ version, sources, sourcesContent: contents, names: [], mappings: encoded });
}

export function readSourceMap(json: string, sourceNamed: (name: string) => Source): Mapping[] {
  const map = new TraceMap(json);
  return (decodedMappings(map)[0] ?? []).map((segment) => ({
    offset: segment[0],
    origin:
      segment.length === 1
        ? undefined
        : { source: sourceNamed(map.sources[segment[1]]!), line: segment[2], column: segment[3] },
  }));
}

/** Adds the section that tells developer tools where the map is. It goes last, so no offset moves. */
export function withSourceMapUrl(wasm: Uint8Array, url: string): Uint8Array<ArrayBuffer> {
  const section = new ByteWriter();
  section.text('sourceMappingURL');
  section.text(url);
  const out = new ByteWriter();
  out.bytes(wasm);
  out.byte(0);
  out.sized(section.view());
  return out.view().slice();
}
