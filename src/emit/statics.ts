/** Values that the engine can build as it instantiates a module, with no code run. */
import { isHint, isPrimitive } from '../ir/types.ts';
import type { Typed } from '../optimize/typed.ts';
import type { Instruction } from '../wasm/tree.ts';
import { MAX_FIXED_ITEMS } from './arrays.ts';
import { staticClosure } from './closures.ts';
import { needsNoCode } from './conversions.ts';
import type { Emitter } from './emitter.ts';
import { emitIntrinsic } from './intrinsics.ts';
import { boxedLiteral, embeddedObject, emitLiteral } from './literals.ts';
import { newInstance, recordsTrace } from './objects.ts';
import { functionValue, globalValue, varObjectOf } from './vars.ts';

/** A primitive literal that is converted to an object. */
export function boxedConstant(emitter: Emitter, node: Typed): Instruction | undefined {
  if (node.op !== 'convert' || node.value.op !== 'literal' || !isPrimitive(node.value.type)) return undefined;
  return node.type === 'any' || isHint(node.type)
    ? boxedLiteral(emitter, node.value.value, node.value.type)
    : undefined;
}

function allStatic(emitter: Emitter, nodes: readonly Typed[]): Instruction[] | undefined {
  const values: Instruction[] = [];
  for (const node of nodes) {
    const value = staticValue(emitter, node);
    if (!value) return undefined;
    values.push(value);
  }
  return values;
}

function ifImmutableGlobal(code: Instruction): Instruction | undefined {
  if (code.kind !== 'op' || code.name !== 'global.get') return undefined;
  const [global] = code.immediates;
  return typeof global === 'object' && 'mutable' in global && !global.mutable ? code : undefined;
}

/** A constant expression for the node, if there is one. */
export function staticValue(emitter: Emitter, node: Typed): Instruction | undefined {
  switch (node.op) {
    case 'literal':
      return node.value.kind === 'string' && !node.value.value.isWellFormed()
        ? undefined
        : emitLiteral(emitter, node.value);
    case 'object':
      return embeddedObject(emitter, node.handle);
    case 'convert':
    case 'once': {
      if (!needsNoCode(emitter, node.value.type, node.type)) return boxedConstant(emitter, node);
      const value = staticValue(emitter, node.value);
      return value && emitter.classIds.converting(node.value.type, node.type, value);
    }
    case 'function-value':
      return functionValue(emitter, node.var);
    case 'global':
      return ifImmutableGlobal(globalValue(emitter, node.var));
    case 'var-object':
      return ifImmutableGlobal(varObjectOf(emitter, node.var));
    case 'closure':
      return node.captures.length === 0 ? staticClosure(emitter, node) : undefined;
    case 'new': {
      if (recordsTrace(emitter, node.class)) return undefined;
      const isDirect = node.args.every((arg) => !isPrimitive(arg.type) || arg.op === 'literal');
      const values = isDirect ? allStatic(emitter, node.args) : undefined;
      return values && newInstance(emitter, node.class, values, node.firstField);
    }
    case 'intrinsic': {
      const isArray = node.name === 'array-of' || node.name === 'array-new';
      const isDirect = node.args.every((arg) => !isPrimitive(arg.type) || arg.op === 'literal');
      if (!isArray || !isDirect || node.class === 'floats' || node.args.length > MAX_FIXED_ITEMS)
        return undefined;
      const values = allStatic(emitter, node.args);
      return values && emitIntrinsic(emitter, node, values);
    }
    default:
      return undefined;
  }
}
