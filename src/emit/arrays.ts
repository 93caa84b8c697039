import { call, getLocal, i32, NULL, op, opWith, sequence } from '../wasm/build.ts';
import { type Func, type Instruction, ref } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { toI32, toI64 } from './objects.ts';

/** Engines refuse an `array.new_fixed` with more. */
export const MAX_FIXED_ITEMS = 10_000;

function toElement({ classes }: Emitter, key: string, value: Instruction): Instruction {
  const { element, type } = classes.get(key).array!;
  if (element === 'f32') return op('f32.demote_f64', value);
  return type === 'long' && element !== 'i64' ? toI32(value) : value;
}

function getElement(emitter: Emitter, key: string, array: Instruction, index: Instruction): Instruction {
  const { element, type } = emitter.classes.get(key).array!;
  const isPacked = element === 'i8' || element === 'i16';
  const packedGet = type === 'long' ? 'array.get_s' : 'array.get_u';
  const value = opWith(
    isPacked ? packedGet : 'array.get',
    [emitter.layout.definedType(key)!],
    array,
    toI32(index),
  );
  if (element === 'f32') return op('f64.promote_f32', value);
  return type === 'long' && element !== 'i64' ? toI64(value) : value;
}

/** Copies a part into a whole at an offset, and gives the whole back. */
function placePart(emitter: Emitter, key: string, ...args: Instruction[]): Instruction {
  const type = emitter.layout.definedType(key)!;
  const [whole, offset, part] = [getLocal(0), getLocal(1), getLocal(2)];
  const code = sequence(
    opWith('array.copy', [type, type], whole, offset, part, i32(0), op('array.len', part)),
    whole,
  );
  const signature = { params: [ref(type), 'i32', ref(type)], results: [ref(type)] } as const;
  return call(
    emitter.func(`place:${key}`, signature, () => ({ locals: [], code })),
    ...args,
  );
}

/** Making an array from its items needs neither clearing nor write barriers, so it is far quicker than `array.copy`. */
function nodeCopier(emitter: Emitter, key: string): Func {
  const type = emitter.layout.definedType(key)!;
  const items = Array.from({ length: 32 }, (_, index) =>
    opWith('array.get', [type], getLocal(0), i32(index)),
  );
  const code = opWith('array.new_fixed', [type, items.length], ...items);
  return emitter.func(`first-32:${key}`, { params: [ref(type)], results: [ref(type)] }, () => ({
    locals: [],
    code,
  }));
}

export function arrayOf(emitter: Emitter, key: string, items: readonly Instruction[]): Instruction {
  const type = emitter.layout.definedType(key)!;
  if (items.length <= MAX_FIXED_ITEMS) {
    const elements = items.map((item) => toElement(emitter, key, item));
    return sequence(
      emitter.classIds.noteConstructed(key),
      opWith('array.new_fixed', [type, items.length], ...elements),
    );
  }
  let whole = opWith('array.new_default', [type], i32(items.length));
  for (let offset = 0; offset < items.length; offset += MAX_FIXED_ITEMS) {
    const part = arrayOf(emitter, key, items.slice(offset, offset + MAX_FIXED_ITEMS));
    whole = placePart(emitter, key, whole, i32(offset), part);
  }
  return whole;
}

export function arrayIntrinsic(
  emitter: Emitter,
  name: string,
  key: string,
  args: readonly Instruction[],
): Instruction {
  const type = emitter.layout.definedType(key)!;
  switch (name) {
    case 'array-new':
      return sequence(
        emitter.classIds.noteConstructed(key),
        opWith('array.new_default', [type], toI32(args[0])),
      );
    case 'array-of':
      return arrayOf(emitter, key, args);
    case 'array-first-32':
      return call(nodeCopier(emitter, key), args[0]);
    case 'array-length':
      return toI64(op('array.len', args[0]));
    case 'array-get':
      return getElement(emitter, key, args[0], args[1]);
    case 'array-set':
      return sequence(
        opWith('array.set', [type], args[0], toI32(args[1]), toElement(emitter, key, args[2])),
        NULL,
      );
    default: {
      const [to, at, from, start, count] = args;
      return sequence(
        opWith('array.copy', [type, type], to, toI32(at), from, toI32(start), toI32(count)),
        NULL,
      );
    }
  }
}
