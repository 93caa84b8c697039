/** One user's REPL: a namespace, dynamic bindings and an input. Vars are shared with every other. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { inPhase } from '../diagnostics/phases.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import type { World } from '../expand/world.ts';
import { keyword, symbol, vector } from '../forms/build.ts';
import type { Form, Source } from '../forms/form.ts';
import { clojureEntry } from '../host/instance.ts';
import { flush, redirect } from '../host/output.ts';
import { callOnNewStack } from '../host/tasks.ts';
import { exceptionFor } from '../link/compiler-exceptions.ts';
import { NO_FILE, type Steps } from '../link/loader.ts';
import { driveAsync, executeAsync } from '../link/main-task.ts';
import type { Session } from '../link/session.ts';
import { Reader } from '../reader/reader.ts';
import { symbolsIn } from '../tools/step/scope.ts';
import { Evaluation } from './evaluation.ts';
import { Input, REPL_SOURCE } from './input.ts';
import { ConsoleOutput, MessageOutput } from './outputs.ts';
import type { Code, Reply, Status } from './protocol.ts';

export type Send = (reply: Reply) => void;

const PRINTERS = ['pprint', 'pp'];
const HELPERS = ['doc', 'source', 'dir', 'apropos', 'pst', 'find-doc'];

function referring(namespace: string, names: readonly string[]): Form {
  return vector([symbol(namespace), keyword('refer'), vector(names.map((name) => symbol(name)))]);
}

/** Gives the current namespace what a REPL starts with. */
export function referHelpers({ loader }: Session): Steps {
  return loader.operate('require', [referring('clojure.repl', HELPERS)]);
}

/** A REPL starts with clojure.pprint too, but that takes a while to load, so it waits to be named. */
function* preloadPrinters({ loader, world }: Session, form: Form): Steps {
  const names = symbolsIn(form);
  if (names.some(({ ns }) => ns === 'clojure.pprint')) yield* loader.namespace(symbol('clojure.pprint'));
  const missing = names.filter(
    (name) => name.ns === null && PRINTERS.includes(name.name) && !world.findVar(name),
  );
  const wanted = missing.map(({ name }) => name);
  if (wanted.length > 0 && world.current.name === 'user')
    yield* loader.operate('require', [referring('clojure.pprint', wanted)]);
}

/** Blank text goes before the code, so that it has the places that it has in the editor. */
function sourceOf({ text, file = REPL_SOURCE, line = 1, column = 1 }: Code): Source {
  return { name: file, text: '\n'.repeat(line - 1) + ' '.repeat(column - 1) + text };
}

export class Context {
  readonly input = new Input();
  namespace: string;
  evaluation?: Evaluation;
  readonly #session: Session;
  readonly #bindings: unknown;
  readonly #console = new ConsoleOutput();
  readonly #printDiagnostic: (diagnostic: Diagnostic) => void;

  constructor(session: Session, printDiagnostic: (diagnostic: Diagnostic) => void, parent?: Context) {
    this.#session = session;
    this.#printDiagnostic = printDiagnostic;
    this.namespace = parent?.namespace ?? 'user';
    this.#bindings = session.linker.call('repl-bindings', parent ? parent.#bindings : null, this.input);
  }

  /** Makes a namespace the compiler's current one. */
  enter(namespace = this.namespace): World {
    const { world } = this.#session;
    world.current = world.namespace(namespace);
    return world;
  }

  /** Shows an error or a warning to whoever asked for the evaluation. */
  show(diagnostic: Diagnostic): void {
    const output = this.evaluation?.output;
    flush();
    if (output instanceof MessageOutput) output.write(2, `${renderDiagnostic(diagnostic)}\n`);
    else this.#printDiagnostic(diagnostic);
  }

