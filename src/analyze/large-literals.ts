/** Engines limit the size of a function, and code is a slow way to spell data. So large literals get other forms. */
import type { Form } from '../forms/form.ts';
import type { Token } from '../host/packed.ts';
import { callCore, type Node, stringNode, thunk } from '../ir/node.ts';
import { OBJECTS } from '../ir/types.ts';

const FEWEST_PACKED_FORMS = 2000;
const MOST_ITEMS_IN_A_FUNCTION = 500;

/** src/stdlib/image/forms/packed.clj relies on this order. */
const KINDS: readonly Form['kind'][] = [
  'nil',
  'boolean',
  'long',
  'double',
  'char',
  'string',
  'keyword',
  'symbol',
  'list',
  'vector',
  'set',
  'map',
];

/** Adds the form's tokens, each collection after its items. Tells whether it was all plain data. */
function pack(form: Form, isQuoted: boolean, tokens: Token[]): boolean {
  const code = KINDS.indexOf(form.kind);
  const isCode = !isQuoted && (form.kind === 'symbol' || form.kind === 'list');
  if (code < 0 || isCode || ('meta' in form && form.meta)) return false;
  if ('items' in form || 'entries' in form) {
    const items = 'items' in form ? form.items : form.entries.flat();
    if (!items.every((item) => pack(item, isQuoted, tokens))) return false;
    tokens.push([code, items.length]);
  } else if ('name' in form) tokens.push([code, form.name, form.ns]);
  else if (form.kind === 'char') tokens.push([code, form.code]);
  else if (form.kind === 'boolean') tokens.push([code, Number(form.value)]);
  else if (form.kind === 'double' && Object.is(form.value, -0)) tokens.push([code, '-0']);
  else tokens.push('value' in form ? [code, String(form.value)] : [code]);
  return true;
}

/** Large, plain data as one string, which is unpacked at its first use. */
export function packedConstant(form: Form, isQuoted: boolean): Node | undefined {
  const tokens: Token[] = [];
  if (!pack(form, isQuoted, tokens) || tokens.length < FEWEST_PACKED_FORMS) return undefined;
  return { op: 'once', value: callCore('unpack-constant', stringNode(JSON.stringify(tokens))) };
}

/** An array of the items, which are evaluated in order. */
export function itemArray(items: readonly Node[], owner: string): Node {
  if (items.length <= MOST_ITEMS_IN_A_FUNCTION)
    return { op: 'intrinsic', name: 'array-of', class: OBJECTS, args: items };
  const parts: Node[] = [];
  for (let at = 0; at < items.length; at += MOST_ITEMS_IN_A_FUNCTION)
    parts.push(thunk(owner, itemArray(items.slice(at, at + MOST_ITEMS_IN_A_FUNCTION), owner)));
  const count: Node = { op: 'literal', value: { kind: 'long', text: String(items.length) } };
  return callCore('array-from-parts', count, {
    op: 'intrinsic',
    name: 'array-of',
    class: OBJECTS,
    args: parts,
  });
}
