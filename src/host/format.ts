/** The text side of `format`. Clojure picks the function for each argument by its class. */
import { layOut } from './date.ts';
import { type Failure, justify, parseTemplate, type Specifier } from './format-syntax.ts';

const CACHE_SIZE = 256;
let cache: Map<string, Specifier[]> | undefined;

export function parse(template: string): Specifier[] | Failure {
  if (!cache || cache.size > CACHE_SIZE) cache = new Map();
  try {
    if (!cache.has(template)) cache.set(template, parseTemplate(template));
    return cache.get(template)!;
  } catch (failure) {
    return failure as Failure;
  }
}

/** What is wrong with a template, or -1. */
export function fault(parsed: Specifier[] | Failure): number {
  return Array.isArray(parsed) ? -1 : parsed.fault;
}

export function faultMessage(failure: Failure): string {
  return failure.message;
}

export function specifierAt(specifiers: Specifier[], index: number): Specifier {
  return specifiers[index];
}

export function textBefore(specifier: Specifier): string {
  return specifier.before;
}

export function source(specifier: Specifier): string {
  return specifier.text;
}

export function argumentIndex(specifier: Specifier): number {
  return specifier.argument;
}

/** The code of the conversion's letter, or 0 at the end of the template. */
export function conversion(specifier: Specifier): number {
  return specifier.conversion.charCodeAt(0) || 0;
}

/** A flag that asks for a sign, which only a BigInteger has in octal and hexadecimal. */
export function signFlag({ flags }: Specifier): string | null {
  return flags.match(/[(+ ]/)?.[0] ?? null;
}

function finish(specifier: Specifier, text: string): string {
  return justify(specifier, specifier.upperCase ? text.toUpperCase() : text);
}

export function general(specifier: Specifier, text: string): string {
  return finish(specifier, text.slice(0, specifier.precision));
}

export function time(specifier: Specifier, milliseconds: number): string {
  return finish(specifier, layOut(milliseconds, specifier.timePart));
}

/** Adds the sign, grouping and zeros to the text of a number's magnitude. */
function signed(specifier: Specifier, negative: boolean, magnitude: string, prefix = ''): string {
  const { flags, width } = specifier;
  const closing = negative && flags.includes('(') ? ')' : '';
  const opening = (closing ? '(' : negative ? '-' : (flags.match(/[+ ]/)?.[0] ?? '')) + prefix;
  let digits = magnitude;
  if (flags.includes(',')) digits = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(...)+$)/g, ','));
  if (flags.includes('0') && digits !== 'Infinity')
    digits = digits.padStart(width - (opening + closing).length, '0');
  return finish(specifier, opening + digits + closing);
}

/** `bits` is the size of the integer's type, or 0 if it has none. */
export function integer(specifier: Specifier, decimal: string, bits: number): string {
  const negative = decimal[0] === '-';
  const magnitude = decimal.slice(+negative);
  if (specifier.conversion === 'd') return signed(specifier, negative, magnitude);
  const hex = specifier.conversion === 'x';
  const value = bits ? BigInt.asUintN(bits, BigInt(decimal)) : BigInt(magnitude);
  const prefix = specifier.flags.includes('#') ? (hex ? '0x' : '0') : '';
  return signed(specifier, negative && !bits, value.toString(hex ? 16 : 8), prefix);
}

/** The digits of `digits * 10^shift`, rounded half up to a whole number. Java rounds the shortest decimal. */
function roundShifted(digits: string, shift: number): string {
  if (shift >= 0) return digits && digits + '0'.repeat(shift);
  const kept = digits.slice(0, shift);
  return (digits.at(shift) ?? '0') < '5' ? kept : String(BigInt(kept) + 1n);
}

function withPoint(digits: string, places: number, flags: string): string {
  const padded = digits.padStart(places + 1, '0');
  const point = padded.length - places;
  return padded.slice(0, point) + (places || flags.includes('#') ? '.' : '') + padded.slice(point);
}

function decimalMagnitude({ conversion, flags, precision = 6 }: Specifier, magnitude: string): string {
  const [, whole, fraction, exponent = 0] = /(\d+)\.?(\d*)(?:E(.*))?/.exec(magnitude)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = +exponent - fraction.length;
  if (conversion === 'f') return withPoint(roundShifted(digits, scale + precision), precision, flags);

  const significant = conversion === 'e' ? precision + 1 : precision || 1;
  const rounded = roundShifted(digits, significant - digits.length);
  const power = digits ? digits.length + scale - 1 + rounded.length - significant : 0;
  const leading = rounded.slice(0, significant);
  if (conversion === 'g' && power >= -4 && power < significant) {
    return withPoint(leading, significant - 1 - power, flags);
  }
  const powerText = (power < 0 ? 'e-' : 'e+') + String(Math.abs(power)).padStart(2, '0');
  return withPoint(leading, significant - 1, flags) + powerText;
}

function hexMagnitude({ precision }: Specifier, value: number): string {
  let power = value ? Math.max(Math.floor(Math.log2(value)), -1022) : 0;
  if (value && power > -1022 && value < 2 ** power) power--;
  let mantissa = value / 2 ** power;
  const places = precision === undefined ? 1 : precision || 1;
  if (precision !== undefined && places < 13) {
    // Adding a large number drops the low bits, rounding half to even.
    const large = 2 ** (52 - 4 * places);
    mantissa = mantissa + large - large;
    if (mantissa === 2) [mantissa, power] = [1, power + 1];
  }
  const [whole, fraction = ''] = mantissa.toString(16).split('.');
  return `${whole}.${fraction.padEnd(places, '0')}p${power}`;
}

/** `text` is the toString of a Double or a BigDecimal. */
export function decimal(specifier: Specifier, text: string): string {
  if (text === 'NaN') return finish(specifier, text);
  const negative = text[0] === '-';
  const magnitude = text.slice(+negative);
  if (magnitude === 'Infinity') return signed(specifier, negative, magnitude);
  return specifier.conversion === 'a'
    ? signed(specifier, negative, hexMagnitude(specifier, +magnitude), '0x')
    : signed(specifier, negative, decimalMagnitude(specifier, magnitude));
}
