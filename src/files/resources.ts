/** What a classpath holds besides namespaces: data readers and resources. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form, Source, SymbolForm } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import type { Classpath } from '../link/program.ts';
import { DATA_READERS, EMBEDDED_RESOURCE, RESOURCE } from '../link/virtual-sources.ts';
import { plainResolver } from '../reader/options.ts';
import { Reader } from '../reader/reader.ts';
import { Jar } from './jar.ts';
import { fs, kindOf, path } from './node.ts';
import { checkSourceSize } from './read.ts';

function invalid(file: Source, form: Form | undefined, message: string): CompileError {
  return new CompileError(`${message} in ${file.name}`, form?.span, {
    hint: 'The file holds one map from tags to the names of functions: {my/tag my.namespace/read-tag}.',
  });
}

function readersIn(files: readonly Source[]): Map<string, SymbolForm> {
  const readers = new Map<string, SymbolForm>();
  for (const file of files) {
    const form = new Reader(file, { resolver: plainResolver() }).read();
    if (form?.kind !== 'map') throw invalid(file, form, 'Not a valid data-reader map');
    for (const [tag, reader] of form.entries) {
      if (tag.kind !== 'symbol') throw invalid(file, tag, 'Invalid form in data-reader file');
      if (reader.kind !== 'symbol' || reader.ns === null) throw invalid(file, reader, 'Invalid reader');
      const earlier = readers.get(fullName(tag));
      if (earlier && fullName(earlier) !== fullName(reader))
        throw invalid(file, tag, 'Conflicting data-reader mapping');
      readers.set(fullName(tag), reader);
    }
  }
  return readers;
}

function dataReadersSource(parts: readonly Classpath[]): Source | undefined {
  const files = ['data_readers.clj', 'data_readers.cljc'].flatMap((name) =>
    parts.flatMap((part) => part(name) ?? []),
  );
  const readers = [...readersIn(files)];
  if (readers.length === 0) return undefined;
  const entries = readers.map(([tag, reader]) => `${tag} ${fullName(reader)}`);
  return { name: '<data readers>', text: `{${entries.join(' ')}}` };
}

function byteText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

function fileUrl(file: string): string {
  return process.getBuiltinModule('node:url').pathToFileURL(file).href.replace('file://', 'file:');
}

function findResource(places: readonly string[], name: string, isEmbedded: boolean): Source | undefined {
  // As in Java, a name cannot lead out of its folder.
  if (path.isAbsolute(name) || path.normalize(name).split(path.sep)[0] === '..') return undefined;
  const urlInJar = (jar: string): string => `jar:${isEmbedded ? 'file:/embedded' : fileUrl(jar)}!/${name}`;
  for (const place of places) {
    const file = path.join(place, name);
    if (kindOf(place) === 'file') {
      const bytes = new Jar(place).bytesOf(name);
      if (bytes) return { name: urlInJar(place), text: byteText(bytes) };
    } else if (kindOf(file) && !isEmbedded) {
      return { name: fileUrl(file), text: '' };
    } else if (kindOf(file) === 'file') {
      checkSourceSize(file, fs.statSync(file).size);
      return { name: urlInJar(place), text: byteText(fs.readFileSync(file)) };
    }
  }
  return undefined;
}

/** Serves the names of link/virtual-sources.ts. `parts` are the classpaths that are searched for data readers. */
export function virtualClasspath(
  parts: readonly Classpath[],
  places: readonly string[],
  isBuild: boolean,
): Classpath {
  const prefix = isBuild ? EMBEDDED_RESOURCE : RESOURCE;
  return (name) => {
    if (name === DATA_READERS) return dataReadersSource(parts);
    if (name === RESOURCE && !isBuild) return { name: fileUrl(places[0] ?? '.'), text: '' };
    return name.startsWith(prefix) ? findResource(places, name.slice(prefix.length), isBuild) : undefined;
  };
}
