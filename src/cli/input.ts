/** The options that name a program and its classpath, which commands share. */
import type { EntryInput, Input } from '../api/input.ts';
import { fs, kindOf, path } from '../files/node.ts';
import { readSource } from '../files/read.ts';
import { UsageError } from './command.ts';
import { printDiagnostic } from './report.ts';
import { STDIN } from './streams.ts';

const VALUE = { type: 'string', requiresArg: true } as const;

export const ENTRY_OPTIONS = {
  eval: { ...VALUE, alias: 'e', describe: 'Evaluate forms and print their values' },
  main: { ...VALUE, alias: 'm', describe: 'Load a namespace and call its -main' },
} as const;

export const CLASSPATH_OPTIONS = {
  classpath: {
    ...VALUE,
    describe: `Folders and jars, as A${path.delimiter}B`,
    defaultDescription: "the file's folder, src and .",
  },
  deps: { ...VALUE, describe: 'The project file', defaultDescription: 'deps.edn, if there is one' },
  alias: { ...VALUE, alias: 'A', describe: 'Aliases of deps.edn, as :dev:test' },
} as const;

export const FILE_POSITIONAL = { type: 'string', describe: 'A .clj or .cljc file' } as const;

export type ClasspathOptions = { readonly [Name in keyof typeof CLASSPATH_OPTIONS]?: string };
export type InputOptions = ClasspathOptions & {
  readonly [Name in keyof typeof ENTRY_OPTIONS | 'file']?: string;
};

/** The program that the options name. Its diagnostics are printed as they arise. */
export async function inputFrom(options: InputOptions): Promise<Input> {
  const entry = entryFrom(options);
  const near = options.file === undefined ? [] : [path.dirname(options.file)];
  return { ...entry, classpath: await classpathFrom(options, near), onDiagnostic: printDiagnostic };
}

function entryFrom({ file, eval: expression, main }: InputOptions): EntryInput {
  if ([file, expression, main].filter((given) => given !== undefined).length !== 1) {
    throw new UsageError('Name one program: a file, -m NAMESPACE or -e EXPRESSION.');
  }
  if (main !== undefined) return { main };
  if (file === undefined) return { expression: expression ?? '' };
  // yargs turns a positional - into the empty string.
  const { name, text } = file === '-' || file === '' ? readSource(STDIN, '<stdin>') : readSource(file);
  return { file: name, source: text };
}

/** The folders and jars to search. `near` holds the folders of the files that the user named. */
export async function classpathFrom(options: ClasspathOptions, near: readonly string[]): Promise<string[]> {
  const explicit = options.classpath?.split(path.delimiter).flatMap(expandEntry);
  const asksForProject = options.deps !== undefined || options.alias !== undefined;
  if (explicit && !asksForProject) return explicit;

  let project = ['src'];
  if (asksForProject || kindOf('deps.edn') === 'file') {
    const { projectClasspath } = await import('../deps/resolve.ts');
    const aliases = options.alias?.split(/[:,]/).filter(Boolean) ?? [];
    project = projectClasspath(options.deps ?? 'deps.edn', aliases, printDiagnostic);
  }
  return [...new Set(explicit ? [...explicit, ...project] : [...near, ...project, '.'])];
}

/** As for Java, `lib/*` stands for the jars in `lib`. */
function expandEntry(entry: string): string[] {
  const isWildcard = path.basename(entry) === '*';
  const place = isWildcard ? path.dirname(entry) : entry || '.';
  if (!kindOf(place)) {
    printDiagnostic({ severity: 'warning', message: `${place} is on the classpath but does not exist` });
    return [];
  }
  if (!isWildcard || kindOf(place) === 'file') return [place];
  const jars = fs.readdirSync(place).filter((name) => /\.jar$/i.test(name));
  return jars.sort().map((name) => path.join(place, name));
}
