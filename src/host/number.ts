/** Numbers to and from text, in Java's notation. */

export function integerToString(value: number | bigint): string {
  return `${value}`;
}

/**
 * Java prints a whole number below 2^63 from its exact digits, rounding away only those that are
 * surely noise, so it may show more than the shortest form does.
 */
function wholeNumberDigits(magnitude: number, significandBits: number): string {
  const whole = BigInt(magnitude);
  const noiseBits = Math.max(whole.toString(2).length - significandBits - 2, 0);
  const unit = 10n ** BigInt(`${2 ** noiseBits}`.length - 1);
  const digits = `${((whole + unit / 2n) / unit) * unit}`;
  return `${digits[0]}.${digits.slice(1).replace(/(.)0*$/, '$1')}e${digits.length - 1}`;
}

/** `shortest` is the double with the fewest digits that reads back as `value`. */
function javaNotation(value: number, shortest: number, significandBits: number): string {
  const magnitude = Math.abs(value);
  if (!isFinite(value)) return `${value}`;
  if (value === 0) return 1 / value < 0 ? '-0.0' : '0.0';
  if (magnitude >= 1e-3 && magnitude < 1e7) return shortest % 1 ? `${shortest}` : `${shortest}.0`;
  let text = Math.abs(shortest).toExponential();
  if (magnitude % 1 === 0 && magnitude < 2 ** 63) {
    text = wholeNumberDigits(magnitude, significandBits);
  } else if (!text.includes('.')) {
    text = magnitude.toExponential(1);
  }
  return (value < 0 ? '-' : '') + text.replace(/e\+?/, 'E');
}

export function doubleToString(value: number): string {
  return javaNotation(value, value, 53);
}

export function floatToString(value: number): string {
  let digits = 1;
  while (digits < 9 && Math.fround(+value.toPrecision(digits)) !== value) digits++;
  // Exactly halfway between two candidates, Java takes the even one and toPrecision the larger.
  const longer = value.toPrecision(digits + 1);
  const halfway = +longer === value && /\.\d*[02468]5$/.test(longer);
  return javaNotation(value, +(halfway ? longer.slice(0, -1) : value.toPrecision(digits)), 24);
}

const DECIMAL_SYNTAX = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/;
const HEX_SYNTAX = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

export function isDouble(text: string): boolean {
  return DECIMAL_SYNTAX.test(text) || HEX_SYNTAX.test(text);
}

/** The value of a text that passed `isDouble`. */
export function parseDouble(text: string): number {
  const hex = HEX_SYNTAX.exec(text);
  if (!hex) return parseFloat(text);
  const [, sign, whole, fraction = '', exponent] = hex;
  const power = +exponent - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  const significand = Number(BigInt(`0x${whole}${fraction}`));
  // In two steps, since 2^power alone may be out of range.
  const magnitude = significand && significand * 2 ** half * 2 ** (power - half);
  return sign === '-' ? -magnitude : magnitude;
}

/** The exact remainder of doubles, which Wasm lacks. */
export function remainder(x: number, y: number): number {
  return x % y;
}
