/** The files that Clove ships with. */
import type { Source } from './forms/form.ts';
import type { ByteSource, ImageFiles } from './link/program.ts';
import { folderClasspath } from './files/classpath.ts';
import { fs, path } from './files/node.ts';

// This module is one level below the root both as source and, bundled, in dist/.
export const root = path.dirname(import.meta.dirname);

export const hostFolder = path.join(root, 'src', 'host');

let image: ImageFiles | undefined;

/** The file stays open, so its bytes stay the same even if Clove is upgraded meanwhile. */
function readOnDemand(file: string): ByteSource {
  const descriptor = fs.openSync(file, 'r');
  return {
    length: fs.fstatSync(descriptor).size,
    subarray(start, end) {
      const bytes = Buffer.allocUnsafe(end - start);
      if (fs.readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length)
        throw new Error(`${file} is cut short`);
      return bytes;
    },
  };
}

export function loadImage(): ImageFiles {
  const stdlib = path.join(root, 'src', 'stdlib');
  image ??= {
    wasm: fs.readFileSync(path.join(root, 'dist', 'core.wasm')),
    ir: readOnDemand(path.join(root, 'dist', 'core.ir')),
    // Named without the folder, so that built modules do not depend on where Clove is installed.
    sources: folderClasspath(stdlib, ''),
  };
  return image;
}

/** The library's namespaces that load from source, by their classpath names. */
export function shippedSources(): Record<string, Source> {
  const files = fs.globSync('{clojure,clove}/**/*.{clj,cljc}', { cwd: path.join(root, 'src', 'stdlib') });
  const names = files.map((file) => file.replaceAll(path.sep, '/')).sort();
  return Object.fromEntries(names.map((name) => [name, loadImage().sources(name)!]));
}

export function version(): string {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')) as {
    version: string;
  };
  return manifest.version;
}
