/** ClojureScript's syntax for JavaScript: `js/name`, the members of required modules, `#js` and `^:async`. */
import type { Form, SymbolForm, TaggedForm } from '../forms/form.ts';
import { printForm } from '../forms/print.ts';
import type { RequiredModule } from '../ir/modules.ts';
import { type Arity, callCore, type Node, stringNode, thunk } from '../ir/node.ts';
import { OBJECTS } from '../ir/types.ts';
import { analyzeOperand, analyzeOperands } from './analyze.ts';
import { type Env, failure, findLocal } from './env.ts';
import { callWasm, checkWasmExport, wasmFunctionValue } from './wasm-calls.ts';

/** A chain of properties, which starts at a module or else at the global object. */
export interface JsPath {
  readonly required?: RequiredModule;
  readonly names: readonly string[];
}

function arrayOf(args: readonly Node[]): Node {
  return { op: 'intrinsic', name: 'array-of', class: OBJECTS, args };
}

function callAt(env: Env, name: string, ...args: Node[]): Node {
  return { op: 'invoke', fn: { op: 'var', var: `clojure.core/${name}` }, args, at: env.span };
}

/** What a symbol names in JavaScript, unless it names something of Clojure's. */
export function jsPathOf(env: Env, form: Form | undefined): JsPath | undefined {
  const { world, inImage } = env.unit;
  if (form?.kind !== 'symbol' || inImage) return undefined;
  const within = (namespace: string | undefined, names: string[]): JsPath | undefined => {
    const required = namespace === undefined ? undefined : world.requiredModules.get(namespace);
    if (!required) return undefined;
    checkWasmExport(env, form, required, names[0]);
    return { required, names: [...required.path, ...names] };
  };
  if (form.ns !== null) {
    const namespace = world.findNamespace(form.ns);
    if (namespace) return within(namespace.name, form.name.split('.'));
    return form.ns === 'js' ? { names: form.name.split('.') } : undefined;
  }
  if (world.requiredModules.size === 0 || findLocal(env, form.name)) return undefined;
  const info = world.findVar(form);
  return info ? within(info.ns, [info.name]) : within(world.current.aliases.get(form.name)?.name, []);
}

/** The object that has the last property of a path. */
function holderOf(env: Env, { required, names }: JsPath): Node {
  const owner = required
    ? callAt(env, 'js-member-owner', stringNode(required.name), stringNode(names[0]))
    : callAt(env, 'js-global-owner', stringNode(names[0]));
  return names
    .slice(0, -1)
    .reduce<Node>((object, name) => callAt(env, 'js-property', object, stringNode(name)), {
      op: 'once',
      value: owner,
    });
}

/** To call a whole module, or construct it, is to do so with its default export. */
function callable(path: JsPath): JsPath {
  return path.names.length > 0 ? path : { ...path, names: ['default'] };
}

export function readJsPath(env: Env, path: JsPath): Node {
  if (path.names.length === 0)
    return { op: 'once', value: callAt(env, 'js-module', stringNode(path.required!.name)) };
  return (
    wasmFunctionValue(env, path) ??
    callAt(env, 'js-property', holderOf(env, path), stringNode(path.names.at(-1)!))
  );
}

export function callJsPath(env: Env, head: SymbolForm, written: JsPath, forms: readonly Form[]): Node {
  const path = callable(written);
  const args = analyzeOperands(env, forms);
  return (
    callWasm(env, head, path, args) ??
    callAt(env, 'js-call-method', holderOf(env, path), stringNode(path.names.at(-1)!), arrayOf(args))
  );
}

export function assignJsPath(env: Env, target: Form, path: JsPath, valueForm: Form): Node {
  if (path.required && path.names.length < 2) {
    throw failure(env, target, `Cannot assign to ${printForm(target)}: a module's exports are read-only`);
  }
  // Unlike reading, assigning may make a new global.
  const holder = holderOf(env, path.names.length === 1 ? { names: ['globalThis'] } : path);
  return callAt(
    env,
    'js-set-property',
    holder,
    stringNode(path.names.at(-1)!),
    analyzeOperand(env, valueForm),
  );
}

/** `new` of a JavaScript class: one that is named as such, or one that a local or a user's var holds. */
export function constructJs(env: Env, className: Form, forms: readonly Form[]): Node | undefined {
  const { world, inImage } = env.unit;
  if (inImage || className.kind !== 'symbol') return undefined;
  const path = jsPathOf(env, className);
  if (!path) {
    if (className.ns === null && world.findClass(className.name)) return undefined;
    const info = world.findVar(className);
    const isValue = info ? !info.definition : className.ns === null && findLocal(env, className.name);
    if (!isValue) return undefined;
  }
  const constructor = path ? readJsPath(env, callable(path)) : analyzeOperand(env, className);
  return callAt(env, 'js-construct', constructor, arrayOf(analyzeOperands(env, forms)));
}

export function isJsLiteral({ tag }: TaggedForm): boolean {
  return tag.ns === null && tag.name === 'js';
}

/** Each evaluation makes a new array or object. Collections inside it stay Clojure's. */
export function analyzeJsLiteral(env: Env, literal: TaggedForm, analyzeItem: (item: Form) => Node): Node {
  const { form } = literal;
  if (form.kind === 'vector') return callCore('js-array-literal', arrayOf(form.items.map(analyzeItem)));
  if (form.kind !== 'map') {
    throw failure(env, literal, `#js takes a vector or a map, not ${printForm(form)}`, {
      hint: 'To convert a value, call clj->js.',
    });
  }
  const parts = form.entries.flatMap(([key, value]) => {
    if (key.kind === 'string' || (key.kind === 'keyword' && key.ns === null))
      return [stringNode(key.kind === 'string' ? key.value : key.name), analyzeItem(value)];
    throw failure(env, key, `A key in #js is a string or a plain keyword, not ${printForm(key)}`, {
      hint: 'For computed keys, call js-obj.',
    });
  });
  return callCore('js-object-literal', arrayOf(parts));
}

/** The body runs as a task of its own, and the caller gets a promise. */
export function asyncArity(name: string, arity: Arity): Arity {
  return { ...arity, result: 'any', body: callCore('js-async', thunk(name, arity.body)) };
}
