import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form, Span } from '../forms/form.ts';
import { NUMBER_FORMAT } from './errors.ts';

const DECIMAL = /^[-+]?(?:0|[1-9]\d*)N?$/;
const HEXADECIMAL = /^[-+]?0[xX]([\da-fA-F]+)N?$/;
const OCTAL = /^[-+]?0([0-7]+)N?$/;
const LEADING_ZERO = /^[-+]?0\d+N?$/;
const RADIX = /^[-+]?([1-9]\d?)[rR]([\da-zA-Z]+)$/;
const FLOATING = /^[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?M?$/;
const RATIO = /^([-+]?\d+)\/(\d+)$/;

export function parseNumber(token: string, span: Span): Form {
  const wantsBig = token.endsWith('N');
  if (DECIMAL.test(token)) return integer(BigInt(wantsBig ? token.slice(0, -1) : token), wantsBig, span);

  const sign = token.startsWith('-') ? -1n : 1n;
  const hexadecimal = HEXADECIMAL.exec(token);
  if (hexadecimal) return integer(sign * BigInt(`0x${hexadecimal[1]}`), wantsBig, span);
  const octal = OCTAL.exec(token);
  if (octal) return integer(sign * BigInt(`0o${octal[1]}`), wantsBig, span);
  if (LEADING_ZERO.test(token)) {
    throw invalid(
      `Invalid number: ${token}`,
      span,
      'A leading 0 makes a number octal, with digits 0 to 7. Remove it.',
    );
  }

  if (FLOATING.test(token)) {
    if (token.endsWith('M'))
      return { kind: 'bigdec', text: token.slice(token.startsWith('+') ? 1 : 0, -1), span };
    return { kind: 'double', value: Number(token), span };
  }
  const [, radix, digits] = RADIX.exec(token) ?? [];
  if (radix && digits) return integer(sign * parseInRadix(digits, Number(radix), span), false, span);
  const [, numerator, denominator] = RATIO.exec(token) ?? [];
  if (numerator && denominator) return ratio(BigInt(numerator), BigInt(denominator), span);
  throw invalid(`Invalid number: ${token}`, span, hintFor(token));
}

function integer(value: bigint, wantsBig: boolean, span: Span): Form {
  if (!wantsBig && BigInt.asIntN(64, value) === value) return { kind: 'long', value, span };
  return { kind: 'bigint', text: value.toString(), span };
}

function parseInRadix(digits: string, radix: number, span: Span): bigint {
  if (radix < 2 || radix > 36) throw invalid('Radix out of range', span, 'The radix must be from 2 to 36.');
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) {
      const message = `For input string: "${digits}"${radix === 10 ? '' : ` under radix ${radix}`}`;
      throw invalid(message, span, `${character} is not a digit in base ${radix}.`);
    }
    value = value * BigInt(radix) + BigInt(digit);
  }
  return value;
}

function ratio(numerator: bigint, denominator: bigint, span: Span): Form {
  if (denominator === 0n) {
    throw new CompileError('Divide by zero', span, { exceptionClass: 'java.lang.ArithmeticException' });
  }
  const size = numerator < 0n ? -numerator : numerator;
  const divisor = greatestCommonDivisor(size, denominator);
  if (divisor === denominator) return integer(numerator / divisor, size >= 2n ** 63n, span);
  return { kind: 'ratio', text: `${numerator / divisor}/${denominator / divisor}`, span };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function hintFor(token: string): string {
  if (token === '1+') return 'Clojure calls this function inc.';
  if (token === '1-') return 'Clojure calls this function dec.';
  if (/^[-+]?[\d.]+[-+*][\d.]+$/.test(token)) return 'An operator comes first, inside parentheses: (+ 1 2).';
  if (/^[-+]?[\d._]+[lLfFdD]?$/.test(token))
    return 'A number has at most one point, and no _ or type suffix.';
  return 'A name cannot start with a digit.';
}

function invalid(message: string, span: Span, hint: string): CompileError {
  return new CompileError(message, span, { hint, exceptionClass: NUMBER_FORMAT });
}
