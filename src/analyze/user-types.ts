/** `deftype*`, `reify*` and `definterface*`. */
import type { Form, ListForm } from '../forms/form.ts';
import { isKeyword } from '../forms/inspect.ts';
import { type ClassInfo, type Field, fieldSelectorOf, selectorOf } from '../ir/classes.ts';
import { type Arity, type Binder, NIL_NODE, type Node, walk } from '../ir/node.ts';
import { instanceOf, OBJECT } from '../ir/types.ts';
import { analyzeOperand } from './analyze.ts';
import {
  analyzeMethod,
  type ClassBody,
  declareAbstractMethod,
  fieldOf,
  parseClassBody,
} from './class-bodies.ts';
import { selectorOfMethod, signatureOf } from './class-bodies.ts';
import { type Env, illegal, newBinder } from './env.ts';
import { failureWhenRun } from './lacking.ts';
import { classLiteral, readVar, requireClass } from './symbols.ts';

const WITH_META = 'clojure.lang.IObj';
const META_FIELD = '__meta';

const MUNGED: Readonly<Record<string, string>> = {
  '+': 'PLUS',
  '*': 'STAR',
  '?': 'QMARK',
  '!': 'BANG',
  '<': 'LT',
  '>': 'GT',
  '=': 'EQ',
  '&': 'AMPERSAND',
  '%': 'PERCENT',
  ':': 'COLON',
  '#': 'SHARP',
  '|': 'BAR',
  "'": 'SINGLEQUOTE',
};

function munge(name: string): string {
  return name.replaceAll('-', '_').replace(/\W/g, (mark) => (MUNGED[mark] ? `_${MUNGED[mark]}_` : mark));
}

/** A protocol stands for the interface that `defprotocol` made beside it. */
function supertypeOf(env: Env, form: Form): ClassInfo {
  const { world } = env.unit;
  const protocol = form.kind === 'symbol' ? world.findVar(form) : undefined;
  const made = protocol && world.classes.named(`${protocol.ns.replaceAll('-', '_')}.${munge(protocol.name)}`);
  return made ?? requireClass(env, form);
}

function setSupertypes(env: Env, info: ClassInfo, body: ClassBody): void {
  const interfaces = new Set<string>();
  for (const form of [...(body.parent ? [body.parent] : []), ...body.interfaces]) {
    const supertype = supertypeOf(env, form);
    if (supertype.kind === 'interface') interfaces.add(supertype.key);
    else if (form === body.parent && supertype.kind !== 'final' && !supertype.layout)
      info.parent = supertype.key;
    else if (form === body.parent)
      throw illegal(env, form, `Clove cannot extend the class ${supertype.name}`);
    else if (supertype.key !== OBJECT)
      throw illegal(env, form, `only interfaces are supported, had: ${supertype.name}`);
  }
  info.interfaces = [...interfaces];
}

function addMethod(info: ClassInfo, selector: string, arity: Arity): void {
  const params = arity.params.slice(1).map(({ type }) => type);
  info.methods.set(selector, { owner: info.key, selector, params, result: arity.result, code: () => arity });
}

function addMethods(env: Env, info: ClassInfo, body: ClassBody): void {
  const { classes } = env.unit.world;
  const fields = body.fields.map((symbol, at) => [symbol, info.fields[at]] as const);
  for (const method of body.methods) {
    const selector = selectorOfMethod(env, method);
    const declared = classes.declaration(info.key, selector);
    // As on the JVM, nothing calls a proxy's function that no supertype declares.
    if (!declared && body.superArguments) continue;
    if (!declared && !env.unit.inImage && !env.unit.inJar) {
      const hint = 'Check the name, and that the parameters include this.';
      throw illegal(
        env,
        method.form,
        `Can't define method not in interfaces: ${method.name.name.replaceAll('-', '_')}`,
        hint,
      );
    }
    const inherited =
      declared && (env.unit.inImage || !classes.get(declared.owner).inImage) ? declared : undefined;
    const signature = signatureOf(env, info, method, inherited);
    const arity = analyzeMethod(env, signature, method, fields);
    info.methods.set(selector, { ...signature, code: () => arity });
  }
}

function local({ id }: Binder): Node {
  return { op: 'local', id };
}

function readField(receiver: Binder, name: string): Node {
  return { op: 'field', name, target: local(receiver) };
}

function simpleMethod(
  env: Env,
  info: ClassInfo,
  argumentCount: number,
  body: (...params: Binder[]) => Node,
): Arity {
  const params = [newBinder(env, 'this', instanceOf(info.key))];
  while (params.length <= argumentCount) params.push(newBinder(env, 'arg', 'any'));
  return { params, variadic: false, result: 'any', body: body(...params) };
}

/** So that `(.-field x)` and `(.field x)` work where the type of x is not known. */
function addFieldReaders(env: Env, info: ClassInfo): void {
  for (const { name } of info.fields) {
    const reader = simpleMethod(env, info, 0, (self) => readField(self, name));
    addMethod(info, fieldSelectorOf(name), reader);
    if (!env.unit.world.classes.declaration(info.key, selectorOf(name, 0)))
      addMethod(info, selectorOf(name, 0), reader);
  }
}

