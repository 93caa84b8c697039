import { run as runInput } from '../../api/run.ts';
import { CompileError } from '../../diagnostics/diagnostic.ts';
import { kindOf, path } from '../../files/node.ts';
import { reportLateFailures } from '../../host/late-failures.ts';
import { defineCommand, UsageError } from '../command.ts';
import { CLASSPATH_OPTIONS, ENTRY_OPTIONS, FILE_POSITIONAL, inputFrom, type InputOptions } from '../input.ts';

const OPTIONS = { ...ENTRY_OPTIONS, ...CLASSPATH_OPTIONS };
const BUILT_MODULE = /\.(mjs|wasm)$/;

type OptionName = keyof typeof OPTIONS;

export interface RunRequest {
  readonly options: InputOptions;
  readonly args: readonly string[];
}

/** For yargs, which sees only the command lines that `readRunArguments` declines: help and mistakes. */
export const run = defineCommand({
  usage: 'run [file] [args..]',
  summary: 'Run a program form by form, or a built module',
  declare: (parser) =>
    parser
      .positional('file', {
        ...FILE_POSITIONAL,
        describe: 'A .clj or .cljc file, a built module, or - for stdin',
      })
      .positional('args', { describe: 'For the program: all that follows the file or -m NAMESPACE' })
      .options(OPTIONS)
      .example('$0 run app.clj one two', '')
      .example("$0 run -e '(+ 1 2)'", '')
      .example('$0 run --classpath src:lib.jar -m my.app', ''),
  execute: () => Promise.reject(new UsageError('Write each option before the file, as --name VALUE.')),
});

/** Reads the options up to the program's name; all after it is the program's, whatever it looks like. */
export function readRunArguments(args: readonly string[]): RunRequest | undefined {
  const options: Partial<Record<OptionName | 'file', string>> = {};
  const rest = [...args];
  while (options.main === undefined && /^-./.test(rest[0] ?? '')) {
    const flag = rest.shift()!;
    if (flag === '--') break;
    const [, spelling, attached] = /^(--[^=]*|-.)(?:=?(.+))?/s.exec(flag)!;
    const name = optionSpelled(spelling);
    const value = attached ?? rest.shift();
    if (name === undefined || value === undefined) return undefined;
    const earlier = name === 'eval' ? options.eval : undefined;
    options[name] = earlier === undefined ? value : `${earlier}\n${value}`;
  }
  if (options.main === undefined && options.eval === undefined) options.file = rest.shift();
  return { options, args: rest };
}

function optionSpelled(spelling: string): OptionName | undefined {
  return (Object.keys(OPTIONS) as OptionName[]).find((name) => {
    const option = OPTIONS[name];
    return spelling === `--${name}` || ('alias' in option && spelling === `-${option.alias}`);
  });
}

export async function runCommand({ options, args }: RunRequest): Promise<number> {
  if (options.file !== undefined && BUILT_MODULE.test(options.file)) return runBuilt(options.file, args);
  const input = await inputFrom(options);
  // The compiler's own failures come back through the promise. What is uncaught from here on is the program's.
  process.removeAllListeners('uncaughtException');
  reportLateFailures();
  const result = await runInput(input, { args });
  return result.ok ? result.exitCode : 1;
}

/** The glue calls `-main` only as Node's main module, so it gets a Node of its own. */
function runBuilt(file: string, args: readonly string[]): number {
  const glue = file.replace(BUILT_MODULE, '.mjs');
  if (kindOf(glue) !== 'file') {
    throw new CompileError(`Cannot run ${file}: there is no ${glue}`, undefined, {
      hint: '`clove build` writes a .wasm and an .mjs, which run together.',
    });
  }
  const nodeArgs = [...process.execArgv, path.resolve(glue), ...args];
  if (process.platform !== 'win32')
    process.execve?.(process.execPath, [process.execPath, ...nodeArgs], process.env);
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync(process.execPath, nodeArgs, { stdio: 'inherit' }).status ?? 1;
}
