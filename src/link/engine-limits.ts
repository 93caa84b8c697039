/** Engines refuse a module that has too much of something. That is the program's size, and no fault of Clove's. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { COMPILE_OPTIONS } from '../host/instance.ts';
import type { Encoded } from '../wasm/encode.ts';

const OVER_A_LIMIT = /too large|too many|exceeds|> maximum|larger than/;

export function compileModule({ wasm, positions }: Encoded): WebAssembly.Module {
  try {
    // TypeScript does not know the second parameter yet.
    return Reflect.construct(WebAssembly.Module, [wasm, COMPILE_OPTIONS]) as WebAssembly.Module;
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError && OVER_A_LIMIT.test(error.message))) throw error;
    const offset = Number(/@\+(\d+)$/.exec(error.message)?.[1]);
    const span = positions.find((position) => position.offset >= offset)?.span;
    throw new CompileError('This code is too large for one WebAssembly function', span, {
      hint: 'An engine allows a function 50,000 locals and 7 MB of code. Split it into several definitions.',
    });
  }
}
