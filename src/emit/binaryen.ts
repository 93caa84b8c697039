/** The one wrapper around Binaryen, which is loaded only when it is needed: that takes longer than most programs run. */
import type Binaryen from 'binaryen';
import { clearLocals } from '../wasm/clearing/index.ts';
import { WHOLE_PROGRAM_PASSES } from './passes.ts';

type Library = typeof Binaryen;

async function withModule<T>(
  wasm: Uint8Array | string,
  use: (module: Binaryen.Module, binaryen: Library) => T,
): Promise<T> {
  const binaryen = (await import('binaryen')).default;
  const { Features } = binaryen;
  const features = [
    Features.GC,
    Features.ReferenceTypes,
    Features.ExceptionHandling,
    Features.TailCall,
    Features.Multivalue,
    Features.SignExt,
    Features.NontrappingFPToInt,
    Features.MutableGlobals,
    Features.BulkMemory,
    Features.BulkMemoryOpt,
  ];
  // The declarations lack the second parameter.
  const read = binaryen.readBinary as (wasm: Uint8Array, features: number) => Binaryen.Module;
  const parse = binaryen.parseText as (text: string, features: number) => Binaryen.Module;
  const enabled = features.reduce((all, feature) => all | feature);
  const module = typeof wasm === 'string' ? parse(wasm, enabled) : read(wasm, enabled);
  try {
    return use(module, binaryen);
  } finally {
    module.dispose();
  }
}

/** An open module keeps its types and exports as they are, for the modules that will link to it. */
function runPasses(module: Binaryen.Module, binaryen: Library, mode: 'closed' | 'open'): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(1);
  // The kernel's tests and unboxings are this small. The engine inlines the rest, knowing what is hot.
  binaryen.setAlwaysInlineMaxSize(5);
  // A hot loop must not land in a function that runs once, where it would stay in baseline code.
  binaryen.setOneCallerInlineMaxSize(200);
  // Coalescing locals takes quadratic time, so thousands of top-level forms must not all be inlined into `main`.
  // Only the C API has this setting.
  (
    binaryen as Library & { _BinaryenSetMaxCombinedBinarySize(bytes: number): void }
  )._BinaryenSetMaxCombinedBinarySize(20_000);
  binaryen.setClosedWorld(mode === 'closed');
  binaryen.setTrapsNeverHappen(true);
  if (mode === 'closed') module.runPasses(WHOLE_PROGRAM_PASSES);
  else module.optimize();
}

export function optimizeModule(wasm: Uint8Array, mode: 'closed' | 'open'): Promise<Uint8Array<ArrayBuffer>> {
  return withModule(wasm, (module, binaryen) => {
    binaryen.setDebugInfo(mode === 'open');
    runPasses(module, binaryen, mode);
    return clearLocals(module.emitBinary()).wasm;
  });
}

/** Optimises a closed module whose text has `;;@` places, and keeps its names. Its locals are yet to be cleared. */
export function optimizeText(
  text: string,
  mapUrl: string,
): Promise<{ binary: Uint8Array; sourceMap: string }> {
  return withModule(text, (module, binaryen) => {
    binaryen.setDebugInfo(true);
    runPasses(module, binaryen, 'closed');
    const { binary, sourceMap } = module.emitBinary(mapUrl);
    return { binary, sourceMap: sourceMap! };
  });
}

export function moduleText(wasm: Uint8Array): Promise<string> {
  return withModule(wasm, (module) => module.emitText());
}
