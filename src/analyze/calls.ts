/** Lists that are not special forms: calls of functions, the sugar for interop, and intrinsics. */
import { CORE } from '../expand/world.ts';
import { symbol } from '../forms/build.ts';
import type { Form, ListForm, SymbolForm } from '../forms/form.ts';
import { intrinsicSignature } from '../ir/intrinsics.ts';
import { callCore, type Node } from '../ir/node.ts';
import { analyzeOperand, analyzeOperands } from './analyze.ts';
import { adjustArithmetic } from './arithmetic.ts';
import { literalFrame } from './binding-frames.ts';
import { type Env, failure, findLocal, illegal } from './env.ts';
import { inlinedCall } from './inline-functions.ts';
import { analyzeInstanceMember, analyzeNew, analyzeStaticMember } from './interop.ts';
import { callJsPath, jsPathOf } from './js.ts';
import { standInFor } from './lacking.ts';
import { sourcePosition } from './source-position.ts';
import { classLiteral, classNamedBy, ownerOf, requireClass, unknownClass } from './symbols.ts';

/** The others can trap, or expose the image's insides. */
const INTRINSICS_FOR_USERS = ['call-method'];

function analyzeIntrinsic(env: Env, head: SymbolForm, forms: readonly Form[]): Node {
  const { name } = head;
  const at = env.span;
  if (name === 'new') {
    const { key } = requireClass(env, forms[0]);
    const fieldCount = env.unit.world.classes.fieldsOf(key).length;
    if (forms.length - 1 > fieldCount) throw failure(env, head, `${key} has only ${fieldCount} fields`);
    return { op: 'new', class: key, firstField: 0, args: analyzeOperands(env, forms.slice(1)) };
  }
  if (name === 'call-method' && forms[1]?.kind === 'symbol') {
    return {
      op: 'method',
      class: requireClass(env, forms[0]).key,
      name: forms[1].name,
      args: analyzeOperands(env, forms.slice(2)),
      at,
    };
  }
  if (name === 'array-new' || name === 'array-of' || name === 'constructs?') {
    return {
      op: 'intrinsic',
      name,
      class: requireClass(env, forms[0]).key,
      args: analyzeOperands(env, forms.slice(1)),
      at,
    };
  }
  if (!name.startsWith('array-') && !intrinsicSignature(name))
    throw failure(env, head, `No such intrinsic: wasm/${name}`);
  return { op: 'intrinsic', name, args: analyzeOperands(env, forms), at };
}

function analyzeImport(env: Env, name: Form | undefined): Node {
  if (name?.kind !== 'string') throw illegal(env, name, 'import* takes the name of a class as a string');
  const { world } = env.unit;
  const info = world.classes.named(name.value) ?? standInFor(env, name.value);
  if (!info) throw unknownClass(env, name, name.value, 'java.lang.ClassNotFoundException');
  world.importClass(info, env);
  return classLiteral(info.key);
}

function analyzeSugar(env: Env, form: ListForm, head: SymbolForm, forms: readonly Form[]): Node | undefined {
  const { world, inImage } = env.unit;
  const { ns, name } = head;
  if (ns === 'wasm' && (inImage || (INTRINSICS_FOR_USERS.includes(name) && !world.findNamespace(ns)))) {
    return analyzeIntrinsic(env, head, forms);
  }
  if (ns === CORE && name === 'import*') return analyzeImport(env, forms[0]);
  const isConstructor = name.endsWith('.') && name.length > 1;
  const plain = isConstructor ? { ...head, name: name.slice(0, -1) } : head;
  const path = jsPathOf(env, plain);
  if (path) return isConstructor ? analyzeNew(env, form, plain, forms) : callJsPath(env, head, path, forms);
  const frame =
    ns === CORE && name === 'push-thread-bindings' && forms.length === 1 && literalFrame(forms[0]);
  if (frame) return analyzeCall(env, { ...form, items: [head, frame] });
  if (ns === CORE && name === 'source-position*') return analyzeOperand(env, sourcePosition(env));
  const owner = ownerOf(env, head);
  if (name.startsWith('.') && name.length > 1 && (ns === null || owner)) {
    if (forms.length === 0)
      throw illegal(env, form, 'Malformed member expression, expecting (.member target ...)');
    const target = analyzeOperand(env, forms[0]);
    const receiver: Node = owner ? { op: 'cast', type: `~${owner.key}`, value: target } : target;
    return analyzeInstanceMember(env, name.slice(1), receiver, forms.slice(1));
  }
  if (owner)
    return name === 'new'
      ? analyzeNew(env, form, symbol(ns!), forms)
      : analyzeStaticMember(env, head, owner, forms);
  if (isConstructor && ns === null) return analyzeNew(env, form, plain, forms);
  if (name === 'identical?' && forms.length === 2 && !inImage && world.findVar(head)?.ns === CORE)
    return callCore('identical-as-on-jvm?', ...analyzeOperands(env, forms));
  if (name === 'instance?' && forms.length === 2 && world.findVar(head)?.ns === CORE) {
    const tested = classNamedBy(env, forms[0]);
    return tested && { op: 'instance', class: tested.key, value: analyzeOperand(env, forms[1]) };
  }
  return undefined;
}

export function analyzeCall(env: Env, form: ListForm): Node {
  const [head, ...forms] = form.items;
  if (head.kind === 'nil') throw illegal(env, form, "Can't call nil, form: (nil)");
  const isGlobalName = head.kind === 'symbol' && !(head.ns === null && findLocal(env, head.name));
  const special = isGlobalName ? analyzeSugar(env, form, head, forms) : undefined;
  if (special) return special;
  const inlined = isGlobalName ? inlinedCall(env, form) : undefined;
  if (inlined) return analyzeOperand(env, inlined);
  const fn = analyzeOperand(env, head);
  return adjustArithmetic(env, { op: 'invoke', fn, args: analyzeOperands(env, forms), at: env.span });
}
