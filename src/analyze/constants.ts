/** Literals: quoted data, and collections whose items are evaluated. */
import { list, quote, symbol } from '../forms/build.ts';
import { formKey } from '../forms/equality.ts';
import type { Form, ListForm, MapForm, ObjectForm, SetForm, TaggedForm, VectorForm } from '../forms/form.ts';
import { isKeyword } from '../forms/inspect.ts';
import { callCore, type Literal, type Node, stringNode } from '../ir/node.ts';
import { analyzeOperand } from './analyze.ts';
import { type Env, failure } from './env.ts';
import { analyzeJsLiteral, isJsLiteral } from './js.ts';
import { itemArray, packedConstant } from './large-literals.ts';

type Collection = ListForm | VectorForm | SetForm | MapForm;

const MAX_SMALL_VECTOR = 32;
const MAX_SMALL_MAP = 8;

function literal(value: Literal): Node {
  return { op: 'literal', value };
}

function once(value: Node): Node {
  return { op: 'once', value };
}

function isEmptyCollection(node: Node): boolean {
  return node.op === 'var' && /^clojure\.core\/empty-(list|vector|set|map)$/.test(node.var);
}

function isConstant(node: Node): boolean {
  return node.op === 'literal' || node.op === 'once';
}

function constructorOf(form: Collection, items: readonly Node[]): string {
  if (form.kind === 'vector' && items.length <= MAX_SMALL_VECTOR) return 'small-vector';
  if (form.kind === 'map' && form.entries.length <= MAX_SMALL_MAP) {
    const keysAreLiterals = items.every((item, at) => at % 2 === 1 || item.op === 'literal');
    const keysDiffer =
      keysAreLiterals && new Set(form.entries.map(([key]) => formKey(key))).size === form.entries.length;
    if (keysDiffer) return 'small-map';
  }
  return `${form.kind}-from-array`;
}

/** Parts of a constant are made with it, and need no cache of their own. */
function unwrapOnce(node: Node): Node {
  return node.op === 'once' ? node.value : node;
}

function collectionNode(env: Env, form: Collection, analyzeItem: (item: Form) => Node): Node {
  const items = (form.kind === 'map' ? form.entries.flat() : form.items).map(analyzeItem);
  const meta = form.meta?.entries.length ? analyzeItem(form.meta) : undefined;
  const constant = items.every(isConstant) && (!meta || isConstant(meta));
  const args = constant ? items.map(unwrapOnce) : items;
  let node: Node =
    items.length === 0
      ? { op: 'var', var: `clojure.core/empty-${form.kind}` }
      : callCore(constructorOf(form, items), itemArray(args, env.owner));
  if (meta) node = callCore('with-meta', node, constant ? unwrapOnce(meta) : meta);
  return constant || isEmptyCollection(node) ? once(node) : node;
}

export function analyzeCollection(env: Env, form: VectorForm | SetForm | MapForm): Node {
  // A hint is for the compiler, and may name what has no value.
  const entries = form.meta?.entries.filter(
    ([key, value]) => !(isKeyword(key, 'tag') && value.kind === 'symbol'),
  );
  const plain = entries ? { ...form, meta: { ...form.meta!, entries } } : form;
  return packedConstant(plain, false) ?? collectionNode(env, plain, (item) => analyzeOperand(env, item));
}

function taggedNode(env: Env, tagged: TaggedForm): Node {
  const { tag, form } = tagged;
  if (isJsLiteral(tagged)) return analyzeJsLiteral(env, tagged, (item) => constantNode(env, item));
  if (tag.ns === null && tag.name.includes('.')) {
    const construction =
      form.kind === 'vector'
        ? list(symbol('new'), tag, ...form.items.map(quote))
        : list(symbol('create', tag.name), quote(form));
    return once(analyzeOperand(env, { ...construction, span: tagged.span }));
  }
  return constantNode(env, env.unit.expander.runtime.readTagged(tagged));
}

function objectNode(env: Env, form: ObjectForm): Node {
  const { runtime } = env.unit.expander;
  const holder = form.rebuild ? undefined : runtime.varHolding(form);
  const rebuild: Node | undefined = form.rebuild
    ? once(analyzeOperand({ ...env, locals: undefined }, form.rebuild))
    : holder && { op: 'var', var: holder.key };
  return {
    op: 'object',
    handle: runtime.handleOf(form),
    className: form.className,
    rebuild,
    at: form.span ?? env.span,
  };
}

/** Under `run` it has its `:line` and `:column`, so `eval` can place its errors. A closed build saves the bytes. */
function quotedListNode(env: Env, form: ListForm): Node {
  const node = packedConstant(form, true) ?? collectionNode(env, form, (item) => constantNode(env, item));
  const { quotedLists } = env.unit.world;
  if (!quotedLists || !form.span || form.items.length === 0 || node.op !== 'once') return node;
  const number = literal({ kind: 'long', text: String(quotedLists.push(form) - 1) });
  return once(callCore('with-quoted-position', node.value, number));
}

export function constantNode(env: Env, form: Form): Node {
  switch (form.kind) {
    case 'nil':
      return literal({ kind: 'nil' });
    case 'boolean':
      return literal({ kind: 'boolean', value: form.value });
    case 'long':
      return literal({ kind: 'long', text: String(form.value) });
    case 'double':
      return literal({ kind: 'double', text: Object.is(form.value, -0) ? '-0' : String(form.value) });
    case 'char':
      return literal({ kind: 'char', code: form.code });
    case 'string':
      return stringNode(form.value);
    case 'keyword':
      return literal({ kind: 'keyword', ns: form.ns, name: form.name });
    case 'symbol': {
      const plain = literal({ kind: 'symbol', ns: form.ns, name: form.name });
      return form.meta?.entries.length
        ? once(callCore('with-meta', plain, unwrapOnce(constantNode(env, form.meta))))
        : plain;
    }
    case 'bigint':
    case 'ratio':
    case 'bigdec':
      return once(callCore(`${form.kind}-literal`, stringNode(form.text)));
    case 'regex':
      return once(callCore('re-pattern', stringNode(form.pattern)));
    case 'list':
      return quotedListNode(env, form);
    case 'vector':
    case 'set':
    case 'map':
      return packedConstant(form, true) ?? collectionNode(env, form, (item) => constantNode(env, item));
    case 'tagged':
      return taggedNode(env, form);
    case 'object':
      return objectNode(env, form);
  }
}

export function analyzeQuote(env: Env, form: ListForm): Node {
  if (form.items.length !== 2) {
    throw failure(env, form, `Wrong number of args (${form.items.length - 1}) passed to quote`, {
      exceptionClass: 'clojure.lang.ExceptionInfo',
    });
  }
  return constantNode(env, form.items[1]);
}
