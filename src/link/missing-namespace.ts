/** Guesses why the file of a namespace was not found. */
import { nearestName } from '../diagnostics/nearest.ts';
import type { Classpath } from './program.ts';

const LIBRARY_NAMES =
  'string set walk edn math test pprint zip data repl java.io java.shell core.async'.split(' ');

/** `path` has no extension. */
export function explainMissingFile(path: string, classpath: Classpath): string {
  const dashed = path.replaceAll('_', '-');
  const [folder, file] = [path.replace(/[^/]*$/, ''), path.replace(/.*\//, '')];
  const misnamed = [dashed, folder + file.replaceAll('_', '-'), folder.replaceAll('_', '-') + file]
    .flatMap((other) => [`${other}.clj`, `${other}.cljc`])
    .map(classpath)
    .find(Boolean);
  if (misnamed) {
    return `There is a ${misnamed.name}, but a namespace's - is _ in the names of files and folders. Rename it to ${path}.clj.`;
  }
  const script = classpath(`${path}.cljs`);
  if (script) return `${script.name} is ClojureScript. Clove loads .clj and .cljc files.`;
  const name = dashed.replaceAll('/', '.');
  const flat = folder && classpath(`${file}.clj`);
  if (flat)
    return `There is a ${flat.name}, but each part of the name ${name} before the last is a folder: ${path}.clj.`;
  const library = name.startsWith('clojure.') && nearestName(name.slice('clojure.'.length), LIBRARY_NAMES);
  if (library) return `Did you mean clojure.${library}?`;
  return `${path}.clj must be in a folder or jar of the classpath. Add that with --classpath, or in deps.edn.`;
}
