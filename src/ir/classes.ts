import type { Arity } from './node.ts';
import { OBJECT, type Type } from './types.ts';

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly mutable: boolean;
  /** A long that is stored in 32 bits. */
  readonly narrow?: boolean;
}

export interface Method {
  /** The key of the class that declares it. */
  readonly owner: string;
  readonly selector: string;
  /** Without the receiver. */
  readonly params: readonly Type[];
  readonly result: Type;
  /** A user's interface declared it `^void`, so it gives nil. */
  readonly isVoid?: boolean;
  /** Absent if the method is only declared. Its first parameter is the receiver. */
  code?: () => Arity;
}

export type ArrayElement = 'eqref' | 'i64' | 'i32' | 'i16' | 'i8' | 'f64' | 'f32';

export interface ClassInfo {
  /** The name, with a suffix if an earlier class had the same name. */
  readonly key: string;
  readonly name: string;
  readonly kind: 'final' | 'open' | 'abstract' | 'interface';
  readonly inImage: boolean;
  /** Unique, and the class's id in open mode. */
  readonly serial: number;
  parent?: string;
  interfaces: readonly string[];
  /** Without the inherited ones. */
  fields: readonly Field[];
  /** A kernel struct that the class uses in place of one of its own. */
  layout?: string;
  readonly array?: { readonly element: ArrayElement; readonly type: Type };
  readonly methods: Map<string, Method>;
  /** Set if it only stands for a Java class that Clove lacks. */
  readonly isLacking?: boolean;
}

/** Methods are told apart by name and count of arguments. As on the JVM, `-` and `_` are the same. */
export function selectorOf(name: string, argumentCount: number): string {
  return `${name.replaceAll('-', '_')}/${argumentCount}`;
}

/** The selector that reads a field of a user's type when the type is not known. */
export function fieldSelectorOf(name: string): string {
  return `.${selectorOf(name, 0)}`;
}

export function splitSelector(selector: string): { name: string; argumentCount: number } {
  const slash = selector.lastIndexOf('/');
  return { name: selector.slice(0, slash), argumentCount: Number(selector.slice(slash + 1)) };
}

/** Every class, and the relations between them. Ask about a class only once it is complete. */
export class ClassTable {
  /** A class of the image is a function until it is first needed. */
  readonly #byKey = new Map<string, ClassInfo | (() => ClassInfo)>();
  readonly #keysByName = new Map<string, string>();
  readonly #ancestors = new Map<string, ReadonlySet<string>>();

  add(info: ClassInfo): ClassInfo {
    this.#byKey.set(info.key, info);
    this.#keysByName.set(info.name, info.key);
    return info;
  }

  addLazily(key: string, name: string, load: () => ClassInfo): void {
    this.#byKey.set(key, load);
    this.#keysByName.set(name, key);
  }

  declare(name: string, kind: ClassInfo['kind'], inImage: boolean): ClassInfo {
    const serial = this.nextSerial();
    const key = this.#byKey.has(name) ? `${name}#${serial}` : name;
    const parent = kind === 'interface' || name === OBJECT ? undefined : OBJECT;
    return this.add({
      key,
      name,
      kind,
      inImage,
      serial,
      parent,
      interfaces: [],
      fields: [],
      methods: new Map(),
    });
  }

  /** An interface without members that stands for a Java class. `named` does not find it. */
  standIn(name: string): ClassInfo {
    const key = `${name}#lacking`;
    if (this.#byKey.has(key)) return this.get(key);
    const info: ClassInfo = {
      key,
      name,
      kind: 'interface',
      inImage: false,
      isLacking: true,
      serial: this.nextSerial(),
      interfaces: [],
      fields: [],
      methods: new Map(),
    };
    this.#byKey.set(key, info);
    return info;
  }

  /** Serials start at 1: nil has the class id 0. */
  nextSerial(): number {
    return this.#byKey.size + 1;
  }

  all(): Iterable<ClassInfo> {
    return [...this.#byKey.keys()].map((key) => this.get(key));
  }

  /** The latest class of that name. */
  named(name: string): ClassInfo | undefined {
    const key = this.#keysByName.get(name);
    return key === undefined ? undefined : this.get(key);
  }

  get(key: string): ClassInfo {
    const info = this.#byKey.get(key);
    if (!info) throw new Error(`The image lacks the class ${key}`);
    if (typeof info !== 'function') return info;
    const loaded = info();
    this.#byKey.set(key, loaded);
    return loaded;
  }

  /** In the order of method lookup: the class, its superclasses, its interfaces, `Object`. */
  ancestors(key: string): ReadonlySet<string> {
    let found = this.#ancestors.get(key);
    if (!found) {
      found = this.#linearize(this.get(key));
      this.#ancestors.set(key, found);
    }
    return found;
  }

  #linearize(info: ClassInfo): ReadonlySet<string> {
    const supers = [...info.interfaces, ...(info.parent ? [info.parent] : [])];
    const inherited = supers.flatMap((key) => [...this.ancestors(key)]).filter((key) => key !== OBJECT);
    const isInterface = (key: string): boolean => this.get(key).kind === 'interface';
    // Keeping the last mention puts an interface after all those that extend it.
    const interfaces = inherited.filter((key, at) => isInterface(key) && inherited.lastIndexOf(key) === at);
    return new Set([info.key, ...inherited.filter((key) => !isInterface(key)), ...interfaces, OBJECT]);
  }

  isSubclass(key: string, ancestor: string): boolean {
    return this.ancestors(key).has(ancestor);
  }

  /** All the fields of an instance, inherited ones first. */
  fieldsOf(key: string): readonly Field[] {
    const info = this.get(key);
    return info.parent ? [...this.fieldsOf(info.parent), ...info.fields] : info.fields;
  }

  /** The method that an instance of the class runs. */
  implementation(key: string, selector: string): Method | undefined {
    for (const ancestor of this.ancestors(key)) {
      const method = this.get(ancestor).methods.get(selector);
      if (method?.code) return method;
    }
    return undefined;
  }

  /** The nearest mention of a method, with code or not. */
  declaration(key: string, selector: string): Method | undefined {
    for (const ancestor of this.ancestors(key)) {
      const method = this.get(ancestor).methods.get(selector);
      if (method) return method;
    }
    return undefined;
  }

  /** The type of a value that is known to be an instance. Interfaces have no representation of their own. */
  typeOfInstance(key: string): Type {
    if (key === OBJECT) return 'any';
    return this.get(key).kind === 'interface' ? `~${key}` : `!${key}`;
  }
}
