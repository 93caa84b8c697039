/** What each tab asks of the compiler. */
import { moduleText } from '../../src/emit/binaryen.ts';
import type { Source } from '../../src/forms/form.ts';
import { linkClosed } from '../../src/link/closed.ts';
import type { ImageFiles, Program } from '../../src/link/program.ts';
import { recordProgram } from '../../src/link/recording.ts';
import { runProgram } from '../../src/link/run.ts';
import { Session } from '../../src/link/session.ts';
import { expandSource } from '../../src/tools/expand.ts';
import { stepSource } from '../../src/tools/step/index.ts';
import type { View } from './messages.ts';

interface Work {
  readonly files: ImageFiles;
  readonly program: Program;
  readonly source: Source;
  readonly write: (text: string) => void;
}

const EXPANSION_WIDTH = 70;

async function showOutput({ files, program }: Work): Promise<boolean> {
  return (await runProgram(files, program, [], true)) === 0;
}

async function showExpansion({ files, program, source, write }: Work): Promise<boolean> {
  for (const text of expandSource(new Session(files, program), source, { width: EXPANSION_WIDTH }))
    write(`${text}\n\n`);
  return true;
}

async function showSteps({ files, program, source, write }: Work): Promise<boolean> {
  const session = new Session(files, program);
  try {
    await stepSource(session, source, { onStep: (line) => write(`${line}\n`) });
    return true;
  } catch (thrown) {
    const error = session.compileErrorOf(thrown);
    if (error) throw error;
    session.linker.call('report-uncaught', thrown);
    return false;
  }
}

async function showWat({ files, program, write }: Work): Promise<boolean> {
  const recorded = recordProgram(files, program);
  const namespaces = [...recorded.session.world.namespaces.keys()].filter(
    (name) => !/^(clojure|clove)\./.test(name),
  );
  const functions = (await moduleText(linkClosed(recorded).wasm)).match(/^ \(func [^]*?^ \)$/gm) ?? [];
  const named = (prefix: string): string[] =>
    functions.filter((text) => text.replace('"', '').startsWith(` (func $${prefix}`));
  const own = [
    ...namespaces.flatMap((name) => [...named(`${name}/`), ...named(`${name}.`)]),
    ...named('top-level'),
  ];
  for (const text of own) write(`${text.replace(/^ /gm, '')}\n\n`);
  write(`;; and ${functions.length - own.length} functions of the library\n`);
  return true;
}

/** Each tells whether it succeeded. A compile error is thrown. */
export const VIEWS: Readonly<Record<View, (work: Work) => Promise<boolean>>> = {
  output: showOutput,
  expansion: showExpansion,
  steps: showSteps,
  wat: showWat,
};
