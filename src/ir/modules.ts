/** What a program takes from JavaScript and Wasm modules, and what it offers to JavaScript. */
import type { Form, Span } from '../forms/form.ts';

export type WasmNumber = 'i32' | 'i64' | 'f32' | 'f64';

export interface NumericFunction {
  readonly params: readonly WasmNumber[];
  readonly result: WasmNumber | undefined;
}

export interface EsModule {
  readonly kind: 'es';
  readonly specifier: string;
  /** Its absolute path, if the specifier is a relative one. */
  readonly file?: string;
}

export interface WasmModule {
  readonly kind: 'wasm';
  readonly specifier: string;
  readonly file: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Its exports. The functions that take and give only numbers have their types. */
  readonly exports: ReadonlyMap<string, NumericFunction | undefined>;
  /** Whether it imports anything that could print. */
  readonly mayPrint: boolean;
  /** By the names that its imports use. Those that are absent are JavaScript's globals. */
  readonly imports: ReadonlyMap<string, ForeignModule>;
}

export type ForeignModule = EsModule | WasmModule;

/** A module as a namespace. `path` is what follows `$` in `"pkg$default"`. */
export interface RequiredModule {
  /** What it is called at run time. */
  readonly name: string;
  readonly module: ForeignModule;
  readonly path: readonly string[];
}

export interface Export {
  readonly name: string;
  readonly var: string;
  readonly span?: Span;
  /** The name in its `def`, with the hints, argument lists and docstring. */
  readonly definition: Form;
  readonly doc?: string;
}
