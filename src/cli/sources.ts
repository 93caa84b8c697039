/** Finds the Clojure files under paths that the user names. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { displayPath, fs, kindOf, path } from '../files/node.ts';
import { readSource } from '../files/read.ts';
import type { Form, Source, SymbolForm } from '../forms/form.ts';
import { isSymbol } from '../forms/inspect.ts';
import { pathOf } from '../link/loader.ts';
import { peekForm } from '../tools/peek.ts';

export interface FoundFile {
  readonly source: Source;
  /** The name in its opening `ns` form. */
  readonly declared?: SymbolForm;
  /** The classpath folder from which requiring `declared` loads this file, if its path allows one. */
  readonly root?: string;
  /** Why its first form cannot be read. */
  readonly error?: Diagnostic;
}

const SKIPPED = /^(\.|node_modules$|target$|(data_readers|project)\.cljc?$)/;

function filesUnder(place: string): string[] {
  const kind = kindOf(place);
  if (!kind) throw new CompileError(`Cannot read ${place}: there is no such file or folder`, undefined);
  if (kind === 'file') return [place];
  const entries = fs.readdirSync(place, { withFileTypes: true }).filter(({ name }) => !SKIPPED.test(name));
  return entries
    .filter((entry) => entry.isDirectory() || /\.cljc?$/.test(entry.name))
    .map(({ name }) => path.join(place, name))
    .sort()
    .flatMap(filesUnder);
}

function declaredBy(form: Form | undefined): SymbolForm | undefined {
  const [head, name] = form?.kind === 'list' ? form.items : [];
  return isSymbol(head, 'ns') && name?.kind === 'symbol' ? name : undefined;
}

function rootOf(file: string, namespace: string): string | undefined {
  const stem = path.resolve(file).replace(/\.cljc?$/, '');
  const ending = path.sep + path.normalize(pathOf(namespace));
  return stem !== path.resolve(file) && stem.endsWith(ending)
    ? displayPath(stem.slice(0, -ending.length) || path.sep) || '.'
    : undefined;
}

function examine(file: string): FoundFile {
  let source = { name: file.replaceAll(path.sep, '/'), text: '' };
  try {
    source = readSource(file, source.name);
    const declared = declaredBy(peekForm(source));
    return { source, declared, root: declared && rootOf(file, declared.name) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { source, error: error.diagnostic };
  }
}

export function findSources(places: readonly string[]): FoundFile[] {
  return [...new Set(places.flatMap(filesUnder).map((file) => displayPath(path.resolve(file))))].map(examine);
}

/** The folders that the files load from, or lie in. */
export function foldersOf(files: readonly FoundFile[]): string[] {
  const roots = files.flatMap(({ root }) => root ?? []);
  const scripts = files.filter(({ root }) => root === undefined);
  return [...new Set([...roots, ...scripts.map(({ source }) => path.dirname(source.name))])];
}
