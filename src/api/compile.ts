import { moduleText, optimizeModule } from '../emit/binaryen.ts';
import { path } from '../files/node.ts';
import { loadImage } from '../installation.ts';
import { linkClosed, linkProgram } from '../link/closed.ts';
import { glueEntry } from '../link/glue.ts';
import { type RecordingOptions, recordProgram } from '../link/recording.ts';
import { bundleGlue } from './bundle-glue.ts';
import { withProgram, type Input, type Outcome } from './input.ts';

export interface CompileOptions extends RecordingOptions {
  /** The output's name, without an extension. By default, that of the file or namespace. */
  readonly name?: string;
  /** Skips optimisation, and gives exceptions stack traces. */
  readonly dev?: boolean;
}

export interface CompiledModule {
  readonly name: string;
  /** To be saved as `NAME.wasm`. */
  readonly wasm: Uint8Array;
  /** An ES module that loads and runs `NAME.wasm` from its own folder. */
  readonly glue: string;
}

export type CompileResult = Outcome<CompiledModule>;
export type TextResult = Outcome<{ readonly text: string }>;

/** Compiles a whole program to one module. Only its macros, and what they need, are run. */
export function compile(input: Input, options: CompileOptions = {}): Promise<CompileResult> {
  const name = options.name ?? defaultName(input);
  return withProgram(input, async (program) => {
    const recorded = recordProgram(loadImage(), program, options);
    if (recorded.open) return (await import('./compile-open.ts')).compileOpen(program, recorded.open, name);
    const linked = linkClosed(recorded, options.dev);
    // esbuild works in a process of its own, so it goes first and overlaps Binaryen.
    const [glue, wasm] = await Promise.all([
      bundleGlue(glueEntry(linked, `${name}.wasm`)),
      options.dev ? linked.wasm : optimizeModule(linked.wasm, 'closed'),
    ]);
    return { name, wasm, glue };
  });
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