function declareNamed(env: Env, form: ListForm, kind: ClassInfo['kind']): ClassInfo {
  const name = form.items[1];
  if (name?.kind !== 'symbol') throw illegal(env, name ?? form, 'A class is named by a symbol');
  return env.unit.world.classes.declare(name.name, kind, env.unit.inImage);
}

export function analyzeDeftype(outer: Env, form: ListForm): Node {
  const env = { ...outer, locals: undefined };
  const body = parseClassBody(env, form.items.slice(2));
  const info = declareNamed(env, form, 'final');
  setSupertypes(env, info, body);
  env.unit.world.importClass(info, env);
  info.fields = body.fields.map((name) => fieldOf(env, name));
  addMethods(env, info, body);
  addFieldReaders(env, info);
  return NIL_NODE;
}

export function analyzeDefinterface(env: Env, form: ListForm): Node {
  const info = declareNamed(env, form, 'interface');
  for (const method of parseClassBody(env, form.items.slice(2)).methods)
    declareAbstractMethod(env, info, method);
  return classLiteral(info.key);
}

/** Makes fields of the outer locals that the methods use, and has each method start by reading them. */
function captureLocals(info: ClassInfo, lastOuterLocal: number): number[] {
  const all = new Set<number>();
  for (const method of info.methods.values()) {
    const arity = method.code!();
    const used = new Set<number>();
    walk(arity.body, (node) => void (node.op === 'local' && node.id <= lastOuterLocal && used.add(node.id)));
    const bindings = [...used].map((id) => {
      all.add(id);
      return { id, name: 'captured', type: 'any' as const, init: readField(arity.params[0], `local${id}`) };
    });
    const wrapped: Arity = { ...arity, body: { op: 'let', bindings, body: arity.body } };
    method.code = () => wrapped;
  }
  return [...all];
}

function addMetaMethods(env: Env, info: ClassInfo): void {
  const fields = env.unit.world.classes.fieldsOf(info.key);
  const copy = (self: Binder, meta: Binder): Node => {
    const args = info.fields.map(({ name }) => (name === META_FIELD ? local(meta) : readField(self, name)));
    return { op: 'new', class: info.key, firstField: fields.length - args.length, args };
  };
  const methods = {
    'meta/0': simpleMethod(env, info, 0, (self) => readField(self, META_FIELD)),
    'withMeta/1': simpleMethod(env, info, 1, copy),
  };
  for (const [selector, arity] of Object.entries(methods)) {
    if (!info.methods.has(selector)) addMethod(info, selector, arity);
  }
}

/** What a proxy starts as a copy of, unless its inherited fields can start empty. */
function superclassInstance(env: Env, form: Form, key: string, forms: readonly Form[]): Node | undefined {
  const { world } = env.unit;
  const parent = world.classes.get(key);
  const args = forms.map((argument) => analyzeOperand(env, argument));
  const factory = key === OBJECT ? undefined : world.findStaticMember(parent, 'new');
  if (factory) return { op: 'invoke', fn: readVar(env, factory), args, at: env.span };
  if (args.length > world.classes.fieldsOf(key).length)
    throw illegal(env, form, `No matching ctor found for class ${parent.name}`);
  return args.length > 0 ? { op: 'new', class: key, firstField: 0, args } : undefined;
}

export function analyzeReify(env: Env, form: ListForm): Node {
  const { world, inImage } = env.unit;
  const body = parseClassBody(env, form.items.slice(1));
  const name = `${env.owner.replaceAll('-', '_').replaceAll('/', '$')}$reify__${world.nextId()}`;
  const info = world.classes.declare(name, 'final', inImage);
  setSupertypes(env, info, body);
  const parent = body.parent && supertypeOf(env, body.parent);
  if (parent?.isLacking) return failureWhenRun(env, parent, 'new');
  const hasMeta = info.parent === OBJECT && !inImage;
  if (hasMeta) info.interfaces = [...new Set([...info.interfaces, WITH_META])];

  const lastOuterLocal = env.unit.lastLocal;
  addMethods(env, info, body);
  const captured = captureLocals(info, lastOuterLocal);
  const names = [...captured.map((id) => `local${id}`), ...(hasMeta ? [META_FIELD] : [])];
  info.fields = names.map((field): Field => ({ name: field, type: 'any', mutable: false }));
  const args = captured.map((id): Node => ({ op: 'local', id }));
  if (hasMeta) {
    addMetaMethods(env, info);
    const entries = form.meta?.entries.filter(
      ([key]) => !['line', 'column', 'tag'].some((other) => isKeyword(key, other)),
    );
    if (entries?.length) args.push(analyzeOperand(env, { kind: 'map', entries }));
  }
  const firstField = world.classes.fieldsOf(info.key).length - names.length;
  const base = body.superArguments && superclassInstance(env, form, info.parent!, body.superArguments);
  if (base) return { op: 'new', class: info.key, firstField, args: [base, ...args], copiesParent: true };
  return { op: 'new', class: info.key, firstField, args };
}
