/** 64 bits from the engine's secure generator. */
export function randomBits(): bigint {
  return crypto.getRandomValues(new BigInt64Array(1))[0];
}
