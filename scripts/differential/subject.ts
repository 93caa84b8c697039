/** Clove's answers. Many cases go in one program, which is started again after a case that ends it. */
import fs from 'node:fs';
import path from 'node:path';
import { clove, type Mode, node, project, type Result } from '../../test/support/clove.ts';
import { outcomeAlone } from './alone.ts';
import { type Case, withUniqueNames } from './case.ts';

const HARNESS = fs.readFileSync(path.join(import.meta.dirname, 'harness.clj'), 'utf8');
const CASES_PER_FORM = 50;
const TIMEOUT = 300_000;

const RUNNER = `
(def first-case (parse-long (first *command-line-args*)))

(defn check [id thunk]
  (when (>= id first-case)
    (println id (outcome thunk))))

(defn check-all [start thunks]
  (dotimes [at (count thunks)]
    (check (+ start at) (nth thunks at))))

(defn check-applied [values rows]
  (doseq [row (clojure.string/split-lines rows)]
    (let [[id & indexes] (map parse-long (clojure.string/split row #" "))
          [f & args] (map values indexes)]
      (check id #(apply (f) (mapv (fn [arg] (arg)) args))))))
`;

/** Calls through `apply` are data, so each function and value is compiled once. */
function appliedForms(cases: readonly Case[]): string[] {
  const indexes = new Map<string, number>();
  const indexOf = (text: string): number => indexes.get(text) ?? indexes.set(text, indexes.size).size - 1;
  const rows = cases.map(({ call }, id) => [id, ...[call!.name, ...call!.args].map(indexOf)].join(' '));
  const thunks = [...indexes.keys()].map((text) => `(fn [] ${text})`);
  return [`(check-applied [${thunks.join('\n')}] "${rows.join('\n')}")`];
}

function compiledForms(cases: readonly Case[]): string[] {
  const forms: string[] = [];
  for (let start = 0; start < cases.length; start += CASES_PER_FORM) {
    const thunks = cases.slice(start, start + CASES_PER_FORM).map(({ text }, at) => {
      const lines = withUniqueNames(text, start + at).split('\n');
      forms.push(...lines.slice(0, -1));
      return `(fn [] ${lines.at(-1)})`;
    });
    forms.push(`(check-all ${start} [${thunks.join('\n')}])`);
  }
  return forms;
}

function failure(stage: string, { status, stderr }: Result): string {
  const lines = stderr.split('\n').filter((line) => line.trim() !== '');
  const at = Math.max(
    0,
    lines.findIndex((line) => /^\S*(error|exception)/i.test(line)),
  );
  return `!!${stage} ended with ${status}: ${lines
    .slice(at, at + 2)
    .join(' ')
    .slice(0, 300)}`;
}

async function inHalves(cases: readonly Case[], mode: Mode): Promise<string[]> {
  const middle = cases.length >> 1;
  return [
    ...(await cloveOutcomes(cases.slice(0, middle), mode)),
    ...(await cloveOutcomes(cases.slice(middle), mode)),
  ];
}

/** An outcome that starts with `!!` says that the compiler or the program ended at that case. */
export async function cloveOutcomes(cases: readonly Case[], mode: Mode): Promise<string[]> {
  if (cases.length === 0) return [];
  if (cases[0].isAlone) return Array.fromAsync(cases, (each) => outcomeAlone(each, mode));
  const forms = cases.every(({ call }) => call?.isApplied) ? appliedForms(cases) : compiledForms(cases);
  const options = { cwd: project({ 'cases.clj': [HARNESS, RUNNER, ...forms].join('\n') }), timeout: TIMEOUT };
  if (mode !== 'open') {
    const built = await clove(
      ['build', 'cases.clj', '--out', '.', ...(mode === 'dev' ? ['--dev'] : [])],
      options,
    );
    if (built.status !== 0) return cases.length === 1 ? [failure('the build', built)] : inHalves(cases, mode);
  }
  const outcomes: string[] = [];
  while (outcomes.length < cases.length) {
    const first = String(outcomes.length);
    const result = await (mode === 'open'
      ? clove(['run', 'cases.clj', first], options)
      : node(['cases.mjs', first], options));
    for (const line of result.stdout.split('\n')) {
      const prefix = `${outcomes.length} `;
      if (line.startsWith(prefix)) outcomes.push(line.slice(prefix.length));
    }
    if (outcomes.length === cases.length) break;
    if (mode === 'open' && cases.length > 1 && !cases[0].call?.isApplied) {
      // The fault may be in compiling any of the cases that share the next form.
      const rest = cases.slice(outcomes.length);
      const suspects = await inHalves(rest.slice(0, CASES_PER_FORM), mode);
      return [...outcomes, ...suspects, ...(await cloveOutcomes(rest.slice(CASES_PER_FORM), mode))];
    }
    outcomes.push(failure('the program', result));
  }
  return outcomes;
}
