/** What running a top-level form may do, also through the functions and methods that earlier forms have made. */
import type { Declarations } from '../ir/declarations.ts';
import { isFlagged } from '../ir/vars.ts';
import type { Usage } from './usage.ts';

export interface Effects {
  /** The vars whose values, or what those hold, may change. */
  readonly changes: ReadonlySet<string>;
  readonly changesArguments: boolean;
  /** A function that it may call and that a build must not, as the world would notice. */
  readonly action?: string;
}

const ACTIONS: ReadonlySet<string> = new Set([
  ...['spit', 'read-line', '*in*'].map((name) => `clojure.core/${name}`),
  ...['writer', 'output-stream', 'copy', 'delete-file', 'make-parents'].map(
    (name) => `clojure.java.io/${name}`,
  ),
  'clojure.java.shell/sh',
  'java.io.FileWriter/new',
  'java.io.FileOutputStream/new',
  'java.io.RandomAccessFile/new',
  ...[
    'write',
    'writeString',
    'newBufferedWriter',
    'newOutputStream',
    'copy',
    'move',
    'delete',
    'deleteIfExists',
  ]
    .concat(['createFile', 'createDirectory', 'createDirectories', 'createTempFile', 'createTempDirectory'])
    .map((name) => `java.nio.file.Files/${name}`),
  'java.lang.System/exit',
  'java.lang.System/in',
]);

function combine(all: readonly Effects[]): Effects & { changes: Set<string> } {
  return {
    changes: new Set(all.flatMap(({ changes }) => [...changes])),
    changesArguments: all.some(({ changesArguments }) => changesArguments),
    action: all.find(({ action }) => action)?.action,
  };
}

function covers(known: Effects, more: Effects): boolean {
  if ((more.action && !known.action) || (more.changesArguments && !known.changesArguments)) return false;
  return [...more.changes].every((key) => known.changes.has(key));
}

export class EffectTable {
  readonly #declarations: Declarations;
  /** By var, the effects of calling what it holds. */
  readonly #ofCalls = new Map<string, Effects>();
  readonly #callers = new Map<string, Set<string>>();

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  /** Takes the program's next form. */
  add(usage: Usage): Effects {
    const uses = [...usage.uses];
    const own = { ...usage, action: uses.find((key) => ACTIONS.has(key)) };
    const effects = combine([own, ...uses.flatMap((key) => this.#ofCalls.get(key) ?? [])]);
    for (const key of effects.changesArguments ? uses : []) {
      const info = this.#declarations.var(key);
      if (!info.definition && !isFlagged(info, 'function')) effects.changes.add(key);
    }
    const owners = [...usage.givesCodeTo].filter((key) => !this.#declarations.var(key).definition);
    for (const key of owners.length > 0 ? uses : []) {
      if (!this.#callers.has(key)) this.#callers.set(key, new Set());
      for (const owner of owners) this.#callers.get(key)!.add(owner);
    }
    this.#spread(effects, owners);
    return effects;
  }

  /** A method, or a function that was declared, comes after some of its callers. */
  #spread(effects: Effects, pending: string[]): void {
    for (let key = pending.pop(); key !== undefined; key = pending.pop()) {
      const earlier = this.#ofCalls.get(key) ?? combine([]);
      if (covers(earlier, effects)) continue;
      this.#ofCalls.set(key, combine([earlier, effects]));
      for (const caller of this.#callers.get(key) ?? []) pending.push(caller);
    }
  }
}
