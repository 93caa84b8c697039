/** What a symbol names: a local, a var, a class or a member of a class. */
import type { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form, SymbolForm } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { printForm } from '../forms/print.ts';
import type { ClassInfo } from '../ir/classes.ts';
import { callCore, type Node } from '../ir/node.ts';
import { isHint } from '../ir/types.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { type Env, failure, findLocal, illegal, type LocalInfo } from './env.ts';
import { analyzeMemberValue } from './interop.ts';
import { explainMissingNamespace, explainMissingVar, explainUnresolvedSymbol } from './unresolved.ts';
import { jsPathOf, readJsPath } from './js.ts';
import { classOrStandIn } from './lacking.ts';

export function classLiteral(key: string): Node {
  return {
    op: 'once',
    value: callCore('class-for-id', { op: 'intrinsic', name: 'class-literal-id', class: key, args: [] }),
  };
}

export function unknownClass(
  env: Env,
  form: Form | undefined,
  name: string,
  exceptionClass: string,
): CompileError {
  const isJava = /^(javax?|clojure\.lang)\./.test(name);
  const hint = isJava
    ? `Clove lacks ${name}. It has no JVM, only the everyday part of Java's library.`
    : `If ${name} is a Java class, Clove lacks it. If it is a record or type, require its namespace and import it.`;
  const isNotFound = exceptionClass.endsWith('ClassNotFoundException');
  return failure(env, form, isNotFound ? name : `Unable to resolve classname: ${name}`, {
    hint,
    exceptionClass,
  });
}

/** The class that a form names, unless a local or a var hides it. */
export function classNamedBy(env: Env, form: Form | undefined): ClassInfo | undefined {
  if (form?.kind !== 'symbol' || form.ns !== null || findLocal(env, form.name)) return undefined;
  const { world } = env.unit;
  const info = world.findVar(form) ? world.findClass(form.name) : classOrStandIn(env, form.name);
  return info && (info.array || world.current.imports.has(form.name) || !world.findVar(form))
    ? info
    : undefined;
}

export function requireClass(env: Env, form: Form | undefined): ClassInfo {
  const info = form?.kind === 'symbol' && form.ns === null ? classOrStandIn(env, form.name) : undefined;
  if (info) return info;
  if (form?.kind !== 'symbol')
    throw illegal(env, form, `Unable to resolve classname: ${form ? printForm(form) : 'nil'}`);
  const name = fullName(form);
  const exceptionClass = name.includes('.')
    ? 'java.lang.ClassNotFoundException'
    : 'java.lang.IllegalArgumentException';
  throw unknownClass(env, form, name, exceptionClass);
}

export function readLocal(local: LocalInfo): Node {
  local.uses++;
  if (!local.member) return { op: 'local', id: local.binder.id };
  const value: Node = {
    op: 'field',
    name: local.member.field.name,
    target: readLocal(local.member.receiver),
  };
  return isHint(local.binder.type) ? { op: 'cast', type: local.binder.type, value } : value;
}

function unresolved(env: Env, form: SymbolForm): CompileError {
  if (form.ns === null) {
    if (form.name.indexOf('.') > 0)
      return unknownClass(env, form, form.name, 'java.lang.ClassNotFoundException');
    return failure(
      env,
      form,
      `Unable to resolve symbol: ${form.name} in this context`,
      explainUnresolvedSymbol(env, form),
    );
  }
  const namespace = env.unit.world.findNamespace(form.ns);
  return namespace
    ? failure(env, form, `No such var: ${fullName(form)}`, explainMissingVar(env, form, namespace))
    : failure(env, form, `No such namespace: ${form.ns}`, explainMissingNamespace(env, form, form.ns));
}

export function requireVar(env: Env, form: SymbolForm): VarInfo {
  const { world } = env.unit;
  const info = world.findVar(form);
  if (!info) throw unresolved(env, form);
  // The image's private vars stay within reach, as its macros expand to them.
  if (isFlagged(info, 'private') && info.ns !== world.current.name && !info.definition && !env.unit.inImage) {
    throw failure(env, form, `var: ${fullName(form)} is not public`, {
      exceptionClass: 'java.lang.IllegalStateException',
    });
  }
  return info;
}

export function readVar(env: Env, info: VarInfo): Node {
  const value: Node = { op: 'var', var: info.key, at: env.span };
  if (isFlagged(info, 'const-double')) return { op: 'cast', type: 'double', value };
  const isHinted = isHint(info.type) && !isFlagged(info, 'function');
  return isHinted ? { op: 'cast', type: info.type, value } : value;
}

/** The class of a qualified symbol such as `Math/PI`. */
export function ownerOf(env: Env, form: SymbolForm): ClassInfo | undefined {
  const { world } = env.unit;
  return form.ns === null || world.findNamespace(form.ns) ? undefined : classOrStandIn(env, form.ns);
}

export function analyzeSymbol(env: Env, form: SymbolForm): Node {
  const local = form.ns === null ? findLocal(env, form.name) : undefined;
  if (local) return readLocal(local);
  const path = jsPathOf(env, form);
  if (path) return readJsPath(env, path);
  const owner = ownerOf(env, form);
  if (owner) return analyzeMemberValue(env, form, owner);
  const named = classNamedBy(env, form);
  if (named && !(named.array && env.unit.world.findVar(form))) return classLiteral(named.key);
  const info = requireVar(env, form);
  if (isFlagged(info, 'macro')) {
    throw failure(env, form, `Can't take value of a macro: #'${info.key}`, {
      hint: `A macro works on code, so it cannot be passed around. Wrap it in a function, such as #(${form.name} %1 %2).`,
    });
  }
  return readVar(env, info);
}
