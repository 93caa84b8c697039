import type { SymbolForm } from '../forms/form.ts';

/** What the reader needs to know about namespaces. */
export interface Resolver {
  currentNamespace(): string;
  /** The namespace that an alias in the current one stands for. */
  resolveAlias(alias: string): string | undefined;
  /** What syntax-quote makes of a symbol that names a var or a class. */
  qualify(symbol: SymbolForm): SymbolForm;
  /** A number for a generated name. */
  nextId(): number;
}

export interface ReaderOptions {
  readonly resolver: Resolver;
  /** `code`, the default, is a program's source. `data` and `edn` are for `read-string`, and take text as it is. */
  readonly mode?: 'code' | 'data' | 'edn';
  /** The default is `allow`. `preserve` gives tagged forms whose tag is `?` or `?@`. */
  readonly conditionals?: 'allow' | 'preserve' | 'forbid';
  /** Features besides `:clove` and `:clj`, without their colons. */
  readonly features?: readonly string[];
  /** The offset to start at. */
  readonly start?: number;
}

/** For text that belongs to no program: one namespace, no aliases, and no names but its own. */
export function plainResolver(namespace = 'user'): Resolver {
  let lastId = 0;
  return {
    currentNamespace: () => namespace,
    resolveAlias: () => undefined,
    qualify: (symbol) =>
      symbol.ns === null && !symbol.name.includes('.') ? { ...symbol, ns: namespace } : symbol,
    nextId: () => ++lastId,
  };
}
