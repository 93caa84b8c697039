/** Computes a value at the first call, and keeps it. */
export function lazily<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
