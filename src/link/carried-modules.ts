/** In a build that carries the compiler, the glue imports the required modules, and the compiler finds them here. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { ForeignModule, NumericFunction } from '../ir/modules.ts';
import type { ModuleFinder } from './program.ts';

export interface CarriedModule {
  readonly specifier: string;
  /** The name of the source that requires it. */
  readonly from?: string;
  /** Is the same for the same module, however it is spelled. */
  readonly identity: string;
  /** For a Wasm module, its exports and their types. */
  readonly signatures?: readonly (readonly [string, NumericFunction | null])[];
  readonly namespace: object;
}

function describe({ specifier, identity: file, signatures }: CarriedModule): ForeignModule {
  if (!signatures) return { kind: 'es', specifier, file };
  const exports = new Map(signatures.map(([name, signature]) => [name, signature ?? undefined]));
  return {
    kind: 'wasm',
    specifier,
    file,
    exports,
    mayPrint: true,
    bytes: new Uint8Array(),
    imports: new Map(),
  };
}

export function carriedFinder(carried: readonly CarriedModule[]): ModuleFinder {
  return (specifier, span) => {
    const candidates = carried.filter((module) => module.specifier === specifier);
    const found = candidates.find(({ from }) => from === span?.source.name) ?? candidates[0];
    if (found) return { module: describe(found), load: () => found.namespace };
    const builtin = globalThis.process?.getBuiltinModule(specifier);
    if (builtin) return { module: { kind: 'es', specifier }, load: () => ({ default: builtin }) };
    throw new CompileError(`This build did not import the module ${specifier}`, span, {
      hint: 'Require it in an ns form of the program.',
    });
  };
}
