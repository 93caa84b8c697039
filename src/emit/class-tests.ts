/** Finding, testing and checking the class of a value. */
import { LONG, OBJECT, type Type } from '../ir/types.ts';
import {
  branch,
  call,
  getLocal,
  i32,
  i64,
  op,
  opWith,
  sequence,
  setLocal,
  UNREACHABLE,
} from '../wasm/build.ts';
import { EQREF, type Func, type Instruction, ref, type Signature } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { callCore } from './functions.ts';
import { interfaceSlot, whenLate } from './late-classes.ts';
import { stringConstant } from './literals.ts';

const VALUE_TO_NUMBER: Signature = { params: [EQREF], results: ['i32'] };
const VALUE = 0;
const ID = 1;

/** The class id of what is not a struct: nil, a small long or an array. */
export function unstructuredClassId(emitter: Emitter): Func {
  const { classIds, layout } = emitter;
  const answer = (test: Instruction, key: string): Instruction =>
    branch(undefined, test, op('return', classIds.literal(key)));
  const body = (): Instruction =>
    sequence(
      answer(opWith('ref.test', [ref('i31', false)], getLocal(VALUE)), LONG),
      branch(undefined, op('ref.is_null', getLocal(VALUE)), op('return', i32(0))),
      ...classIds
        .dispatched()
        .filter((info) => info.array)
        .map(({ key }) =>
          answer(opWith('ref.test', [ref(layout.definedType(key)!, false)], getLocal(VALUE)), key),
        ),
      UNREACHABLE,
    );
  const options = { late: true, shared: true };
  return emitter.func(
    'unstructured-class-id',
    VALUE_TO_NUMBER,
    () => ({ locals: [], code: body() }),
    options,
  );
}

/** Tests the id against a set of bits, 64 at a time. */
function isAmong(ids: readonly number[], largest: number): Instruction {
  if (ids.length === 0) return i32(0);
  if (ids.length === 1) return op('i32.eq', getLocal(ID), i32(ids[0]));
  const words = Array<bigint>((largest >> 6) + 1).fill(0n);
  for (const id of ids) words[id >> 6] |= 1n << BigInt(id & 63);
  const wordFrom = (index: number): Instruction => {
    if (words.slice(index).every((word) => word === words[index])) return i64(words[index]);
    return op(
      'select',
      i64(words[index]),
      wordFrom(index + 1),
      op('i32.lt_u', getLocal(ID), i32(64 * (index + 1))),
    );
  };
  return op(
    'i32.and',
    op('i32.wrap_i64', op('i64.shr_u', wordFrom(0), op('i64.extend_i32_u', getLocal(ID)))),
    i32(1),
  );
}

export function idTest(emitter: Emitter, key: string): Func {
  const { classIds, classes, kernel } = emitter;
  const body = (): Instruction => {
    const info = classes.get(key);
    const findId = setLocal(ID, kernel.call('class-id', getLocal(VALUE)));
    if (!classIds.isInhabited(key)) return i32(0);
    if (info.kind === 'final') return sequence(findId, op('i32.eq', getLocal(ID), classIds.literal(key)));
    const all = classIds.dispatched();
    const ids = all
      .filter((other) => classes.isSubclass(other.key, key))
      .map((other) => classIds.idOf(other));
    const late = whenLate(emitter, ID, () =>
      op('return', op('i32.eqz', op('ref.is_null', interfaceSlot(emitter, ID, key)))),
    );
    return sequence(findId, late, isAmong(ids, all.length === 0 ? 0 : classIds.idOf(all.at(-1)!)));
  };
  const options = { late: true, shared: emitter.target.kind === 'core' };
  return emitter.func(`is:${key}`, VALUE_TO_NUMBER, () => ({ locals: ['i32'], code: body() }), options);
}

export function isInstance(emitter: Emitter, key: string, value: Instruction): Instruction {
  const { layout, kernel, classes } = emitter;
  if (key === OBJECT) return op('i32.eqz', op('ref.is_null', value));
  if (layout.ownsType(key)) return opWith('ref.test', [ref(layout.definedType(key)!, false)], value);
  if (classes.get(key).layout === 'Fn') return opWith('ref.test', [ref(kernel.type('Fn'), false)], value);
  return call(idTest(emitter, key), value);
}

/** Changes the Wasm type of a value that is known to be of the static type. */
export function assumeType(emitter: Emitter, value: Instruction, type: Type): Instruction {
  const valueType = emitter.layout.valueType(type);
  if (typeof valueType === 'string' || valueType === EQREF) return value;
  return opWith('ref.cast', [{ ...valueType, nullable: type[0] !== '!' }], value);
}

export function throwCast(emitter: Emitter, value: Instruction, key: string): Instruction {
  return callCore(emitter, 'throw-cast', value, stringConstant(emitter, emitter.classes.get(key).name));
}

/** Converts to `!C` or `?C`, or throws. */
export function checkedCast(emitter: Emitter, value: Instruction, type: Type): Instruction {
  const key = type.slice(1);
  const body = (): Instruction => {
    let isAllowed = isInstance(emitter, key, getLocal(VALUE));
    if (type[0] === '?') isAllowed = op('i32.or', isAllowed, op('ref.is_null', getLocal(VALUE)));
    const pass = op('return', assumeType(emitter, getLocal(VALUE), type));
    return sequence(branch(undefined, isAllowed, pass), throwCast(emitter, getLocal(VALUE), key));
  };
  const signature = emitter.layout.signature(['any'], type);
  return call(
    emitter.func(`cast:${type}`, signature, () => ({ locals: [], code: body() })),
    value,
  );
}
