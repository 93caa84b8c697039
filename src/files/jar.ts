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

  readonly find: Classpath = (name) => {
    const size = this.#index().get(name);
    if (size === undefined) return undefined;
    const label = `${displayPath(this.#file)}:${name}`;
    // fflate unpacks into a buffer of the stated size, so a jar gains nothing by understating it.
    checkSourceSize(label, size);
    return {
      ...decodeSourceLeniently(label, this.#unzip((entry) => entry.name === name)[name]),
      inJar: true,
    };
  };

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
