/** The options of the commands that take a few forms, and files to load before them. */
import { sourceFromText } from '../files/decode.ts';
import { kindOf, path } from '../files/node.ts';
import { readSource } from '../files/read.ts';
import type { Source } from '../forms/form.ts';
import { UsageError } from './command.ts';
import { CLASSPATH_OPTIONS, classpathFrom, type ClasspathOptions } from './input.ts';
import { STDIN } from './streams.ts';

export const SNIPPET_POSITIONAL = {
  type: 'string',
  describe: 'Forms, a file of them, or - for stdin',
} as const;

export const SNIPPET_OPTIONS = {
  eval: { type: 'string', alias: 'e', requiresArg: true, describe: 'Forms, even if a file has that name' },
  load: {
    type: 'string',
    array: true,
    alias: 'l',
    requiresArg: true,
    describe: "A file to load first; may be repeated. The last one's namespace is current",
  },
  ...CLASSPATH_OPTIONS,
} as const;

export interface Snippet {
  readonly source: Source;
  readonly load: readonly Source[];
  readonly classpath: readonly string[];
}

type SnippetOptions = ClasspathOptions & Readonly<{ code?: string; eval?: string; load?: readonly string[] }>;

export async function snippetFrom(options: SnippetOptions): Promise<Snippet> {
  const { code, eval: forms } = options;
  if ((code === undefined) === (forms === undefined))
    throw new UsageError('Give either some forms or a file.');
  const loaded = options.load ?? [];
  const file =
    code !== undefined && (kindOf(code) === 'file' || /^[^(\s]+\.clj\w?$/.test(code)) ? code : undefined;
  const near = [...loaded, ...(file === undefined ? [] : [file])].map((name) => path.dirname(name));
  const read = (): Source => {
    // yargs turns a positional - into the empty string.
    if (code === '-' || code === '') return readSource(STDIN, '<stdin>');
    return file === undefined ? sourceFromText('<expression>', code ?? forms ?? '') : readSource(file);
  };
  return {
    source: read(),
    load: loaded.map((name) => readSource(name)),
    classpath: await classpathFrom(options, near),
  };
}
