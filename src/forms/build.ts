/** Constructors for forms. */
import type {
  BooleanForm,
  Form,
  KeywordForm,
  ListForm,
  LongForm,
  MapEntry,
  MapForm,
  NilForm,
  StringForm,
  SymbolForm,
  VectorForm,
} from './form.ts';

export const NIL: NilForm = { kind: 'nil' };
export const TRUE: BooleanForm = { kind: 'boolean', value: true };
export const FALSE: BooleanForm = { kind: 'boolean', value: false };

export function symbol(name: string, ns: string | null = null): SymbolForm {
  return { kind: 'symbol', ns, name };
}

export function coreSymbol(name: string): SymbolForm {
  return symbol(name, 'clojure.core');
}

export function keyword(name: string, ns: string | null = null): KeywordForm {
  return { kind: 'keyword', ns, name };
}

export function string(value: string): StringForm {
  return { kind: 'string', value };
}

export function long(value: number | bigint): LongForm {
  return { kind: 'long', value: BigInt(value) };
}

export function list(...items: Form[]): ListForm {
  return { kind: 'list', items };
}

export function vector(items: readonly Form[]): VectorForm {
  return { kind: 'vector', items };
}

export function map(entries: readonly MapEntry[]): MapForm {
  return { kind: 'map', entries };
}

export function quote(form: Form): ListForm {
  return list(symbol('quote'), form);
}
