/** A call of a function of the library. */
export interface Call {
  readonly name: string;
  readonly args: readonly string[];
  readonly isApplied: boolean;
  /** How many of the arguments are not known to suit their parameters. */
  readonly doubtful: number;
}

/** One question for both implementations. */
export interface Case {
  /** Definitions, a line each, and then an expression. A name that ends in `$` is made unique to the case. */
  readonly text: string;
  readonly call?: Call;
  /** Whether it must be a program of its own. */
  readonly isAlone?: boolean;
}

export function callCase(call: Call): Case {
  const { name, args, isApplied } = call;
  const text = isApplied ? `(apply ${name} [${args.join(' ')}])` : `(${[name, ...args].join(' ')})`;
  return { text, call };
}

export function withUniqueNames(text: string, id: number): string {
  return text.replace(/(?<=\w)\$(?!")/g, `-${id}`);
}
