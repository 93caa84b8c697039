/** Forms as indented text, in the style in which people write Clojure. */
import type { Form, ListForm } from '../forms/form.ts';
import { fullName, isSymbol } from '../forms/inspect.ts';
import { printForm } from '../forms/print.ts';

function words(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}

/** Forms whose first operand is a vector of names and values. */
export const BINDING_FORMS = words(`let let* loop loop* letfn* binding with-redefs with-open with-local-vars
  if-let when-let if-some when-some when-first dotimes doseq for`);

/** Forms with a body, by how many operands stay on their first line. */
const HEAD_OPERANDS: readonly Set<string>[] = [
  words('do try finally cond lazy-seq delay future dosync comment with-out-str reify*'),
  new Set([
    ...BINDING_FORMS,
    ...words(
      'if if-not when when-not while def defonce ns case case* doto locking letfn testing deftest reify',
    ),
  ]),
  words('catch condp deftype* deftype defrecord defmethod'),
];

const FUNCTION_FORMS = words('fn fn* defn defn- defmacro');
const TYPE_FORMS = words('deftype* reify*');
const PAIRED_BODIES = words('cond case');
/** Operands line up under the first only after a name that is this short. */
const LONGEST_HANGING_NAME = 14;

function bracketsOf(form: Form): readonly [string, string] {
  if (form.kind === 'list') return ['(', ')'];
  if (form.kind === 'vector') return ['[', ']'];
  return [form.kind === 'set' ? '#{' : '{', '}'];
}

/** For `'x`, `#'x` and `@x`, and tagged literals. A tag without a name makes `#(...)`. */
function prefixed(form: Form): readonly [string, Form] | undefined {
  if (form.kind === 'tagged') return [`#${fullName(form.tag)} `.replace('# ', '#'), form.form];
  if (form.kind !== 'list' || form.items.length !== 2) return undefined;
  const [head, operand] = form.items;
  if (isSymbol(head, 'quote')) return ["'", operand];
  if (isSymbol(head, 'var')) return ["#'", operand];
  return head.kind === 'symbol' && fullName(head) === 'clojure.core/deref' ? ['@', operand] : undefined;
}

const flatTexts = new WeakMap<Form, string>();

function printFlatly(form: Form): string {
  const parts = prefixed(form);
  if (parts) return parts[0] + oneLine(parts[1]);
  if (form.kind === 'map') return `{${form.entries.map((entry) => entry.map(oneLine).join(' ')).join(', ')}}`;
  if (!('items' in form)) return printForm(form);
  const [open, close] = bracketsOf(form);
  return open + form.items.map(oneLine).join(' ') + close;
}

export function oneLine(form: Form): string {
  if (!flatTexts.has(form)) flatTexts.set(form, printFlatly(form));
  return flatTexts.get(form)!;
}

function lineBreak(column: number): string {
  return `\n${' '.repeat(column)}`;
}

function columnAfter(text: string, start: number): number {
  const lastBreak = text.lastIndexOf('\n');
  return lastBreak < 0 ? start + text.length : text.length - lastBreak - 1;
}

/** Each method lays out its forms from a column, on a line that is already indented so far. */
class Layout {
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  form(form: Form, column: number): string {
    // Code that is nested past the margin still gets some room.
    if (oneLine(form).length <= Math.max(this.#width - column, this.#width / 3)) return oneLine(form);
    const parts = prefixed(form);
    if (parts) return parts[0] + this.form(parts[1], column + parts[0].length);
    if (form.kind === 'map') return `{${this.#pairs(form.entries.flat(), column + 1)}}`;
    if (form.kind === 'list' && form.items[0]?.kind === 'symbol') return this.#call(form, column);
    if (!('items' in form)) return oneLine(form);
    const [open, close] = bracketsOf(form);
    return open + this.#stack(form.items, column + open.length) + close;
  }

  #stack(forms: readonly Form[], column: number): string {
    return forms.map((form) => this.form(form, column)).join(lineBreak(column));
  }

  #pairs(forms: readonly Form[], column: number): string {
    const lines: string[] = [];
    for (let at = 0; at < forms.length; at += 2) {
      const key = this.form(forms[at], column);
      const value = forms.at(at + 1);
      lines.push(value ? `${key} ${this.form(value, columnAfter(key, column) + 1)}` : key);
    }
    return lines.join(lineBreak(column));
  }

  #call({ items: [head, ...operands] }: ListForm, column: number, headCount?: number): string {
    const name = head.kind === 'symbol' ? head.name : '';
    const opening = `(${oneLine(head)}`;
    const count = headCount ?? headOperandCount(name, operands);
    if (count < 0 && opening.length <= LONGEST_HANGING_NAME && operands.length > 0)
      return `${opening} ${this.#stack(operands, column + opening.length + 1)})`;
    const body = operands.slice(Math.max(0, count));
    let text = opening;
    for (const operand of operands.slice(0, operands.length - body.length)) {
      const start = columnAfter(text, column) + 1;
      const isBindings = BINDING_FORMS.has(name) && operand.kind === 'vector';
      text += ` ${isBindings ? `[${this.#pairs(operand.items, start + 1)}]` : this.form(operand, start)}`;
    }
    if (body.length === 0) return `${text})`;
    return `${text}${lineBreak(column + 2)}${this.#body(name, body, column + 2)})`;
  }

  #body(name: string, forms: readonly Form[], column: number): string {
    if (PAIRED_BODIES.has(name)) return this.#pairs(forms, column);
    if (!TYPE_FORMS.has(name)) return this.#stack(forms, column);
    const methods = forms.filter((form) => form.kind === 'list');
    const options = forms.filter((form) => form.kind !== 'list');
    const lines = [this.#pairs(options, column), ...methods.map((method) => this.#method(method, column))];
    return lines.filter(Boolean).join(lineBreak(column));
  }

  #method(method: ListForm, column: number): string {
    return oneLine(method).length <= this.#width - column ? oneLine(method) : this.#call(method, column, 1);
  }
}

/** Negative for an ordinary call. */
function headOperandCount(name: string, operands: readonly Form[]): number {
  if (!FUNCTION_FORMS.has(name)) return HEAD_OPERANDS.findIndex((names) => names.has(name));
  const nameCount = operands[0]?.kind === 'symbol' ? 1 : 0;
  return nameCount + (operands[nameCount]?.kind === 'vector' ? 1 : 0);
}

export function pretty(form: Form, width = 80): string {
  return new Layout(width).form(form, 0);
}
