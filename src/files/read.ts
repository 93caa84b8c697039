/** Reads source files. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Source } from '../forms/form.ts';
import { decodeSource } from './decode.ts';
import { fs, reasonFor } from './node.ts';

const MAX_SOURCE_MEGABYTES = 32;

export function checkSourceSize(name: string, bytes: number): void {
  if (bytes <= MAX_SOURCE_MEGABYTES * 2 ** 20) return;
  throw new CompileError(
    `${name} is larger than ${MAX_SOURCE_MEGABYTES} MB, the limit for a source file`,
    undefined,
    {
      hint: 'Keep large data in a file of its own, and read that at run time.',
    },
  );
}

/** Reads a path or a file descriptor, as a source called `name`. */
export function readSource(file: string | number, name = String(file)): Source {
  let bytes: Uint8Array;
  try {
    if (typeof file === 'string') checkSourceSize(name, fs.statSync(file).size);
    bytes = fs.readFileSync(file);
  } catch (error) {
    if (error instanceof CompileError) throw error;
    throw new CompileError(`Cannot read ${name}: ${reasonFor(error)}`, undefined);
  }
  checkSourceSize(name, bytes.length);
  return decodeSource(name, bytes);
}
