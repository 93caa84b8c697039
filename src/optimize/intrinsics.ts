import { CompileError } from '../diagnostics/diagnostic.ts';
import type { ClassTable } from '../ir/classes.ts';
import { type IntrinsicSignature, intrinsicSignature } from '../ir/intrinsics.ts';
import type { NodeOf } from '../ir/node.ts';
import { classOf, instanceOf, isNeverNil, type Type, widen } from '../ir/types.ts';
import { convert, thenGive, unwrapped } from './convert.ts';
import { elaborate } from './elaborate.ts';
import type { Scope } from './scope.ts';
import { booleanLiteral, type Typed } from './typed.ts';

function arraySignature(
  classes: ClassTable,
  node: NodeOf<'intrinsic'>,
  key: string | undefined,
): IntrinsicSignature {
  const element = key === undefined ? undefined : classes.get(key).array?.type;
  if (!element) throw new CompileError(`wasm/${node.name} needs to know the type of its array`, node.at);
  const array = instanceOf(key!);
  switch (node.name) {
    case 'array-new':
      return { params: ['long'], result: array };
    case 'array-of':
      return { params: Array<Type>(node.args.length).fill(element), result: array };
    case 'array-first-32':
      return { params: [array], result: array };
    case 'array-length':
      return { params: [array], result: 'long' };
    case 'array-get':
      return { params: [array, 'long'], result: element };
    case 'array-set':
      return { params: [array, 'long', element], result: 'nil' };
    case 'array-copy':
      return { params: [array, 'long', array, 'long', 'long'], result: 'nil' };
    default:
      throw new CompileError(`No such intrinsic: wasm/${node.name}`, node.at);
  }
}

/** The answer of a test or an unboxing, if the type of its operand gives it. */
function fold(name: string, value: Typed): Typed | undefined {
  const { type } = value;
  const answer = (known: boolean): Typed => thenGive(value, booleanLiteral(known));
  const isOtherThan = (primitive: Type): boolean =>
    type === 'nil' ||
    (widen(type) !== primitive && ['long', 'double', 'boolean', 'char'].includes(widen(type)));
  switch (name) {
    case 'nil?':
      return type === 'nil' || isNeverNil(type) ? answer(type === 'nil') : undefined;
    case 'fixnum?':
    case 'long-box?':
      return isOtherThan('long') ? answer(false) : undefined;
    case 'double-box?':
      return widen(type) === 'double' || isOtherThan('double') ? answer(widen(type) === 'double') : undefined;
    case 'fixnum-value':
    case 'long-box-value':
      return type === 'long' ? value : undefined;
    case 'double-box-value':
      return type === 'double' ? value : undefined;
    default:
      return undefined;
  }
}

export function elaborateIntrinsic(scope: Scope, node: NodeOf<'intrinsic'>): Typed {
  const { classes } = scope.frame.optimizer;
  const { name } = node;
  if (name === 'class-literal-id')
    return { op: 'intrinsic', type: 'long', name, class: node.class, args: [] };
  if (name === 'constructs?') return { op: 'intrinsic', type: 'boolean', name, class: node.class, args: [] };
  if (name === 'open?') return booleanLiteral(scope.frame.optimizer.linkage.mode === 'open');
  const args = node.args.map((arg) => elaborate(scope, arg));
  if (args[0]?.type === 'never') return args[0];
  const folded = args.length === 1 && fold(name, unwrapped(classes, args[0]));
  if (folded) return folded;

  const key = name.startsWith('array-') ? (node.class ?? classOf(args[0].type)) : undefined;
  const { params, result } = intrinsicSignature(name) ?? arraySignature(classes, node, key);
  if (params.length !== args.length)
    throw new CompileError(`wasm/${name} takes ${params.length} arguments`, node.at);
  const converted = args.map((arg, at) => convert(classes, arg, params[at]));
  return { op: 'intrinsic', type: result, name, class: key, args: converted };
}
