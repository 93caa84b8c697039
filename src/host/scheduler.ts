/**
 * Decides which task runs. One at a time has the turn, and keeps it until it parks or ends, however many
 * JavaScript promises that takes. So the order of tasks does not depend on how the program was linked.
 */
import { cancelAllAlarms, nextAlarmTime, ringAlarm } from './alarms.ts';

export interface Task {
  /** A daemon does not keep the program alive. */
  readonly isDaemon: boolean;
  /** Starts or resumes the task. It is absent while the task runs. */
  proceed?: () => void;
  isReady: boolean;
  /** The task behind it in the queue. */
  next?: Task;
}

/** Tasks may keep timers, input and drawing waiting for this long. */
const SLICE_MILLISECONDS = 20;
/** Reading the clock costs more than a turn does. */
const TURNS_BETWEEN_CLOCK_READINGS = 32;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const liveTasks = /* @__PURE__ */ new Set<Task>();
export let current: Task | undefined;

let first: Task | undefined;
let last: Task | undefined;
let foregroundCount = 0;
let onIdle: (() => void)[] = [];
let isDispatchDue = false;
let isResting = false;
let servesJavaScript = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let sliceEnd = 0;
let turns = 0;

export function setCurrent(task: Task | undefined): void {
  current = task;
  if (!task) requestDispatch();
}

export function addTask(isDaemon: boolean): Task {
  const task = { isDaemon, proceed: undefined, isReady: false, next: undefined };
  liveTasks.add(task);
  if (!isDaemon && foregroundCount++ === 0) holdProcess();
  return task;
}

export function endTask(task: Task): void {
  if (liveTasks.delete(task) && !task.isDaemon && --foregroundCount === 0) {
    holdProcess();
    for (const resolve of onIdle.splice(0)) resolve();
  }
  if (current === task) setCurrent(undefined);
}

/** Queues a task that is parked, and does nothing to any other. */
export function makeReady(task: Task): void {
  if (task.isReady || !task.proceed) return;
  task.isReady = true;
  if (last) last.next = task;
  else first = task;
  last = task;
  if (!current) requestDispatch();
}

/** Like `makeReady`, at the front of the queue. */
export function makeNext(task: Task): void {
  task.isReady = true;
  task.next = first;
  first = task;
  last ??= task;
}

export function hasForegroundTasks(): boolean {
  return foregroundCount > 0;
}

export function foregroundTasksEnded(): Promise<void> {
  return foregroundCount === 0 ? Promise.resolve() : new Promise((resolve) => onIdle.push(resolve));
}

/** Forgets every task and alarm, as the end of a process would. */
export function abandonTasks(): void {
  for (const task of liveTasks) task.proceed = undefined;
  liveTasks.clear();
  cancelAllAlarms();
  clearTimeout(timer);
  first = last = current = undefined;
  foregroundCount = 0;
  isResting = servesJavaScript = false;
  onIdle = [];
}

export function extendSlice(): void {
  sliceEnd = performance.now() + SLICE_MILLISECONDS;
}

export function isSliceOver(): boolean {
  return performance.now() > sliceEnd;
}

export function requestDispatch(): void {
  if (isDispatchDue || isResting) return;
  isDispatchDue = true;
  void Promise.resolve().then(dispatch);
}

/** For after a termination of running code, which drops the microtask of a dispatch that was due. */
export function restartDispatch(): void {
  isDispatchDue = isResting = false;
  requestDispatch();
}

/** In Node, only a task that is no daemon makes the process wait for the timer. A browser's timer is a number. */
function holdProcess(): void {
  if (typeof timer === 'object') timer[foregroundCount > 0 || servesJavaScript ? 'ref' : 'unref']();
}

/** From now on daemons' timers keep the process alive too, as those of JavaScript do. */
export function serveJavaScript(): void {
  if (servesJavaScript) return;
  servesJavaScript = true;
  holdProcess();
}

function dispatchAfter(milliseconds: number): void {
  clearTimeout(timer);
  if (milliseconds === Infinity) return;
  timer = setTimeout(startSlice, Math.min(Math.max(0, Math.ceil(milliseconds)), LONGEST_TIMEOUT));
  holdProcess();
}

function startSlice(): void {
  const now = performance.now();
  sliceEnd = now + SLICE_MILLISECONDS;
  isResting = false;
  // Busy tasks never leave the queue empty, and must not keep the sleeping ones from it.
  if (first) while (ringAlarm(now));
  requestDispatch();
}

/** Makes the next dispatch look at the clock. */
export function endSlice(): void {
  turns = TURNS_BETWEEN_CLOCK_READINGS;
}

function dispatch(): void {
  if (!current && !first) {
    // One alarm at a time, so that all it leads to comes before a later one even when both are overdue.
    const now = performance.now();
    while (!first && ringAlarm(now));
    if (!first) dispatchAfter(nextAlarmTime() - now);
  }
  isDispatchDue = false;
  if (current || !first) return;
  if (++turns > TURNS_BETWEEN_CLOCK_READINGS) {
    turns = 0;
    isResting = isSliceOver();
    if (isResting) return dispatchAfter(0);
  }
  const task = first;
  const { proceed } = task;
  first = task.next;
  if (!first) last = undefined;
  task.next = task.proceed = undefined;
  task.isReady = false;
  if (!proceed) return requestDispatch();
  current = task;
  proceed();
}
