/** Digests and unpredictable numbers. Bytes cross as text with one character for each. */

/** Null outside Node, since a browser computes digests only asynchronously. */
export function digest(algorithm: string, bytes: string): string | null {
  const crypto = globalThis.process?.getBuiltinModule('node:crypto');
  return crypto ? crypto.createHash(algorithm).update(bytes, 'latin1').digest('binary') : null;
}

export function randomLong(): bigint {
  return crypto.getRandomValues(new BigInt64Array(1))[0];
}
