import { type NumberType, numericInstruction } from '../ir/intrinsics.ts';
import type { TypedOf } from '../optimize/typed.ts';
import { call, choice, i32, op, UNREACHABLE } from '../wasm/build.ts';
import type { Instruction } from '../wasm/tree.ts';
import { arrayIntrinsic } from './arrays.ts';
import { classCount, classNameTable, classParentsTable } from './class-tables.ts';
import type { Emitter } from './emitter.ts';
import { staticKeywords } from './literals.ts';
import { toI32, toI64 } from './objects.ts';

function narrowTo(type: NumberType, value: Instruction): Instruction {
  if (type === 'i32') return toI32(value);
  return type === 'f32' ? op('f32.demote_f64', value) : value;
}

function widenFrom(type: NumberType | 'boolean', value: Instruction): Instruction {
  if (type === 'i32') return toI64(value);
  return type === 'f32' ? op('f64.promote_f32', value) : value;
}

export function emitIntrinsic(
  emitter: Emitter,
  node: TypedOf<'intrinsic'>,
  args: readonly Instruction[],
): Instruction {
  const { name } = node;
  if (name.startsWith('array-')) return arrayIntrinsic(emitter, name, node.class!, args);
  switch (name) {
    case 'unreachable':
      return UNREACHABLE;
    case 'eq':
      return op('ref.eq', ...args);
    case 'nil?':
      return op('ref.is_null', ...args);
    case 'char-code':
      return toI64(args[0]);
    case 'code-char':
      return toI32(args[0]);
    case 'class-literal-id':
      return toI64(emitter.classIds.literal(node.class!));
    case 'constructs?':
      return choice(() => emitter.classIds.isInhabited(node.class!), i32(1), i32(0));
    case 'class-id':
      return toI64(emitter.kernel.call(name, ...args));
    case 'class-name':
      return call(classNameTable(emitter), toI32(args[0]));
    case 'class-parents':
      return call(classParentsTable(emitter), toI32(args[0]));
    case 'class-count':
      return toI64(call(classCount(emitter)));
    case 'static-keywords':
      return call(staticKeywords(emitter));
  }
  const numeric = numericInstruction(name);
  if (!numeric) return emitter.kernel.call(name, ...args);
  return widenFrom(numeric.result, op(name, ...args.map((arg, at) => narrowTo(numeric.operands[at], arg))));
}
