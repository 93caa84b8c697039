/** The `clove` command, but for what run-main.ts takes. */
import { runToExit } from './exit.ts';

export function main(args: readonly string[]): Promise<void> {
  return runToExit(async () => {
    if (args.length === 0) return (await import('./commands/repl.ts')).startRepl({});
    return (await import('./parser.ts')).parseAndRun(args);
  });
}
