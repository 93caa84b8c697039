/** Loads a built module and runs its program. */
import { COMPILE_OPTIONS, setExports, stringConstants } from './instance.ts';
import { flush } from './output.ts';

type Instantiate = (
  source: unknown,
  imports: object,
  options: object,
) => Promise<{ instance: WebAssembly.Instance }>;

/** A module that only declares an empty struct type. */
const GC_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0];

/** Node 22 before 22.23 has a `JSTag` that catches nothing of JavaScript's. Only a real one is refused here. */
function hasJsTag(): boolean {
  const { Exception, JSTag } = WebAssembly as unknown as Record<string, new (...args: unknown[]) => object>;
  try {
    return !new Exception(JSTag, [0]);
  } catch {
    return JSTag !== undefined;
  }
}

/** If not, says what is needed. In Node, that ends the process. */
export function isEngineCapable(): boolean {
  if (WebAssembly.validate(Uint8Array.from(GC_PROBE)) && hasJsTag()) return true;
  const message = 'This program needs WasmGC and Wasm exceptions: Node 22.23 or later, or a current browser.';
  if (!globalThis.process) throw Error(message);
  console.error(message);
  return process.exit(1);
}

/** A program that has tasks brings its own `runMain`. */
export async function start(
  url: URL,
  hostImports: object,
  runMain = (main: () => void): unknown => main(),
): Promise<void> {
  if (!isEngineCapable()) return;
  const imports = { ...hostImports, "'": stringConstants };
  const { instance } = await (url.protocol === 'file:'
    ? (WebAssembly.instantiate as Instantiate)(
        process.getBuiltinModule('node:fs').readFileSync(url),
        imports,
        COMPILE_OPTIONS,
      )
    : (WebAssembly.instantiateStreaming as Instantiate)(fetch(url), imports, COMPILE_OPTIONS));
  const exports = instance.exports as Record<string, (thrown?: unknown) => unknown>;
  setExports(exports);
  try {
    await runMain(exports.main);
  } catch (thrown) {
    // An import fails with the exception as an Error, if the program has the code that makes one.
    const toError = exports['clojure.core/thrown-to-js:1'];
    if (import.meta.main || !toError) exports.report(thrown);
    if (!import.meta.main) throw toError?.(thrown) ?? Error(`${import.meta.url} failed`);
    process.exitCode = 1;
  } finally {
    flush();
  }
}
