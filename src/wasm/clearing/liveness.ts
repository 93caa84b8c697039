import type { Event } from './flow.ts';

/** Repeats a pass over the events until it reports no change. */
function settle(pass: () => boolean): void {
  while (pass());
}

function positionsIn(set: bigint): number[] {
  const digits = set.toString(2);
  const positions: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    positions.push(digits.length - 1 - at);
  return positions.reverse();
}

function liveAfterEach(events: readonly Event[], bitOf: (event: Event) => bigint): bigint[] {
  const before = Array<bigint>(events.length + 1).fill(0n);
  const after = Array<bigint>(events.length).fill(0n);
  const hasLoop = events.some((event, at) => event.jumps.some(({ target }) => target <= at));
  settle(() => {
    let changed = false;
    for (let at = events.length - 1; at >= 0; at--) {
      const event = events[at];
      let live = event.fallsThrough ? before[at + 1] : 0n;
      for (const { target } of event.jumps) live |= before[target];
      after[at] = live;
      if (event.kind === 'get') live |= bitOf(event);
      else if (event.kind === 'set' || event.kind === 'tee') live &= ~bitOf(event);
      changed ||= live !== before[at];
      before[at] = live;
    }
    return changed && hasLoop;
  });
  return after;
}

/**
 * For each call that `isLong`, the locals that may hold a value there and will never be read again.
 * Only the `watched` locals count. Those below `paramCount` hold a value from the start.
 */
export function deadAtCalls(
  events: readonly Event[],
  watched: readonly number[],
  paramCount: number,
  isLong: (event: Event, at: number) => boolean,
): Map<Event, number[]> {
  const bits = new Map(watched.map((local, position) => [local, 1n << BigInt(position)]));
  const bitOf = (event: Event): bigint => bits.get(event.index) ?? 0n;
  const live = liveAfterEach(events, bitOf);

  const holding = Array<bigint>(events.length + 1).fill(0n);
  for (const [local, bit] of bits) if (local < paramCount) holding[0] |= bit;
  settle(() => {
    let changed = false;
    events.forEach((event, at) => {
      let held = holding[at];
      if (event.kind === 'set' || event.kind === 'tee') held |= bitOf(event);
      else if (event.kind === 'call' && isLong(event, at)) held &= live[at];
      if (event.fallsThrough) holding[at + 1] |= held;
      for (const { target } of event.jumps) {
        changed ||= target <= at && (held & ~holding[target]) !== 0n;
        holding[target] |= held;
      }
    });
    return changed;
  });

  const dead = new Map<Event, number[]>();
  events.forEach((event, at) => {
    const set = event.kind === 'call' && isLong(event, at) ? holding[at] & ~live[at] : 0n;
    if (set === 0n) return;
    dead.set(
      event,
      positionsIn(set).map((position) => watched[position]),
    );
  });
  return dead;
}
