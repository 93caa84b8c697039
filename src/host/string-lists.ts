// Lists of strings cross to and from Wasm as arrays that it holds by reference.

export function create(): string[] {
  return [];
}

export function add(list: string[], text: string): void {
  list.push(text);
}

export function count(list: readonly string[]): number {
  return list.length;
}

export function item(list: readonly string[], index: number): string {
  return list[index];
}
