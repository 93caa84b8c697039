/** Finds the JavaScript and Wasm modules that a program requires, and loads them for open mode. */
import type * as Resolver from 'import-meta-resolve';
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../forms/form.ts';
import type { FoundModule, ModuleFinder } from '../link/program.ts';
import { readExports } from '../wasm/interface.ts';
import { displayPath, fs, kindOf, path, reasonFor, requireLazily } from './node.ts';
import { readSource } from './read.ts';
import { assemble } from './wat.ts';

export interface ModuleOptions {
  /** Hears of each file that is looked for. */
  readonly onRead?: (file: string) => void;
  /** Given for a build, where a package need only be found when the output runs. */
  readonly onMissing?: (warning: Diagnostic) => void;
}

const FILE_SPECIFIER = /^\.{0,2}\//;
const WASM_FILE = /\.(wasm|wat)$/;
/** What a Wasm module may import from without a file or package of that name. */
const GLOBAL_NAME = /^([A-Z][A-Za-z]*|console|performance|globalThis)$/;

/** Clove's own packages come last, for the library's namespaces that stand on one. */
function resolvePackage(specifier: string, importer: string): string | undefined {
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  const { resolve } = requireLazily<typeof Resolver>('import-meta-resolve');
  const parents = [importer, path.resolve('index.js')].map((file) => pathToFileURL(file).href);
  for (const parent of /^preact(\/|$)/.test(specifier) ? [...parents, import.meta.url] : parents) {
    try {
      const url = resolve(specifier, parent);
      if (!url.startsWith('file:') || fs.existsSync(new URL(url))) return url;
    } catch {
      // The caller reports that none of the places has it.
    }
  }
  return undefined;
}

function importNow(url: string): object | Promise<object> {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { fileURLToPath } = process.getBuiltinModule('node:url');
  const { isModuleNamespaceObject } = process.getBuiltinModule('node:util').types;
  if (!/^(file|node):/.test(url)) return import(url) as Promise<object>;
  try {
    const loaded: unknown = createRequire(import.meta.url)(
      url.startsWith('file:') ? fileURLToPath(url) : url,
    );
    // This is how `import` shows a CommonJS module.
    return isModuleNamespaceObject(loaded) ? (loaded as object) : { default: loaded };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    return import(url) as Promise<object>;
  }
}

class Finder {
  readonly #options: ModuleOptions;
  readonly #wasmFiles = new Map<string, FoundModule | undefined>();

  constructor(options: ModuleOptions) {
    this.#options = options;
  }

  find(specifier: string, importer: string, span: Span | undefined): FoundModule {
    if (!FILE_SPECIFIER.test(specifier)) return this.#findPackage(specifier, importer, span);
    const file = path.resolve(path.dirname(importer), specifier);
    this.#options.onRead?.(file);
    if (kindOf(file) !== 'file') {
      throw new CompileError(`Cannot find the module ${specifier}: there is no ${displayPath(file)}`, span, {
        hint: 'A path is relative to the file that requires it, and includes the extension.',
      });
    }
    if (WASM_FILE.test(file)) return this.#findWasm(specifier, file, span);
    const url = process.getBuiltinModule('node:url').pathToFileURL(file).href;
    return { module: { kind: 'es', specifier, file }, load: () => importNow(url) };
  }

  #findPackage(specifier: string, importer: string, span: Span | undefined): FoundModule {
    const module = { kind: 'es', specifier } as const;
    const isBuiltin = process.getBuiltinModule('node:module').isBuiltin(specifier);
    if (isBuiltin) return { module, load: () => ({ default: process.getBuiltinModule(specifier) }) };
    const url = specifier.startsWith('node:') ? undefined : resolvePackage(specifier, importer);
    if (url !== undefined) return { module, load: () => importNow(url) };

    const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];
    const hint = WASM_FILE.test(specifier)
      ? `The path of a file starts with a dot: "./${specifier}".`
      : `If it is a package, install it: npm install ${name}. The path of a file starts with "./".`;
    const error = new CompileError(`Cannot find the module ${specifier}`, span, { hint });
    if (!this.#options.onMissing || WASM_FILE.test(specifier)) throw error;
    this.#options.onMissing({ ...error.diagnostic, severity: 'warning' });
    const load = (): never => {
      throw new Error(error.message);
    };
    return { module, load };
  }

  #findWasm(specifier: string, file: string, span: Span | undefined): FoundModule {
    if (!this.#wasmFiles.has(file)) {
      this.#wasmFiles.set(file, undefined);
      try {
        this.#wasmFiles.set(file, this.#readWasm(specifier, file, span));
      } catch (error) {
        this.#wasmFiles.delete(file);
        throw error;
      }
    }
    const found = this.#wasmFiles.get(file);
    if (!found) throw new CompileError(`${displayPath(file)} imports itself`, span);
    return found;
  }

  #readWasm(specifier: string, file: string, span: Span | undefined): FoundModule {
    let bytes: Uint8Array<ArrayBuffer>;
    let compiled: WebAssembly.Module;
    try {
      bytes = file.endsWith('.wat')
        ? assemble(readSource(file, displayPath(file)), span)
        : fs.readFileSync(file);
      compiled = new WebAssembly.Module(bytes);
    } catch (error) {
      if (error instanceof CompileError) throw error;
      const reason = reasonFor(error).replace('WebAssembly.Module(): ', '');
      throw new CompileError(`Cannot use ${displayPath(file)} as a Wasm module: ${reason}`, span);
    }
    const names = new Set(WebAssembly.Module.imports(compiled).map(({ module }) => module));
    const needed = [...names].filter((name) => !GLOBAL_NAME.test(name));
    const found = new Map(needed.map((name) => [name, this.#findImport(name, file, span)]));
    const importsFrom = new Proxy(
      {},
      { get: (_, name: string): unknown => found.get(name)?.load() ?? Reflect.get(globalThis, name) },
    );
    const imports = new Map([...found].map(([name, { module }]) => [name, module]));
    const mayPrint = [...names].some((name) => name !== 'Math');
    let instance: WebAssembly.Instance | undefined;
    return {
      module: { kind: 'wasm', specifier, file, bytes, exports: readExports(bytes), mayPrint, imports },
      load: () => (instance ??= new WebAssembly.Instance(compiled, importsFrom)).exports,
    };
  }

  #findImport(name: string, file: string, span: Span | undefined): FoundModule {
    if (FILE_SPECIFIER.test(name) || resolvePackage(name, file)) return this.find(name, file, span);
    throw new CompileError(`${displayPath(file)} imports from "${name}", which is no module`, span, {
      hint: 'A Wasm module can import from a file such as "./env.js", a package, or a global such as "Math".',
    });
  }
}

export function moduleFinder(options: ModuleOptions): ModuleFinder {
  const finder = new Finder(options);
  return (specifier, span) => finder.find(specifier, path.resolve(span?.source.name ?? 'index.js'), span);
}
