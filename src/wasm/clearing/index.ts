/**
 * Clears locals that will not be read again, before each call that might walk a long lazy sequence. An engine's
 * baseline code keeps every local alive, and with it a sequence's head. Binaryen would delete such stores as dead, so
 * they go in last of all, on the binary.
 */
import { ByteWriter } from '../bytes.ts';
import { type Event, FUNCTION_VALUE, readFlow } from './flow.ts';
import { deadAtCalls } from './liveness.ts';
import {
  ByteReader,
  type Composite,
  readImportedFunctions,
  readSections,
  readTypes,
  type Value,
} from './reader.ts';

export interface Cleared {
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** Where an instruction of the old module is in the new one. */
  readonly moved: (offset: number) => number;
}

interface Body {
  readonly params: readonly Value[];
  readonly locals: readonly Value[];
  readonly codeStart: number;
  readonly end: number;
  readonly events: readonly Event[];
}

const SECTIONS = { type: 1, import: 2, function: 3, code: 10 } as const;
const ANY_VALUE = [-0x6e, -0x6d];
const ANY_STRUCT = -0x6b;
const NULL = [0xd0, 0x71];
const SMALL_INTEGER = [0x41, 0x00, 0xfb, 0x1c];
const SET_LOCAL = 0x21;
const AS_NON_NULL = 0xd4;
const NULLABLE = 0x63;
const UNREACHABLE = 0x00;
/** The analysis keeps a bit for each local at each instruction, which in a generated function would fill the memory. */
const MOST_WATCHED_LOCALS = 4096;

/** Whether a value of the type could be a seq: anything at all, or a struct with a field that could be anything. */
function mayBeSeq(types: readonly Composite[], { reference }: Value): boolean {
  if (!reference) return false;
  if (reference.heap < 0) return ANY_VALUE.includes(reference.heap) || reference.heap === ANY_STRUCT;
  const type = types[reference.heap];
  const holdsAnything = (field: Value): boolean => ANY_VALUE.includes(field.reference?.heap ?? 0);
  return (
    type.kind === 'data' && !type.isArray && (type.fields.length === 1 || type.fields.some(holdsAnything))
  );
}

function readBody(reader: ByteReader, type: Composite): Body {
  reader.unsigned();
  const locals = reader.vector(() => Array<Value>(reader.unsigned()).fill(reader.value())).flat();
  const codeStart = reader.at;
  const events = readFlow(reader);
  return { params: type.kind === 'func' ? type.params : [], locals, codeStart, end: reader.at, events };
}

/** The functions that may end up calling a function value, as realizing a lazy sequence does. */
function findLongFunctions(
  longImports: readonly number[],
  bodies: readonly Body[],
  firstIndex: number,
): Set<number> {
  const callers = new Map<number, number[]>();
  bodies.forEach(({ events }, at) => {
    for (const { kind, index } of events) {
      if (kind !== 'call' && kind !== 'tail-call') continue;
      if (!callers.has(index)) callers.set(index, []);
      callers.get(index)!.push(firstIndex + at);
    }
  });
  const long = new Set([FUNCTION_VALUE, ...longImports]);
  for (const index of long) for (const caller of callers.get(index) ?? []) long.add(caller);
  return long;
}

function writeLocals(out: ByteWriter, locals: readonly Value[], isRelaxed: (at: number) => boolean): void {
  const runs: { count: number; bytes: number[] }[] = [];
  locals.forEach((local, at) => {
    const bytes = isRelaxed(at) ? [NULLABLE, ...local.bytes.subarray(1)] : [...local.bytes];
    const last = runs.at(-1);
    if (last?.bytes.join() === bytes.join()) last.count++;
    else runs.push({ count: 1, bytes });
  });
  out.vector(runs, ({ count, bytes }) => {
    out.unsigned(count);
    out.bytes(bytes);
  });
}

