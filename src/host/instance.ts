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

/** Calls a Clojure function. The `defhost` that received it must give it the type `FnN`, for N arguments. */
export function callClojure(fn: unknown, ...args: unknown[]): unknown {
  return (exports[`call${args.length}`] as Callback)(fn, ...args);
}
