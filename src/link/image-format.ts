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
import { lazily } from '../ir/lazily.ts';
import { ByteWriter } from '../wasm/bytes.ts';
import type { ByteSource } from './program.ts';

type Piece = readonly [start: number, end: number];
type MethodEntry = readonly [selector: string, params: readonly Type[], result: Type, piece: Piece | null];
type ClassEntry = Omit<ClassInfo, 'methods'> & { readonly methods: readonly MethodEntry[] };
/** What many vars have in common. */
type VarKind = readonly [ns: string, flags: readonly VarFlag[], type: Type];

/** Every start reads all of this, so it is kept in columns. Piece `i` of a column is from `bounds[i]` to the next. */
interface Index {
  readonly vars: {
    readonly names: readonly string[];
    readonly kinds: readonly number[];
    readonly bounds: readonly number[];
  };
  readonly varKinds: readonly VarKind[];
  readonly classes: {
    readonly keys: readonly string[];
    readonly names: readonly string[];
    readonly bounds: readonly number[];
  };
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
  const addColumn = (values: readonly object[]): number[] => [
    pieces.length,
    ...values.map((value) => add(value)[1]),
  ];
  const vars = [...world.vars.values()].filter((info) => info.definition);
  const kinds = vars.map(({ ns, flags, type }) => JSON.stringify([ns, flags, type] satisfies VarKind));
  const distinctKinds = [...new Set(kinds)];
  const classes = [...world.classes.all()].map((info): ClassEntry => ({
    ...info,
    methods: [...info.methods.values()].map(methodEntry),
  }));
  const index: Index = {
    vars: {
      names: vars.map(({ name }) => name),
      kinds: kinds.map((kind) => distinctKinds.indexOf(kind)),
      bounds: addColumn(vars.map((info) => info.definition!())),
    },
    varKinds: distinctKinds.map((kind) => JSON.parse(kind) as VarKind),
    classes: {
      keys: classes.map(({ key }) => key),
      names: classes.map(({ name }) => name),
      bounds: addColumn(classes),
    },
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

type Parse = <T>(piece: Piece) => T;

function classAt(parse: Parse, piece: Piece): ClassInfo {
  const entry = parse<ClassEntry>(piece);
  const methods = entry.methods.map(([selector, params, result, place]): [string, Method] => {
    const code = place ? lazily(() => parse<Arity>(place)) : undefined;
    return [selector, { owner: entry.key, selector, params, result, code }];
  });
  return { ...entry, methods: new Map(methods) };
}

function declareVars(world: World, parse: Parse, { vars, varKinds }: Index): void {
  const { names, kinds, bounds } = vars;
  const homes = varKinds.map(([ns, flags]) =>
    flags.includes('static-member') ? undefined : world.namespace(ns),
  );
  const definitions = new Map<number, Definition>();
  const definitionAt = (at: number): Definition => {
    if (!definitions.has(at)) definitions.set(at, parse([bounds[at], bounds[at + 1]]));
    return definitions.get(at)!;
  };
  // This runs thousands of times before the engine has optimised anything, so it calls and allocates little.
  for (let at = 0; at < names.length; at++) {
    const name = names[at];
    const kind = varKinds[kinds[at]];
    const key = `${kind[0]}/${name}`;
    const info = {
      key,
      ns: kind[0],
      name,
      flags: kind[1],
      type: kind[2],
      definition: () => definitionAt(at),
    };
    world.vars.set(key, info);
    homes[kinds[at]]?.vars.set(name, info);
  }
}

/** Gives a world of its own to each caller, who may add to it. */
export function readImage(bytes: ByteSource): Image {
  const decoder = new TextDecoder();
  const base = 4 + new Uint32Array(Uint8Array.from(bytes.subarray(0, 4)).buffer)[0];
  const index = JSON.parse(decoder.decode(bytes.subarray(4, base))) as Index;
  const textOf = ([start, end]: Piece): string => decoder.decode(bytes.subarray(base + start, base + end));
  const parse: Parse = <T>(piece: Piece) => JSON.parse(textOf(piece)) as T;

  const world = new World();
  const { keys, names, bounds } = index.classes;
  keys.forEach((key, at) =>
    world.classes.addLazily(key, names[at], () => classAt(parse, [bounds[at], bounds[at + 1]])),
  );
  declareVars(world, parse, index);
  for (const name of world.namespaces.keys()) world.loaded.add(name);
  const selectors = lazily(() => new Map(parse<string[]>(index.selectors).map((name, slot) => [name, slot])));
  const open = {
    lastImageClass: keys.length,
    get selectors(): Map<string, number> {
      return selectors();
    },
  };
  return { world, kernel: index.kernel, open, symbols: textOf(index.symbols) };
}
