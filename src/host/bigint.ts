/** JavaScript's BigInt, under BigInt, BigInteger, Ratio and BigDecimal. */

/** Converts either way between a BigInt and a long: the Wasm boundary does the work. */
export function identity(x: bigint): bigint {
  return x;
}

export function add(x: bigint, y: bigint): bigint {
  return x + y;
}

export function subtract(x: bigint, y: bigint): bigint {
  return x - y;
}

export function multiply(x: bigint, y: bigint): bigint {
  return x * y;
}

export function quotient(x: bigint, y: bigint): bigint {
  return x / y;
}

export function remainder(x: bigint, y: bigint): bigint {
  return x % y;
}

export function negate(x: bigint): bigint {
  return -x;
}

export function abs(x: bigint): bigint {
  return x < 0n ? -x : x;
}

export function compare(x: bigint, y: bigint): number {
  return x < y ? -1 : x > y ? 1 : 0;
}

export function sign(x: bigint): number {
  return compare(x, 0n);
}

export function power(base: bigint, exponent: bigint): bigint {
  return base ** exponent;
}

export function gcd(x: bigint, y: bigint): bigint {
  while (y) [x, y] = [y, x % y];
  return abs(x);
}

export function and(x: bigint, y: bigint): bigint {
  return x & y;
}

export function or(x: bigint, y: bigint): bigint {
  return x | y;
}

export function xor(x: bigint, y: bigint): bigint {
  return x ^ y;
}

export function shiftLeft(x: bigint, places: bigint): bigint {
  return x << places;
}

export function fitsLong(x: bigint): boolean {
  return BigInt.asIntN(64, x) === x;
}

export function toDouble(x: bigint): number {
  return Number(x);
}

export function toText(x: bigint, radix: number): string {
  return x.toString(radix);
}

/** The text is an optional sign, then decimal digits. */
export function fromText(text: string): bigint {
  return BigInt(text);
}

/** Java's hash of a BigInteger, which mixes its 32-bit words from the top down. */
export function hashCode(x: bigint): number {
  let hash = 0;
  let weight = 1;
  for (let rest = abs(x); rest; rest >>= 32n) {
    hash = (hash + Math.imul(Number(rest & 0xffffffffn), weight)) | 0;
    weight = Math.imul(weight, 31);
  }
  return hash * sign(x);
}

export function decimalToDouble(unscaled: bigint, scale: number): number {
  return +`${unscaled}e${-scale}`;
}

/** Clojure rounds a ratio to 16 decimal digits, half to even, on its way to a double. */
export function ratioToDouble(numerator: bigint, denominator: bigint): number {
  const magnitude = abs(numerator);
  const scale = 17 + `${denominator}`.length;
  const scaled = magnitude * 10n ** BigInt(scale);
  const dropped = `${scaled / denominator}`.length - 16;
  const divisor = denominator * 10n ** BigInt(dropped);
  const digits = scaled / divisor;
  const roundsUp = (scaled % divisor) * 2n + (digits & 1n) > divisor;
  return sign(numerator) * decimalToDouble(roundsUp ? digits + 1n : digits, scale - dropped);
}
