/** The command line, by yargs. */
import yargs, { type ArgumentsCamelCase } from 'yargs';
import { version } from '../installation.ts';
import { UsageError, type Command } from './command.ts';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { expand } from './commands/expand.ts';
import { init } from './commands/init.ts';
import { nrepl } from './commands/nrepl.ts';
import { repl } from './commands/repl.ts';
import { run } from './commands/run.ts';
import { step } from './commands/step.ts';
import { test } from './commands/test.ts';
import { wat } from './commands/wat.ts';

const COMMANDS: readonly Command<object>[] = [run, build, repl, nrepl, test, check, expand, step, wat, init];

export async function parseAndRun(args: readonly string[]): Promise<number> {
  let chosen: { command: Command<object>; options: ArgumentsCamelCase<object> } | undefined;
  const parser = yargs([...args])
    .scriptName('clove')
    .usage('Clojure compiled to WebAssembly.\n\nUsage: $0 <command> [options]')
    .locale('en')
    .parserConfiguration({ 'duplicate-arguments-array': false, 'dot-notation': false })
    .version(version())
    .alias('help', 'h')
    .demandCommand(1, 'Name a command: run, build or another.')
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      const context = message?.startsWith('Did you mean') ? `There is no command ${args[0]}. ` : '';
      throw new UsageError(context + (message ?? error.message));
    });
  for (const command of COMMANDS) {
    parser.command(command.usage, command.summary, command.declare, (options) => {
      chosen = { command, options };
    });
  }
  await parser.wrap(Math.min(100, parser.terminalWidth() ?? 100)).parseAsync(args);
  // With no command chosen, yargs has printed the help or the version.
  return chosen ? chosen.command.execute(chosen.options) : 0;
}
