/** Reads the large constants that src/analyze/large-literals.ts packs. */

/** The number of a kind of form, and its parts. */
export type Token = readonly [code: number, ...parts: (string | number | null)[]];

export function open(text: string): Token[] {
  return JSON.parse(text) as Token[];
}

export function count(tokens: readonly Token[]): number {
  return tokens.length;
}

/** Where Wasm wants a number, the engine converts the text of one. */
export function part(tokens: readonly Token[], index: number, place: number): Token[number] {
  return tokens[index][place];
}
