/** Classpaths over folders, jars and strings. */
import type { Classpath } from '../link/program.ts';
import { sourceFromText } from './decode.ts';
import { jarClasspath } from './jar.ts';
import { displayPath, kindOf, path } from './node.ts';
import { readSource } from './read.ts';

/** The files under `folder`, which messages place under `label`. */
export function folderClasspath(folder: string, label = displayPath(folder)): Classpath {
  return (name) => {
    const file = path.join(folder, name);
    if (kindOf(file) !== 'file') return undefined;
    return readSource(file, path.join(label, name).replaceAll(path.sep, '/'));
  };
}

/** Texts by their classpath names, such as `my_app/core.clj`. */
export function textClasspath(texts: Readonly<Record<string, string>>): Classpath {
  return (name) => (Object.hasOwn(texts, name) ? sourceFromText(name, texts[name]) : undefined);
}

/** Folders and jars, searched in order. An entry that does not exist holds nothing. */
export function openClasspath(entries: readonly string[]): Classpath {
  return joinClasspaths(
    entries.map((entry) => (kindOf(entry) === 'file' ? jarClasspath(entry) : folderClasspath(entry))),
  );
}

export function joinClasspaths(classpaths: readonly Classpath[]): Classpath {
  return (name) => {
    for (const classpath of classpaths) {
      const source = classpath(name);
      if (source) return source;
    }
    return undefined;
  };
}
