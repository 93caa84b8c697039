import { NIL } from '../forms/build.ts';
import type { Form, MapEntry } from '../forms/form.ts';
import type { Literal, Node } from '../ir/node.ts';

function formOfLiteral(literal: Literal): Form {
  if (!('text' in literal)) return literal;
  return literal.kind === 'long'
    ? { kind: 'long', value: BigInt(literal.text) }
    : { kind: 'double', value: Number(literal.text) };
}

function collection(kind: string, items: readonly Form[]): Form {
  if (kind === 'list' || kind === 'vector' || kind === 'set') return { kind, items };
  const entries = items.flatMap((key, at): MapEntry[] => (at % 2 === 0 ? [[key, items[at + 1]]] : []));
  return { kind: 'map', entries };
}

/**
 * The data that the metadata of one of the image's vars evaluates to. Open mode reads it from the IR on demand, which
 * keeps every docstring out of the core module.
 */
export function metadataForm(node: Node): Form {
  if (node.op === 'literal') return formOfLiteral(node.value);
  if (node.op === 'once') return metadataForm(node.value);
  const maker = node.op === 'invoke' ? node.fn : node;
  const kind = maker.op === 'var' ? /\b(list|vector|set|map)\b/.exec(maker.var)?.[1] : undefined;
  const [first] = node.op === 'invoke' ? node.args : [];
  if (kind) return collection(kind, first?.op === 'intrinsic' ? first.args.map(metadataForm) : []);
  return first ? metadataForm(first) : NIL;
}
