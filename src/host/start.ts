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

/** If not, says what is needed, and ends the process where there is one. */
export function isEngineCapable(): boolean {
  if (WebAssembly.validate(Uint8Array.from(GC_PROBE)) && 'JSTag' in WebAssembly) return true;
  console.error('This program needs WasmGC and Wasm exceptions: Node 22.19 or later, or a current browser.');
  globalThis.process?.exit(1);
  return false;
}

/** A program that has tasks brings its own `runMain`. */
export async function start(
  url: URL,
  hostImports: object,
  runMain = (main: () => void): unknown => main(),
): Promise<void> {
  const node = globalThis.process;
  if (!isEngineCapable()) return;
  const imports = { ...hostImports, "'": stringConstants };
  const { instance } = await (url.protocol === 'file:'
    ? (WebAssembly.instantiate as Instantiate)(
        node.getBuiltinModule('node:fs').readFileSync(url),
        imports,
        COMPILE_OPTIONS,
      )
    : (WebAssembly.instantiateStreaming as Instantiate)(fetch(url), imports, COMPILE_OPTIONS));
  const exports = instance.exports as Record<'main' | 'report', (thrown?: unknown) => void>;
  setExports(exports);
  try {
    await runMain(exports.main);
  } catch (thrown) {
    exports.report(thrown);
    if (node) node.exitCode = 1;
  }
  flush();
}
