/** Run-time values as forms to show. Looking at a value never changes it: a lazy seq stays lazy. */
import { list, map, quote, string, symbol, vector } from '../../forms/build.ts';
import type { Form, MapEntry, ObjectForm } from '../../forms/form.ts';
import type { OpenLinker } from '../../link/open-linker.ts';

export type Kind =
  | 'scalar'
  | 'symbol'
  | 'seq'
  | 'pending'
  | 'vector'
  | 'record'
  | 'map'
  | 'set'
  | 'function'
  | 'atom'
  | 'exception'
  | 'other';

const COLLECTIONS: ReadonlySet<Kind> = new Set(['seq', 'vector', 'record', 'map', 'set']);
const MOST_ITEMS_SHOWN = 20;
const MOST_PARTS_SHOWN = 5000;
const MOST_PARTS_SEARCHED = 10_000;
const MORE = symbol('...');

/** A value in the place of the form that gave it. */
export function held(value: unknown): ObjectForm {
  return { kind: 'object', value, className: 'java.lang.Object' };
}

export function mapChildren(form: Form, change: (child: Form) => Form): Form {
  if (form.kind === 'map')
    return { ...form, entries: form.entries.map(([key, value]): MapEntry => [change(key), change(value)]) };
  return 'items' in form ? { ...form, items: form.items.map((item) => change(item)) } : form;
}

export class Values {
  /** The names or forms that stand for functions, lazy seqs and other values that have no literal. */
  readonly origins = new Map<unknown, Form>();
  /** For some lazy seqs, an equal one that may be realised. */
  readonly twins = new Map<unknown, unknown>();
  readonly #linker: OpenLinker;
  #partsLeft = 0;

  constructor(linker: OpenLinker) {
    this.#linker = linker;
  }

  kindOf(value: unknown): Kind {
    return this.#linker.call('step-kind-to-js', value) as Kind;
  }

  /** A collection's items. Unless it `realises`, the first lazy tail ends them, and is given in their place. */
  *#items(coll: unknown, realises: boolean): Generator<{ item: unknown; isTail?: true }> {
    for (let rest = coll; ; rest = this.#linker.call('step-rest', rest)) {
      if (!realises && this.kindOf(rest) === 'pending') return yield { item: rest, isTail: true };
      if (this.#linker.call('step-empty?', rest)) return;
      yield { item: this.#linker.call('step-first', rest) };
    }
  }

  /** What is in a value, apart from collections. There is no answer for a very large one. */
  leavesOf(value: unknown): unknown[] | undefined {
    const parts = [value];
    const leaves: unknown[] = [];
    for (const part of parts) {
      if (!COLLECTIONS.has(this.kindOf(part))) leaves.push(part);
      else
        for (const { item } of this.#items(part, false))
          if (parts.push(item) > MOST_PARTS_SEARCHED) return undefined;
    }
    return leaves;
  }

  /** Replaces the values in a form with their looks. */
  display(form: Form): Form {
    this.#partsLeft = MOST_PARTS_SHOWN;
    return this.#form(form);
  }

  #form(form: Form): Form {
    if (this.#partsLeft-- <= 0) return MORE;
    if (form.kind !== 'object') return mapChildren(form, (child) => this.#form(child));
    return this.#value(form.value, false, false);
  }

  #value(value: unknown, isQuoted: boolean, realises: boolean): Form {
    if (this.#partsLeft-- <= 0) return MORE;
    if (this.twins.has(value) && !realises) {
      try {
        return this.#value(this.twins.get(value), isQuoted, true);
      } catch {
        // The program will meet the same exception, if it realises the seq.
        this.twins.delete(value);
      }
    }
    const origin = this.origins.get(value);
    const kind = this.kindOf(value);
    if (origin) return this.#form(origin);
    const isCode = kind === 'symbol' || kind === 'seq' || (kind === 'pending' && realises);
    const shown = this.#literal(value, kind, isQuoted || isCode, realises);
    const needsQuote = isCode && !isQuoted && !(shown.kind === 'list' && shown.items.length === 0);
    return needsQuote ? quote(shown) : shown;
  }

  #literal(value: unknown, kind: Kind, isQuoted: boolean, realises: boolean): Form {
    const linker = this.#linker;
    const items = (): Form[] => this.#shownItems(value, isQuoted, realises);
    const className = (): string => linker.call('step-class-to-js', value) as string;
    const tagged = (tag: string, form: Form): Form => ({ kind: 'tagged', tag: symbol(tag), form });
    const entries = (): Form =>
      map(items().map((item) => (item.kind === 'vector' ? [item.items[0], item.items[1]] : [MORE, MORE])));
    switch (kind) {
      case 'scalar':
      case 'symbol':
        return symbol(linker.call('step-print-to-js', value) as string);
      case 'seq':
      case 'pending':
        return list(...items());
      case 'vector':
        return vector(items());
      case 'set':
        return { kind: 'set', items: items() };
      case 'map':
        return entries();
      case 'record':
        return tagged(className(), entries());
      case 'function':
        return tagged('function', symbol(linker.call('function-name-to-js', value) as string));
      case 'atom':
        return tagged('atom', this.#value(linker.call('step-deref', value), true, false));
      case 'exception':
        return tagged('error', string(linker.call('step-message-to-js', value) as string));
      case 'other':
        return tagged('object', symbol(className()));
    }
  }

  #shownItems(coll: unknown, isQuoted: boolean, realises: boolean): Form[] {
    const shown: Form[] = [];
    for (const { item, isTail } of this.#items(coll, realises)) {
      if (isTail || shown.length === MOST_ITEMS_SHOWN) return [...shown, MORE];
      // The program can reach a lazy seq that has an origin, so that one is not realised even inside a twin.
      shown.push(this.#value(item, isQuoted, realises && !this.origins.has(item)));
    }
    return shown;
  }
}
