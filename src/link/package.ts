/** The .wasm of an open build: the core module, with the image's IR and the program's sources in a custom section. */
import type { Source } from '../forms/form.ts';
import { ByteWriter } from '../wasm/bytes.ts';
import type { Entry, ImageFiles } from './program.ts';

export interface Contents {
  readonly entry?: Entry;
  /** By classpath name: the program's files, and the library's namespaces that load from source. */
  readonly sources: Readonly<Record<string, Source>>;
}

const SECTION_NAME = 'clove';
/** The section ends with the lengths of its two parts, so that it can be read from the end of the file. */
const FOOTER_LENGTH = 8;

export function writePackage({ wasm, ir }: ImageFiles, contents: Contents): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify(contents));
  const footer = new DataView(new ArrayBuffer(FOOTER_LENGTH));
  footer.setUint32(0, ir.length);
  footer.setUint32(4, json.length);
  const section = new ByteWriter();
  section.text(SECTION_NAME);
  for (const part of [ir, json, new Uint8Array(footer.buffer)]) section.bytes(part);
  const out = new ByteWriter();
  out.bytes(wasm);
  out.byte(0);
  out.sized(section.view());
  return out.view();
}

export function readPackage(wasm: Uint8Array<ArrayBuffer>): { files: ImageFiles; entry?: Entry } {
  const end = wasm.length - FOOTER_LENGTH;
  const footer = new DataView(wasm.buffer, wasm.byteOffset + end);
  const middle = end - footer.getUint32(4);
  const { entry, sources } = JSON.parse(new TextDecoder().decode(wasm.subarray(middle, end))) as Contents;
  const ir = wasm.subarray(middle - footer.getUint32(0), middle);
  return {
    entry,
    files: { wasm, ir, sources: (path) => (Object.hasOwn(sources, path) ? sources[path] : undefined) },
  };
}
