import type { ClassInfo, ClassTable } from '../ir/classes.ts';
import { BOX_CLASSES, isClassType, isHint, KEYWORD, LONG, STRING, SYMBOL, type Type } from '../ir/types.ts';
import { i32, note, sequence } from '../wasm/build.ts';
import type { Instruction } from '../wasm/tree.ts';
import type { Target } from './target.ts';

/** The emitter makes these as plain values, with no conversion to show it. */
const ALWAYS_ESCAPING: ReadonlySet<string> = new Set([
  ...Object.values(BOX_CLASSES),
  STRING,
  KEYWORD,
  SYMBOL,
]);

function bySerial(a: ClassInfo, b: ClassInfo): number {
  return a.serial - b.serial;
}

/**
 * Tracks which classes a module constructs or only mentions, and numbers them. A closed module numbers them densely,
 * the constructed ones first; open mode uses their serials.
 *
 * An instance that is only ever held under its own class's type cannot meet a dispatcher or a test of an unknown value.
 * So a final class counts as constructed only once some code converts it to another type, by which it escapes.
 */
export class ClassIds {
  readonly #classes: ClassTable;
  readonly #target: Target;
  readonly #constructed = new Set<ClassInfo>();
  readonly #mentioned = new Set<ClassInfo>();
  /** The constructed classes and all that they descend from. */
  readonly #inhabited = new Set<string>();
  readonly #instantiated = new Set<string>();
  readonly #escaping = new Set<string>();
  #numbering = { version: -1, constructed: [] as ClassInfo[], ids: new Map<ClassInfo, number>() };

  constructor(classes: ClassTable, target: Target) {
    this.#classes = classes;
    this.#target = target;
    if (target.kind === 'closed') this.#markConstructed(LONG);
    if (target.kind !== 'core') return;
    for (const info of classes.all()) {
      if (info.kind === 'final' || info.kind === 'open') this.#markConstructed(info.key);
      else this.mention(info.key);
    }
  }

  version(): number {
    return this.#constructed.size + this.#mentioned.size + this.#instantiated.size;
  }

  mention(key: string): ClassInfo {
    const info = this.#classes.get(key);
    this.#mentioned.add(info);
    return info;
  }

  #canStayHidden(key: string): boolean {
    const { kind, fields, array, layout } = this.#classes.get(key);
    const hasOwnType = array !== undefined || (fields.length > 0 && layout === undefined);
    return this.#target.kind === 'closed' && kind === 'final' && hasOwnType && !ALWAYS_ESCAPING.has(key);
  }

  /** Marks the code of a conversion between two types. */
  converting(from: Type, to: Type, code: Instruction): Instruction {
    const key = from.slice(1);
    const keepsType = to === 'boolean' || (isClassType(to) && !isHint(to) && to.slice(1) === key);
    if (!isClassType(from) || isHint(from) || keepsType || !this.#canStayHidden(key)) return code;
    const escape = (): void => {
      this.#escaping.add(key);
      if (this.#instantiated.has(key)) this.#markConstructed(key);
    };
    return sequence(note(escape), code);
  }

  /** Whether the class has instances, escaping or not. */
  isInstantiated(key: string): boolean {
    return this.#instantiated.has(key) || this.isInhabited(key);
  }

  #markConstructed(key: string): void {
    this.#instantiated.add(key);
    if (this.#canStayHidden(key) && !this.#escaping.has(key)) return;
    this.#constructed.add(this.mention(key));
    for (const ancestor of this.#classes.ancestors(key)) this.#inhabited.add(ancestor);
  }

  /** Whether any object can be an instance of the class or interface. */
  isInhabited(key: string): boolean {
    return this.#target.kind !== 'closed' || this.#inhabited.has(key);
  }

  #numbered(): { constructed: readonly ClassInfo[]; ids: ReadonlyMap<ClassInfo, number> } {
    if (this.#numbering.version !== this.version()) {
      const constructed = [...this.#constructed].sort(bySerial);
      const all = new Set([...constructed, ...[...this.#mentioned].sort(bySerial)]);
      const isClosed = this.#target.kind === 'closed';
      const ids = new Map([...all].map((info, index) => [info, isClosed ? index + 1 : info.serial]));
      this.#numbering = { version: this.version(), constructed, ids };
    }
    return this.#numbering;
  }

  /** The classes that this module's dispatchers choose among, in the order of their ids. */
  dispatched(): readonly ClassInfo[] {
    return this.#target.kind === 'increment' ? [] : this.#numbered().constructed;
  }

  mentioned(): readonly ClassInfo[] {
    return [...this.#numbered().ids.keys()];
  }

  /** May change until the module is complete. Nothing reads the id of a class that stays hidden. */
  idOf(info: ClassInfo): number {
    return this.#target.kind === 'closed' ? (this.#numbered().ids.get(info) ?? 0) : info.serial;
  }

  #constant(key: string, reached: () => void): Instruction {
    return sequence(
      note(reached),
      i32({ kind: 'late-number', value: () => this.idOf(this.#classes.get(key)) }),
    );
  }

  /** The id to put in a new instance. */
  construct(key: string): Instruction {
    return this.#constant(key, () => this.#markConstructed(key));
  }

  /** For arrays, which carry no id. */
  noteConstructed(key: string): Instruction {
    return note(() => this.#markConstructed(key));
  }

  literal(key: string): Instruction {
    return this.#constant(key, () => this.mention(key));
  }
}
