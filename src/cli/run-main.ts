/** `clove run`, which is bundled by itself as CommonJS: that starts far sooner than yargs and a tree of ES modules. */
import { readRunArguments, runCommand } from './commands/run.ts';
import { runToExit } from './exit.ts';

/** Given what follows `run`. Declines a request for help, and a mistake. */
export function startRun(args: readonly string[]): boolean {
  const request = readRunArguments(args);
  if (request) void runToExit(() => runCommand(request));
  return request !== undefined;
}
