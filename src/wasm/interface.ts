/** Reads the types of a valid module's exports, which the engine's own reflection leaves out. */
import type { NumericFunction, WasmNumber } from '../ir/modules.ts';
import { ByteReader, type Composite, readSections, readTypes, type Value } from './clearing/reader.ts';

const SECTIONS = { type: 1, import: 2, function: 3, export: 7 } as const;
const KINDS = { function: 0, table: 1, memory: 2, global: 3, tag: 4 } as const;
const NUMBERS: Readonly<Record<number, WasmNumber>> = { 0x7f: 'i32', 0x7e: 'i64', 0x7d: 'f32', 0x7c: 'f64' };

function skipLimits(reader: ByteReader): void {
  const hasMaximum = reader.byte() & 1;
  reader.unsigned();
  if (hasMaximum) reader.unsigned();
}

/** The index of its type if it is a function, and otherwise nothing. */
function readImport(reader: ByteReader): number[] {
  reader.skipSized();
  reader.skipSized();
  const kind = reader.byte();
  if (kind === KINDS.function) return [reader.unsigned()];
  if (kind === KINDS.table) reader.value();
  if (kind === KINDS.table || kind === KINDS.memory) skipLimits(reader);
  if (kind === KINDS.global) reader.field();
  if (kind === KINDS.tag && reader.accept(0)) reader.unsigned();
  return [];
}

function numeric(type: Composite): NumericFunction | undefined {
  if (type.kind !== 'func' || type.results.length > 1) return undefined;
  const numberOf = ({ bytes }: Value): WasmNumber => NUMBERS[bytes[0]];
  const [params, results] = [type.params.map(numberOf), type.results.map(numberOf)];
  return [...params, ...results].every(Boolean) ? { params, result: results[0] } : undefined;
}

export function readExports(wasm: Uint8Array): Map<string, NumericFunction | undefined> {
  const sections = readSections(wasm);
  const read = <T>(id: number, parse: (reader: ByteReader) => T[]): T[] => {
    const section = sections.find((candidate) => candidate.id === id);
    return section ? parse(new ByteReader(wasm, section.start)) : [];
  };
  const types = read(SECTIONS.type, readTypes);
  const functions = [
    ...read(SECTIONS.import, (reader) => reader.vector(() => readImport(reader)).flat()),
    ...read(SECTIONS.function, (reader) => reader.vector(() => reader.unsigned())),
  ];
  const readExport = (reader: ByteReader): [string, NumericFunction | undefined] => {
    const size = reader.unsigned();
    const name = new TextDecoder().decode(wasm.subarray(reader.at, (reader.at += size)));
    const [kind, index] = [reader.byte(), reader.unsigned()];
    return [name, kind === KINDS.function ? numeric(types[functions[index]]) : undefined];
  };
  return new Map(read(SECTIONS.export, (reader) => reader.vector(() => readExport(reader))));
}
