/** The files of a build besides its module and glue, and how they refer to each other and to the user's. */
import { path } from '../files/node.ts';
import { urlLiteral } from '../files/write.ts';
import type { Placement } from '../link/module-glue.ts';

export interface PlacementOptions {
  /** The folder that the output will be saved in, from which it imports the user's JavaScript files. By default `.`. */
  readonly out?: string;
  /** For bundlers: gives a JavaScript expression for the URL of one of the output's files. */
  readonly urlOf?: (fileName: string) => string;
}

export interface CompiledModule {
  readonly name: string;
  /** To be saved as `NAME.wasm`. */
  readonly wasm: Uint8Array;
  /** An ES module that loads and runs `NAME.wasm` from its own folder. */
  readonly glue: string;
  /** `NAME.d.mts`, if the program has exports. */
  readonly typings?: string;
  /** `NAME.wasm.map`, if there is one. */
  readonly sourceMap?: string;
  /** The Wasm modules that the program requires, by the names that they must be saved under. */
  readonly required: Readonly<Record<string, Uint8Array>>;
}

/** Every file of a build, by name. They belong in one folder. */
export function outputsOf(module: CompiledModule): Record<string, string | Uint8Array> {
  const { name, wasm, glue, typings, sourceMap, required } = module;
  return {
    [`${name}.wasm`]: wasm,
    [`${name}.mjs`]: glue,
    ...(typings === undefined ? {} : { [`${name}.d.mts`]: typings }),
    ...(sourceMap === undefined ? {} : { [`${name}.wasm.map`]: sourceMap }),
    ...required,
  };
}

function relativeUrl(folder: string, file: string): string {
  const url = path.relative(folder, file).split(path.sep).join('/').replace(/[%?#]/g, encodeURIComponent);
  return url.startsWith('../') ? url : `./${url}`;
}

export function placementOf(name: string, { out = '.', urlOf }: PlacementOptions): Placement {
  return {
    name,
    specifierOf: (file) => relativeUrl(out, file),
    urlOf: urlOf ?? ((file) => `new URL(${urlLiteral(file)}, import.meta.url)`),
  };
}
