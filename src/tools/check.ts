/** `clove check`: compiles as a build does, and goes on after each error. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { symbol } from '../forms/build.ts';
import type { Form, Source } from '../forms/form.ts';
import type { VarInfo } from '../ir/vars.ts';
import { dataReaderSteps } from '../link/entry.ts';
import { drive, pathOf, type Steps } from '../link/loader.ts';
import type { ImageFiles, Program } from '../link/program.ts';
import { Recorder } from '../link/recorder.ts';
import { dependsOnEvaluation, uncheckedWarning } from '../link/recording.ts';
import { Needs } from '../link/reflection/needs.ts';
import { Session } from '../link/session.ts';

export interface CheckedFile {
  readonly source: Source;
  /** The name in its opening `ns` form. */
  readonly namespace?: string;
}

type Surroundings = Pick<Program, 'classpath' | 'findModule' | 'limitMacro'>;

const UNKNOWN_NAME = /^(Unable to resolve|No such (var|namespace)|Unknown auto-resolved|Invalid token: ::)/;

/** A macro may try something and catch the error, so it matters whether one is running. */
class WatchfulRecorder extends Recorder {
  depth = 0;

  override atCompileTime<T>(needs: readonly VarInfo[], work: () => T): T {
    this.depth++;
    try {
      return super.atCompileTime(needs, work);
    } finally {
      this.depth--;
    }
  }
}

class Check {
  /** The texts of the files that have been compiled, which include the parts that a namespace `load`s. */
  readonly loaded = new Set<string>();
  readonly #session: Session;
  readonly #recorder: WatchfulRecorder;
  readonly #needs: Needs;
  readonly #report: (diagnostic: Diagnostic) => void;
  /** The files in which an `ns` or `require` failed. Their unknown names may only follow from that. */
  readonly #incomplete = new Set<string>();

  constructor(files: ImageFiles, program: Surroundings, report: (diagnostic: Diagnostic) => void) {
    this.#report = report;
    const classpath = (path: string): Source | undefined => {
      const source = program.classpath(path);
      if (source) this.loaded.add(source.text);
      return source;
    };
    this.#session = new Session(files, { ...program, classpath, onWarning: report });
    this.#recorder = new WatchfulRecorder(this.#session);
    this.#needs = new Needs(this.#session.world, () => undefined);
    this.#session.expander.recovers = (error) => this.#recovers(error);
    this.#session.loader.recovers = (error, form) => this.#recovers(error, form);
    this.#record(dataReaderSteps(this.#session));
  }

  file({ source, namespace }: CheckedFile): void {
    const { loader } = this.#session;
    this.#record(namespace === undefined ? loader.file(source) : loader.namespace(symbol(namespace)));
  }

  #record(steps: Steps<unknown>): void {
    try {
      drive(steps, (form) => {
        this.#needs.add(form);
        return this.#recorder.execute(form);
      });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.#note(error);
    }
  }

  #recovers(error: CompileError, topLevelForm?: Form): boolean {
    if (this.#recorder.depth > 0) return false;
    this.#note(error);
    if (topLevelForm) this.#makeUpFor(topLevelForm);
    return true;
  }

  #note(error: CompileError): void {
    const { diagnostic } = error;
    const { evaluation } = this.#needs;
    if (this.#incomplete.has(diagnostic.span?.source.name ?? '') && UNKNOWN_NAME.test(error.message)) return;
    this.#report(evaluation && dependsOnEvaluation(error) ? uncheckedWarning(error, evaluation) : diagnostic);
  }

  /** Keeps a form that failed from causing errors in the forms after it. */
  #makeUpFor(form: Form): void {
    const { world } = this.#session;
    const [head, name] = form.kind === 'list' ? form.items : [];
    if (head?.kind !== 'symbol') return;
    if (/^(ns|require|use|import)$/.test(head.name) && form.span) this.#incomplete.add(form.span.source.name);
    if (head.name.startsWith('def') && name?.kind === 'symbol' && !world.findVar(name))
      world.intern(world.current, name.name);
  }
}

function placeOrder({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  const [first, second] = [a?.source.name ?? '', b?.source.name ?? ''];
  return first === second ? (a?.start ?? 0) - (b?.start ?? 0) : first < second ? -1 : 1;
}

/** Sorts diagnostics by place, and drops those that repeat. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ span, message }: Diagnostic): string =>
    JSON.stringify([span?.source.name, span?.start, message]);
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()].sort(
    placeOrder,
  );
}

function isRequirable({ source, namespace }: CheckedFile, { classpath }: Surroundings): boolean {
  const paths = namespace === undefined ? [] : [`${pathOf(namespace)}.clj`, `${pathOf(namespace)}.cljc`];
  return paths.map(classpath).find(Boolean)?.text === source.text;
}

/** Every error and warning of the files, and of what they require. */
export function checkFiles(
  image: ImageFiles,
  program: Surroundings,
  files: readonly CheckedFile[],
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const newCheck = (): Check => new Check(image, program, (diagnostic) => found.push(diagnostic));
  const { namespaces = [], others = [] } = Object.groupBy(files, (file) =>
    isRequirable(file, program) ? 'namespaces' : 'others',
  );
  // Namespaces share what they require. A script must not see another's definitions.
  const shared = newCheck();
  for (const file of namespaces) shared.file(file);
  for (const { source } of others) if (!shared.loaded.has(source.text)) newCheck().file({ source });
  return inOrder(found);
}
