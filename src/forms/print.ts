/** Forms as text, the way `pr-str` shows the same data. */
import type { Form } from './form.ts';
import { fullName } from './inspect.ts';

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  8: 'backspace',
  9: 'tab',
  10: 'newline',
  12: 'formfeed',
  13: 'return',
  32: 'space',
};

const STRING_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\f': '\\f',
  '\b': '\\b',
};

export function printForm(form: Form): string {
  switch (form.kind) {
    case 'nil':
      return 'nil';
    case 'boolean':
    case 'long':
      return String(form.value);
    case 'double':
      return printDouble(form.value);
    case 'bigint':
      return `${form.text}N`;
    case 'bigdec':
      return `${form.text}M`;
    case 'ratio':
      return form.text;
    case 'string':
      return `"${form.value.replace(/["\\\n\t\r\f\b]/g, (character) => STRING_ESCAPES[character] ?? character)}"`;
    case 'char':
      return `\\${CHARACTER_NAMES[form.code] ?? String.fromCharCode(form.code)}`;
    case 'regex':
      return `#"${form.pattern}"`;
    case 'keyword':
      return `:${fullName(form)}`;
    case 'symbol':
      return fullName(form);
    case 'list':
      return `(${printAll(form.items)})`;
    case 'vector':
      return `[${printAll(form.items)}]`;
    case 'set':
      return `#{${printAll(form.items)}}`;
    case 'map':
      return `{${form.entries.map(printAll).join(', ')}}`;
    case 'tagged':
      return `#${fullName(form.tag)} ${printForm(form.form)}`;
    case 'object':
      return `#object[${form.className}]`;
  }
}

/** What Java's string concatenation makes of the data, which is how the JVM's messages show it. */
export function formToString(form: Form): string {
  switch (form.kind) {
    case 'nil':
      return 'null';
    case 'string':
      return form.value;
    case 'char':
      return String.fromCharCode(form.code);
    case 'bigint':
    case 'bigdec':
      return form.text;
    default:
      return printForm(form);
  }
}

function printAll(forms: readonly Form[]): string {
  return forms.map(printForm).join(' ');
}

function printDouble(value: number): string {
  if (Number.isNaN(value)) return '##NaN';
  if (!Number.isFinite(value)) return value > 0 ? '##Inf' : '##-Inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return withFraction(String(value));
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${withFraction(digits)}E${Number(exponent)}`;
}

function withFraction(digits: string): string {
  return digits.includes('.') ? digits : `${digits}.0`;
}
