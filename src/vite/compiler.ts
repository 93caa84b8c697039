/** Compiles one file for the Vite plugin, in a process of its own: Vite's Node may lack WasmGC, and macros run code. */
import { compile } from '../api/compile.ts';
import { diagnosticOf } from '../api/input.ts';
import { outputsOf } from '../api/outputs.ts';
import { inputFrom } from '../cli/input.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { displayPath, path } from '../files/node.ts';
import { FILE_URLS, type Problem, type Request, type Response } from './messages.ts';

function problemOf(diagnostic: Diagnostic): Problem {
  const { message, span } = diagnostic;
  const [, ...frame] = renderDiagnostic(diagnostic, { colour: false }).split('\n');
  const loc = span && { file: path.resolve(span.source.name), line: span.line, column: span.column };
  return { message, frame: frame.join('\n'), loc };
}

async function answer({ file, dev, sourceMap, classpath, alias }: Request): Promise<Response> {
  const inputs = new Set([file, path.resolve('deps.edn')]);
  const diagnostics: Diagnostic[] = [];
  const respond = (outcome: Response['outcome']): Response => {
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning').map(problemOf);
    return { inputs: [...inputs], warnings, outcome };
  };
  try {
    const input = await inputFrom({ file: displayPath(file), classpath, alias });
    const result = await compile(
      { ...input, onRead: (read) => inputs.add(read), onDiagnostic: (found) => diagnostics.push(found) },
      { dev, sourceMap, out: path.dirname(file), urlOf: (name) => `${FILE_URLS}[${JSON.stringify(name)}]` },
    );
    if (!result.ok) return respond({ error: problemOf(result.diagnostics.at(-1)!) });
    const files = Object.entries(outputsOf(result)).filter(([name]) => !/\.(mjs|d\.mts)$/.test(name));
    return respond({ glue: result.glue, files: Object.fromEntries(files) });
  } catch (error) {
    return respond({ error: problemOf(diagnosticOf(error)) });
  }
}

process.once('message', async (request: Request) => {
  process.send!(await answer(request), () => process.exit(0));
});
