/** Runs the compiler for one request of the page. */
import { CompileError, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../../src/diagnostics/render.ts';
import { flush, redirect } from '../../src/host/output.ts';
import { readPackage } from '../../src/link/package.ts';
import type { ImageFiles } from '../../src/link/program.ts';
import type { Reply, Request } from './messages.ts';
import { VIEWS } from './views.ts';

const FILE_NAME = 'playground.clj';
const OUTPUT_LIMIT = 300_000;

let written = 0;

const reply = (message: Reply): void => postMessage(message);

async function loadImage(): Promise<ImageFiles> {
  const response = await fetch(new URL('./clove.wasm', import.meta.url));
  if (!response.ok) throw new Error(`Could not load clove.wasm: ${response.status}`);
  return (await readPackage(new Uint8Array(await response.arrayBuffer()))).files;
}

function write(text: string, isError = false): void {
  if (written > OUTPUT_LIMIT) return;
  reply({ kind: 'text', text: text.slice(0, OUTPUT_LIMIT - written), isError });
  written += text.length;
  if (written > OUTPUT_LIMIT) reply({ kind: 'end', outcome: 'too much output' });
}

function report(diagnostic: Diagnostic): void {
  const { severity, message, span } = diagnostic;
  flush();
  write(`${renderDiagnostic(diagnostic)}\n\n`, true);
  if (span?.source.name === FILE_NAME)
    reply({ kind: 'mark', mark: { severity, message, from: span.start, to: span.end } });
}

async function answer({ view, text }: Request): Promise<boolean> {
  // The other tabs leave out what the program prints.
  redirect((output, descriptor) => {
    if (descriptor === 2 || view === 'output') write(output, descriptor === 2);
  });
  const source = { name: FILE_NAME, text };
  try {
    const program = {
      entry: { kind: 'source', source },
      classpath: () => undefined,
      onWarning: report,
    } as const;
    return await VIEWS[view]({ files: await image, program, source, write });
  } catch (error) {
    report(error instanceof CompileError ? error.diagnostic : { severity: 'error', message: String(error) });
    return false;
  }
}

const image = loadImage();

onmessage = async ({ data }: MessageEvent<Request>) => {
  reply({ kind: 'end', outcome: (await answer(data)) ? 'done' : 'failed' });
};
