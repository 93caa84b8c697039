/** Things to do at given times, in a binary heap. Alarms for the same time keep the order in which they were set. */

export interface Alarm {
  readonly time: number;
  readonly serial: number;
  action: (() => void) | undefined;
}

const heap: Alarm[] = [];
let serial = 0;

function precedes(a: Alarm, b: Alarm): boolean {
  return a.time < b.time || (a.time === b.time && a.serial < b.serial);
}

export function setAlarm(milliseconds: number, action: () => void): Alarm {
  const alarm = { time: performance.now() + milliseconds, serial: serial++, action };
  let at = heap.length;
  while (at > 0 && precedes(alarm, heap[(at - 1) >> 1])) {
    heap[at] = heap[(at - 1) >> 1];
    at = (at - 1) >> 1;
  }
  heap[at] = alarm;
  return alarm;
}

export function cancelAlarm(alarm: Alarm): void {
  alarm.action = undefined;
}

export function cancelAllAlarms(): void {
  heap.length = 0;
}

function removeFirst(): void {
  const last = heap.pop()!;
  if (heap.length === 0) return;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = last;
}

export function nextAlarmTime(): number {
  while (heap.length > 0 && !heap[0].action) removeFirst();
  return heap.length > 0 ? heap[0].time : Infinity;
}

/** Carries out the earliest alarm if it is due at `now`, and tells whether it was. */
export function ringAlarm(now: number): boolean {
  if (nextAlarmTime() > now) return false;
  const { action } = heap[0];
  removeFirst();
  action!();
  return true;
}
