/** Boxing, unboxing and casts. */
import {
  BOOLEAN,
  BOX_CLASSES,
  classOf,
  instanceOf,
  isHint,
  isPrimitive,
  type PrimitiveType,
} from '../ir/types.ts';
import { type Type, widen } from '../ir/types.ts';
import { isSubtype } from '../optimize/convert.ts';
import { branch, call, getLocal, NULL, op, opWith, sequence, zeroOf } from '../wasm/build.ts';
import { EQREF, EXTERNREF, type Instruction } from '../wasm/tree.ts';
import { checkedCast } from './class-tests.ts';
import type { Emitter } from './emitter.ts';
import { callCore } from './functions.ts';
import { newInstance } from './objects.ts';

export function needsNoCode(emitter: Emitter, from: Type, to: Type): boolean {
  return widen(from) === widen(to) || isSubtype(emitter.classes, from, to);
}

/** Passes nil and `null` through as each other, and converts the rest. */
export function unlessNull(
  emitter: Emitter,
  name: string,
  [from, to]: readonly [Type, Type],
  convertPresent: (value: Instruction) => Instruction,
  value: Instruction,
): Instruction {
  const signature = emitter.layout.signature([from], to);
  const [result] = signature.results;
  const code = (): Instruction =>
    branch(result, op('ref.is_null', getLocal(0)), zeroOf(result), convertPresent(getLocal(0)));
  return call(
    emitter.func(name, signature, () => ({ locals: [], code: code() })),
    value,
  );
}

function box(emitter: Emitter, value: Instruction, from: PrimitiveType): Instruction {
  if (from === 'char') return newInstance(emitter, BOX_CLASSES.char, [value]);
  if (from !== 'extern') return emitter.kernel.call(`box-${from}`, value);
  return unlessNull(
    emitter,
    'box-extern',
    [from, 'any'],
    (js) => newInstance(emitter, BOX_CLASSES.extern, [js]),
    value,
  );
}

function unbox(emitter: Emitter, value: Instruction, from: Type, to: PrimitiveType): Instruction {
  switch (to) {
    case 'long':
    case 'int':
      return callCore(emitter, 'to-long', value);
    case 'double':
    case 'float':
      return callCore(emitter, 'to-double', value);
    case 'char':
      return callCore(emitter, 'to-char', value);
    case 'boolean': {
      const mayBeFalse = emitter.layout.valueType(from) === EQREF || classOf(from) === BOOLEAN;
      return mayBeFalse ? emitter.kernel.call('truthy', value) : op('i32.eqz', op('ref.is_null', value));
    }
    case 'extern': {
      if (from === 'nil') return sequence(op('drop', value), zeroOf(EXTERNREF));
      const type = emitter.layout.structOf(BOX_CLASSES.extern);
      const unwrap = (object: Instruction): Instruction =>
        opWith('struct.get', [type, 1], checkedCast(emitter, object, instanceOf(BOX_CLASSES.extern)));
      return unlessNull(emitter, 'unbox-extern', ['any', to], unwrap, value);
    }
  }
}

export function convertValue(emitter: Emitter, value: Instruction, from: Type, to: Type): Instruction {
  return emitter.classIds.converting(from, to, conversion(emitter, value, from, to));
}

function conversion(emitter: Emitter, value: Instruction, from: Type, to: Type): Instruction {
  if (needsNoCode(emitter, from, to)) return value;
  if (to === 'never') return sequence(op('drop', value), op('unreachable'));
  if (to === 'nil') return sequence(op('drop', value), NULL);
  if (widen(from) === 'long' && widen(to) === 'double') return op('f64.convert_i64_s', value);
  if (from === 'extern' && to === 'boolean') return op('i32.eqz', op('ref.is_null', value));
  if (isPrimitive(from)) return convertValue(emitter, box(emitter, value, from), 'any', to);
  if (isPrimitive(to)) return unbox(emitter, value, from, to);
  return isHint(to) ? value : checkedCast(emitter, value, to);
}
