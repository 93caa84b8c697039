/** Lets Clojure code take the compiler's forms apart and make new ones. */
import type * as Forms from '../forms/form.ts';
import type { Form } from '../forms/form.ts';

/** src/stdlib/image/forms/from_form.clj relies on these numbers. */
const KIND_CODES: Readonly<Record<Form['kind'], number>> = {
  nil: 0,
  boolean: 1,
  long: 2,
  double: 3,
  bigint: 4,
  ratio: 5,
  bigdec: 6,
  string: 7,
  char: 8,
  keyword: 9,
  symbol: 10,
  list: 11,
  vector: 12,
  set: 13,
  map: 14,
  object: 15,
  regex: 16,
  tagged: 17,
};

type Name = Forms.SymbolForm | Forms.KeywordForm;
type Collection = Forms.ListForm | Forms.VectorForm | Forms.SetForm | Forms.MapForm;
type Primitive = Forms.BooleanForm | Forms.LongForm | Forms.DoubleForm | Forms.StringForm | Forms.ObjectForm;

export function kindCode(form: Form): number {
  return KIND_CODES[form.kind];
}

export function valueOf(form: Primitive): unknown {
  return form.value;
}

export function textOf(form: Forms.BigNumberForm | Forms.RegexForm): string {
  return form.kind === 'regex' ? form.pattern : form.text;
}

export function codeOf(form: Forms.CharForm): number {
  return form.code;
}

export function namespaceOf(form: Name): string | null {
  return form.ns;
}

export function nameOf(form: Name): string {
  return form.name;
}

export function tagOf(form: Forms.TaggedForm): Form {
  return form.tag;
}

export function taggedOf(form: Forms.TaggedForm): Form {
  return form.form;
}

export function hasMeta(form: Collection | Forms.SymbolForm): boolean {
  return form.meta !== undefined;
}

export function metaOf(form: Collection | Forms.SymbolForm): Form | undefined {
  return form.meta;
}

/** 0 for a form that has no place in a source. */
export function lineOf(form: Form): number {
  return form.span?.line ?? 0;
}

export function columnOf(form: Form): number {
  return form.span?.column ?? 0;
}

/** A map's keys and values count alike, and alternate. */
export function itemCount(form: Collection): number {
  return form.kind === 'map' ? form.entries.length * 2 : form.items.length;
}

export function itemAt(form: Collection, index: number): Form | undefined {
  return form.kind === 'map' ? form.entries[index >> 1]?.[index & 1] : form.items[index];
}

export function makeNil(): Form {
  return { kind: 'nil' };
}

export function makeBoolean(value: number | boolean): Form {
  return { kind: 'boolean', value: Boolean(value) };
}

export function makeLong(value: bigint): Form {
  return { kind: 'long', value };
}

export function makeDouble(value: number): Form {
  return { kind: 'double', value };
}

export function makeBigNumber(kind: Forms.BigNumberForm['kind'], text: string): Form {
  return { kind, text };
}

export function makeString(value: string): Form {
  return { kind: 'string', value };
}

export function makeChar(code: number): Form {
  return { kind: 'char', code };
}

export function makeRegex(pattern: string): Form {
  return { kind: 'regex', pattern };
}

export function makeName(kind: Name['kind'], ns: string | null, name: string): Form {
  return { kind, ns, name };
}

export function makeTagged(tag: Forms.SymbolForm, form: Form): Form {
  return { kind: 'tagged', tag, form };
}

export function makeObject(value: unknown, className: string, rebuild: Form | null): Form {
  return { kind: 'object', value, className, rebuild: rebuild ?? undefined };
}

export function newItems(): Form[] {
  return [];
}

export function addItem(items: Form[], item: Form): void {
  items.push(item);
}

export function makeCollection(kind: Collection['kind'], items: Form[]): Form {
  if (kind !== 'map') return { kind, items };
  const entries: Forms.MapEntry[] = [];
  for (let index = 0; index < items.length; index += 2)
    entries.push([items[index], items[index + 1]] as [Form, Form]);
  return { kind, entries };
}

export function withMeta(form: Collection | Forms.SymbolForm, meta: Forms.MapForm): Form {
  return { ...form, meta };
}

/* A value and the form it was converted from or to stay paired, so a round trip loses neither spans nor identity. */

const formsByValue = new WeakMap<object, Form>();
const valuesByForm = new WeakMap<Form, object>();
const listsByMetadata = new WeakMap<object, Forms.ListForm>();

export function rememberValue(form: Form, value: unknown): void {
  if (isReference(value)) valuesByForm.set(form, value);
}

export function rememberForm(value: unknown, form: Form): void {
  if (isReference(value)) formsByValue.set(value, form);
}

export function knownValue(form: Form): object | null {
  return valuesByForm.get(form) ?? null;
}

export function hasKnownForm(value: object): boolean {
  return formsByValue.has(value);
}

export function knownForm(value: object): Form | undefined {
  return formsByValue.get(value);
}

/** Macros copy a list's metadata to the list that replaces it, which should then have the same span. */
export function rememberPosition(metadata: object, list: Forms.ListForm): void {
  listsByMetadata.set(metadata, list);
}

export function hasKnownPosition(metadata: object): boolean {
  return listsByMetadata.has(metadata);
}

export function withKnownPosition(list: Forms.ListForm, metadata: object): Form {
  const original = listsByMetadata.get(metadata);
  return { ...list, span: original?.span, meta: original?.meta };
}

/** Nil and small integers arrive as null and numbers, which a WeakMap refuses. */
function isReference(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
