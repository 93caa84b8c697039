/** Reads sources out of a jar, unpacking only those that are asked for. */
import type * as Zip from 'fflate';
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Classpath } from '../link/program.ts';
import { decodeSourceLeniently } from './decode.ts';
import { displayPath, fs, reasonFor, requireLazily } from './node.ts';
import { checkSourceSize } from './read.ts';

export class Jar {
  readonly #file: string;
  #bytes: Uint8Array | undefined;
  #sizes: Map<string, number> | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  names(): string[] {
    return [...this.#index().keys()];
  }

  bytesOf(name: string): Uint8Array | undefined {
    const size = this.#index().get(name);
    if (size === undefined) return undefined;
    // fflate unpacks into a buffer of the stated size, so a jar gains nothing by understating it.
    checkSourceSize(this.#label(name), size);
    return this.#unzip((entry) => entry.name === name)[name];
  }

  readonly find: Classpath = (name) => {
    const bytes = this.bytesOf(name);
    return bytes && { ...decodeSourceLeniently(this.#label(name), bytes), inJar: true };
  };

  #label(name: string): string {
    return `${displayPath(this.#file)}:${name}`;
  }

  #index(): Map<string, number> {
    if (this.#sizes) return this.#sizes;
    const sizes = new Map<string, number>();
    this.#unzip((entry) => {
      sizes.set(entry.name, entry.originalSize);
      return false;
    });
    return (this.#sizes = sizes);
  }

  #unzip(filter: Zip.UnzipFileFilter): Zip.Unzipped {
    try {
      this.#bytes ??= fs.readFileSync(this.#file);
      return requireLazily<typeof Zip>('fflate').unzipSync(this.#bytes, { filter });
    } catch (error) {
      throw new CompileError(
        `Cannot read ${displayPath(this.#file)} as a jar: ${reasonFor(error)}`,
        undefined,
        {
          hint: 'Each entry of the classpath is a folder or a jar.',
        },
      );
    }
  }
}

export function jarClasspath(file: string): Classpath {
  return new Jar(file).find;
}
