/** Conversions between types, leaving out those that cancel or are known in advance. */
import type { ClassTable } from '../ir/classes.ts';
import {
  BOOLEAN,
  classOf,
  isClassType,
  isHint,
  isNeverNil,
  isPrimitive,
  OBJECT,
  type Type,
  widen,
} from '../ir/types.ts';
import { blockOf, booleanLiteral, type Typed } from './typed.ts';

/** Whether every value of one type is, as it stands, a value of the other. */
export function isSubtype(classes: ClassTable, from: Type, to: Type): boolean {
  if (from === to || from === 'never') return true;
  if (isPrimitive(from) || isPrimitive(to)) return false;
  if (to === 'any' || isHint(to)) return true;
  if (from === 'nil') return to[0] === '?';
  if (!isClassType(from) || !isClassType(to) || isHint(from)) return false;
  return (from[0] === '!' || to[0] === '?') && classes.isSubclass(from.slice(1), to.slice(1));
}

/** Evaluates a node for its effects only, then gives a known result. */
export function thenGive(node: Typed, result: Typed): Typed {
  return node.op === 'local' || node.op === 'literal' ? result : blockOf([{ value: node }], result);
}

/** The value that a conversion merely boxed or relabelled. */
export function unwrapped(classes: ClassTable, node: Typed): Typed {
  if (node.op !== 'convert') return node;
  const isBoxing = isPrimitive(node.value.type) && (node.type === 'any' || isHint(node.type));
  return isBoxing || isSubtype(classes, node.value.type, node.type) ? unwrapped(classes, node.value) : node;
}

export function truthOf(classes: ClassTable, wrapped: Typed): Typed {
  const node = unwrapped(classes, wrapped);
  if (node.type === 'boolean' || node.type === 'never') return node;
  if (node.type === 'nil') return thenGive(node, booleanLiteral(false));
  if (isNeverNil(node.type) && classOf(node.type) !== BOOLEAN) return thenGive(node, booleanLiteral(true));
  const truth = (part: Typed): Typed => truthOf(classes, part);
  const choose = (test: Typed, then: Typed, otherwise: Typed): Typed => {
    return { op: 'if', type: 'boolean', test, then, else: otherwise };
  };
  switch (node.op) {
    case 'if':
      return choose(node.test, truth(node.then), truth(node.else));
    case 'and':
      return choose(truth(node.left), truth(node.right), booleanLiteral(false));
    case 'or':
      return choose(truth(node.left), booleanLiteral(true), truth(node.right));
    case 'if-used':
      return { ...node, type: 'boolean', then: truth(node.then), else: truth(node.else) };
    case 'block':
      return blockOf(node.steps, truth(node.result));
    default:
      return { op: 'convert', type: 'boolean', value: node, proven: false };
  }
}

export function convert(classes: ClassTable, wrapped: Typed, to: Type): Typed {
  if (wrapped.type === to || wrapped.type === 'never') return wrapped;
  if (to === 'boolean') return truthOf(classes, wrapped);
  const node = unwrapped(classes, wrapped);
  if (node.type === to) return node;
  if (node.op === 'literal' && node.value.kind === 'long' && node.type === 'long' && to === 'double') {
    return { op: 'literal', type: to, value: { kind: 'double', text: String(Number(node.value.text)) } };
  }
  if (node.op === 'literal' && isPrimitive(to) && widen(to) === widen(node.type))
    return { ...node, type: to };
  return { op: 'convert', type: to, value: node, proven: isSubtype(classes, node.type, to) };
}

/** Gives a value a declared type, unless the type that it has already says more. */
export function declare(classes: ClassTable, node: Typed, declared: Type): Typed {
  if (declared === 'any') return node;
  if (isHint(declared)) {
    const isVague = node.type === 'any' || node.type === 'nil' || isHint(node.type);
    // A wrong hint stays, so that a call through it fails as it does where the value's type is unknown.
    const known = classOf(node.type) ?? OBJECT;
    const isExact = isPrimitive(node.type) || (!isVague && classes.get(known).kind === 'final');
    const isWrong = isExact && !classes.isSubclass(known, declared.slice(1));
    return isVague || isWrong ? convert(classes, node, declared) : node;
  }
  return node.type !== 'nil' && isSubtype(classes, node.type, declared)
    ? node
    : convert(classes, node, declared);
}
