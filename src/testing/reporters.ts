/** The forms in which `clove test` reports. What tests print, and their names and values, stay text in each. */
import { annotation } from '../diagnostics/formats.ts';
import { placeOf, type Problem, type Reporter, summaryOf, type TestResult } from './results.ts';

export interface ReporterOptions {
  readonly print: (line: string) => void;
  readonly colour: boolean;
  /** Text that tests cannot guess. */
  readonly secret: string;
}

const [RED, GREEN] = [31, 32];

function indented(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}

function fullName({ namespace, name }: TestResult): string {
  return namespace === '' ? name : `${namespace}/${name}`;
}

function textReporter({ print, colour }: ReporterOptions): Reporter {
  const paint = (code: number, text: string): string => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const paintChanges = (details: string): string =>
    details.replace(/(?<=^( {4}diff: | {10}))[-+] .*/gm, (line) =>
      paint(line[0] === '-' ? RED : GREEN, line),
    );
  let latest = '';
  const enter = (namespace: string): void => {
    if (namespace !== latest && namespace !== '') print((latest = namespace));
  };
  return {
    output(line, namespace) {
      enter(namespace);
      print(line);
    },
    result({ namespace, name, problems }) {
      enter(namespace);
      const verdict = problems.some(({ kind }) => kind === 'error') ? 'ERROR' : 'FAIL ';
      print(`  ${problems.length === 0 ? paint(GREEN, 'ok   ') : paint(RED, verdict)} ${name}`);
      for (const problem of problems) {
        const details = paintChanges(problem.details.replace(/[^\P{Cc}\n\t]/gu, '\ufffd'));
        print(indented([placeOf(problem), details].filter(Boolean).join('\n'), ' '.repeat(8)));
      }
    },
    finish(results) {
      const hasPassed = results.length > 0 && results.every(({ problems }) => problems.length === 0);
      print(`${results.length > 0 ? '\n' : ''}${paint(hasPassed ? GREEN : RED, summaryOf(results))}`);
    },
  };
}

/** The usual text, in which GitHub is told to see no commands, and then an annotation for each problem. */
function githubReporter(options: ReporterOptions): Reporter {
  const { print, secret } = options;
  const text = textReporter(options);
  print(`::stop-commands::${secret}`);
  return {
    ...text,
    finish(results) {
      text.finish(results);
      print(`::${secret}::`);
      for (const result of results) {
        for (const { file, line, details } of result.problems)
          print(annotation('error', { file, line, title: fullName(result) }, details));
      }
    },
  };
}

/** TAP version 13. JSON's strings are YAML's too. */
function tapReporter({ print }: ReporterOptions): Reporter {
  let number = 0;
  print('TAP version 13');
  return {
    output: (line) => print(`# ${line.replace(/\r/g, '')}`),
    result(result) {
      const description = fullName(result).replace(/[\\#]/g, '\\$&').replace(/\s/g, ' ');
      print(`${result.problems.length === 0 ? 'ok' : 'not ok'} ${++number} - ${description}`);
      if (result.problems.length === 0) return;
      print('  ---\n  problems:');
      for (const problem of result.problems) {
        print(`    - kind: ${problem.kind}\n      at: ${JSON.stringify(placeOf(problem))}`);
        print(
          `      message: ${JSON.stringify(problem.summary)}\n      details: ${JSON.stringify(problem.details)}`,
        );
      }
      print('  ...');
    },
    finish: (results) => print(`1..${number}\n# ${summaryOf(results)}`),
  };
}

/** XML has no way to write most control characters. */
function xmlText(text: string): string {
  return text
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t\r]|[\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => ` ${name}="${xmlText(String(value))}"`).join('');
}

function seconds(results: readonly TestResult[]): string {
  return (results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);
}

function totals(results: readonly TestResult[]): string {
  const having = (kind: Problem['kind']): number =>
    results.filter(({ problems }) => problems.some((problem) => problem.kind === kind)).length;
  const time = seconds(results);
  return attributes({ tests: results.length, failures: having('failure'), errors: having('error'), time });
}

function testCase(result: TestResult): string[] {
  const { namespace, name, file, line, assertions, problems, output } = result;
  const element = (problem: Problem): string => {
    const text = xmlText(`${placeOf(problem)}\n${problem.details}`);
    return `      <${problem.kind}${attributes({ message: problem.summary })}>${text}</${problem.kind}>`;
  };
  return [
    `    <testcase${attributes({ classname: namespace, name, file, line, assertions, time: seconds([result]) })}>`,
    ...problems.map(element),
    ...(output === '' ? [] : [`      <system-out>${xmlText(output)}</system-out>`]),
    '    </testcase>',
  ];
}

function junitReporter({ print }: ReporterOptions): Reporter {
  return {
    output: () => undefined,
    result: () => undefined,
    finish(results) {
      print(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${totals(results)}>`);
      for (const [name, suite] of Map.groupBy(results, ({ namespace }) => namespace)) {
        print(`  <testsuite${attributes({ name })}${totals(suite)}>`);
        print([...suite.flatMap(testCase), '  </testsuite>'].join('\n'));
      }
      print('</testsuites>');
    },
  };
}

export const REPORTERS = {
  text: textReporter,
  junit: junitReporter,
  tap: tapReporter,
  github: githubReporter,
};
