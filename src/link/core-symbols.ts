/**
 * How increments find what the core module has. Exporting thousands of names takes an engine tens of milliseconds at
 * each start. So the functions go in a table and the constants in an array, and the image lists their places.
 */
import { getGlobal, getLocal, opWith } from '../wasm/build.ts';
import type { Module } from '../wasm/encode.ts';
import { type DefinedType, type Entity, EQREF, type Func, type Global, ref } from '../wasm/tree.ts';

const TABLE = 'table';
const CONSTANT = 'constant';

const CONSTANTS: DefinedType = {
  kind: 'type',
  name: 'Constants',
  shape: () => ({ kind: 'array', element: { type: EQREF, mutable: false } }),
};

function isConstant(entity: Entity): entity is Global {
  return (
    entity.kind === 'global' &&
    !entity.mutable &&
    typeof entity.type !== 'string' &&
    entity.type.heap !== 'extern'
  );
}

/** `symbols` has a sorted line for each name: the name, a tab, then `f` or `g` and its place. */
export function withSymbolTable(module: Module): { module: Module; symbols: string } {
  const exports = new Map<string, Entity>();
  const functions: Func[] = [];
  const constants: Global[] = [];
  const lines: string[] = [];
  for (const [name, entity] of module.exports) {
    if (name === entity.name && entity.kind === 'function')
      lines.push(`${name}\tf${functions.push(entity) - 1}\n`);
    else if (name === entity.name && isConstant(entity))
      lines.push(`${name}\tg${constants.push(entity) - 1}\n`);
    else exports.set(name, entity);
  }
  const value = opWith('array.new_fixed', [CONSTANTS, constants.length], ...constants.map(getGlobal));
  const all: Global = {
    kind: 'global',
    name: 'constants',
    type: ref(CONSTANTS),
    mutable: false,
    source: () => value,
  };
  const body = { locals: [], code: opWith('array.get', [CONSTANTS], getGlobal(all), getLocal(0)) };
  const getter: Func = {
    kind: 'function',
    name: CONSTANT,
    signature: { params: ['i32'], results: [EQREF] },
    source: () => body,
  };
  return {
    module: {
      ...module,
      functions: [...module.functions, [getter, body]],
      globals: [...module.globals, [all, value]],
      exports: exports.set(CONSTANT, getter),
      table: { name: TABLE, functions },
    },
    symbols: lines.sort().join(''),
  };
}

/** Searches the lines by halves, which spares parsing them all. */
function placeOf(symbols: string, name: string): string | undefined {
  const wanted = `${name}\t`;
  let [low, high] = [0, symbols.length];
  while (low < high) {
    const start = symbols.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    const end = symbols.indexOf('\n', start);
    const line = symbols.slice(start, end);
    if (line.startsWith(wanted)) return line.slice(wanted.length);
    if (line < wanted) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** A function, the value of a constant, or a mutable global. */
export function findCoreSymbol(exports: WebAssembly.Exports, symbols: string, name: string): unknown {
  const place = placeOf(symbols, name);
  if (place === undefined) return exports[name];
  const index = Number(place.slice(1));
  if (place[0] === 'f') return (exports[TABLE] as WebAssembly.Table).get(index);
  return (exports[CONSTANT] as (index: number) => unknown)(index);
}
