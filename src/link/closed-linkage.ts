import type { ClassTable } from '../ir/classes.ts';
import { type DefNode, isInert, type Node } from '../ir/node.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import type { Linkage, Storage } from '../optimize/linkage.ts';
import { walkWithClasses } from './usage.ts';

interface History {
  /** The top-level `def`s that give it a value. */
  readonly definitions: DefNode[];
  /** The number of forms with effects that came before its first use, if that was before its definition. */
  firstUsedAt?: number;
  mayBeReadUnbound: boolean;
}

/** Decides, from the whole program, which vars never change and so need no var object. */
export class ClosedLinkage implements Linkage {
  readonly mode = 'closed';
  readonly isTraced: boolean;
  readonly #exposed = new Set<string>();
  readonly #histories = new Map<string, History>();

  constructor(classes: ClassTable, program: readonly Node[], isTraced = false) {
    this.isTraced = isTraced;
    const seenClasses = new Set<string>();
    let effects = 0;
    const visit = (node: Node): void => {
      if (node.op === 'the-var' || node.op === 'def' || node.op === 'set-var') this.#exposed.add(node.var);
      if (node.op === 'var' && this.#historyOf(node.var).definitions.length === 0) {
        this.#historyOf(node.var).firstUsedAt ??= effects;
      }
    };
    const metadata = new Map<string, Node[]>();
    for (const node of program) {
      const code = node.op === 'def' ? node.init : node;
      if (code) walkWithClasses(classes, code, seenClasses, visit);
      if (code && !isInert(code)) effects++;
      if (node.op !== 'def') continue;
      metadata.set(node.var, [...(metadata.get(node.var) ?? []), node.meta]);
      if (node.dynamic) this.#historyOf(node.var).mayBeReadUnbound = true;
      if (!isInert(node.meta)) this.#exposed.add(node.var);
      if (node.init) this.#define(node, effects);
    }
    // Only the metadata of an exposed var is compiled. The set grows as this goes through it.
    for (const key of this.#exposed) {
      for (const meta of metadata.get(key) ?? []) walkWithClasses(classes, meta, seenClasses, visit);
    }
  }

  #historyOf(key: string): History {
    let history = this.#histories.get(key);
    if (!history) this.#histories.set(key, (history = { definitions: [], mayBeReadUnbound: false }));
    return history;
  }

  #define(node: DefNode, effects: number): void {
    const history = this.#historyOf(node.var);
    history.definitions.push(node);
    if (history.firstUsedAt !== undefined && history.firstUsedAt !== effects) history.mayBeReadUnbound = true;
  }

  isExposed({ key }: VarInfo): boolean {
    return this.#exposed.has(key);
  }

  storageOfUserVar(info: VarInfo): Storage {
    const { definitions, mayBeReadUnbound } = this.#historyOf(info.key);
    if (definitions.length !== 1 || mayBeReadUnbound || this.isExposed(info) || isFlagged(info, 'redef'))
      return { kind: 'var' };
    const init = definitions[0].init!;
    if (init.op === 'fn') return { kind: 'function', fn: init };
    return init.op === 'literal' ? { kind: 'constant', value: init } : { kind: 'assigned', init };
  }
}
