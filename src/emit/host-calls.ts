/** Calls to JavaScript. */
import type { HostFunction, HostType } from '../ir/node.ts';
import { STRING, type Type } from '../ir/types.ts';
import { typeOfHostValue } from '../optimize/elaborate.ts';
import { call, getLocal, note, NULL, op, opWith, sequence } from '../wasm/build.ts';
import { EQREF, EXTERNREF, type Func, type Instruction, ref, type ValueType } from '../wasm/tree.ts';
import { unlessNull } from './conversions.ts';
import type { Emitter } from './emitter.ts';
import { coreFunctionOf } from './functions.ts';
import { newString } from './literals.ts';
import { getField, toI32, toI64 } from './objects.ts';

export const STRING_BUILTINS = 'wasm:js-string';
const STRING_OR_NIL = `?${STRING}`;

function hostValueType(emitter: Emitter, type: HostType): ValueType {
  if (type === 'i32' || type === 'f32') return type;
  return type === 'String' || type === 'String?'
    ? EXTERNREF
    : emitter.layout.valueType(typeOfHostValue(type));
}

/** The export through which JavaScript calls a Clojure function with so many arguments. */
function callbackExport(emitter: Emitter, count: number): Func {
  const { kernel } = emitter;
  const args = Array.from({ length: count + 1 }, (_, index) => getLocal(index));
  const code = opWith(
    'return_call_ref',
    [kernel.type(`Call${count}`)],
    ...args,
    kernel.call(`entry${count}`, args[0]),
  );
  return emitter.func(`callback${count}`, { params: args.map(() => EQREF), results: [EQREF] }, () => ({
    locals: [],
    code,
  }));
}

export function exportCallback(emitter: Emitter, count: number): void {
  emitter.export(`call${count}`, callbackExport(emitter, count));
}

/** The exports that a `JsFn` is called through. They have the names that they have in the core module. */
export const JS_ENTRIES = { 'call-from-js': 4, 'thrown-to-js': 1, 'report-uncaught': 1 };

function exportJsEntries(emitter: Emitter): void {
  for (const [name, count] of Object.entries(JS_ENTRIES)) {
    const func = coreFunctionOf(emitter, name, count);
    emitter.export(func.name, func);
  }
}

function toHost(emitter: Emitter, type: HostType, value: Instruction): Instruction {
  const unwrap = (string: Instruction): Instruction => getField(emitter, STRING, 0, string);
  if (type === 'i32') return toI32(value);
  if (type === 'f32') return op('f32.demote_f64', value);
  if (type === 'String') return unwrap(value);
  if (type === 'String?')
    return unlessNull(emitter, 'unwrap-string', [STRING_OR_NIL as Type, 'extern'], unwrap, value);
  if (!type.includes('Fn') || emitter.target.kind !== 'closed') return value;
  return sequence(
    note(() => (type === 'JsFn' ? exportJsEntries(emitter) : exportCallback(emitter, Number(type.slice(2))))),
    value,
  );
}

function fromHost(emitter: Emitter, type: HostType, value: Instruction): Instruction {
  const wrap = (js: Instruction): Instruction => newString(emitter, js);
  if (type === 'i32') return toI64(value);
  if (type === 'f32') return op('f64.promote_f32', value);
  if (type === 'String') return wrap(value);
  if (type === 'String?')
    return unlessNull(emitter, 'wrap-string', ['extern', STRING_OR_NIL as Type], wrap, value);
  return type === 'void' ? sequence(value, NULL) : value;
}

export function callHost(emitter: Emitter, host: HostFunction, args: readonly Instruction[]): Instruction {
  const { module, name, params, result } = host;
  let results = result === 'void' ? [] : [hostValueType(emitter, result)];
  if (module === STRING_BUILTINS && results[0] === EXTERNREF) results = [ref('extern', false)];
  const signature = { params: params.map((type) => hostValueType(emitter, type)), results };
  const func = emitter.func(`${module}/${name}(${params.join(',')}):${result}`, signature, { module, name });
  return fromHost(emitter, result, call(func, ...args.map((arg, at) => toHost(emitter, params[at], arg))));
}
