/** Serves a REPL's requests, on the thread where Clojure runs. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { allowSuspending } from '../host/instance.ts';
import { flush, redirect } from '../host/output.ts';
import { endTask, restartDispatch } from '../host/scheduler.ts';
import { currentTask } from '../host/tasks.ts';
import { dataReaderSteps } from '../link/entry.ts';
import { drive } from '../link/loader.ts';
import type { ImageFiles, Program } from '../link/program.ts';
import { Session } from '../link/session.ts';
import { Context, referHelpers, type Send } from './context.ts';
import { completionsOf, descriptionOf } from './names.ts';
import type { Done, Request } from './protocol.ts';

export class Engine {
  readonly session: Session;
  readonly #contexts = new Map<string, Context>();
  readonly #printDiagnostic: (diagnostic: Diagnostic) => void;

  /** `onWarning` gets the errors and warnings that are for the process's own standard error. */
  constructor(files: ImageFiles, program: Omit<Required<Program>, 'entry'>) {
    this.#printDiagnostic = program.onWarning;
    const onWarning = (warning: Diagnostic): void => {
      const context = this.#running();
      if (context) context.show(warning);
      else program.onWarning(warning);
    };
    const session = (this.session = new Session(files, { ...program, onWarning }));
    drive(referHelpers(session), (form) => session.execute(form));
    try {
      drive(dataReaderSteps(session), (form) => session.execute(form));
    } catch (thrown) {
      const compileError = session.compileErrorOf(thrown);
      if (compileError) program.onWarning(compileError.diagnostic);
      else session.linker.call('report-uncaught', thrown);
    }
    session.runWaiting();
  }

  #running(): Context | undefined {
    const task = currentTask();
    return task && [...this.#contexts.values()].find(({ evaluation }) => evaluation?.task === task);
  }

  /** Must follow a termination, which ends the running code and drops the pending microtasks. */
  recover(): void {
    const task = currentTask();
    const evaluation = this.#running()?.evaluation;
    allowSuspending(true);
    flush();
    redirect();
    this.session.linker.call('repl-drop-running-task');
    if (evaluation) evaluation.writeOff();
    else if (task) endTask(task);
    restartDispatch();
  }

  async serve(request: Request, send: Send): Promise<Done> {
    if (request.kind === 'open') {
      const parent = this.#contexts.get(request.parent ?? '');
      this.#contexts.set(request.context, new Context(this.session, this.#printDiagnostic, parent));
    }
    const context = this.#contexts.get(request.context);
    return { kind: 'done', status: 'ok', ...(context && (await this.#serveIn(context, request, send))) };
  }

  async #serveIn(context: Context, request: Request, send: Send): Promise<Partial<Done> | void> {
    switch (request.kind) {
      case 'open':
      case 'finish':
        return;
      case 'close':
        context.abandon();
        this.#contexts.delete(request.context);
        return;
      case 'evaluate':
        return { status: await context.evaluate(request.code, send) };
      case 'read-evaluate-print':
        return { status: await context.readEvaluatePrint(send) };
      case 'input':
        return context.input.add(request.text);
      case 'interrupt':
        return request.force ? context.abandon() : context.evaluation?.interrupt();
      case 'complete':
        this.#enter(context, request.namespace);
        return { completions: completionsOf(this.session.world, request.prefix) };
      case 'look-up':
        this.#enter(context, request.namespace);
        return { description: descriptionOf(this.session, request.name) };
    }
  }

  /** An editor names the namespace of its file, which may not have been loaded. */
  #enter(context: Context, namespace: string | undefined): void {
    context.enter(this.session.world.namespaces.has(namespace ?? '') ? namespace : undefined);
  }
}
