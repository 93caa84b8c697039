/**
 * `core.ir`: a four-byte length, a JSON index of the image's vars and classes, then the IR of each definition and
 * method as a piece of JSON that is parsed only if it is needed. It is built with the compiler and read by no other.
 */
import type { KernelSource } from '../emit/kernel.ts';
import type { OpenWorld } from '../emit/target.ts';
import { World } from '../expand/world.ts';
import type { ClassInfo, Method } from '../ir/classes.ts';
import type { Arity } from '../ir/node.ts';
import type { Type } from '../ir/types.ts';
import type { Definition, VarFlag } from '../ir/vars.ts';
import { ByteWriter } from '../wasm/bytes.ts';

type Piece = readonly [start: number, end: number];
type VarEntry = readonly [ns: string, name: string, flags: readonly VarFlag[], type: Type, piece: Piece];
type MethodEntry = readonly [selector: string, params: readonly Type[], result: Type, piece: Piece | null];
type ClassEntry = Omit<ClassInfo, 'methods'> & { readonly methods: readonly MethodEntry[] };

interface Index {
  readonly vars: readonly VarEntry[];
  readonly classes: readonly ClassEntry[];
  readonly selectors: readonly string[];
  readonly kernel: KernelSource;
}

export interface Image {
  readonly world: World;
  readonly kernel: KernelSource;
  readonly open: OpenWorld;
}

export function writeImage({ world, kernel, open }: Image): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = new ByteWriter();
  const add = (value: Definition | Arity): Piece => {
    const start = pieces.length;
    pieces.bytes(
      encoder.encode(JSON.stringify(value, (key, part: unknown) => (key === 'at' ? undefined : part))),
    );
    return [start, pieces.length];
  };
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
      methods: [...info.methods.values()].map(methodEntry),
    })),
    selectors: [...open.selectors.keys()],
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
  const parser = <T>([start, end]: Piece): (() => T) => {
    let value: T | undefined;
    return () => (value ??= JSON.parse(decoder.decode(bytes.subarray(base + start, base + end))) as T);
  };

  const world = new World();
  for (const entry of index.classes) {
    const methods = new Map<string, Method>();
    for (const [selector, params, result, piece] of entry.methods) {
      methods.set(selector, {
        owner: entry.key,
        selector,
        params,
        result,
        code: piece ? parser(piece) : undefined,
      });
    }
    world.classes.add({ ...entry, methods });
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
  const selectors = new Map(index.selectors.map((selector, slot) => [selector, slot]));
  return { world, kernel: index.kernel, open: { lastImageClass: index.classes.length, selectors } };
}
