import { CompileError } from '../diagnostics/diagnostic.ts';
import { symbol } from '../forms/build.ts';
import type { ListForm, SymbolForm } from '../forms/form.ts';
import type { ClassInfo } from '../ir/classes.ts';
import { Declarations } from '../ir/declarations.ts';
import type { Export, RequiredModule } from '../ir/modules.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import type { Resolver } from '../reader/options.ts';

export const CORE = 'clojure.core';

export interface Namespace {
  readonly name: string;
  /** Its own vars and those it refers to. */
  readonly vars: Map<string, VarInfo>;
  readonly imports: Map<string, ClassInfo>;
  readonly aliases: Map<string, Namespace>;
  /** The names that `ns-unmap` took away, which no default import may supply. */
  unimported?: Set<string>;
}

/** Besides java.lang, every namespace imports these. */
const DEFAULT_IMPORTS: Readonly<Record<string, string>> = {
  BigInteger: 'java.math.BigInteger',
  BigDecimal: 'java.math.BigDecimal',
  Callable: 'java.util.concurrent.Callable',
  Compiler: 'clojure.lang.Compiler',
};

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

/** The vars that reflection shows, by their names in the namespace. The image's private vars are its own business. */
export function visibleVarsOf(namespace: Namespace): [string, VarInfo][] {
  return [...namespace.vars].filter(([, info]) => !(info.definition && isFlagged(info, 'private')));
}

export function defaultImportsOf({ classes }: Declarations): Map<string, ClassInfo> {
  const isDefault = ({ name }: ClassInfo): boolean =>
    /^java\.lang\.\w+$/.test(name) || Object.values(DEFAULT_IMPORTS).includes(name);
  return new Map([...classes.all()].filter(isDefault).map((info) => [simpleName(info.name), info]));
}

export function importsOf(world: World, namespace: Namespace): Map<string, ClassInfo> {
  const defaults = [...defaultImportsOf(world)].filter(([name]) => !namespace.unimported?.has(name));
  return new Map([...defaults, ...namespace.imports]);
}

/** The namespaces of a program that is being compiled, and the meaning of names in them. */
export class World extends Declarations implements Resolver {
  readonly namespaces = new Map<string, Namespace>();
  /** The namespaces that `require` need not load. */
  readonly loaded = new Set<string>();
  /** The namespaces that stand for JavaScript and Wasm modules. */
  readonly requiredModules = new Map<string, RequiredModule>();
  /** By their names in JavaScript. */
  readonly exports = new Map<string, Export>();
  /** Set only while the image is compiled: there, all of clojure.core and every class is in scope. */
  imageClasses?: Map<string, ClassInfo>;
  current: Namespace = this.namespace(CORE);
  uncheckedMath = false;
  /** The vars that `ns-unmap` or `remove-ns` took away. One that is interned again must start afresh. */
  readonly unmapped = new Set<VarInfo>();
  /** Where code is linked open, the quoted lists of its sources, whose positions it can then ask for by number. */
  quotedLists?: ListForm[];
  onRevival?: (info: VarInfo) => void;
  #lastId = 0;

  /** Makes the namespace if it is new. */
  namespace(name: string): Namespace {
    let namespace = this.namespaces.get(name);
    if (!namespace) {
      namespace = { name, vars: new Map(), imports: new Map(), aliases: new Map() };
      this.namespaces.set(name, namespace);
    }
    return namespace;
  }

  /** A var that no namespace maps, such as a static member of a class. */
  declareVar(ns: string, name: string): VarInfo {
    const key = `${ns}/${name}`;
    let info = this.vars.get(key);
    if (!info) {
      info = { key, ns, name, flags: [], type: 'any' };
      this.vars.set(key, info);
    }
    return info;
  }

  intern(namespace: Namespace, name: string): VarInfo {
    const info = this.declareVar(namespace.name, name);
    namespace.vars.set(name, info);
    if (this.unmapped.delete(info) && !info.definition) this.onRevival?.(info);
    return info;
  }

  publicsOf(namespace: Namespace): VarInfo[] {
    return [...namespace.vars.values()].filter(
      (info) => info.ns === namespace.name && !isFlagged(info, 'private'),
    );
  }

  findNamespace(nameOrAlias: string): Namespace | undefined {
    return this.current.aliases.get(nameOrAlias) ?? this.namespaces.get(nameOrAlias);
  }

  findVar({ ns, name }: Pick<SymbolForm, 'ns' | 'name'>): VarInfo | undefined {
    if (ns === null) {
      const isEverywhere = this.imageClasses !== undefined || name === 'ns' || name === 'in-ns';
      return this.current.vars.get(name) ?? (isEverywhere ? this.namespace(CORE).vars.get(name) : undefined);
    }
    const namespace = this.findNamespace(ns);
    const info = namespace?.vars.get(name);
    return info?.ns === namespace?.name ? info : undefined;
  }

  findClass(name: string): ClassInfo | undefined {
    if (name.includes('.') || name.startsWith('[')) return this.classes.named(name);
    const known = this.current.imports.get(name) ?? this.imageClasses?.get(name);
    if (known || this.current.unimported?.has(name)) return known;
    return this.classes.named(
      Object.hasOwn(DEFAULT_IMPORTS, name) ? DEFAULT_IMPORTS[name] : `java.lang.${name}`,
    );
  }

  findStaticMember(owner: ClassInfo, name: string): VarInfo | undefined {
    if (name === 'new') return this.vars.get(`${owner.key}/${name}`);
    for (const key of this.classes.ancestors(owner.key)) {
      const info = this.vars.get(`${key}/${name}`);
      if (info) return info;
    }
    return undefined;
  }

  importClass(info: ClassInfo, origin?: Pick<SymbolForm, 'span'>): void {
    const name = simpleName(info.name);
    const earlier = this.current.imports.get(name);
    if (earlier && earlier.name !== info.name) {
      throw new CompileError(
        `${name} already refers to: class ${earlier.name} in namespace: ${this.current.name}`,
        origin?.span,
        {
          exceptionClass: 'java.lang.IllegalStateException',
        },
      );
    }
    this.current.imports.set(name, info);
  }

  currentNamespace(): string {
    return this.current.name;
  }

  resolveAlias(alias: string): string | undefined {
    return this.current.aliases.get(alias)?.name;
  }

  qualify(form: SymbolForm): SymbolForm {
    const renamed = (name: string, ns: string | null): SymbolForm => ({ ...form, ...symbol(name, ns) });
    if (form.ns !== null) {
      return renamed(form.name, this.resolveAlias(form.ns) ?? this.findClass(form.ns)?.name ?? form.ns);
    }
    if (form.name.indexOf('.') > 0) return form;
    const info = this.findVar(form);
    if (info) return renamed(info.name, info.ns);
    const found = this.findClass(form.name);
    return found && !found.array ? renamed(found.name, null) : renamed(form.name, this.current.name);
  }

  nextId(): number {
    return ++this.#lastId;
  }
}
