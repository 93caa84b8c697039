/** Compiles the image: the IR that builds draw on, and the core module that open mode links to. */
import { analyzeImage } from '../analyze/image.ts';
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { idTest } from '../emit/class-tests.ts';
import { dispatcherOf } from '../emit/dispatch.ts';
import { Emitter } from '../emit/emitter.ts';
import { functionOf } from '../emit/functions.ts';
import { exportCallback } from '../emit/host-calls.ts';
import { functionValue, globalValue, varObjectOf } from '../emit/vars.ts';
import type { Source } from '../forms/form.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { MAX_ENTRY_ARGUMENTS } from '../optimize/calls.ts';
import { OPEN_LINKAGE } from '../optimize/linkage.ts';
import { untypedDispatch } from '../optimize/members.ts';
import { Optimizer } from '../optimize/optimizer.ts';
import { UNREACHABLE } from '../wasm/build.ts';
import { encodeModule } from '../wasm/encode.ts';
import type { Entity, Instruction } from '../wasm/tree.ts';
import { parseWat } from '../wasm/wat.ts';
import { withSymbolTable } from './core-symbols.ts';
import { writeImage } from './image-format.ts';

export interface CompiledImage {
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly ir: Uint8Array;
  readonly errors: readonly Diagnostic[];
}

/** Reaches the global or the getter that an accessor names. */
function reachAccessor(emitter: Emitter, code: Instruction): void {
  if (code.kind === 'op') emitter.reach(code.immediates[0] as Entity);
}

function reachVar(emitter: Emitter, info: VarInfo): void {
  const { optimizer } = emitter;
  const storage = optimizer.storage(info, true);
  const isHidden = isFlagged(info, 'private') || isFlagged(info, 'static-member');
  if (storage.kind === 'function') {
    // Increments inline the hidden ones, or else make their own copies.
    if (isHidden && isFlagged(info, 'inline')) return;
    for (const arity of storage.fn.arities)
      emitter.reach(functionOf(emitter, optimizer.function(info, arity, [])));
    if (!isHidden) reachAccessor(emitter, functionValue(emitter, info.key));
  }
  if (storage.kind === 'lazy') reachAccessor(emitter, globalValue(emitter, info.key));
  if (!isHidden || storage.kind === 'var') reachAccessor(emitter, varObjectOf(emitter, info.key));
}

function reachClasses(emitter: Emitter): void {
  for (const info of emitter.classes.all()) {
    if (!emitter.layout.ownsType(info.key)) emitter.reach(idTest(emitter, info.key));
    for (const method of info.methods.values()) {
      emitter.reach(dispatcherOf(emitter, untypedDispatch(method.selector)));
      if (info.kind !== 'final') emitter.reach(dispatcherOf(emitter, method));
      if (method.code) emitter.reach(functionOf(emitter, emitter.optimizer.method(method)));
    }
  }
}

/** Goes on after an error, so that one build reports them all. */
export function compileImage(sources: readonly Source[], kernelSources: readonly Source[]): CompiledImage {
  const { world, errors } = analyzeImage(sources);
  const definitions = kernelSources.flatMap(({ text }) => parseWat(text));
  const kernel = Object.fromEntries(definitions.map((definition) => [definition[1].slice(1), definition]));
  const open = { lastImageClass: world.classes.nextSerial() - 1, selectors: new Map<string, number>() };

  const attempt = <T>(name: string, work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      const diagnostic = error instanceof CompileError ? error.diagnostic : { message: String(error) };
      errors.push({ ...diagnostic, severity: 'error', message: `${name}: ${diagnostic.message}` });
      return undefined;
    }
  };
  const emitter = new Emitter(new Optimizer(world, OPEN_LINKAGE), kernel, {
    kind: 'core',
    world: open,
    guard: ({ name }, compile) => attempt(name, compile) ?? { locals: [], code: UNREACHABLE },
  });
  for (const info of world.vars.values())
    if (info.definition) attempt(info.key, () => reachVar(emitter, info));
  reachClasses(emitter);
  for (let count = 0; count <= MAX_ENTRY_ARGUMENTS; count++) exportCallback(emitter, count);
  const { module, symbols } = withSymbolTable(emitter.finish());
  const { wasm } = encodeModule(module, 'functions');
  attempt('core.wasm', () => new WebAssembly.Module(wasm));
  return { wasm, ir: writeImage({ world, kernel, open, symbols }), errors };
}
