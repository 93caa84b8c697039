/** Questions about forms. */
import type { Form, KeywordForm, MapForm, SymbolForm } from './form.ts';

export function fullName(form: SymbolForm | KeywordForm): string {
  return form.ns === null ? form.name : `${form.ns}/${form.name}`;
}

export function isSymbol(form: Form | undefined, name: string): boolean {
  return form?.kind === 'symbol' && form.ns === null && form.name === name;
}

export function isKeyword(form: Form | undefined, name: string): boolean {
  return form?.kind === 'keyword' && form.ns === null && form.name === name;
}

export function isTruthy(form: Form | undefined): boolean {
  return form !== undefined && form.kind !== 'nil' && !(form.kind === 'boolean' && !form.value);
}

/** The value under an unqualified keyword. */
export function lookup(map: MapForm | undefined, key: string): Form | undefined {
  return map?.entries.find(([candidate]) => isKeyword(candidate, key))?.[1];
}

export function metaOf(form: Form): MapForm | undefined {
  return 'meta' in form ? form.meta : undefined;
}

export function hasFlag(form: Form, key: string): boolean {
  return isTruthy(lookup(metaOf(form), key));
}
