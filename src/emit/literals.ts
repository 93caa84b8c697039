import type { Literal } from '../ir/node.ts';
import {
  BOX_CLASSES,
  instanceOf,
  KEYWORD,
  OBJECTS,
  type PrimitiveType,
  STRING,
  SYMBOL,
} from '../ir/types.ts';
import { call, getGlobal, i32, i64, note, NULL, op, opWith, sequence } from '../wasm/build.ts';
import { EQREF, EXTERNREF, type Func, type Global, type Instruction, ref } from '../wasm/tree.ts';
import { arrayOf } from './arrays.ts';
import type { Emitter } from './emitter.ts';
import { newInstance } from './objects.ts';

/** Imports from this module are string constants: the import's name is the string. */
export const STRING_CONSTANTS = "'";
/** An increment imports its keywords, named by the JSON of namespace and name, so that they are interned. */
export const KEYWORD_IMPORTS = 'keyword';
/** It imports the values that macros embedded by their handles. */
export const OBJECT_IMPORTS = 'object';

const FIXNUM_LIMIT = 1n << 30n;

export function jsString(emitter: Emitter, text: string): Instruction {
  if (text.isWellFormed()) {
    return getGlobal(
      emitter.global(`js"${text}`, ref('extern', false), { module: STRING_CONSTANTS, name: text }),
    );
  }
  // Import names are UTF-8, which cannot hold half a surrogate pair.
  const parse = emitter.func(
    'JSON/parse',
    { params: [EXTERNREF], results: [EXTERNREF] },
    { module: 'JSON', name: 'parse' },
  );
  return call(parse, jsString(emitter, JSON.stringify(text)));
}

export function newString(emitter: Emitter, js: Instruction): Instruction {
  return newInstance(emitter, STRING, [js]);
}

function constant(emitter: Emitter, name: string, key: string, value: () => Instruction): Instruction {
  return getGlobal(emitter.global(name, emitter.layout.valueType(instanceOf(key)), value));
}

export function stringConstant(emitter: Emitter, text: string): Instruction {
  const make = (): Instruction => newString(emitter, jsString(emitter, text));
  return text.isWellFormed() ? constant(emitter, `"${text}`, STRING, make) : make();
}

function newName(emitter: Emitter, key: string, ns: string | null, name: string): Instruction {
  const parts = [ns, name].map((part) =>
    part === null ? NULL : stringConstant(emitter, part.toWellFormed()),
  );
  return newInstance(emitter, key, parts);
}

function keywordConstant(emitter: Emitter, ns: string | null, name: string): Instruction {
  const label = `:${JSON.stringify([ns, name])}`;
  const type = emitter.layout.valueType(instanceOf(KEYWORD));
  if (emitter.target.kind === 'increment') {
    return getGlobal(emitter.global(label, type, { module: KEYWORD_IMPORTS, name: label.slice(1) }));
  }
  const remember = note(() => emitter.keywords.add(global));
  const global: Global = emitter.global(label, type, () =>
    sequence(remember, newName(emitter, KEYWORD, ns, name)),
  );
  return getGlobal(global);
}

export function staticKeywords(emitter: Emitter): Func {
  const body = (): Instruction => arrayOf(emitter, OBJECTS, [...emitter.keywords].map(getGlobal));
  const signature = emitter.layout.signature([], instanceOf(OBJECTS));
  return emitter.func('static-keywords', signature, () => ({ locals: [], code: body() }), {
    late: true,
    shared: true,
  });
}

export function embeddedObject(emitter: Emitter, handle: number): Instruction {
  return getGlobal(
    emitter.global(`object--${handle}`, EQREF, { module: OBJECT_IMPORTS, name: String(handle) }),
  );
}

export function emitLiteral(emitter: Emitter, value: Literal): Instruction {
  switch (value.kind) {
    case 'nil':
      return NULL;
    case 'boolean':
      return i32(Number(value.value));
    case 'long':
      return i64(BigInt(value.text));
    case 'double':
      return opWith('f64.const', [Number(value.text)]);
    case 'char':
      return i32(value.code);
    case 'string':
      return stringConstant(emitter, value.value);
    case 'keyword':
      return keywordConstant(emitter, value.ns, value.name);
    case 'symbol': {
      const label = `'${JSON.stringify([value.ns, value.name])}`;
      return constant(emitter, label, SYMBOL, () => newName(emitter, SYMBOL, value.ns, value.name));
    }
  }
}

/** A primitive literal as an object, which is made once. */
export function boxedLiteral(emitter: Emitter, value: Literal, type: PrimitiveType): Instruction {
  if (value.kind === 'boolean') return emitter.kernel.boolean(value.value);
  if (value.kind === 'long' && type === 'long') {
    const number = BigInt(value.text);
    if (number >= -FIXNUM_LIMIT && number < FIXNUM_LIMIT) return op('ref.i31', i32(Number(number)));
  }
  const key = BOX_CLASSES[type];
  const text = value.kind === 'char' ? value.code : 'text' in value && value.text;
  return constant(emitter, `${type}:${text}`, key, () =>
    newInstance(emitter, key, [emitLiteral(emitter, value)]),
  );
}
