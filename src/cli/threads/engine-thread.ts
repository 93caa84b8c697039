/** A REPL's engine, as its front end sees it. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { type Done, type Numbered, type Reply, type Request, SHARED, weightOf } from '../../repl/protocol.ts';
import { startThread, threadEnd } from './start.ts';
import { terminateRunningCode } from './terminate.ts';

/** It may give a promise, and then the engine counts output as waiting until that is settled. */
export type Listener = (reply: Reply) => void | Promise<void>;

/** An engine that takes longer than this to look at a request must be busy with the user's code. */
const PATIENCE_MILLISECONDS = 100;

function endsSoon(work: Promise<unknown>): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(PATIENCE_MILLISECONDS, false)]);
}

export class EngineThread {
  /** The exit code, if the program calls `System/exit`, or after a request to finish. */
  readonly ended: Promise<number>;
  readonly #worker: Worker;
  readonly #shared = new Int32Array(new SharedArrayBuffer(Object.keys(SHARED).length * 4));
  /** Those of finished evaluations stay, as a future that one started may still print. */
  readonly #listeners = new Map<number, Listener>();
  readonly #waiting = new Map<number, (done: Done) => void>();
  /** By context, the latest request to evaluate. */
  readonly #evaluations = new Map<string, { id: number; done: Promise<Done> }>();
  #lastId = 0;
  #started?: Promise<unknown>;

  constructor(classpath: readonly string[]) {
    this.#worker = startThread({ kind: 'repl', classpath, shared: this.#shared });
    this.#worker.on('message', (reply: Numbered<Reply>) => void this.#receive(reply));
    this.ended = threadEnd(this.#worker);
  }

  #settle(id: number, done: Done): void {
    this.#waiting.get(id)?.(done);
    this.#waiting.delete(id);
  }

  async #receive(reply: Numbered<Reply>): Promise<void> {
    if (reply.kind === 'done') return this.#settle(reply.id, reply);
    await this.#listeners.get(reply.id)?.(reply);
    if (reply.kind !== 'output') return;
    Atomics.sub(this.#shared, SHARED.backlog, weightOf(reply.text));
    Atomics.notify(this.#shared, SHARED.backlog);
  }

  request(request: Request, listener?: Listener): Promise<Done> {
    const id = ++this.#lastId;
    if (listener) this.#listeners.set(id, listener);
    this.#worker.postMessage({ ...request, id });
    const done = new Promise<Done>((resolve) => this.#waiting.set(id, resolve));
    if (request.kind === 'evaluate' || request.kind === 'read-evaluate-print')
      this.#evaluations.set(request.context, { id, done });
    if (request.kind === 'close') this.#evaluations.delete(request.context);
    this.#started ??= done;
    return done;
  }

  /**
   * Stops a context's evaluation, if it has one. Code that waits gets an exception. Code that keeps the thread busy
   * is terminated, whichever task it belongs to.
   */
  async interrupt(context: string): Promise<void> {
    const { id = 0, done } = this.#evaluations.get(context) ?? {};
    await this.#started;
    for (let force = false; done && this.#waiting.has(id); force = true) {
      const answer = this.request({ kind: 'interrupt', context, force });
      const interruptId = this.#lastId;
      // A termination drops the engine's microtasks, and the end of the evaluation may have been among them.
      if (force) void answer.then(() => this.#settle(id, { kind: 'done', status: 'interrupted' }));
      if ((await endsSoon(done)) || Atomics.load(this.#shared, SHARED.latestRequest) >= interruptId) continue;
      Atomics.store(this.#shared, SHARED.wasTerminated, 1);
      await terminateRunningCode(this.#worker);
      await endsSoon(done);
    }
  }
}
