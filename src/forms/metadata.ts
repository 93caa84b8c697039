/** Adding metadata to forms. */
import { map } from './build.ts';
import { formKey } from './equality.ts';
import type { Form, ListForm, MapEntry, MapForm, SetForm, SymbolForm, VectorForm } from './form.ts';

export type AnnotatedForm = SymbolForm | ListForm | VectorForm | SetForm | MapForm;

export function takesMeta(form: Form): form is AnnotatedForm {
  const { kind } = form;
  return kind === 'symbol' || kind === 'list' || kind === 'vector' || kind === 'set' || kind === 'map';
}

/** As `merge`: a later entry replaces an earlier one in its place. */
export function mergeEntries(entries: readonly MapEntry[]): MapEntry[] {
  return [...new Map(entries.map((entry) => [formKey(entry[0]), entry])).values()];
}

export function addMeta<F extends AnnotatedForm>(form: F, entries: readonly MapEntry[]): F {
  if (entries.length === 0) return form;
  return { ...form, meta: map(mergeEntries([...(form.meta?.entries ?? []), ...entries])) };
}
