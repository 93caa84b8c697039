import { surroundingsOf } from '../../api/input.ts';
import { CompileError, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnosticAsAnnotation, diagnosticsAsJson } from '../../diagnostics/formats.ts';
import { kindOf } from '../../files/node.ts';
import { loadImage } from '../../installation.ts';
import { counted } from '../../testing/results.ts';
import { defineCommand } from '../command.ts';
import { CLASSPATH_OPTIONS, classpathFrom, type ClasspathOptions } from '../input.ts';
import { withArrays } from '../repeatable.ts';
import { printDiagnostic } from '../report.ts';
import { findSources, foldersOf, type FoundFile } from '../sources.ts';
import { STDERR, STDOUT, writeTo } from '../streams.ts';

function defaultPaths(): string[] {
  const usual = ['src', 'test'].filter((folder) => kindOf(folder) === 'folder');
  return usual.length > 0 ? usual : ['.'];
}

async function diagnose(files: readonly FoundFile[], options: ClasspathOptions): Promise<Diagnostic[]> {
  const { checkFiles, inOrder } = await import('../../tools/check.ts');
  const classpath = await classpathFrom(options, foldersOf(files));
  const unreadable = files.flatMap(({ error }) => error ?? []);
  const readable = files.filter(({ error }) => !error);
  const toCheck = readable.map(({ source, declared }) => ({ source, namespace: declared?.name }));
  const missing: Diagnostic[] = [];
  const program = surroundingsOf({ classpath }, (warning) => missing.push(warning), true);
  return inOrder([...unreadable, ...checkFiles(loadImage(), program, toCheck), ...missing]);
}

export const check = defineCommand({
  usage: 'check [paths..]',
  summary: 'Compile without running, and report every error and warning',
  declare: (parser) =>
    withArrays(parser, ['paths'])
      .positional('paths', {
        type: 'string',
        array: true,
        describe: 'Files and folders',
        defaultDescription: 'src and test, or else .',
      })
      .options({
        format: {
          choices: ['text', 'json', 'github'] as const,
          default: 'text' as const,
          describe: 'The form of the report',
        },
        strict: { type: 'boolean', describe: 'Fail on warnings too' },
        ...CLASSPATH_OPTIONS,
      }),
  async execute(options) {
    const paths = options.paths?.length ? options.paths : defaultPaths();
    const files = findSources(paths);
    if (files.length === 0)
      throw new CompileError(`There is no .clj or .cljc file in ${paths.join(', ')}`, undefined);
    const diagnostics = await diagnose(files, options);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;

    if (options.format === 'json') writeTo(STDOUT, `${diagnosticsAsJson(diagnostics)}\n`);
    else {
      for (const diagnostic of diagnostics) {
        if (options.format === 'github') writeTo(STDOUT, `${diagnosticAsAnnotation(diagnostic)}\n`);
        else {
          printDiagnostic(diagnostic);
          if (diagnostic.severity === 'error' || !diagnostic.span) writeTo(STDERR, '\n');
        }
      }
      const totals = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
      writeTo(STDOUT, `Checked ${counted(files.length, 'file')}: ${totals}.\n`);
    }
    return errors > 0 || (options.strict && warnings > 0) ? 1 : 0;
  },
});
