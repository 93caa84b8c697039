import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../forms/form.ts';
import type { ForeignModule } from '../ir/modules.ts';

/** Finds a file by its classpath name, such as `my_app/core.clj`. */
export type Classpath = (path: string) => Source | undefined;

export interface FoundModule {
  readonly module: ForeignModule;
  /** Gives its exports, in this process. */
  readonly load: () => object | Promise<object>;
}

/** Finds a JavaScript or Wasm module from the place that requires it, or throws a compile error. */
export type ModuleFinder = (specifier: string, span: Span | undefined) => FoundModule;

export type Entry =
  | { readonly kind: 'source'; readonly source: Source }
  /** Like a source, but each value other than nil is printed. */
  | { readonly kind: 'expression'; readonly source: Source }
  | { readonly kind: 'namespace'; readonly name: string };

export interface Program {
  readonly entry: Entry;
  readonly classpath: Classpath;
  readonly findModule?: ModuleFinder;
  readonly onWarning?: (warning: Diagnostic) => void;
  /** Runs a macro, and throws a compile error if that takes too long. Not every host can. */
  readonly limitMacro?: <T>(macro: string, expand: () => T) => T;
}

/** Bytes that need not all be in memory. */
export interface ByteSource {
  readonly length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** The standard library, compiled ahead of time. */
export interface ImageFiles {
  /** `core.wasm`: what open mode links to. */
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** `core.ir`: its declarations and IR. */
  readonly ir: ByteSource;
  /** The library's other namespaces, which load from source. */
  readonly sources: Classpath;
}
