/** What all forms that define classes share: options, fields and methods. */
import { destructureParameters } from '../expand/macros/destructure.ts';
import type { Form, ListForm, SymbolForm, VectorForm } from '../forms/form.ts';
import { hasFlag, isSymbol } from '../forms/inspect.ts';
import { type ClassInfo, type Field, type Method, selectorOf } from '../ir/classes.ts';
import { type Arity, NIL_NODE, type Node } from '../ir/node.ts';
import { isPrimitive, type Type } from '../ir/types.ts';
import { type Env, illegal, withLocal } from './env.ts';
import { analyzeRecurringBody, bindParameters, parameterName } from './functions.ts';
import { hintOf, tagOf } from './hints.ts';

const MUTABLE_FLAGS = ['mutable', 'unsynchronized-mutable', 'volatile-mutable'];

export interface ClassBody {
  readonly parent?: Form;
  readonly interfaces: readonly Form[];
  readonly layout?: string;
  /** For a proxy: what it passes to its superclass's constructor. */
  readonly superArguments?: readonly Form[];
  readonly fields: readonly SymbolForm[];
  readonly methods: readonly MethodForm[];
}

export interface MethodForm {
  readonly form: ListForm;
  readonly name: SymbolForm;
  readonly params: VectorForm;
  readonly body: readonly Form[];
}

function parseMethod(env: Env, form: ListForm): MethodForm {
  const [name, params, ...body] = form.items;
  if (params?.kind === 'symbol') {
    const hint = 'A method is written (name [this ...] body). A macro call in its place is not expanded.';
    throw illegal(env, form, "Don't know how to create ISeq from: clojure.lang.Symbol", hint);
  }
  if (name?.kind !== 'symbol' || params?.kind !== 'vector') {
    throw illegal(env, form, 'A method is written (name [this ...] body)');
  }
  return { form, name, params, body };
}

/** Reads what follows a class's name: options, a vector of fields and methods, in any order. */
export function parseClassBody(env: Env, forms: readonly Form[]): ClassBody {
  const body = { interfaces: [] as Form[], fields: [] as SymbolForm[], methods: [] as MethodForm[] };
  let parent: Form | undefined;
  let layout: string | undefined;
  let superArguments: readonly Form[] | undefined;
  for (let at = 0; at < forms.length; at++) {
    const form = forms[at];
    if (form.kind === 'vector') body.fields = form.items.map((field) => parameterName(env, field));
    else if (form.kind === 'list') body.methods.push(parseMethod(env, form));
    else if (form.kind === 'keyword' && forms[at + 1]) {
      const value = forms[++at];
      if (value.kind === 'vector' && form.name === 'super') superArguments = value.items;
      else if (value.kind === 'vector') body.interfaces.push(...value.items);
      else if (form.name === 'layout' && value.kind === 'symbol') layout = value.name;
      else parent = value;
    } else if (form.kind !== 'string') throw illegal(env, form, 'Expected an option, the fields or a method');
  }
  return { ...body, parent, layout, superArguments };
}

/** In users' classes only a primitive hint changes what is stored or passed. */
export function storedType(env: Env, form: Form): Type {
  const type = hintOf(env, form);
  return env.unit.inImage || isPrimitive(type) ? type : 'any';
}

export function fieldOf(env: Env, name: SymbolForm): Field {
  const mutable = MUTABLE_FLAGS.some((flag) => hasFlag(name, flag));
  const narrow = (env.unit.inImage && tagOf(name) === 'i32') || undefined;
  return { name: name.name, type: storedType(env, name), mutable, narrow };
}

/** A method of an interface, whose parameters leave out the receiver. */
export function declareAbstractMethod(env: Env, owner: ClassInfo, { name, params }: MethodForm): void {
  const selector = selectorOf(name.name, params.items.length);
  const types = params.items.map((param) => storedType(env, param));
  const isVoid = !env.unit.inImage && tagOf(params) === 'void';
  owner.methods.set(selector, {
    owner: owner.key,
    selector,
    params: types,
    result: storedType(env, params),
    isVoid,
  });
}

export function selectorOfMethod(env: Env, { form, name, params }: MethodForm): string {
  if (params.items.length === 0)
    throw illegal(env, form, `Must supply at least one argument for 'this' in: ${name.name}`);
  return selectorOf(name.name, params.items.length - 1);
}

/** The signature of a method with code. What has no hint takes the type that `inherited` gives it. */
export function signatureOf(env: Env, owner: ClassInfo, method: MethodForm, inherited?: Method): Method {
  const typeOf = (form: Form, fallback: Type | undefined): Type =>
    tagOf(form) === undefined ? (fallback ?? 'any') : storedType(env, form);
  return {
    owner: owner.key,
    selector: selectorOfMethod(env, method),
    params: method.params.items.slice(1).map((param, at) => typeOf(param, inherited?.params[at])),
    result: typeOf(method.params, inherited?.result),
    isVoid: inherited?.isVoid,
  };
}

/** `fields` are those in scope, each with the symbol that declared it. */
export function analyzeMethod(
  outer: Env,
  signature: Method,
  method: MethodForm,
  fields: readonly (readonly [SymbolForm, Field])[],
): Arity {
  const { world, expander } = outer.unit;
  // The JVM takes & in a method for an ordinary name.
  const items = method.params.items.map((item) => (isSymbol(item, '&') ? { ...item, name: '&_' } : item));
  const plain = destructureParameters({ ...method.params, items }, method.body, expander);
  const [self, ...names] = plain.params.items.map((param) => parameterName(outer, param));

  const start = {
    ...outer,
    span: method.form.span ?? outer.span,
    owner: `${signature.owner}/${method.name.name}`,
  };
  const receiver = withLocal(start, self, world.classes.typeOfInstance(signature.owner)).locals;
  let env: Env = { ...start, locals: receiver };
  for (const [symbol, field] of fields) {
    if (symbol.name !== self.name) env = withLocal(env, symbol, hintOf(env, symbol), { field, receiver });
  }
  const types = names.map((name, at) =>
    signature.params[at] === 'any' ? hintOf(env, name) : signature.params[at],
  );
  const bound = bindParameters(env, names, types);
  const { params, body: value } = analyzeRecurringBody(bound.env, bound.params, plain.body);
  const body: Node = signature.isVoid ? { op: 'do', statements: [value], result: NIL_NODE } : value;
  return { params: [receiver.binder, ...params], variadic: false, result: signature.result, body };
}
