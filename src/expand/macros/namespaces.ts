/** `ns`, and the macros behind its clauses. */
import { keyword, map, NIL, quote, string, symbol } from '../../forms/build.ts';
import type { Form, ListForm, MapEntry } from '../../forms/form.ts';
import { isKeyword, isSymbol } from '../../forms/inspect.ts';
import { mergeEntries } from '../../forms/metadata.ts';
import { brief, callCore, malformed, operandsOf, special } from './support.ts';
import type { Macro } from './support.ts';

const CLAUSE_NAMES = ['require', 'use', 'import', 'refer-clojure', 'refer', 'load', 'gen-class'];

function expandNs(form: ListForm): Form {
  const [name, ...clauses] = operandsOf(form, 'my.app (:require [clojure.string :as str])');
  if (name.kind !== 'symbol' || name.ns !== null) {
    const hint = 'Write it with dots and without a quote: (ns my.app).';
    throw malformed(`The name of a namespace must be a plain symbol, not ${brief(name)}`, name, hint);
  }
  const description: MapEntry[] = [...(name.meta?.entries ?? [])];
  const doc = clauses[0]?.kind === 'string' ? clauses.shift() : undefined;
  if (doc) description.push([keyword('doc'), doc]);
  const attributes = clauses[0]?.kind === 'map' ? clauses.shift() : undefined;
  if (attributes?.kind === 'map') description.push(...attributes.entries);

  const quotedName = quoted({ ...name, meta: undefined });
  const steps: Form[] = [callCore(form, 'in-ns', [quotedName])];
  if (description.length > 0) {
    steps.push(callCore(form, 'describe-ns', [quotedName, quote(map(mergeEntries(description)))]));
  }
  const refersCore = clauses.some((clause) => isKeyword(itemsOf(clause)[0], 'refer-clojure'));
  if (!refersCore && name.name !== 'clojure.core') steps.push(referCore(form, []));
  return special(form, 'do', [...steps, ...clauses.flatMap(expandClause), NIL]);
}

function expandClause(clause: Form): Form[] {
  const [head, ...operands] = itemsOf(clause);
  if (head?.kind !== 'keyword' || head.ns !== null || !CLAUSE_NAMES.includes(head.name)) {
    throw malformed(`Unknown clause in ns: ${brief(clause)}`, clause, clauseHint(head));
  }
  if (head.name === 'gen-class') return [];
  const quotedOperand = operands.find((operand) => unquoted(operand) !== operand);
  if (quotedOperand && head.name !== 'import') {
    throw malformed(
      `Nothing is quoted inside ns: ${brief(quotedOperand)}`,
      quotedOperand,
      'Remove the quote.',
    );
  }
  if (head.name === 'import') return operands.flatMap(importCalls);
  if (head.name === 'refer-clojure') return [referCore(clause, operands.map(quoted))];
  return [callCore(clause, head.name, operands.map(quoted))];
}

function clauseHint(head: Form | undefined): string {
  if (head?.kind === 'symbol' && CLAUSE_NAMES.includes(head.name))
    return `Inside ns, write :${head.name}, with a colon.`;
  if (isKeyword(head, 'require-macros')) return 'That is ClojureScript. Here :require loads macros too.';
  return 'A clause is a list that starts with :require, :import, :use or :refer-clojure. Other code goes after the ns form.';
}

function importCalls(specification: Form): Form[] {
  const classes = unquoted(specification);
  const importClass = (name: string, origin: Form): Form => callCore(origin, 'import*', [string(name)]);
  if (classes.kind === 'symbol') return [importClass(plainName(classes), classes)];
  const [packageName = classes, ...names] = itemsOf(classes);
  const prefix = plainName(packageName);
  return names.map((name) => importClass(`${prefix}.${plainName(name)}`, name));
}

function plainName(form: Form): string {
  if (form.kind === 'symbol' && form.ns === null) return form.name;
  const hint = 'Write java.util.Date, or (java.util Date UUID).';
  throw malformed(`import expects the name of a class or package, not ${brief(form)}`, form, hint);
}

function referCore(origin: Form, filters: readonly Form[]): Form {
  return callCore(origin, 'refer', [quote(symbol('clojure.core')), ...filters]);
}

function itemsOf(form: Form): readonly Form[] {
  return form.kind === 'list' || form.kind === 'vector' ? form.items : [];
}

function quoted(form: Form): Form {
  return { ...quote(form), span: form.span };
}

function unquoted(form: Form): Form {
  return form.kind === 'list' && isSymbol(form.items[0], 'quote') ? (form.items[1] ?? NIL) : form;
}

export const namespaceMacros: Readonly<Record<string, Macro>> = {
  ns: expandNs,
  import: (form: ListForm) => special(form, 'do', form.items.slice(1).flatMap(importCalls)),
  'refer-clojure': (form: ListForm) => referCore(form, form.items.slice(1)),
};
