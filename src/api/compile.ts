import { moduleText, optimizeModule } from '../emit/binaryen.ts';
import { path } from '../files/node.ts';
import { loadImage } from '../installation.ts';
import { linkClosed, type LinkedProgram, linkProgram } from '../link/closed.ts';
import { glueEntry } from '../link/glue.ts';
import { moduleGlue, type Placement } from '../link/module-glue.ts';
import type { ModuleFinder, Program } from '../link/program.ts';
import { type RecordingOptions, recordProgram } from '../link/recording.ts';
import { typingsOf } from '../link/typings.ts';
import { bundleGlue } from './bundle-glue.ts';
import type { ModuleRequest } from './compile-open.ts';
import { withProgram, type Input, type Outcome } from './input.ts';
import { type CompiledModule, placementOf, type PlacementOptions } from './outputs.ts';

export interface CompileOptions extends RecordingOptions, PlacementOptions {
  /** The output's name, without an extension. By default, that of the file or namespace. */
  readonly name?: string;
  /** Skips optimisation, and gives exceptions stack traces. */
  readonly dev?: boolean;
  /** Keeps the names of functions, and makes a source map. By default, only with `dev`. */
  readonly sourceMap?: boolean;
}

export type CompileResult = Outcome<CompiledModule>;
export type TextResult = Outcome<{ readonly text: string }>;

/** Compiles a whole program to one module. Only its macros, and what they need, are run. */
export function compile(input: Input, options: CompileOptions = {}): Promise<CompileResult> {
  const name = options.name ?? defaultName(input);
  const placement = placementOf(name, options);
  const work = async (program: Program): Promise<CompiledModule> => {
    const requests: ModuleRequest[] = [];
    const findModule: ModuleFinder = (specifier, span) => {
      const found = program.findModule!(specifier, span);
      requests.push({ specifier, from: span?.source.name, module: found.module });
      return found;
    };
    const recorded = recordProgram(loadImage(), { ...program, findModule }, options);
    const { world } = recorded.session;
    const exports = [...world.exports.values()];
    const modules = moduleGlue({ required: [...world.requiredModules.values()], exports }, placement);
    const common = {
      name,
      typings: exports.length > 0 ? typingsOf(exports) : undefined,
      required: modules.files,
    };
    if (recorded.open) {
      const { compileOpen } = await import('./compile-open.ts');
      return { ...common, ...(await compileOpen(program, recorded.open, placement, modules, requests)) };
    }
    const linked = linkClosed(recorded, options.dev);
    // esbuild works in a process of its own, so it goes first and overlaps Binaryen.
    const [glue, binary] = await Promise.all([
      bundleGlue(glueEntry(linked, placement.urlOf(`${name}.wasm`), modules)),
      finishModule(linked, placement, options),
    ]);
    return { ...common, ...binary, glue };
  };
  return withProgram(input, work, true);
}

async function finishModule(
  { wasm, positions }: LinkedProgram,
  placement: Placement,
  { dev, sourceMap = dev }: CompileOptions,
): Promise<Pick<CompiledModule, 'wasm' | 'sourceMap'>> {
  if (!sourceMap) return { wasm: dev ? wasm : await optimizeModule(wasm, 'closed') };
  const { mapModule } = await import('./source-maps.ts');
  return mapModule(wasm, positions, placement, !dev);
}

/** A program's module in WebAssembly's text format. */
export function compileToText(
  input: Input,
  options: { readonly optimize?: boolean } = {},
): Promise<TextResult> {
  return withProgram(input, async (program) => {
    const { wasm } = await linkProgram(loadImage(), program);
    return { text: await moduleText(options.optimize ? await optimizeModule(wasm, 'closed') : wasm) };
  });
}

function defaultName(input: Input): string {
  if ('main' in input) return input.main;
  return 'source' in input && input.file ? path.parse(input.file).name : 'main';
}
