/** The .wasm of an open build: the core module, with the image's IR and the program's sources in a custom section. */
import { gzipSync } from 'fflate';
import type { Source } from '../forms/form.ts';
import { ByteWriter } from '../wasm/bytes.ts';
import type { Entry, ImageFiles } from './program.ts';

export interface Contents {
  readonly entry?: Entry;
  /** By classpath name: the program's files, and the library's namespaces that load from source. */
  readonly sources: Readonly<Record<string, Source>>;
}

const SECTION_NAME = 'clove';
/** The section ends with the lengths of its two compressed parts, so that it can be read from the end of the file. */
const FOOTER_LENGTH = 8;

export function writePackage(files: ImageFiles, contents: Contents): Uint8Array<ArrayBuffer> {
  const parts = [files.ir.subarray(0, files.ir.length), new TextEncoder().encode(JSON.stringify(contents))];
  const [ir, json] = parts.map((part) => gzipSync(part, { mtime: 0 }));
  const footer = new DataView(new ArrayBuffer(FOOTER_LENGTH));
  footer.setUint32(0, ir.length);
  footer.setUint32(4, json.length);
  const section = new ByteWriter();
  section.text(SECTION_NAME);
  for (const part of [ir, json, new Uint8Array(footer.buffer)]) section.bytes(part);
  const out = new ByteWriter();
  out.bytes(files.wasm);
  out.byte(0);
  out.sized(section.view());
  return out.view();
}

/** Node's zlib starts much sooner than its web streams. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (globalThis.process) return process.getBuiltinModule('node:zlib').gunzipSync(bytes);
  const stream = new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readPackage(
  wasm: Uint8Array<ArrayBuffer>,
): Promise<{ files: ImageFiles; entry?: Entry }> {
  const end = wasm.length - FOOTER_LENGTH;
  const footer = new DataView(wasm.buffer, wasm.byteOffset + end);
  const middle = end - footer.getUint32(4);
  const { entry, sources } = JSON.parse(
    new TextDecoder().decode(await unpack(wasm.subarray(middle, end))),
  ) as Contents;
  const ir = await unpack(wasm.subarray(middle - footer.getUint32(0), middle));
  return {
    entry,
    files: { wasm, ir, sources: (path) => (Object.hasOwn(sources, path) ? sources[path] : undefined) },
  };
}
