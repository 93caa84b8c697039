import type { ArgumentsCamelCase, Argv } from 'yargs';

/** A subcommand. A new one goes in commands/, and in the list in parser.ts. */
export interface Command<Options> {
  /** The name and positional arguments, in yargs' syntax. */
  readonly usage: string;
  readonly summary: string;
  declare(parser: Argv): Argv<Options>;
  /** Gives the exit code. It may throw a `CompileError` or a `UsageError`. */
  execute(options: ArgumentsCamelCase<Options>): Promise<number>;
}

/** Infers a command's options from its declaration. */
export function defineCommand<Options>(command: Command<Options>): Command<Options> {
  return command;
}

/** A mistake in the command line. */
export class UsageError extends Error {}
