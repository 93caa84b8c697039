/** The modules that a program requires, and what it exports. */
import { flush } from './output.ts';

type Namespace = Record<string, unknown>;

/** The names of required modules start with this, as namespaces and as Wasm's imports. */
export const MODULE_PREFIX = 'js:';

const loaders = /* @__PURE__ */ new Map<string, () => object | Promise<object>>();

/** By name. A built program's glue fills it before the program starts. */
export const modules: Record<string, object> = {};
export const exported = /* @__PURE__ */ new Map<string, unknown>();

/** For open mode, where a module is loaded only when running code needs it. */
export function offerModule(name: string, load: () => object | Promise<object>): void {
  delete modules[name];
  loaders.set(name, load);
}

/** Gives a promise if the module has to be waited for, as one with a top-level `await` has. */
export function loadModule(name: string): Promise<unknown> | null {
  if (modules[name]) return null;
  flush();
  const loaded = loaders.get(name)!();
  if (loaded instanceof Promise) return loaded.then((namespace) => void (modules[name] = namespace));
  modules[name] = loaded;
  return null;
}

export function moduleNamed(name: string): object {
  if (loadModule(name)) {
    throw new Error(`${name.slice(MODULE_PREFIX.length)} loads asynchronously, so a macro cannot use it`);
  }
  return modules[name];
}

/** A whole module as a value. It has the members that `memberOwner` finds. */
export function wholeModule(name: string): object {
  return new Proxy(moduleNamed(name) as Namespace, {
    get: (namespace, member): unknown =>
      (member in namespace ? namespace : Object(namespace.default))[member],
  });
}

/** What has the member. Some exports of a CommonJS module show only as properties of its default export. */
export function memberOwner(name: string, member: string): unknown {
  const namespace = moduleNamed(name) as Namespace;
  if (member in namespace) return namespace;
  if (member in Object(namespace.default)) return namespace.default;
  throw new ReferenceError(`${name.slice(MODULE_PREFIX.length)} has no export named ${member}`);
}

export function addExport(name: string, value: unknown): void {
  exported.set(name, value);
}

export function isEntryPoint(): boolean {
  return import.meta.main === true;
}

export async function instantiate(url: URL, imports: WebAssembly.Imports): Promise<object> {
  const { instance } = await (url.protocol === 'file:'
    ? WebAssembly.instantiate(process.getBuiltinModule('node:fs').readFileSync(url), imports)
    : WebAssembly.instantiateStreaming(fetch(url), imports));
  return instance.exports;
}
