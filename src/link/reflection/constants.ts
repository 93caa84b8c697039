import { keyword, NIL, string, symbol } from '../../forms/build.ts';
import type { Form, MapEntry } from '../../forms/form.ts';
import type { Literal, Node } from '../../ir/node.ts';

function formOfLiteral(value: Literal): Form | undefined {
  if (value.kind === 'symbol') return symbol(value.name, value.ns);
  if (value.kind === 'keyword') return keyword(value.name, value.ns);
  if (value.kind === 'string') return string(value.value);
  return value.kind === 'nil' ? NIL : undefined;
}

/** The quoted names, strings and collections of them that a node spells, if that is all it is. */
export function constantForm(node: Node): Form | undefined {
  if (node.op === 'once') return constantForm(node.value);
  if (node.op === 'literal') return formOfLiteral(node.value);
  if (node.op === 'var') return /^clojure\.core\/empty-/.test(node.var) ? NIL : undefined;
  if (node.op !== 'invoke' || node.fn.op !== 'var') return undefined;
  const [contents] = node.args;
  if (node.fn.var === 'clojure.core/with-meta') return contents && constantForm(contents);
  if (contents?.op !== 'intrinsic' || contents.name !== 'array-of') return undefined;
  const items = contents.args.map(constantForm);
  if (!items.every((item) => item !== undefined)) return undefined;
  if (!/\/(small-map|map-from-array)$/.test(node.fn.var)) return { kind: 'vector', items };
  const entries = items.flatMap((item, at): MapEntry[] => (at % 2 === 0 ? [[item, items[at + 1]]] : []));
  return { kind: 'map', entries };
}
