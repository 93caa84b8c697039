import { defineCommand } from '../command.ts';
import { CLASSPATH_OPTIONS, classpathFrom, type ClasspathOptions } from '../input.ts';

export async function startRepl(options: ClasspathOptions): Promise<number> {
  const { runConsole } = await import('../console.ts');
  return runConsole(await classpathFrom(options, []));
}

export const repl = defineCommand({
  usage: 'repl',
  summary: 'Read, evaluate and print; also plain `clove`',
  declare: (parser) => parser.options(CLASSPATH_OPTIONS).example("echo '(+ 1 2)' | $0 repl", ''),
  execute: (options) => startRepl(options),
});
