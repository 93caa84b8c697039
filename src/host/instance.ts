/** The running module, for host functions that call back into it. */

type Callback = (...args: unknown[]) => unknown;

/** Where the engine knows these options, strings need no JavaScript at all. Elsewhere it ignores them. */
export const COMPILE_OPTIONS = { builtins: ['js-string'], importedStringConstants: "'" };

/** For engines that do not supply string constants: an import's name is its value. */
export const stringConstants = new Proxy({}, { get: (_, name) => name });

let exports: WebAssembly.Exports;

export function setExports(current: WebAssembly.Exports): void {
  exports = current;
}

/** False while there are JavaScript frames under the running Wasm code, which JSPI cannot suspend. */
export let maySuspend = true;

/** Gives the setting that it replaces. */
export function allowSuspending(isAllowed: boolean): boolean {
  const before = maySuspend;
  maySuspend = isAllowed;
  return before;
}

/** Calls into Wasm from an ordinary JavaScript frame. */
export function callWasm(fn: Callback, args: unknown[]): unknown {
  const before = allowSuspending(false);
  try {
    return fn(...args);
  } finally {
    maySuspend = before;
  }
}

/** The export that calls a Clojure function, given first, with so many arguments. */
export function clojureEntry(count: number): Callback {
  return exports[`call${count}`] as Callback;
}

/** Calls a Clojure function. The `defhost` that received it must give it the type `FnN`, for N arguments. */
export function callClojure(fn: unknown, ...args: unknown[]): unknown {
  return callWasm(clojureEntry(args.length), [fn, ...args]);
}

/** Calls a function of clojure.core, named with its count of arguments. A build has those that `JsFn` brings. */
export function callCore(name: string, ...args: unknown[]): unknown {
  return callWasm(exports[`clojure.core/${name}`] as Callback, args);
}
