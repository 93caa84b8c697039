/** What `clove test` is to run, and the program that runs it. */
import { keyword, list, map, NIL, quote, string, symbol, vector } from '../forms/build.ts';
import type { Form, Source } from '../forms/form.ts';
import { printForm } from '../forms/print.ts';

export interface TestPlan {
  readonly namespaces: readonly string[];
  /** Text that a test's qualified name must contain. */
  readonly text?: string;
  /** Keys of metadata, without their colons. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** Comes before each event in the output. Tests cannot guess it. */
  readonly marker: string;
}

const RUNNER = 'clove.test-runner';

function keywords(names: readonly string[]): Form {
  return vector(names.map((name) => list(symbol('keyword'), string(name))));
}

export function runnerSource({ namespaces, text, include, exclude, marker }: TestPlan): Source {
  const names = namespaces.map((name) => symbol(name));
  const choice = map([
    [keyword('text'), text === undefined ? NIL : string(text)],
    [keyword('include'), keywords(include)],
    [keyword('exclude'), keywords(exclude)],
  ]);
  const forms = [
    list(symbol('require'), ...[symbol(RUNNER), ...names].map(quote)),
    list(symbol('run', RUNNER), string(marker), quote(vector(names)), choice),
  ];
  return { name: '<tests>', text: forms.map(printForm).join('\n') };
}