/** Gives the new body, and pairs of old offsets and the new offsets within it from which bytes move together. */
function rewrite(
  wasm: Uint8Array,
  body: Body,
  dead: ReadonlyMap<Event, readonly number[]>,
): [ByteWriter, [number, number][]] {
  const all = [...body.params, ...body.locals];
  const takesNumber = (local: number): boolean => ANY_VALUE.includes(all[local].reference!.heap);
  // A local that may not be null, and cannot hold a number either, is declared nullable and checked as it is read.
  const relaxed = new Set(
    [...dead.values()].flat().filter((local) => !all[local].reference!.nullable && !takesNumber(local)),
  );
  const out = new ByteWriter();
  writeLocals(out, body.locals, (at) => relaxed.has(body.params.length + at));
  const marks: [number, number][] = [[body.codeStart, out.length]];
  let copied = body.codeStart;
  const insertAt = (offset: number, write: () => void): void => {
    out.bytes(wasm.subarray(copied, offset));
    write();
    marks.push([(copied = offset), out.length]);
  };
  for (const event of body.events) {
    const isRead = event.kind === 'get' || event.kind === 'tee';
    if (isRead && relaxed.has(event.index)) insertAt(event.end, () => out.byte(AS_NON_NULL));
    for (const local of dead.get(event) ?? []) {
      insertAt(event.start, () => {
        out.bytes(all[local].reference!.nullable || relaxed.has(local) ? NULL : SMALL_INTEGER);
        out.byte(SET_LOCAL);
        out.unsigned(local);
      });
    }
  }
  out.bytes(wasm.subarray(copied, body.end));
  return [out, marks];
}

function deadLocals(
  wasm: Uint8Array,
  types: readonly Composite[],
  body: Body,
  long: ReadonlySet<number>,
): Map<Event, number[]> {
  const isLong = (event: Event): boolean => long.has(event.index) && wasm[event.end] !== UNREACHABLE;
  if (!body.events.some((event) => event.kind === 'call' && isLong(event))) return new Map();
  // A parameter's type cannot change, so one that is neither nullable nor general has nothing to be cleared with.
  const canClear = ({ reference }: Value, index: number): boolean =>
    index >= body.params.length || reference!.nullable || ANY_VALUE.includes(reference!.heap);
  const watched = [...body.params, ...body.locals].flatMap((local, index) =>
    mayBeSeq(types, local) && canClear(local, index) ? [index] : [],
  );
  return deadAtCalls(body.events, watched.slice(0, MOST_WATCHED_LOCALS), body.params.length, isLong);
}

export function clearLocals(wasm: Uint8Array): Cleared {
  const sections = readSections(wasm);
  const read = <T>(id: number, parse: (reader: ByteReader) => T[]): T[] => {
    const section = sections.find((candidate) => candidate.id === id);
    return section ? parse(new ByteReader(wasm, section.start)) : [];
  };
  const types = read(SECTIONS.type, readTypes);
  const imported = read(SECTIONS.import, readImportedFunctions);
  const defined = read(SECTIONS.function, (reader) => reader.vector(() => reader.unsigned()));
  const bodies = read(SECTIONS.code, (reader) => {
    reader.unsigned();
    return defined.map((type) => readBody(reader, types[type]));
  });
  const takesValues = (type: Composite): boolean =>
    type.kind === 'func' && type.params.some((param) => mayBeSeq(types, param));
  const longImports = imported.flatMap((type, index) => (takesValues(types[type]) ? [index] : []));
  const long = findLongFunctions(longImports, bodies, imported.length);

  const code = new ByteWriter();
  const marks: [number, number][] = [];
  code.vector(bodies, (body) => {
    const [bytes, own] = rewrite(wasm, body, deadLocals(wasm, types, body, long));
    code.sized(bytes.view());
    for (const [from, to] of own) marks.push([from, code.length - bytes.length + to]);
  });

  const out = new ByteWriter();
  let codeStart = 0;
  out.bytes(wasm.subarray(0, 8));
  for (const { id, start, end } of sections) {
    out.byte(id);
    out.sized(id === SECTIONS.code ? code.view() : wasm.subarray(start, end));
    if (id === SECTIONS.code) codeStart = out.length - code.length;
  }
  return { wasm: out.view().slice(), moved: (offset) => codeStart + shifted(marks, offset) };
}

function shifted(marks: readonly (readonly [number, number])[], offset: number): number {
  let [low, high] = [0, marks.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle][0] <= offset) low = middle;
    else high = middle - 1;
  }
  return marks[low][1] + offset - marks[low][0];
}