  async readEvaluatePrint(send: Send): Promise<Status> {
    const evaluation = this.#begin(this.#console, send);
    const work = async (): Promise<Status> => {
      const [read] = await Promise.allSettled([this.input.readForm(() => this.enter())]);
      if (read.status === 'fulfilled' && !read.value) return 'end-of-input';
      return this.#attempt(evaluation, send, async () => {
        if (read.status === 'rejected') throw inPhase(read.reason, 'read-source');
        const value = await this.#evaluate(this.#stepsOf(read.value!), this.namespace, NO_FILE);
        this.namespace = this.#session.world.current.name;
        await this.#call('prn', value);
      });
    };
    return this.#end(evaluation, work());
  }

  async evaluate(code: Code, send: Send): Promise<Status> {
    if (code.namespace !== undefined && !this.#session.world.namespaces.has(code.namespace))
      return 'no-namespace';
    const output = new MessageOutput((text, descriptor) => send({ kind: 'output', descriptor, text }));
    const evaluation = this.#begin(output, send);
    return this.#end(evaluation, this.#evaluateEach(evaluation, code, send));
  }

  /** As in other nREPL servers, a form that fails does not keep the next from being evaluated. */
  async #evaluateEach(evaluation: Evaluation, code: Code, send: Send): Promise<Status> {
    const { linker, loader, world } = this.#session;
    const source = sourceOf(code);
    const reader = new Reader(source, { resolver: world });
    let namespace = code.namespace ?? this.namespace;
    let outcome: Status = 'ok';
    for (let hasMore = true; hasMore && !evaluation.isInterrupted;) {
      hasMore = false;
      const status = await this.#attempt(evaluation, send, async () => {
        this.enter(namespace);
        const form = code.isWholeFile ? undefined : readForm(reader);
        hasMore = form !== undefined;
        if (!form && !code.isWholeFile) return;
        const steps = form ? this.#stepsOf(form) : loader.file(source, true);
        const value = await this.#evaluate(steps, namespace, code.file ?? NO_FILE);
        namespace = world.current.name;
        if (code.namespace === undefined) this.namespace = namespace;
        const text = linker.call('string-to-js', await this.#call('pr-str', value)) as string;
        evaluation.output.flush();
        send({ kind: 'value', text, namespace });
      });
      if (status !== 'ok') outcome = status;
    }
    return outcome;
  }

  #begin(output: Evaluation['output'], send: Send): Evaluation {
    this.input.onNeed = (purpose) => {
      output.flush();
      const unfinishedLine = this.#console.takeUnfinishedLine();
      send({ kind: 'need-input', purpose, namespace: this.namespace, unfinishedLine });
    };
    return (this.evaluation = new Evaluation(this.#session, output));
  }

  async #end(evaluation: Evaluation, work: Promise<Status>): Promise<Status> {
    const status = await evaluation.race(work);
    if (this.evaluation === evaluation) this.#tidyUp();
    return status;
  }

  /** Ends the evaluation, if there is one, without letting its code go on. */
  abandon(): void {
    this.evaluation?.abandon();
    this.#tidyUp();
  }

  #tidyUp(): void {
    const wasInterrupted = this.evaluation?.isInterrupted;
    this.evaluation = undefined;
    if (!wasInterrupted) return;
    this.input.clear();
    if (this.#console.takeUnfinishedLine() !== '') this.#console.write(1, '\n');
    flush();
  }

  *#stepsOf(form: Form): Steps<unknown> {
    const { loader } = this.#session;
    yield* loader.preload(form);
    yield* preloadPrinters(this.#session, form);
    return yield* loader.form(form, true);
  }

  async #evaluate(steps: Steps<unknown>, namespace: string, file: string): Promise<unknown> {
    const session = this.#session;
    this.enter(namespace);
    session.loader.currentFile = file;
    const value = await driveAsync(steps, (form) => executeAsync(session, form));
    session.linker.call('repl-note-value', value);
    return value;
  }

  /** Printing may realise a lazy seq, so it too must be able to wait. */
  #call(name: string, value: unknown): Promise<unknown> {
    return callOnNewStack(clojureEntry(1), this.#session.linker.varObject(`clojure.core/${name}`), value);
  }

  #attempt(evaluation: Evaluation, send: Send, work: () => Promise<void>): Promise<Status> {
    return evaluation.inTask(this.#bindings, async () => {
      try {
        await work();
        return 'ok';
      } catch (thrown) {
        if (!evaluation.isInterrupted) this.#report(thrown, evaluation, send);
        return 'failed';
      }
    });
  }

  #report(thrown: unknown, { output }: Evaluation, send: Send): void {
    const session = this.#session;
    const { linker } = session;
    const exception = thrown instanceof CompileError ? exceptionFor(session, thrown) : thrown;
    const rootClassName = linker.call('repl-note-failure', exception) as string;
    const className = linker.call('repl-failure-class-to-js') as string;
    if (this.#console.takeUnfinishedLine() !== '') output.write(1, '\n');
    output.flush();
    send({ kind: 'failure', className, rootClassName });
    const compileError = session.compileErrorOf(thrown);
    if (compileError) return this.show(compileError.diagnostic);
    if (output instanceof MessageOutput) redirect((text) => output.write(2, text));
    try {
      linker.call('report-uncaught', thrown);
    } finally {
      redirect();
    }
  }
}

function readForm(reader: Reader): Form | undefined {
  try {
    return reader.read();
  } catch (error) {
    throw inPhase(error, 'read-source');
  }
}
