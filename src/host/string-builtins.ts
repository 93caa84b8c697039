/** The `wasm:js-string` builtins as plain imports, for engines that lack them. */

export const length = (text: string): number => text.length;
export const charCodeAt = (text: string, index: number): number => text.charCodeAt(index);
export const codePointAt = (text: string, index: number): number | undefined => text.codePointAt(index);
export const concat = (a: string, b: string): string => a + b;
export const equals = (a: string, b: string): boolean => a === b;
export const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
export const substring = (text: string, start: number, end: number): string => text.slice(start, end);
export const fromCharCode = (code: number): string => String.fromCharCode(code);
export const fromCodePoint = (code: number): string => String.fromCodePoint(code);
export const test = (value: unknown): boolean => typeof value === 'string';
