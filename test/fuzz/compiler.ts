/** Compiles and runs mutations of the project's own programs, a form at a time, and then links them closed. */
import fs from 'node:fs';
import path from 'node:path';
import { CompileError } from '../../src/diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../../src/diagnostics/render.ts';
import { optimizeModule } from '../../src/emit/binaryen.ts';
import { sourceFromText } from '../../src/files/decode.ts';
import { loadImage } from '../../src/installation.ts';
import { linkProgram } from '../../src/link/closed.ts';
import { drive, type TopLevel } from '../../src/link/loader.ts';
import type { Session } from '../../src/link/session.ts';
import { root } from '../support/project.ts';
import { mutate } from './mutations.ts';
import { isProgramsOwn, newSession, type Random, type Report, within } from './support.ts';

const PROGRAMS = '{test/language,examples,bench/programs}/*.clj';
/** What reaches outside the process. */
const UNSAFE = /System\/|spit|slurp|\bio\/|File|shell|Process|URL|js\/|"node:|read-line|\*in\*/;
/** A task would run later, with no limit on its time. */
const STARTS_TASKS = /future|agent|\(go|pmap|pcalls|pvalues|seque |[tT]hread|Executor|async|tap>/;
const FORMS_PER_ROUND = 60;
const COMPILE_MILLISECONDS = 60_000;
const RUN_MILLISECONDS = 50;

/** Each starts in the first column. */
function topLevelForms(file: string) {
  const forms = fs.readFileSync(path.join(root, file), 'utf8').split(/^(?=\()/m);
  return forms.filter((form) => form.startsWith('(') && !UNSAFE.test(form) && !STARTS_TASKS.test(form));
}

function checkError(error: unknown, text: string, report: Report) {
  if (!(error instanceof CompileError)) return report(error, text);
  if (!error.diagnostic.span) return report(new Error(`No place for: ${error.message}`), text);
  renderDiagnostic(error.diagnostic);
}

/** Tells whether it compiled. */
function attempt(session: Session, text: string, runs: boolean, report: Report) {
  const execute = (form: TopLevel) => {
    const run = session.linker.link([form.node]);
    try {
      if (runs) within(RUN_MILLISECONDS, () => session.inNamespace(form.namespace, run));
    } catch (thrown) {
      if (!isProgramsOwn(thrown)) report(thrown, text);
    }
    return null;
  };
  try {
    within(COMPILE_MILLISECONDS, () =>
      drive(session.loader.source(sourceFromText('fuzz.clj', text)), execute),
    );
    return true;
  } catch (error) {
    checkError(error, text, report);
    return false;
  }
}

async function linkClosed(forms: string[], optimises: boolean, report: Report) {
  const text = forms.join('\n');
  try {
    const entry = { kind: 'source', source: sourceFromText('fuzz.clj', text) } as const;
    const { wasm } = await linkProgram(loadImage(), { entry, classpath: () => undefined });
    new WebAssembly.Module(wasm);
    if (optimises) new WebAssembly.Module(await optimizeModule(wasm, 'closed'));
  } catch (error) {
    checkError(error, text, report);
  }
}

/** One program's mutants. Gives how many compiled, and how many were refused. */
export async function fuzzCompiler(random: Random, optimises: boolean, report: Report) {
  const file = random.pick(fs.globSync(PROGRAMS, { cwd: root }).sort());
  const forms = topLevelForms(file);
  const session = newSession();
  const program: string[] = [];
  const counts = { accepted: 0, refused: 0 };
  for (const form of forms) {
    const isDefinition = /^\((def|ns|require|import|use|declare|extend)/.test(form);
    if (isDefinition && attempt(session, form, true, report)) program.push(form);
    if (random.below(forms.length) >= FORMS_PER_ROUND) continue;
    for (
      let left = Math.ceil((2 * FORMS_PER_ROUND) / Math.min(forms.length, FORMS_PER_ROUND));
      left > 0;
      left--
    ) {
      const once = mutate(form, random);
      const mutant = random.below(3) === 0 ? mutate(once, random) : once;
      // A changed macro may loop as it expands, which is no fault of the compiler.
      const isMacro = /macro|definline/.test(mutant);
      const compiled = attempt(session, mutant, !isMacro, report);
      counts[compiled ? 'accepted' : 'refused']++;
      if (compiled && !isDefinition && !isMacro) program.push(mutant);
    }
    if (isDefinition) attempt(session, form, true, report);
  }
  await linkClosed(program, optimises, report);
  return counts;
}
