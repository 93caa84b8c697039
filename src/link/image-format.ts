/**
 * `core.ir`: a four-byte length, a JSON index of the image's vars and classes, then the IR of each definition and
 * method as a piece of JSON that is parsed only if it is needed. It is built with the compiler and read by no other.
 */
import type { KernelSource } from '../emit/kernel.ts';
import type { OpenWorld } from '../emit/target.ts';
import { World } from '../expand/world.ts';
import type { ClassInfo, Method } from '../ir/classes.ts';
import type { Type } from '../ir/types.ts';
import type { VarFlag } from '../ir/vars.ts';
import { lazily } from '../ir/lazily.ts';
import { ByteWriter } from '../wasm/bytes.ts';

type Piece = readonly [start: number, end: number];
type VarEntry = readonly [ns: string, name: string, flags: readonly VarFlag[], type: Type, piece: Piece];
type MethodEntry = readonly [selector: string, params: readonly Type[], result: Type, piece: Piece | null];
type ClassEntry = Omit<ClassInfo, 'methods'> & { readonly methods: Piece };

interface Index {
  readonly vars: readonly VarEntry[];
  readonly classes: readonly ClassEntry[];
  readonly selectors: Piece;
  readonly symbols: Piece;
  readonly kernel: KernelSource;
}

export interface Image {
  readonly world: World;
  readonly kernel: KernelSource;
  readonly open: OpenWorld;
  /** Where the core module keeps its functions and constants: see core-symbols.ts. */
  readonly symbols: string;
}

export function writeImage({ world, kernel, open, symbols }: Image): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = new ByteWriter();
  const addText = (text: string): Piece => {
    const start = pieces.length;
    pieces.bytes(encoder.encode(text));
    return [start, pieces.length];
  };
  const add = (value: object): Piece =>
    addText(JSON.stringify(value, (key, part: unknown) => (key === 'at' ? undefined : part)));
  const methodEntry = ({ selector, params, result, code }: Method): MethodEntry => [
    selector,
    params,
    result,
    code ? add(code()) : null,
  ];
  const index: Index = {
    vars: [...world.vars.values()].flatMap(({ ns, name, flags, type, definition }): VarEntry[] =>
      definition ? [[ns, name, flags, type, add(definition())]] : [],
    ),
    classes: [...world.classes.all()].map((info) => ({
      ...info,
      methods: add([...info.methods.values()].map(methodEntry)),
    })),
    selectors: add([...open.selectors.keys()]),
    symbols: addText(symbols),
    kernel,
  };
  const header = encoder.encode(JSON.stringify(index));
  const out = new ByteWriter();
  out.bytes(new Uint8Array(Uint32Array.of(header.length).buffer));
  out.bytes(header);
  out.bytes(pieces.view());
  return out.view();
}

/** Gives a world of its own to each caller, who may add to it. */
export function readImage(bytes: Uint8Array): Image {
  const decoder = new TextDecoder();
  const base = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const index = JSON.parse(decoder.decode(bytes.subarray(4, base))) as Index;
  const textOf = ([start, end]: Piece): string => decoder.decode(bytes.subarray(base + start, base + end));
  const parser = <T>(piece: Piece): (() => T) => lazily(() => JSON.parse(textOf(piece)) as T);

  const world = new World();
  for (const entry of index.classes) {
    const methodOf = ([selector, params, result, piece]: MethodEntry): [string, Method] => [
      selector,
      { owner: entry.key, selector, params, result, code: piece ? parser(piece) : undefined },
    ];
    const methods = lazily(() => new Map(parser<MethodEntry[]>(entry.methods)().map(methodOf)));
    world.classes.add({
      ...entry,
      get methods() {
        return methods();
      },
    });
  }
  for (const [ns, name, flags, type, piece] of index.vars) {
    const info = flags.includes('static-member')
      ? world.declareVar(ns, name)
      : world.intern(world.namespace(ns), name);
    info.flags = flags;
    info.type = type;
    info.definition = parser(piece);
  }
  for (const name of world.namespaces.keys()) world.loaded.add(name);
  const selectors = lazily(
    () => new Map(parser<string[]>(index.selectors)().map((name, slot) => [name, slot])),
  );
  const open = {
    lastImageClass: index.classes.length,
    get selectors(): Map<string, number> {
      return selectors();
    },
  };
  return { world, kernel: index.kernel, open, symbols: textOf(index.symbols) };
}
