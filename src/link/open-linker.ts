/** Open mode's running modules: the core module, and the increments that are linked to it one after another. */
import { Emitter } from '../emit/emitter.ts';
import { FunctionBuilder } from '../emit/function-builder.ts';
import { JS_ENTRIES } from '../emit/host-calls.ts';
import { registerClasses, unregisteredClasses } from '../emit/late-classes.ts';
import { KEYWORD_IMPORTS, OBJECT_IMPORTS } from '../emit/literals.ts';
import { getterName, varObjectName } from '../emit/vars.ts';
import { hostImports } from '../host/index.ts';
import { callWasm, setExports } from '../host/instance.ts';
import { newModuleName, registerPositions } from '../host/stacks.ts';
import type { Node } from '../ir/node.ts';
import { OPEN_LINKAGE } from '../optimize/linkage.ts';
import { Optimizer } from '../optimize/optimizer.ts';
import { encodeModule, type Module } from '../wasm/encode.ts';
import { LINKED } from '../wasm/reachability.ts';
import { EQREF } from '../wasm/tree.ts';
import { findCoreSymbol } from './core-symbols.ts';
import { DormantDefinitions } from './dormant-definitions.ts';
import { compileModule } from './engine-limits.ts';
import type { Image } from './image-format.ts';

export type WasmFunction = (...args: unknown[]) => unknown;

const RUN = 'run';
const REGISTER = 'register';

export class OpenLinker {
  /** The values that macros have put in code, by handle. */
  readonly objects: unknown[] = [];
  readonly dormant: DormantDefinitions;
  readonly #image: Image;
  readonly #optimizer: Optimizer;
  readonly #core: WebAssembly.Exports;
  /** What increments have added, and the answers to earlier searches of the core module. */
  readonly #known = new Map<string, unknown>();
  readonly #registered = new Set<string>();

  constructor(image: Image, coreWasm: Uint8Array<ArrayBuffer>) {
    this.#image = image;
    this.dormant = new DormantDefinitions(image.world.classes);
    this.#optimizer = new Optimizer(image.world, OPEN_LINKAGE);
    this.#core = new WebAssembly.Instance(
      compileModule({ wasm: coreWasm, positions: [] }),
      hostImports(),
    ).exports;
    const entries = Object.entries(JS_ENTRIES).map(([name, count]) => `clojure.core/${name}:${count}`);
    const found = entries.map((name) => [name, this.#find(name) as WasmFunction] as const);
    setExports({ ...this.#core, ...Object.fromEntries(found) });
  }

  #find(name: string): unknown {
    if (!this.#known.has(name)) this.#known.set(name, findCoreSymbol(this.#core, this.#image.symbols, name));
    return this.#known.get(name);
  }

  /** Calls a function of clojure.core. JavaScript values pass to its `extern` parameters. */
  call(name: string, ...args: unknown[]): unknown {
    return callWasm(this.#find(`clojure.core/${name}:${args.length}`) as WasmFunction, args);
  }

  hasVarObject(key: string): boolean {
    return this.#find(varObjectName(key)) !== undefined;
  }

  varObject(key: string): unknown {
    if (this.dormant.has(key)) return this.link([{ op: 'the-var', var: key }])();
    const name = varObjectName(key);
    const found = this.#find(name);
    if (found) return found instanceof WebAssembly.Global ? found.value : found;
    return (
      (this.#find(getterName(name)) as WasmFunction | undefined) ?? this.link([{ op: 'the-var', var: key }])
    )();
  }

  #importsOf(module: Module): WebAssembly.Imports {
    const own: Record<string, Record<string, unknown>> = {
      [LINKED]: {},
      [KEYWORD_IMPORTS]: {},
      [OBJECT_IMPORTS]: {},
    };
    for (const [, { module: from, name }] of module.imports) {
      if (from === LINKED) own[from][name] = this.#find(name);
      if (from === OBJECT_IMPORTS) own[from][name] = this.objects[Number(name)];
      if (from === KEYWORD_IMPORTS)
        own[from][name] = this.call('keyword-from-js', ...(JSON.parse(name) as unknown[]));
    }
    return hostImports(own);
  }

  /** Compiles some forms to a function that runs them and gives the last one's value. */
  link(nodes: readonly Node[]): WasmFunction {
    const emitter = new Emitter(this.#optimizer, this.#image.kernel, {
      kind: 'increment',
      world: this.#image.open,
      isLinked: (name) => this.#find(name) !== undefined,
      isRegistered: (key) => this.#registered.has(key),
    });
    const builder = new FunctionBuilder(emitter, []);
    const woken = this.dormant.reachedBy(nodes);
    const all: Node = { op: 'do', statements: [...woken, ...nodes.slice(0, -1)], result: nodes.at(-1)! };
    const body = builder.finish(builder.value(this.#optimizer.expression(all, false)));
    emitter.export(
      RUN,
      emitter.func(emitter.uniqueName('top-level'), { params: [], results: [EQREF] }, () => body),
    );
    emitter.export(REGISTER, registerClasses(emitter));
    const module = emitter.finish();
    const name = newModuleName();
    const { wasm, positions } = encodeModule({ ...module, name }, 'functions');
    registerPositions(name, positions);
    const { exports } = new WebAssembly.Instance(compileModule({ wasm, positions }), this.#importsOf(module));

    this.dormant.remove(woken);
    (exports[REGISTER] as WasmFunction)();
    for (const { key } of unregisteredClasses(emitter)) this.#registered.add(key);
    for (const name of module.exports.keys())
      if (name !== RUN && name !== REGISTER) this.#known.set(name, exports[name]);
    return exports[RUN] as WasmFunction;
  }
}
