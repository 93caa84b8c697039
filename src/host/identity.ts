let hashes: WeakMap<object, number> | undefined;
let lastHash = 0x2545f491;

/** A stable, non-negative hash of an object's identity. The same program gets the same hashes on every run. */
export function hashOf(value: unknown): number {
  if (Object(value) !== value) return String(value).length;
  hashes ??= new WeakMap();
  let hash = hashes.get(value as object);
  if (hash === undefined) {
    lastHash = (Math.imul(lastHash, 1664525) + 1013904223) | 0;
    hash = lastHash >>> 1;
    hashes.set(value as object, hash);
  }
  return hash;
}

export function toHex(hash: number): string {
  return (hash >>> 0).toString(16);
}

let notes: WeakMap<object, unknown> | undefined;

export function attachNote(target: object, note: unknown): void {
  (notes ??= new WeakMap()).set(target, note);
}

export function noteOf(target: object): unknown {
  return notes?.get(target) ?? null;
}
