/** Turns the output of src/stdlib/clove/test_runner.clj into results. */
import { difference } from './difference.ts';
import type { Problem, Reporter, TestResult } from './results.ts';

interface Located {
  readonly file?: string;
  readonly line?: number;
}

interface ProblemEvent extends Located {
  readonly type: 'problem';
  readonly kind: Problem['kind'];
  readonly contexts: string;
  readonly message?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** The two sides of an `=`. */
  readonly compared?: readonly [string, string];
}

export type TestEvent =
  | { readonly type: 'namespace'; readonly name: string }
  | ({ readonly type: 'begin'; readonly name: string } & Located)
  | ProblemEvent
  | { readonly type: 'end'; readonly passed: number }
  | ({ readonly type: 'load-error'; readonly namespace: string; readonly details: string } & Located)
  | { readonly type: 'finish' };

interface RunningTest extends Located {
  readonly name: string;
  readonly startedAt: number;
  readonly problems: Problem[];
  output: string;
}

const LONGEST_VALUE = 400;

function labelled(label: string, text: string | undefined): string[] {
  const lines = text
    ?.split('\n')
    .map((line) => line.replace(new RegExp(`(?<=^.{${LONGEST_VALUE}}).+`, 'u'), ' ...'));
  return lines?.map((line, at) => (at === 0 ? `${label}: ` : '').padStart('expected: '.length) + line) ?? [];
}

function describe({
  kind,
  contexts,
  message,
  expected,
  actual,
  compared,
}: ProblemEvent): Omit<Problem, 'kind'> {
  const lines = [
    ...[contexts, message].filter((text) => text !== undefined && text !== ''),
    ...labelled('expected', expected),
    ...labelled(kind === 'error' ? 'thrown' : 'actual', actual),
    ...labelled('diff', compared && difference(...compared).join('\n')),
  ];
  const summary = (kind === 'error' ? actual : (message ?? expected)) ?? message ?? kind;
  return { summary: summary.split('\n')[0].slice(0, LONGEST_VALUE), details: lines.join('\n') };
}

export class TestRun {
  readonly #results: TestResult[] = [];
  readonly #marker: string;
  readonly #reporter: Reporter;
  /** By namespace, the path of its file. */
  readonly #files: ReadonlyMap<string, string>;
  #partialLine = '';
  #namespace = '';
  #test?: RunningTest;
  #hasFinished = false;

  constructor(marker: string, reporter: Reporter, files: ReadonlyMap<string, string>) {
    this.#marker = marker;
    this.#reporter = reporter;
    this.#files = files;
  }

  /** Takes the next piece of the run's standard output. */
  add(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.#partialLine + lines[0];
    this.#partialLine = lines.pop()!;
    for (const line of lines) {
      const [printed, event] = line.split(this.#marker) as [string, string?];
      if (event === undefined || printed !== '') this.#output(printed);
      if (event !== undefined) this.handle(JSON.parse(event) as TestEvent);
    }
  }

  handle(event: TestEvent): void {
    switch (event.type) {
      case 'namespace':
        // An exception can get past the end of a test.
        this.#endTest(0);
        this.#namespace = event.name;
        return;
      case 'begin':
        this.#test = { ...event, startedAt: performance.now(), problems: [], output: '' };
        return;
      case 'problem':
        return this.#problem({ kind: event.kind, ...this.#placeOf(event), ...describe(event) }, '(fixtures)');
      case 'end':
        return this.#endTest(event.passed);
      case 'load-error': {
        const { namespace, details, file, line } = event;
        const summary = details.split('\n')[0].replace(/^error: /, '');
        this.#namespace = namespace;
        return this.#problem({ kind: 'error', file, line, summary, details }, '(loading)');
      }
      case 'finish':
        this.#endTest(0);
        this.#hasFinished = true;
    }
  }

  /** Gives the results. `exitCode` is that of the run, if it was started. */
  end(exitCode?: number): readonly TestResult[] {
    if (this.#partialLine !== '') this.#output(this.#partialLine);
    if (exitCode !== undefined && !this.#hasFinished) {
      const summary = `The run ended here, with exit code ${exitCode}, before all the tests had run.`;
      this.#problem({ kind: 'error', ...this.#placeOf({}), summary, details: summary }, '(running)');
      this.#endTest(0);
    }
    this.#reporter.finish(this.#results);
    return this.#results;
  }

  #output(line: string): void {
    if (this.#test) this.#test.output += `${line}\n`;
    this.#reporter.output(line, this.#test ? this.#namespace : '');
  }

  /** Events name a file without its folder. One that is not a file of tests gives way to the test's own place. */
  #placeOf({ file, line }: Located): Located {
    const own = { file: this.#test?.file ?? this.#files.get(this.#namespace), line: this.#test?.line };
    const known = [own.file, ...this.#files.values()].find(
      (path) => path === file || path?.endsWith(`/${file}`),
    );
    return known === undefined ? own : { file: known, line };
  }

  #problem(problem: Problem, nameOutsideTests: string): void {
    if (this.#test) return void this.#test.problems.push(problem);
    const { file, line } = problem;
    const nothingRun = { isTest: false, assertions: 0, milliseconds: 0, output: '' };
    this.#report({
      namespace: this.#namespace,
      name: nameOutsideTests,
      file,
      line,
      problems: [problem],
      ...nothingRun,
    });
  }

  #endTest(passed: number): void {
    if (!this.#test) return;
    const { name, file, line, problems, output, startedAt } = this.#test;
    const [assertions, milliseconds] = [passed + problems.length, performance.now() - startedAt];
    this.#test = undefined;
    const namespace = this.#namespace;
    this.#report({ namespace, name, isTest: true, file, line, assertions, milliseconds, problems, output });
  }

  #report(result: TestResult): void {
    this.#results.push(result);
    this.#reporter.result(result);
  }
}
