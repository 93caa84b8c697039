/** The `clove` command. What `clove run` does not need is imported late, to keep it quick to start. */
import { readRunArguments, runCommand } from './commands/run.ts';
import { reportFailure } from './report.ts';

export async function main(args: readonly string[]): Promise<void> {
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  const exitCode = await dispatch(args).catch(reportFailure);
  // After a success, timers that a program left behind may still run.
  if (exitCode !== 0) process.exit(exitCode);
}

async function dispatch(args: readonly string[]): Promise<number> {
  const request = args[0] === 'run' ? readRunArguments(args.slice(1)) : undefined;
  if (request) return runCommand(request);
  if (args.length === 0) return (await import('./commands/repl.ts')).startRepl({});
  const { parseAndRun } = await import('./parser.ts');
  return parseAndRun(args);
}
