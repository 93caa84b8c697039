/**
 * Runs new tasks on workers: stacks that take one task after another. The system takes far longer to map and unmap
 * a stack than a small task takes to run, so idle ones are kept for a while.
 */
import { clojureEntry } from './instance.ts';
import { addTask, endTask, type Task } from './scheduler.ts';
import { callOnNewStack, hasJspi, wake, watchForDeadlock } from './tasks.ts';

/** The Clojure functions of a task that has its first turn. */
interface Job {
  readonly task: Task;
  readonly body: unknown;
  readonly onFailure: unknown;
}

interface Worker {
  job?: Job;
  resume?: (worker: Worker | null) => void;
}

const IDLE_MILLISECONDS = 1000;

const idle: Worker[] = [];
/** So many workers have not been needed since the last sweep. */
let unneeded = 0;
let idleWork: unknown;
let isSweepDue = false;
let starting: Worker;
let failure: unknown;

function release(count: number): void {
  for (const worker of idle.splice(0, count)) worker.resume!(null);
}

function sweep(): void {
  release(unneeded);
  unneeded = idle.length;
  isSweepDue = false;
  planSweep();
}

function planSweep(): void {
  if (isSweepDue || idle.length === 0) return;
  isSweepDue = true;
  const timer = setTimeout(sweep, IDLE_MILLISECONDS);
  if (typeof timer === 'object') timer.unref();
}

function fail({ task, onFailure }: Job, thrown: unknown): Promise<void> {
  const end = (): void => endTask(task);
  failure = thrown;
  return callOnNewStack(clojureEntry(0), onFailure).then(end, end);
}

function assign(job: Job, work: unknown): void {
  // A process may run one program after another, and a worker belongs to its module.
  if (work !== idleWork) release(idle.length);
  idleWork = work;
  const worker = idle.pop() ?? {};
  unneeded = Math.min(unneeded, idle.length);
  worker.job = job;
  if (worker.resume) return worker.resume(worker);
  starting = worker;
  callOnNewStack(clojureEntry(0), work).catch((thrown: unknown) => fail(worker.job!, thrown));
}

/** `work` is the loop of a new worker, should one be needed. */
export function spawn(work: unknown, body: unknown, onFailure: unknown, isDaemon: boolean): Task {
  const task = addTask(Boolean(isDaemon));
  task.proceed = () => assign({ task, body, onFailure }, work);
  watchForDeadlock();
  wake(task);
  return task;
}

export function startingWorker(): Worker {
  return starting;
}

export function bodyOf(worker: Worker): unknown {
  return worker.job!.body;
}

/** Ends the worker's task. Gives a promise of the worker with its next job, or of null when it should end. */
export function rest(worker: Worker): Promise<Worker | null> | null {
  endTask(worker.job!.task);
  worker.job = undefined;
  if (!hasJspi()) return null;
  idle.push(worker);
  planSweep();
  return new Promise((resolve) => (worker.resume = resolve));
}

/** What the task whose `onFailure` is running threw. */
export function lastFailure(): unknown {
  return failure;
}
