/** What the .mjs of an open build runs: it is bundled with the compiler, and needs nothing else. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { write } from '../host/output.ts';
import { isEngineCapable } from '../host/start.ts';
import { programArguments } from '../host/system.ts';
import { carriedFinder, type CarriedModule } from './carried-modules.ts';
import { readPackage } from './package.ts';
import { runProgram } from './run.ts';

async function readBytes(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  if (url.protocol === 'file:') return process.getBuiltinModule('node:fs').readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url.href}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function startOpen(url: URL, modules: readonly CarriedModule[] = []): Promise<void> {
  if (!isEngineCapable()) return;
  const { files, entry } = await readPackage(await readBytes(url));
  let exitCode = 1;
  try {
    exitCode = await runProgram(
      files,
      { entry: entry!, classpath: files.sources, findModule: carriedFinder(modules) },
      programArguments(),
      true,
    );
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    write(2, `${renderDiagnostic(error.diagnostic)}\n`);
  }
  if (exitCode === 0) return;
  if (!import.meta.main) throw Error(`${import.meta.url} failed`);
  process.exitCode = exitCode;
}
