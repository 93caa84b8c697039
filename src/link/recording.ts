/** The first half of a build: goes through the whole program, and decides whether it can be linked closed. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { symbol } from '../forms/build.ts';
import type { Source } from '../forms/form.ts';
import { entrySteps } from './entry.ts';
import { drive, pathOf, type TopLevel } from './loader.ts';
import type { ImageFiles, Program } from './program.ts';
import { Recorder } from './recorder.ts';
import { type Call, Needs, type Origin } from './reflection/needs.ts';
import { withReflection } from './reflection/table.ts';
import { Session, ThrownAtCompileTime } from './session.ts';

export interface RecordingOptions {
  /** Links open, whatever the program reaches. */
  readonly open?: boolean;
  /** Namespaces to carry, for a `require` whose argument the program computes. They imply `open`. */
  readonly include?: readonly string[];
}

export interface OpenBuild {
  /** The call responsible, unless the user asked. */
  readonly reason?: Call;
  /** The user's files that the program may load, by their classpath names. */
  readonly sources: ReadonlyMap<string, Source>;
}

export interface RecordedProgram {
  readonly session: Session;
  readonly forms: readonly TopLevel[];
  /** Present if the program must be linked open. */
  readonly open?: OpenBuild;
}

/** Whether the error might go away once the forms before it had run. */
export function dependsOnEvaluation(error: CompileError): boolean {
  return (
    error instanceof ThrownAtCompileTime ||
    error.diagnostic.exceptionClass === 'java.lang.ClassNotFoundException' ||
    /^(Unable to resolve|No such|No namespace)|does not exist$/.test(error.message)
  );
}

export function uncheckedWarning({ message, diagnostic }: CompileError, call: Call): Diagnostic {
  return {
    severity: 'warning',
    message,
    span: diagnostic.span,
    labels: call.at ? [{ span: call.at, message: `${call.name} runs first` }] : [],
    hint: `This is an error when the program runs, unless ${call.name} has defined what is missing by then.`,
  };
}

export function openNotice({ name, at, from }: Call): Diagnostic {
  const isElsewhere = at && from && (at.source !== from.source || at.start < from.start || at.end > from.end);
  return {
    severity: 'warning',
    message: `The program reaches ${name}, so this build is linked open and carries the compiler`,
    span: at ?? from,
    labels: isElsewhere ? [{ span: from, message: 'reached from here' }] : [],
    hint: 'It works as under `clove run`. Without that call it would be much smaller, and faster.',
  };
}

/** The namespaces that the program might require: those that its symbols name, and dotted names in its strings. */
function candidatesIn({ symbols, strings }: Needs): Set<string> {
  const dotted = [...strings].flatMap((text) => text.match(/[\p{L}\d_-]+(\.[\p{L}\d_-]+)+/gu) ?? []);
  return new Set([...symbols, ...dotted].filter((name) => /^[\p{L}\d_-][\p{L}\d_.-]*$/u.test(name)));
}

class Recording {
  readonly session: Session;
  readonly needs: Needs;
  readonly recorder: Recorder;
  readonly sources = new Map<string, Source>();
  readonly #program: Program;
  readonly #origin: Origin;
  #noted = 0;

  constructor(files: ImageFiles, program: Program) {
    const classpath = (path: string): Source | undefined => {
      const source = this.sources.get(path) ?? program.classpath(path);
      if (source) this.sources.set(path, source);
      return source;
    };
    this.#origin = (namespace) => {
      const paths = ['clj', 'cljc'].map((extension) => `${pathOf(namespace)}.${extension}`);
      if (paths.some((path) => files.sources(path))) return 'shipped';
      return paths.some((path) => program.classpath(path)) ? 'classpath' : undefined;
    };
    this.#program = program;
    this.session = new Session(files, { ...program, classpath });
    this.recorder = new Recorder(this.session);
    this.needs = new Needs(this.session.world, this.#origin);
  }

  #execute(form: TopLevel): null {
    const { needs, recorder, session } = this;
    recorder.execute(form);
    while (this.#noted < recorder.forms.length) needs.add(recorder.forms[this.#noted++].form);
    // A macro's `intern` gives a var a value that only running the macro again can bring back.
    if (session.hasInterned) needs.compiler ??= { name: 'intern in a macro', at: form.span };
    return null;
  }

  run(): void {
    const { session, needs } = this;
    session.loader.recovers = (error) => {
      if (!needs.evaluation || !dependsOnEvaluation(error)) return false;
      this.#program.onWarning?.(uncheckedWarning(error, needs.evaluation));
      return true;
    };
    drive(entrySteps(session, this.#program.entry, true), (form) => this.#execute(form));
    needs.settle();
  }

  /** Compiles a namespace only to learn which files it loads. */
  load(name: string): void {
    drive(this.session.loader.namespace(symbol(name)), (form) => this.#execute(form));
  }

  /** A file that only happens to have the name of one of the program's symbols must stay out of the build. */
  #declaresNamespace(name: string): boolean {
    const { classpath } = this.#program;
    const source = classpath(`${pathOf(name)}.clj`) ?? classpath(`${pathOf(name)}.cljc`);
    return source !== undefined && /\((in-)?ns\s/.test(source.text) && source.text.includes(name);
  }

  #tryLoading(name: string): void {
    try {
      this.load(name);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
  }

  /** Finds the files that the program may load as it runs. Their errors are left for then. */
  gatherSources(): void {
    const tried = new Set<string>();
    this.session.loader.recovers = () => true;
    for (let size = -1; size !== tried.size; this.needs.settle()) {
      size = tried.size;
      for (const name of candidatesIn(this.needs)) {
        if (tried.has(name)) continue;
        tried.add(name);
        if (this.#declaresNamespace(name)) this.#tryLoading(name);
      }
    }
  }
}

export function recordProgram(
  files: ImageFiles,
  program: Program,
  { open = false, include = [] }: RecordingOptions = {},
): RecordedProgram {
  const recording = new Recording(files, program);
  recording.run();
  const { session, needs, recorder, sources } = recording;
  const reason = needs.compiler;
  const recorded = recorder.forms.map(({ form }) => form);
  const forms = withReflection(session.world, needs, recorded);
  if (!reason && !open && include.length === 0) return { session, forms };
  for (const name of include) recording.load(name);
  recording.gatherSources();
  return { session, forms, open: { reason, sources } };
}
