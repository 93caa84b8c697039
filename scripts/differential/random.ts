import { createHash } from 'node:crypto';

/** A xorshift generator. Each name gives its own stream, so a change to one part leaves the others' cases cached. */
export class Random {
  #state: number;

  constructor(...names: readonly (string | number)[]) {
    this.#state = createHash('sha256').update(names.join(' ')).digest().readInt32LE() || 1;
  }

  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
