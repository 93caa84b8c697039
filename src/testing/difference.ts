/** Shows how two printed values differ. */
import { diffArrays } from 'diff';
import { CompileError } from '../diagnostics/diagnostic.ts';
import { string, symbol } from '../forms/build.ts';
import type { Form } from '../forms/form.ts';
import { plainResolver, readAll } from '../reader/reader.ts';
import { oneLine, pretty } from '../tools/pretty.ts';
import { mapChildren } from '../tools/step/values.ts';

const WIDTH = 60;
const CONTEXT_LINES = 3;

function byText(a: Form, b: Form): number {
  return oneLine(a).localeCompare(oneLine(b), 'en', { numeric: true });
}

/** Equal maps and sets may print in different orders, which is no difference. */
function normalised(original: Form): Form {
  if (original.kind === 'tagged') return { ...original, form: normalised(original.form) };
  const form = mapChildren(original, normalised);
  if (form.kind === 'set') return { ...form, items: form.items.toSorted(byText) };
  return form.kind === 'map' ? { ...form, entries: form.entries.toSorted(([a], [b]) => byText(a, b)) } : form;
}

function parse(text: string): Form {
  try {
    const forms = readAll({ name: '', text }, { resolver: plainResolver(), mode: 'data' });
    return forms.length === 1 ? normalised(forms[0]) : symbol(text);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return symbol(text);
  }
}

/** A list and a vector of the same items are equal. */
function shapedLike(form: Form, model: Form | undefined): Form {
  if (form.kind === 'map' && model?.kind === 'map') {
    const models = new Map(model.entries.map(([key, value]) => [oneLine(key), value]));
    return {
      ...form,
      entries: form.entries.map(([key, value]) => [key, shapedLike(value, models.get(oneLine(key)))]),
    };
  }
  if (form.kind !== 'list' && form.kind !== 'vector') return form;
  if (model?.kind !== 'list' && model?.kind !== 'vector') return form;
  return { kind: model.kind, items: form.items.map((item, at) => shapedLike(item, model.items[at])) };
}

function linesOf(form: Form): string[] {
  if (form.kind !== 'string') return pretty(form, WIDTH).split('\n');
  return form.value.split(/(?<=\n)/).map((line) => oneLine(string(line)));
}

function withinContext(lines: readonly string[]): string[] {
  if (lines.length <= 2 * CONTEXT_LINES + 1) return [...lines];
  return [...lines.slice(0, CONTEXT_LINES), '...', ...lines.slice(-CONTEXT_LINES)];
}

/** Lines that start with `-` are only in the first value, and those with `+` only in the second. */
export function difference(expectedText: string, actualText: string): string[] {
  const expected = parse(expectedText);
  const changes = diffArrays(linesOf(expected), linesOf(shapedLike(parse(actualText), expected)));
  if (!changes.some(({ added, removed }) => added || removed))
    return ['  (they print the same, but are not equal)'];
  return changes.flatMap(({ added, removed, value }) =>
    added || removed
      ? value.map((line) => `${added ? '+' : '-'} ${line}`)
      : withinContext(value).map((line) => `  ${line}`),
  );
}
