/** Closures: a struct of captured values, and a table of entries that all closures of one `fn` share. */
import { FUNCTION, isClassType, OBJECTS, type Type } from '../ir/types.ts';
import { MAX_ENTRY_ARGUMENTS } from '../optimize/calls.ts';
import { type Closure, freeLocals, type Local } from '../optimize/typed.ts';
import {
  choice,
  getGlobal,
  getLocal,
  i32,
  NOTHING,
  NULL,
  op,
  opWith,
  sequence,
  setLocal,
} from '../wasm/build.ts';
import { branch, UNREACHABLE } from '../wasm/build.ts';
import { type Body, type DefinedType, EQREF, type Func, type Instruction, ref } from '../wasm/tree.ts';
import { type Signature, typeName, type TypeShape, type ValueType } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { FunctionBuilder } from './function-builder.ts';
import { callCore, coreFunctionOf } from './functions.ts';
import { jsString } from './literals.ts';

type ClosureArity = Closure['arities'][number];

/** The class id and the table come before the captures. */
const FIRST_CAPTURE = 2;
const VARIADIC = -1;
const NO_ENTRY = opWith('ref.null', ['nofunc']);

/** Closures that capture the same types share a struct type. */
function structOf(emitter: Emitter, closure: Closure, mutable: boolean): DefinedType {
  const parent = emitter.kernel.type('Fn');
  if (closure.captures.length === 0) return parent;
  const captured = closure.captures.map((local) => ({ type: emitter.layout.valueType(local.type), mutable }));
  const inherited = (parent.shape() as TypeShape & { kind: 'struct' }).fields;
  const shape: TypeShape = { kind: 'struct', fields: [...inherited, ...captured], parent, open: false };
  const name = `Closure<${mutable ? 'mut,' : ''}${captured.map(({ type }) => typeName(type)).join(',')}>`;
  return { kind: 'type', name, shape: () => shape };
}

function mayHoldSeq({ classes, layout }: Emitter, closure: Closure, type: Type): boolean {
  if (layout.valueType(type) === EQREF && type[0] !== '!') return true;
  const isUsers = !closure.tailCalls;
  return isUsers && isClassType(type) && classes.isSubclass(type.slice(1), 'clojure.lang.ISeq');
}

function arityBody(emitter: Emitter, closure: Closure, struct: DefinedType, arity: ClosureArity): Body {
  const self: Local = closure.self ?? { name: 'self', type: 'any' };
  const builder = new FunctionBuilder(emitter, [self, ...arity.params], !closure.tailCalls);
  const used = new Set(freeLocals(arity));
  const environment = opWith('ref.cast', [ref(struct, false)], getLocal(0));
  const prologue = closure.captures.map((local, at) => {
    if (!used.has(local)) return NOTHING;
    const index = builder.declare(local);
    const load = setLocal(index, opWith('struct.get', [struct, FIRST_CAPTURE + at], environment));
    if (!closure.once || !mayHoldSeq(emitter, closure, local.type)) return load;
    const forget = opWith('struct.set', [struct, FIRST_CAPTURE + at], environment, NULL);
    if (local.type[0] !== '!') return sequence(load, forget);
    // A thunk that threw is called again, and then lacks a value that its code takes for granted.
    return sequence(
      load,
      branch(undefined, op('ref.is_null', getLocal(index)), callCore(emitter, 'throw-nil')),
      forget,
    );
  });
  return builder.finish(sequence(...prologue, builder.value(arity.body, closure.tailCalls)));
}

function spreadEntry(emitter: Emitter, name: string, arities: ReadonlyMap<ClosureArity, Func>): Func {
  const [self, args, count, rest] = [0, 1, 2, 3].map(getLocal);
  const objects = emitter.layout.definedType(OBJECTS)!;
  const cases = [...arities].map(([{ params, variadic }, func], index) => {
    const values = params.map((_, at) =>
      variadic && at === params.length - 1 ? rest : opWith('array.get', [objects], args, i32(at)),
    );
    const jump = opWith('return_call', [func], self, ...values);
    const isLast = index === arities.size - 1;
    return isLast
      ? jump
      : branch(undefined, op('i32.eq', count, i32(variadic ? VARIADIC : params.length)), jump);
  });
  const signature = emitter.kernel.type('Spread').shape() as Signature;
  return emitter.func(`${name}:spread`, signature, () => ({
    locals: [],
    code: sequence(...cases, UNREACHABLE),
  }));
}

function tableOf(emitter: Emitter, closure: Closure, struct: DefinedType): Instruction {
  const name = emitter.uniqueName(closure.name);
  const functions = closure.arities.map((arity) => {
    const signature = { params: Array<ValueType>(arity.params.length + 1).fill(EQREF), results: [EQREF] };
    const label = `${name}:${arity.variadic ? '&' : arity.params.length}`;
    return [arity, emitter.func(label, signature, () => arityBody(emitter, closure, struct, arity))] as const;
  });
  // An entry is left out if the program never calls any function value with that many arguments.
  const ifUsed = (user: string, func: Func): Instruction =>
    choice(() => emitter.mayUse(user), opWith('ref.func', [func]), NO_ENTRY);

  const fixed = functions.filter(([arity]) => !arity.variadic);
  const entries = Array.from({ length: MAX_ENTRY_ARGUMENTS + 1 }, (_, count) => {
    const own = fixed.find(([arity]) => arity.params.length === count)?.[1];
    return ifUsed(`entry${count}`, own ?? coreFunctionOf(emitter, 'call-other', count + 1));
  });
  const spread = new Map(
    functions.filter(([{ params, variadic }]) => variadic || params.length > MAX_ENTRY_ARGUMENTS),
  );
  const type = emitter.kernel.type('FnTable');
  const table = opWith(
    'struct.new',
    [type],
    // Only arity errors use the name, and a lazy seq's thunk has none.
    jsString(emitter, closure.once ? '' : closure.name.toWellFormed()),
    i32(fixed.reduce((bits, [arity]) => bits | (1 << arity.params.length), 0)),
    i32((closure.arities.find((arity) => arity.variadic)?.params.length ?? 0) - 1),
    ...entries,
    spread.size > 0 ? ifUsed('fn-spread', spreadEntry(emitter, name, spread)) : NO_ENTRY,
  );
  return getGlobal(emitter.global(`${name}:table`, ref(type, false), () => table));
}

/** With `patchable`, the captures can be set afterwards, as those of `letfn` must be. */
export function newClosure(
  emitter: Emitter,
  closure: Closure,
  captures: readonly Instruction[],
  patchable = false,
): Instruction {
  const struct = structOf(emitter, closure, patchable || closure.once);
  return opWith(
    'struct.new',
    [struct],
    emitter.classIds.construct(FUNCTION),
    tableOf(emitter, closure, struct),
    ...captures,
  );
}

export function patchCapture(
  emitter: Emitter,
  closure: Closure,
  object: Instruction,
  at: number,
  value: Instruction,
): Instruction {
  const struct = structOf(emitter, closure, true);
  return opWith(
    'struct.set',
    [struct, FIRST_CAPTURE + at],
    opWith('ref.cast', [ref(struct, false)], object),
    value,
  );
}

export function staticClosure(emitter: Emitter, closure: Closure): Instruction {
  return getGlobal(
    emitter.global(emitter.uniqueName(closure.name), EQREF, () => newClosure(emitter, closure, [])),
  );
}
