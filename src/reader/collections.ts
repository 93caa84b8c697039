/** Maps, sets and metadata, from the forms that were read for them. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { keyword, TRUE } from '../forms/build.ts';
import { formKey } from '../forms/equality.ts';
import type { Form, MapEntry, MapForm, SetForm, Span } from '../forms/form.ts';
import { addMeta, takesMeta } from '../forms/metadata.ts';
import { formToString } from '../forms/print.ts';
import { ILLEGAL_ARGUMENT } from './errors.ts';

/** `namespace` is that of `#:namespace{...}`. */
export function makeMap(items: readonly Form[], span: Span, namespace?: string): MapForm {
  const entries: MapEntry[] = [];
  let key: Form | undefined;
  for (const item of items) {
    if (key) entries.push([key, item]);
    key = key ? undefined : namespace === undefined ? item : qualifyKey(item, namespace);
  }
  if (key) {
    const what = namespace === undefined ? 'Map' : 'Namespaced map';
    const lonely = entries.find(([, value]) => value.span?.column === items[0]?.span?.column)?.[0] ?? key;
    throw new CompileError(`${what} literal must contain an even number of forms`, span, {
      hint: 'Every key needs exactly one value. A value that is a call needs its own parentheses.',
      labels: lonely.span ? [{ span: lonely.span, message: 'this key may lack a value' }] : [],
    });
  }
  rejectDuplicates(entries.map((entry) => entry[0]));
  return { kind: 'map', entries, span };
}

export function makeSet(items: readonly Form[], span: Span): SetForm {
  rejectDuplicates(items);
  return { kind: 'set', items, span };
}

export function metadataEntries(meta: Form): readonly MapEntry[] {
  if (meta.kind === 'map') return meta.entries;
  if (meta.kind === 'keyword') return [[meta, TRUE]];
  if (meta.kind === 'symbol' || meta.kind === 'string') return [[keyword('tag'), meta]];
  if (meta.kind === 'vector') return [[keyword('param-tags'), meta]];
  throw new CompileError('Metadata must be Symbol,Keyword,String or Map', meta.span, {
    hint: '^ attaches metadata to the next form. For a power, use Math/pow.',
    exceptionClass: ILLEGAL_ARGUMENT,
  });
}

export function annotate(target: Form, entries: readonly MapEntry[]): Form {
  if (takesMeta(target)) return addMeta(target, entries);
  if (target.kind === 'tagged') return { ...target, form: annotate(target.form, entries) };
  throw new CompileError('Metadata can only be applied to IMetas', target.span, {
    hint: 'Only symbols and collections take metadata.',
    exceptionClass: ILLEGAL_ARGUMENT,
  });
}

function qualifyKey(key: Form, namespace: string): Form {
  if (key.kind !== 'keyword' && key.kind !== 'symbol') return key;
  if (key.ns === null) return { ...key, ns: namespace };
  return key.ns === '_' ? { ...key, ns: null } : key;
}

function rejectDuplicates(keys: readonly Form[]): void {
  if (keys.length < 2) return;
  const seen = new Map<string, Form>();
  for (const key of keys) {
    const identity = formKey(key);
    const earlier = seen.get(identity);
    if (earlier) {
      throw new CompileError(`Duplicate key: ${formToString(key)}`, key.span, {
        labels: earlier.span ? [{ span: earlier.span, message: 'it first appears here' }] : [],
        exceptionClass: ILLEGAL_ARGUMENT,
      });
    }
    seen.set(identity, key);
  }
}
