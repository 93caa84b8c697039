/** The signatures of the `wasm/` forms that do not depend on a class. docs/stdlib.md says what they do. */
import { OPCODES } from '../wasm/opcodes.ts';
import { instanceOf, OBJECTS, STRING, type Type } from './types.ts';

export interface IntrinsicSignature {
  readonly params: readonly Type[];
  readonly result: Type;
}

export type NumberType = 'i32' | 'i64' | 'f32' | 'f64';

export interface NumericInstruction {
  readonly operands: readonly NumberType[];
  readonly result: NumberType | 'boolean';
}

const objects = instanceOf(OBJECTS);

function signature(result: Type, ...params: Type[]): IntrinsicSignature {
  return { params, result };
}

const NAMED: ReadonlyMap<string, IntrinsicSignature> = new Map([
  ['add-exact', signature('long', 'long', 'long')],
  ['subtract-exact', signature('long', 'long', 'long')],
  ['multiply-exact', signature('long', 'long', 'long')],
  ['eq', signature('boolean', 'any', 'any')],
  ['nil?', signature('boolean', 'any')],
  ['fixnum?', signature('boolean', 'any')],
  ['fixnum-value', signature('long', 'any')],
  ['long-box?', signature('boolean', 'any')],
  ['long-box-value', signature('long', 'any')],
  ['double-box?', signature('boolean', 'any')],
  ['double-box-value', signature('double', 'any')],
  ['char-code', signature('long', 'char')],
  ['code-char', signature('char', 'long')],
  ['class-id', signature('long', 'any')],
  ['class-name', signature(instanceOf(STRING), 'long')],
  ['class-parents', signature(objects, 'long')],
  ['class-count', signature('long')],
  ['caught-value', signature('any', 'extern')],
  ['open?', signature('boolean')],
  ['static-keywords', signature(objects)],
  ['fn-js-name', signature('extern', 'any')],
  ['fn-arities', signature('long', 'any')],
  ['fn-required', signature('long', 'any')],
  ['fn-spread', signature('any', 'any', objects, 'long', 'any')],
]);

const COMPARISON = /^(eqz?|ne|[lg][te](_[su])?)$/;
const UNARY = /^(eqz|clz|ctz|popcnt|abs|neg|ceil|floor|trunc|nearest|sqrt|extend\d+_s)$/;

export function numericInstruction(name: string): NumericInstruction | undefined {
  const match = /^([if](?:32|64))\.(\w+)$/.exec(name);
  if (!match || OPCODES.get(name)?.immediates.length !== 0) return undefined;
  const [type, operation] = [match[1] as NumberType, match[2]];
  const source = /[if](?:32|64)/.exec(operation)?.[0] as NumberType | undefined;
  if (source) return { operands: [source], result: type };
  return {
    operands: UNARY.test(operation) ? [type] : [type, type],
    result: COMPARISON.test(operation) ? 'boolean' : type,
  };
}

function typeOfNumber(type: NumberType | 'boolean'): Type {
  if (type === 'boolean') return type;
  return type[0] === 'i' ? 'long' : 'double';
}

export function intrinsicSignature(name: string): IntrinsicSignature | undefined {
  const instruction = NAMED.has(name) ? undefined : numericInstruction(name);
  if (!instruction) return NAMED.get(name);
  return { params: instruction.operands.map(typeOfNumber), result: typeOfNumber(instruction.result) };
}
