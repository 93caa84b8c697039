/** One run of `clove test`. The tests get a thread or process of their own, so they cannot end the report. */
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import os from 'node:os';
import { compile } from '../api/compile.ts';
import { outputsOf } from '../api/outputs.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { fs, kindOf, path } from '../files/node.ts';
import { writeOutputs } from '../files/write.ts';
import { pathOf } from '../link/loader.ts';
import { type TestEvent, TestRun } from '../testing/events.ts';
import { runnerSource, type TestPlan } from '../testing/plan.ts';
import { REPORTERS } from '../testing/reporters.ts';
import { classpathFrom, type ClasspathOptions } from './input.ts';
import { printDiagnostic } from './report.ts';
import { findSources, foldersOf, type FoundFile } from './sources.ts';
import { STDOUT, writeTo } from './streams.ts';
import { startThread, threadEnd } from './threads/start.ts';

export interface TestOptions extends ClasspathOptions, Pick<TestPlan, 'text' | 'include' | 'exclude'> {
  readonly paths: readonly string[];
  readonly reporter: keyof typeof REPORTERS;
  readonly release?: boolean;
  /** Ends the run early. */
  readonly signal?: AbortSignal;
}

function loadError(namespace: string, diagnostic: Diagnostic): TestEvent {
  const { span } = diagnostic;
  const details = renderDiagnostic(diagnostic);
  return { type: 'load-error', namespace, details, file: span?.source.name, line: span?.line };
}

/** Why a file that may have tests cannot be loaded by `require`. Other files are data, or parts of namespaces. */
function obstacleIn({ source, declared, root, error }: FoundFile): Diagnostic | undefined {
  if (error || root !== undefined) return error;
  if (declared) {
    const hint = `Its path must end in ${pathOf(declared.name)}.clj.`;
    return {
      severity: 'error',
      message: `The file's path does not fit ${declared.name}`,
      span: declared.span,
      hint,
    };
  }
  if (!/\(([\w.-]+\/)?deftest\b/.test(source.text) || /\(in-ns\s/.test(source.text)) return undefined;
  return { severity: 'error', message: `${source.name} has tests, but does not start with an ns form` };
}

function runOpen(plan: TestPlan, classpath: string[], run: TestRun, signal?: AbortSignal): Promise<number> {
  const worker = startThread({ kind: 'test', plan, classpath });
  worker.on('message', (text: string) => run.add(text));
  signal?.addEventListener('abort', () => void worker.terminate());
  return threadEnd(worker);
}

/** Gives no exit code if the build fails. */
async function runRelease(
  plan: TestPlan,
  classpath: string[],
  run: TestRun,
  signal?: AbortSignal,
): Promise<number | undefined> {
  const onDiagnostic = (diagnostic: Diagnostic): void =>
    diagnostic.severity === 'error' ? run.handle(loadError('', diagnostic)) : printDiagnostic(diagnostic);
  const { name: file, text: source } = runnerSource(plan);
  // From there, the build finds the project's npm packages.
  const parent = kindOf('node_modules') === 'folder' ? path.resolve('node_modules') : os.tmpdir();
  const folder = fs.mkdtempSync(path.join(parent, '.clove-test-'));
  try {
    const built = await compile({ source, file, classpath, onDiagnostic }, { name: 'tests', out: folder });
    if (!built.ok) return undefined;
    writeOutputs(folder, outputsOf(built));
    const args = [...process.execArgv, path.join(folder, 'tests.mjs')];
    const child = spawn(process.execPath, args, { stdio: ['inherit', 'pipe', 'inherit'] });
    child.stdout.setEncoding('utf8').on('data', (text: string) => run.add(text));
    if (signal?.aborted) child.kill();
    signal?.addEventListener('abort', () => child.kill());
    const [exitCode] = (await once(child, 'close')) as [number | null];
    return exitCode ?? 1;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the exit code. */
export async function runTests(options: TestOptions): Promise<number> {
  const { paths, text, include, exclude, signal } = options;
  const found = findSources(paths);
  const loadable = found.filter(({ root }) => root !== undefined);
  const files = new Map(loadable.map(({ declared, source }) => [declared!.name, source.name]));
  const roots = foldersOf(loadable);
  const classpath = [...new Set([...roots, ...(await classpathFrom(options, []))])];
  const plan = { namespaces: [...files.keys()], text, include, exclude, marker: randomUUID() };

  const reporter = REPORTERS[options.reporter]({
    print: (line) => writeTo(STDOUT, `${line}\n`),
    colour: Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    secret: randomUUID(),
  });
  const run = new TestRun(plan.marker, reporter, files);
  for (const file of found) {
    const obstacle = obstacleIn(file);
    if (obstacle) run.handle(loadError(file.declared?.name ?? file.source.name, obstacle));
  }
  const exitCode =
    files.size === 0
      ? undefined
      : await (options.release ? runRelease : runOpen)(plan, classpath, run, signal);
  if (signal?.aborted) return 1;
  const results = run.end(exitCode);
  if (results.length > 0) return results.some(({ problems }) => problems.length > 0) ? 1 : 0;

  const isFiltered = text !== undefined || include.length + exclude.length > 0;
  const message = `There are no tests in ${paths.join(', ')}${isFiltered ? ' that fit the filters' : ''}`;
  printDiagnostic({ severity: 'error', message });
  return 1;
}
