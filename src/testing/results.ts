/** What came of running tests. */

export interface Problem {
  /** An assertion that did not hold, or an exception. */
  readonly kind: 'failure' | 'error';
  readonly file?: string;
  readonly line?: number;
  /** One line. */
  readonly summary: string;
  readonly details: string;
}

export interface TestResult {
  readonly namespace: string;
  readonly name: string;
  /** False for what goes wrong outside any test, such as loading. */
  readonly isTest: boolean;
  readonly file?: string;
  readonly line?: number;
  readonly assertions: number;
  readonly milliseconds: number;
  readonly problems: readonly Problem[];
  /** What it printed. */
  readonly output: string;
}

export interface Reporter {
  /** A line that the tests printed, as it comes. */
  output(line: string, namespace: string): void;
  result(result: TestResult): void;
  finish(results: readonly TestResult[]): void;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function placeOf({ file, line }: Problem): string {
  return [file, line].filter((part) => part !== undefined).join(':');
}

export function summaryOf(results: readonly TestResult[]): string {
  const tests = results.filter(({ isTest }) => isTest);
  const problems = results.flatMap((result) => result.problems);
  const failures = problems.filter(({ kind }) => kind === 'failure').length;
  const assertions = results.reduce((sum, result) => sum + result.assertions, 0);
  const ran = `Ran ${counted(tests.length, 'test')} with ${counted(assertions, 'assertion')}`;
  return `${ran}: ${counted(failures, 'failure')}, ${counted(problems.length - failures, 'error')}.`;
}
