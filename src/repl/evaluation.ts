/** One request's worth of evaluation: a task that can be interrupted, and even abandoned half way. */
import type { Output } from '../host/repl.ts';
import { endTask, type Task } from '../host/scheduler.ts';
import { currentTask, runAsMain } from '../host/tasks.ts';
import type { Session } from '../link/session.ts';
import type { Status } from './protocol.ts';

export class Evaluation {
  readonly output: Output;
  isInterrupted = false;
  /** The scheduler's task, from when it has had its first turn. */
  task?: Task;
  readonly #session: Session;
  readonly #ending = Promise.withResolvers<Status>();
  /** The runtime's side of `task`. */
  #runtimeTask: unknown;

  constructor(session: Session, output: Output) {
    this.#session = session;
    this.output = output;
  }

  /** Gives the status of `work`, unless the evaluation is abandoned first. */
  race(work: Promise<Status>): Promise<Status> {
    return Promise.race([work, this.#ending.promise]).finally(() => this.output.flush());
  }

  /** Does `work` as a task with the given dynamic bindings. */
  inTask(bindings: unknown, work: () => Promise<Status>): Promise<Status> {
    const { linker } = this.#session;
    return runAsMain(async () => {
      if (this.isInterrupted) return 'interrupted';
      this.task = currentTask();
      this.#runtimeTask = linker.call('repl-begin-task', bindings, this.output);
      try {
        const status = await work();
        return this.isInterrupted ? 'interrupted' : status;
      } finally {
        this.task = undefined;
        linker.call('repl-end-task', this.#runtimeTask);
      }
    });
  }

  /** Throws an InterruptedException where the code waits. */
  interrupt(): void {
    this.isInterrupted = true;
    if (this.task) this.#session.linker.call('repl-interrupt-task', this.#runtimeTask);
    else this.#ending.resolve('interrupted');
  }

  /** Makes sure that code that waits never goes on. */
  abandon(): void {
    if (this.task) this.#session.linker.call('repl-end-task', this.#runtimeTask);
    this.writeOff();
  }

  /** Ends an evaluation whose code is gone. */
  writeOff(): void {
    this.isInterrupted = true;
    if (this.task) {
      this.task.proceed = undefined;
      endTask(this.task);
      this.#session.loader.forgetLoading();
    }
    this.task = undefined;
    this.#ending.resolve('interrupted');
  }
}
