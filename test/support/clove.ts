/** Runs the real command, and what it builds, as a user would. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import path from 'node:path';
import { project, root } from './project.ts';

const STACK_FLAGS = ['--stack-size=7000', '--wasm-stack-switching-stack-size=4000'];

export { project, root };

export interface Result {
  /** The exit code, or the name of the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

export interface Options {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string | undefined>;
  input?: string;
  timeout?: number;
}

export interface ProgramOptions extends Options {
  /** For the program. */
  args?: string[];
  /** For `clove`, such as `--classpath`. */
  flags?: string[];
  /** For the Node that runs the program, such as a heap limit. */
  nodeFlags?: string[];
}

/** `open` is `clove run`. `dev` and `release` are `clove build`, without and with optimisation, then Node. */
export type Mode = 'open' | 'dev' | 'release';

export const launcher = path.join(root, 'bin/clove.js');

export function exec(command: string, args: string[], options: Options = {}) {
  const { cwd = root, env, input = '', timeout = 120_000 } = options;
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, timeout });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  // A program may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  return new Promise<Result>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => resolve({ status: code ?? signal!, ...output }));
  });
}

export function node(args: string[], options?: Options) {
  return exec(process.execPath, args, options);
}

export function clove(args: string[], options: Options & Pick<ProgramOptions, 'nodeFlags'> = {}) {
  // With its stack already deep, the launcher need not start Node again.
  return node([...STACK_FLAGS, ...(options.nodeFlags ?? []), launcher, ...args], options);
}

/** Runs a file in one mode. If its build fails, the result is the build's. */
export async function runFile(file: string, mode: Mode, options: ProgramOptions = {}) {
  const { args = [], flags = [], nodeFlags = [], ...common } = options;
  if (mode === 'open') return clove(['run', ...flags, file, ...args], { ...common, nodeFlags });
  const out = project();
  const built = await clove(
    ['build', ...flags, file, '--out', out, ...(mode === 'dev' ? ['--dev'] : [])],
    common,
  );
  if (built.status !== 0) return built;
  return node([...nodeFlags, path.join(out, `${path.parse(file).name}.mjs`), ...args], common);
}

/** Runs `source` as main.clj in a folder of its own. */
export function runSource(source: string, mode: Mode, options: ProgramOptions = {}) {
  return runFile('main.clj', mode, { cwd: project({ 'main.clj': source }), ...options });
}

/** Asserts a clean exit with exactly this output, showing only the lines that differ. */
export function assertPrints(result: Result, expected: string) {
  const [want, got] = [expected.split('\n'), result.stdout.split('\n')];
  assert.equal(result.status, 0, `exit ${result.status} after ${got.length - 1} lines\n${result.stderr}`);
  const differences = Array.from({ length: Math.max(want.length, got.length) }, (_, i) => i)
    .filter((i) => want[i] !== got[i])
    .map((i) => `output line ${i + 1}\n  want ${want[i] ?? '(nothing)'}\n  got  ${got[i] ?? '(nothing)'}`);
  assert.ok(
    differences.length === 0,
    `${differences.length} lines differ\n${differences.slice(0, 30).join('\n')}`,
  );
}

/** Asserts exit code 1 with a message for users, in which nothing of Clove's insides shows. */
export function assertFails(result: Result, message: RegExp) {
  assert.match(result.stderr, message);
  assert.doesNotMatch(result.stderr, /Internal error|RuntimeError|^\s+at .*\.[cm]?[jt]s:\d+/m);
  assert.equal(result.status, 1);
}
