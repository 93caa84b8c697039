/** Type hints. In the image they are types; in users' code they mean what they mean on the JVM. */
import type { Form } from '../forms/form.ts';
import { lookup, metaOf } from '../forms/inspect.ts';
import { ARRAY_KEYS } from '../ir/arrays.ts';
import type { Node } from '../ir/node.ts';
import { isPrimitive, OBJECT, OBJECTS, type Type } from '../ir/types.ts';
import { type Env, failure } from './env.ts';

const USER_PRIMITIVES: ReadonlyMap<string, Type> = new Map([
  ['long', 'long'],
  ['int', 'long'],
  ['short', 'long'],
  ['byte', 'long'],
  ['double', 'double'],
  ['float', 'double'],
]);

export function tagOf(form: Form): string | undefined {
  const tag = lookup(metaOf(form), 'tag');
  if (tag?.kind === 'symbol') return tag.ns === 'js' ? undefined : tag.name;
  return tag?.kind === 'string' ? tag.value : undefined;
}

function imageType(env: Env, form: Form, tag: string): Type {
  if (isPrimitive(tag) || tag === 'never') return tag;
  if (tag === 'i32') return 'long';
  if (tag === 'void') return 'any';
  const isNilable = tag.endsWith('?');
  const info = env.unit.world.findClass(isNilable ? tag.slice(0, -1) : tag);
  if (!info) throw failure(env, form, `Unable to resolve classname: ${tag}`);
  const type = env.unit.world.classes.typeOfInstance(info.key);
  return isNilable && type[0] === '!' ? `?${info.key}` : type;
}

/** A hint of a class that Clove lacks is ignored: no value can be of that class. */
function userType(env: Env, tag: string): Type {
  const primitive = USER_PRIMITIVES.get(tag);
  if (primitive) return primitive;
  if (ARRAY_KEYS.has(tag)) return `~${tag}`;
  if (/^\[[[L]/.test(tag)) return `~${OBJECTS}`;
  const info = env.unit.world.findClass(tag);
  return info && info.key !== OBJECT ? `~${info.key}` : 'any';
}

/** The type that a form's hint declares. */
export function hintOf(env: Env, form: Form): Type {
  const tag = tagOf(form);
  if (tag === undefined) return 'any';
  return env.unit.inImage ? imageType(env, form, tag) : userType(env, tag);
}

/** On the JVM a primitive hint on an expression converts nothing by itself. */
export function hinted(env: Env, form: Form, node: Node): Node {
  const type = hintOf(env, form);
  if (type === 'double') env.unit.doubles.add(node);
  if (type === 'any' || node.op === 'recur' || node.op === 'def' || (isPrimitive(type) && !env.unit.inImage))
    return node;
  return node.op === 'fn' ? node : { op: 'cast', type, value: node };
}
