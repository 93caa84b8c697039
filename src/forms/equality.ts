import type { Form } from './form.ts';

const identities = new WeakMap<Form, number>();
let identityCount = 0;

/** A string that two forms share exactly when their values are `=`. Regexes and objects equal only themselves. */
export function formKey(form: Form): string {
  switch (form.kind) {
    case 'nil':
      return 'nil';
    case 'boolean':
    case 'long':
      return String(form.value);
    case 'bigint':
    case 'ratio':
      return form.text;
    case 'double':
      return `d${form.value}`;
    case 'bigdec':
      return `m${decimalKey(form.text)}`;
    case 'string':
      return `"${sized(form.value)}`;
    case 'char':
      return `\\${form.code}`;
    case 'keyword':
      return `:${sized(form.ns)}${sized(form.name)}`;
    case 'symbol':
      return `'${sized(form.ns)}${sized(form.name)}`;
    case 'list':
    case 'vector':
      return `[${form.items.map(formKey).join(' ')}]`;
    case 'set':
      return `#{${form.items.map(formKey).sort().join(' ')}}`;
    case 'map': {
      const entries = form.entries.map(([key, value]) => `${formKey(key)} ${formKey(value)}`);
      return `{${entries.sort().join(' ')}}`;
    }
    case 'tagged':
      return `#${formKey(form.tag)} ${formKey(form.form)}`;
    case 'regex':
    case 'object':
      return `@${identityOf(form)}`;
  }
}

/** The length keeps text from being mistaken for the punctuation around it. */
function sized(text: string | null): string {
  return text === null ? '/' : `${text.length}/${text}`;
}

/** Decimals are equal whatever their scale. */
function decimalKey(text: string): string {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = BigInt(whole + fraction).toString();
  if (digits === '0') return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

function identityOf(form: Form): number {
  const identity = identities.get(form) ?? ++identityCount;
  identities.set(form, identity);
  return identity;
}
