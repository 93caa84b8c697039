import { describeFailure } from './files.ts';
import { flush } from './output.ts';

function environmentFrom(settings: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    settings.map((setting) => {
      const [name, ...value] = setting.split('=');
      return [name, value.join('=')];
    }),
  );
}

/**
 * Runs a program, with no shell, to its end. Returns its exit code, output and error output, or only the reason
 * that it could not start. The input and outputs are byte text: strings with one character for each byte.
 */
export function run(
  command: readonly string[],
  directory: string | null,
  environment: readonly string[] | null,
  input: string,
): string[] {
  if (!command[0]) return ['no program was named'];
  if (command.some((word) => word.includes('\0'))) return ['invalid null character in command'];
  flush();
  const result = process.getBuiltinModule('node:child_process').spawnSync(command[0], command.slice(1), {
    cwd: directory ?? undefined,
    env: environment ? environmentFrom(environment) : process.env,
    input: Buffer.from(input, 'latin1'),
    maxBuffer: Infinity,
  });
  if (result.status === null && result.signal === null) {
    const error = result.error as NodeJS.ErrnoException;
    return [`error=${Math.abs(error.errno ?? 0)}, ${describeFailure(error)}`];
  }
  const { signals } = process.getBuiltinModule('node:os').constants;
  const exitCode = result.signal ? 128 + signals[result.signal] : result.status;
  return [String(exitCode), result.stdout.toString('latin1'), result.stderr.toString('latin1')];
}
