/** One question for both implementations. */
export interface Case {
  /** Definitions, a line each, and then an expression. A name that ends in `$` is made unique to the case. */
  readonly text: string;
  /** For a call of a library function: its name and the text of its arguments. */
  readonly call?: { readonly name: string; readonly args: readonly string[]; readonly isApplied: boolean };
}

export function callCase(name: string, args: readonly string[], isApplied: boolean): Case {
  const text = isApplied ? `(apply ${name} [${args.join(' ')}])` : `(${[name, ...args].join(' ')})`;
  return { text, call: { name, args, isApplied } };
}

export function withUniqueNames(text: string, id: number): string {
  return text.replace(/(?<=\w)\$(?!")/g, `-${id}`);
}
