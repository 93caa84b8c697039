/** Tasks: Wasm stacks that JavaScript Promise Integration (JSPI) suspends and resumes. */
import { cancelAlarm, setAlarm } from './alarms.ts';
import { catchable } from './guard.ts';
import { allowSuspending, callClojure, clojureEntry, maySuspend } from './instance.ts';
import {
  abandonTasks,
  addTask,
  current,
  endSlice,
  endTask,
  extendSlice,
  hasForegroundTasks,
  isSliceOver,
  makeNext,
  makeReady,
  requestDispatch,
  serveJavaScript,
  setCurrent,
  type Task,
} from './scheduler.ts';

type WasmFunction = (...args: unknown[]) => unknown;

interface Jspi {
  promising(fn: WasmFunction): (...args: unknown[]) => Promise<unknown>;
  Suspending?: new (fn: unknown) => unknown;
}

const jspi = WebAssembly as unknown as Jspi;
const wrappers = /* @__PURE__ */ new WeakMap<WasmFunction, ReturnType<Jspi['promising']>>();

export function hasJspi(): boolean {
  return jspi.Suspending !== undefined;
}

function suspending(fn: unknown): unknown {
  return jspi.Suspending ? new jspi.Suspending(fn) : fn;
}

/** Calls a Wasm export on a stack of its own, which can be suspended if the engine has JSPI. */
export function callOnNewStack(fn: WasmFunction, ...args: unknown[]): Promise<unknown> {
  if (!hasJspi()) return new Promise((resolve) => resolve(fn(...args)));
  if (!wrappers.has(fn)) wrappers.set(fn, jspi.promising(fn));
  const before = allowSuspending(true);
  try {
    return wrappers.get(fn)!(...args);
  } finally {
    allowSuspending(before);
  }
}

let nestedStarts = 0;

/**
 * V8 loses some hundred bytes of its main stack whenever one suspendable stack starts another, until the first is
 * suspended. So a task that is about to start one asks whether it should pause first.
 */
export function needsPause(): boolean {
  return ++nestedStarts > 200;
}

export function currentTask(): Task | undefined {
  return current;
}

export function canPark(task: Task): boolean {
  return task === current && maySuspend && hasJspi();
}

let isRinging = false;

/** Code that is neither a task's nor an alarm's was called by JavaScript. */
function noticeCaller(): void {
  if (!current && !isRinging) serveJavaScript();
}

export function wake(task: Task): void {
  noticeCaller();
  makeReady(task);
}

/**
 * Gives up the turn until `wake`, or for at most so many milliseconds. With a negative time, no other task gets the
 * turn in between. The promise is for `suspendUntil`.
 */
export function park(milliseconds: number): Promise<void> {
  const task = current!;
  const isTimed = milliseconds > 0 && milliseconds < Infinity;
  const alarm = isTimed ? setAlarm(milliseconds, () => makeReady(task)) : undefined;
  const resumed = new Promise<void>((resolve) => {
    task.proceed = () => {
      if (alarm) cancelAlarm(alarm);
      resolve();
    };
  });
  if (milliseconds === 0) makeReady(task);
  if (milliseconds < 0) makeNext(task);
  nestedStarts = 0;
  setCurrent(undefined);
  return resumed;
}

/** Undoes a `park` after which the engine would not suspend. */
export function unpark(task: Task): void {
  task.proceed = undefined;
  setCurrent(task);
}

export const suspendUntil = /* @__PURE__ */ suspending((promise: unknown) => promise);

export function shouldYield(): boolean {
  if (!isSliceOver()) return false;
  endSlice();
  return true;
}

export function after(milliseconds: number, fn: unknown): void {
  setAlarm(milliseconds, () => {
    isRinging = true;
    callClojure(fn);
    isRinging = false;
  });
  requestDispatch();
}

/** Starts a task inside its caller's turn, as an async function of JavaScript starts. */
export function startNow(body: unknown): Promise<unknown> {
  const caller = current;
  const task = addTask(false);
  watchForDeadlock();
  noticeCaller();
  setCurrent(task);
  const ended = callOnNewStack(clojureEntry(0), body);
  setCurrent(caller);
  return ended.finally(() => endTask(task));
}

/** What `body` left in `box`, once it has ended. */
export function resultOf(ended: Promise<unknown>, box: unknown[]): Promise<unknown> {
  return ended.then(() => box[0]);
}

export function newBox(): unknown[] {
  return [];
}

export function fillBox(box: unknown[], value: unknown): void {
  box[0] = value;
}

/** Puts whether the promise was kept, and its value or reason, in `box`. Then calls `notify`. */
export function whenSettled(promise: unknown, box: unknown[], notify: unknown): void {
  const settle = (isKept: boolean) => (value: unknown) => {
    box.push(value, isKept);
    callClojure(notify);
  };
  Promise.resolve(promise).then(settle(true), settle(false));
}

export function openBox([value, isKept]: unknown[]): unknown {
  if (!isKept) throw value;
  return value;
}

export function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

let breakdown: unknown;

/** Throws the stack overflow or trap that ended a `runNested`, which is known a microtask later. */
export function throwBreakdown(): void {
  throw catchable(breakdown);
}

/**
 * Runs part of the current task on a stack of its own, whose overflow only ends that part. Gives null if the part
 * has ended, and a promise of its end if it parked.
 */
export function runNested(body: unknown): Promise<unknown> | null {
  const task = current;
  const ended = callOnNewStack(clojureEntry(0), body).catch((error: unknown) => (breakdown = error));
  return current === task ? null : ended;
}

let isWatching = false;
let reportDeadlock: unknown;
let afterDeadlock = (): void => process.exit(1);

/** `fn` reports where tasks wait, and then calls `endInDeadlock`. */
export function onDeadlock(fn: unknown): void {
  reportDeadlock = fn;
}

export function endInDeadlock(): void {
  abandonTasks();
  afterDeadlock();
}

/** Node says when nothing is pending. In a browser, an event can always come. */
export function watchForDeadlock(): void {
  if (isWatching) return;
  isWatching = true;
  globalThis.process?.on('beforeExit', () => {
    if (hasForegroundTasks() && reportDeadlock !== undefined) callClojure(reportDeadlock);
  });
}

/** Resolves when a deadlock has been reported, which then does not end the process. */
export function deadlock(): Promise<void> {
  return new Promise((resolve) => (afterDeadlock = resolve));
}

/** Gives `work` the turn, as the program's main task. */
export async function runAsMain<T>(work: () => Promise<T>): Promise<T> {
  const task = addTask(false);
  watchForDeadlock();
  if (current) {
    await new Promise<void>((resolve) => {
      task.proceed = resolve;
      makeReady(task);
    });
  } else setCurrent(task);
  try {
    return await work();
  } finally {
    // Daemons that are ready get their turns before the process ends.
    extendSlice();
    endTask(task);
  }
}

/** Runs the top-level forms of a built program. If they fail, its other tasks end with them, as on the JVM. */
export function runMain(main: WasmFunction): Promise<unknown> {
  return runAsMain(() =>
    callOnNewStack(main).catch((thrown: unknown) => {
      abandonTasks();
      throw thrown;
    }),
  );
}
