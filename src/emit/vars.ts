/** The globals that hold vars' values and objects, and constants that are computed once. */
import { instanceOf, type Type, VAR } from '../ir/types.ts';
import { isFlagged } from '../ir/vars.ts';
import { closureOfVar } from '../optimize/functions.ts';
import type { Typed, TypedOf } from '../optimize/typed.ts';
import { newVarObject, typeOfGlobal } from '../optimize/vars.ts';
import { branch, call, getGlobal, i32, NULL, op, opWith, sequence, zeroOf } from '../wasm/build.ts';
import { EQREF, type Func, type Global, type Instruction } from '../wasm/tree.ts';
import { newClosure } from './closures.ts';
import type { Emitter } from './emitter.ts';
import { FunctionBuilder } from './function-builder.ts';
import { staticValue } from './statics.ts';

export function varObjectName(key: string): string {
  return `#'${key}`;
}

/** The name of the function that stands for a global whose value has to be computed. */
export function getterName(global: string): string {
  return `get:${global}`;
}

export function isVarUsed(emitter: Emitter, node: TypedOf<'if-used'>): boolean {
  const names = [varObjectName(node.var), ...(node.countsReads ? [node.var] : [])];
  return names.some((name) => emitter.mayUse(name) || emitter.mayUse(getterName(name)));
}

function getter(emitter: Emitter, name: string, type: Type, value: () => Typed, shared: boolean): Func {
  const valueType = emitter.layout.valueType(type);
  const source = (): ReturnType<FunctionBuilder['finish']> => {
    const isSet = emitter.global(`has:${name}`, 'i32', () => i32(0), { mutable: true });
    const cache = emitter.global(`cache:${name}`, valueType, () => zeroOf(valueType), { mutable: true });
    const builder = new FunctionBuilder(emitter, []);
    const fill = sequence(
      opWith('global.set', [cache], builder.value(value())),
      opWith('global.set', [isSet], i32(1)),
    );
    return builder.finish(
      sequence(branch(undefined, op('i32.eqz', getGlobal(isSet)), fill), getGlobal(cache)),
    );
  };
  return emitter.func(getterName(name), { params: [], results: [valueType] }, source, { shared });
}

/** Code for a value that is made once: statically if it can be, and otherwise at its first use. */
function madeOnce(
  emitter: Emitter,
  name: string,
  type: Type,
  make: () => Typed,
  shared: boolean,
): Instruction {
  let code = emitter.accessors.get(name);
  if (code) return code;
  const asGlobal = (value: Instruction): Instruction =>
    getGlobal(emitter.global(name, emitter.layout.valueType(type), () => value, { shared }));
  if (emitter.isLinked(name)) code = asGlobal(NULL);
  else if (emitter.isLinked(getterName(name))) code = call(getter(emitter, name, type, make, shared));
  else {
    const value = make();
    const constant = staticValue(emitter, value);
    code = constant ? asGlobal(constant) : call(getter(emitter, name, type, () => value, shared));
  }
  emitter.accessors.set(name, code);
  return code;
}

export function constantValue(emitter: Emitter, type: Type, value: Typed): Instruction {
  return madeOnce(emitter, emitter.uniqueName('constant'), type, () => value, false);
}

export function mutableGlobal(emitter: Emitter, key: string): Global {
  const { optimizer } = emitter;
  const info = optimizer.declarations.var(key);
  const type = typeOfGlobal(info);
  const start = (): Instruction => {
    const value = info.definition
      ? staticValue(emitter, optimizer.expression(info.definition().init, true, type))
      : NULL;
    if (!value) throw new Error(`${key} is mutable, so its first value must be static`);
    return value;
  };
  return emitter.global(key, emitter.layout.valueType(type), start, { mutable: true, shared: true });
}

export function globalValue(emitter: Emitter, key: string): Instruction {
  const { optimizer } = emitter;
  const info = optimizer.declarations.var(key);
  const { definition } = info;
  if (!definition || isFlagged(info, 'mutable')) return getGlobal(mutableGlobal(emitter, key));
  const type = typeOfGlobal(info);
  return madeOnce(emitter, key, type, () => optimizer.expression(definition().init, true, type), true);
}

export function varObjectOf(emitter: Emitter, key: string): Instruction {
  const { optimizer } = emitter;
  const make = (): Typed => newVarObject(optimizer, optimizer.declarations.var(key));
  return madeOnce(emitter, varObjectName(key), instanceOf(VAR), make, true);
}

export function functionValue(emitter: Emitter, key: string): Instruction {
  const { optimizer } = emitter;
  const make = (): Instruction => {
    const info = optimizer.declarations.var(key);
    const storage = optimizer.storage(info, true);
    if (storage.kind !== 'function') throw new Error(`${key} is not a known function`);
    return newClosure(emitter, closureOfVar(optimizer, info, storage.fn), []);
  };
  return getGlobal(emitter.global(key, EQREF, make, { shared: true }));
}
