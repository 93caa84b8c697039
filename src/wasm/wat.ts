/** Reads the folded WAT that the kernel is written in. */
import { branch, opWith, sequence } from './build.ts';
import { type ImmediateKind, OPCODES } from './opcodes.ts';
import type { AbstractHeap, Body, DefinedType, Func, Global, Immediate, Instruction } from './tree.ts';
import type { RefType, Signature, Storage, TypeShape, ValueType } from './tree.ts';
import { ref } from './tree.ts';

export type Expression = string | readonly Expression[];
export type List = readonly Expression[];

/** Gives meaning to `$names`, which are passed without the `$`. */
export interface Names {
  type(name: string): DefinedType;
  func(name: string): Func;
  global(name: string): Global;
  /** The value of `(i32.const $name)`. */
  constant(name: string): Instruction;
}

export function parseWat(text: string): List[] {
  const open: Expression[][] = [[]];
  for (const token of text.replace(/;;.*/g, '').match(/[()]|[^\s()]+/g) ?? []) {
    if (token === '(') open.push([]);
    else if (token === ')') open[open.length - 2].push(open.pop()!);
    else open[open.length - 1].push(token);
  }
  return open[0] as List[];
}

function clauses(list: List, head: string): List[] {
  return list.filter((part): part is List => typeof part !== 'string' && part[0] === head);
}

function withoutClauses(list: List, ...heads: string[]): List[] {
  return list.filter((part): part is List => typeof part !== 'string' && !heads.includes(part[0] as string));
}

function bare(name: Expression): string {
  return (name as string).slice(1);
}

function heapOf(heap: Expression, names: Names): AbstractHeap | DefinedType {
  return heap[0] === '$' ? names.type(bare(heap)) : (heap as AbstractHeap);
}

export function valueTypeOf(type: Expression, names: Names): ValueType {
  if (typeof type !== 'string') return ref(heapOf(type.at(-1)!, names), type[1] === 'null');
  return type.endsWith('ref') ? ref(type.slice(0, -3) as AbstractHeap) : (type as ValueType);
}

function storageOf(type: Expression, names: Names): Storage {
  const mutable = type[0] === 'mut';
  return { type: valueTypeOf(mutable ? type[1] : type, names), mutable };
}

export function signatureOf(func: List, names: Names): Signature {
  const typesIn = (head: string): ValueType[] =>
    clauses(func, head).flatMap((clause) =>
      clause.slice(clause[1][0] === '$' ? 2 : 1).map((t) => valueTypeOf(t, names)),
    );
  return { params: typesIn('param'), results: typesIn('result') };
}

/** Reads what follows the name in `(type $name ...)`. */
export function shapeOf(definition: List, names: Names): TypeShape {
  const isSubtype = definition[0] === 'sub';
  const inner = isSubtype ? (definition.at(-1) as List) : definition;
  if (inner[0] === 'func') return { kind: 'func', ...signatureOf(inner, names) };
  if (inner[0] === 'array') return { kind: 'array', element: storageOf(inner[1], names) };
  const parent = isSubtype ? definition.find((part) => part[0] === '$') : undefined;
  return {
    kind: 'struct',
    fields: clauses(inner, 'field').map(([, name, type]) => ({
      ...storageOf(type, names),
      name: bare(name),
    })),
    parent: parent === undefined ? undefined : names.type(bare(parent)),
    open: isSubtype && definition[1] !== 'final',
  };
}

export function instructionOf(list: List, locals: ReadonlyMap<string, number>, names: Names): Instruction {
  const all = (parts: List): Instruction[] =>
    withoutClauses(parts, 'result', 'then', 'else').map((part) => instructionOf(part, locals, names));
  const name = list[0] as string;
  const result = (): ValueType | undefined => signatureOf(list, names).results[0];
  if (name === 'block' || name === 'loop') {
    return { kind: name, label: list[1] as string, result: result(), body: all(list) };
  }
  if (name === 'if') {
    const [then, otherwise] = [...clauses(list, 'then'), ...clauses(list, 'else')].map((arm) =>
      sequence(...all(arm)),
    );
    return branch(result(), sequence(...all(list)), then, otherwise);
  }
  if (name === 'i32.const' && list[1][0] === '$') return names.constant(bare(list[1]));

  const kinds = OPCODES.get(name)?.immediates;
  if (!kinds) throw new Error(`Unknown instruction ${name}`);
  const immediateOf = (kind: ImmediateKind, text: Expression): Immediate => {
    switch (kind) {
      case 'local':
        return locals.get(bare(text))!;
      case 'index':
        return text[0] === '$' ? fieldIndex(names.type(bare(list[1])), bare(text)) : Number(text);
      case 'function':
        return names.func(bare(text));
      case 'global':
        return names.global(bare(text));
      case 'type':
      case 'heap':
        return heapOf(text, names);
      case 'cast':
      case 'branch-cast':
        return valueTypeOf(text, names) as RefType;
      case 'i64':
        return text[0] === '-' ? -BigInt(bare(text)) : BigInt(text as string);
      case 'i32':
      case 'f32':
      case 'f64':
        return Number(text);
      case 'label':
        return text as string;
      case 'labels':
      case 'tag':
        throw new Error(`The kernel cannot use ${name}`);
    }
  };
  const written: readonly ImmediateKind[] = kinds[0] === 'branch-cast' ? ['label', 'cast', 'cast'] : kinds;
  const immediates = written.map((kind, at) => immediateOf(kind, list[at + 1]));
  return opWith(name, immediates, ...all(list.slice(written.length + 1)));
}

function fieldIndex(type: DefinedType, field: string): number {
  const shape = type.shape();
  return shape.kind === 'struct' ? shape.fields.findIndex(({ name }) => name === field) : -1;
}

/** A function's parameters, then its other locals. */
export function localsOf(func: List, names: Names): [name: string, type: ValueType][] {
  const declarations = [...clauses(func, 'param'), ...clauses(func, 'local')];
  return declarations.map(([, name, type]) => [bare(name), valueTypeOf(type, names)]);
}

export function codeOf(func: List, locals: ReadonlyMap<string, number>, names: Names): Instruction {
  return sequence(
    ...withoutClauses(func, 'param', 'result', 'local').map((part) => instructionOf(part, locals, names)),
  );
}

export function bodyOf(func: List, names: Names): Body {
  const all = localsOf(func, names);
  return {
    locals: all.slice(clauses(func, 'param').length).map(([, type]) => type),
    localNames: all.map(([name]) => name),
    code: codeOf(func, new Map(all.map(([name], index) => [name, index])), names),
  };
}
