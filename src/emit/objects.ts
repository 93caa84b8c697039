/** Making instances, and reading and writing their fields. */
import type { Field } from '../ir/classes.ts';
import { instanceOf, THROWABLE } from '../ir/types.ts';
import { op, opWith, zeroOf } from '../wasm/build.ts';
import { type Instruction, ref } from '../wasm/tree.ts';
import { assumeType } from './class-tests.ts';
import type { Emitter } from './emitter.ts';
import { callCore } from './functions.ts';

/** Wraps an i64. A constant stays one, as static objects need. */
export function toI32(value: Instruction): Instruction {
  if (value.kind !== 'op') return op('i32.wrap_i64', value);
  if (value.name === 'i64.const')
    return opWith('i32.const', [Number(BigInt.asIntN(32, value.immediates[0] as bigint))]);
  return value.name === 'i64.extend_i32_s' ? value.operands[0] : op('i32.wrap_i64', value);
}

export function toI64(value: Instruction): Instruction {
  return op('i64.extend_i32_s', value);
}

function stored(field: Field, value: Instruction): Instruction {
  return field.narrow ? toI32(value) : value;
}

export function recordsTrace({ optimizer, classes }: Emitter, key: string): boolean {
  return optimizer.linkage.isTraced && classes.isSubclass(key, THROWABLE);
}

/** `values` start at the class's own first field, unless `firstField` says otherwise. */
export function newInstance(
  emitter: Emitter,
  key: string,
  values: readonly Instruction[],
  firstField?: number,
): Instruction {
  const { classes, layout } = emitter;
  const fields = classes.fieldsOf(key);
  const first = firstField ?? fields.length - classes.get(key).fields.length;
  const operands = fields.map((field, at) =>
    values[at - first] ? stored(field, values[at - first]) : zeroOf(layout.storageOf(field).type),
  );
  const instance = opWith('struct.new', [layout.structOf(key)], emitter.classIds.construct(key), ...operands);
  return recordsTrace(emitter, key)
    ? assumeType(emitter, callCore(emitter, 'trace-capture', instance), instanceOf(key))
    : instance;
}

function asStruct({ layout }: Emitter, key: string, object: Instruction): Instruction {
  return layout.definedType(key) ? object : opWith('ref.cast', [ref(layout.structOf(key), false)], object);
}

export function getField(emitter: Emitter, key: string, index: number, object: Instruction): Instruction {
  const value = opWith(
    'struct.get',
    [emitter.layout.structOf(key), index + 1],
    asStruct(emitter, key, object),
  );
  return emitter.classes.fieldsOf(key)[index].narrow ? toI64(value) : value;
}

export function setField(
  emitter: Emitter,
  key: string,
  index: number,
  object: Instruction,
  value: Instruction,
): Instruction {
  const field = emitter.classes.fieldsOf(key)[index];
  return opWith(
    'struct.set',
    [emitter.layout.structOf(key), index + 1],
    asStruct(emitter, key, object),
    stored(field, value),
  );
}
