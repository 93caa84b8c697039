/** What the library takes as a program, and how it reports a bad one. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { joinClasspaths, openClasspath, textClasspath } from '../files/classpath.ts';
import { sourceFromText } from '../files/decode.ts';
import { moduleFinder } from '../files/modules.ts';
import { kindOf, path } from '../files/node.ts';
import { virtualClasspath } from '../files/resources.ts';
import type { Classpath, Entry, Program } from '../link/program.ts';
import { limitMacro } from './time-limit.ts';

export type EntryInput =
  /** A program's text. `file` is its name in messages. */
  | { readonly source: string; readonly file?: string }
  /** Forms whose values are printed, unless they are nil. */
  | { readonly expression: string }
  /** A namespace to load, whose `-main` is then called. */
  | { readonly main: string };

export type Input = EntryInput & {
  /** More sources, by classpath name: `{ 'my_app/util.clj': '(ns my-app.util)' }`. */
  readonly files?: Readonly<Record<string, string>>;
  /** Folders and jars, searched after `files`. */
  readonly classpath?: readonly string[];
  /** Hears of each file that is about to be looked for, there or not: what a watcher must watch. */
  readonly onRead?: (file: string) => void;
  /** Hears of each diagnostic as it arises. They are all in the result too. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
};

export type Outcome<Success> = { readonly diagnostics: readonly Diagnostic[] } & (
  ({ readonly ok: true } & Success) | { readonly ok: false }
);

/** All of a program but its entry: where it finds sources and modules, and where its warnings go. */
export function surroundingsOf(
  input: Pick<Input, 'files' | 'classpath' | 'onRead'>,
  report: (diagnostic: Diagnostic) => void,
  isBuild = false,
): Required<Omit<Program, 'entry'>> {
  const { files = {}, classpath: places = [], onRead } = input;
  const announce = (name: string): undefined => {
    if (!onRead) return;
    for (const place of places) onRead(path.resolve(place, kindOf(place) === 'file' ? '' : name));
  };
  const parts = [textClasspath(files), announce, ...places.map((place) => openClasspath([place]))];
  const virtual = virtualClasspath(parts, places, isBuild);
  const real = joinClasspaths(parts);
  const classpath: Classpath = (name) => (name.startsWith('clove:') ? virtual : real)(name);
  const findModule = moduleFinder({ onRead, onMissing: isBuild ? report : undefined });
  return { classpath, findModule, onWarning: report, limitMacro };
}

/** Does `work` on the program, with its warnings and its error, if any, as data. */
export async function withProgram<Success>(
  input: Input,
  work: (program: Program) => Promise<Success>,
  isBuild = false,
): Promise<Outcome<Success>> {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
    input.onDiagnostic?.(diagnostic);
  };
  try {
    return {
      ok: true,
      ...(await work({ entry: entryOf(input), ...surroundingsOf(input, report, isBuild) })),
      diagnostics,
    };
  } catch (error) {
    report(diagnosticOf(error));
    return { ok: false, diagnostics };
  }
}

function entryOf(input: EntryInput): Entry {
  if ('main' in input) return { kind: 'namespace', name: input.main };
  if ('expression' in input)
    return { kind: 'expression', source: sourceFromText('<expression>', input.expression) };
  return { kind: 'source', source: sourceFromText(input.file ?? 'main.clj', input.source) };
}

/** Throws `error` again unless the program is to blame for it. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof CompileError) return error.diagnostic;
  if (error instanceof RangeError && error.message.includes('call stack') && !process.env.CLOVE_DEBUG) {
    return {
      severity: 'error',
      message: 'The program is nested too deeply to compile',
      hint: 'Split the most deeply nested form into several definitions.',
    };
  }
  throw error;
}
