/** Assembles users' .wat files with wabt, whose errors are better than Binaryen's. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../forms/form.ts';

/** wabt starts only asynchronously and `require` cannot wait, so it runs in a process of its own. */
const ASSEMBLER = `
  require(process.argv[1])().then((wabt) => {
    const features = { exceptions: true, threads: true, tail_call: true, multi_memory: true, memory64: true,
      extended_const: true, relaxed_simd: true };
    const module = wabt.parseWat('wat', new Uint8Array(require('node:fs').readFileSync(0)), features);
    module.validate(features);
    process.stdout.write(module.toBinary({ write_debug_names: true }).buffer);
  }).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });`;

/** wabt counts a column in bytes, and underlines the token with carets. */
function spanAt(source: Source, line: number, byteColumn: number, length: number): Span {
  const lines = source.text.split('\n');
  const before = Buffer.from(lines[line - 1] ?? '').toString('utf8', 0, byteColumn - 1);
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, before.length);
  return { source, start, end: start + length, line, column: before.length + 1 };
}

export function assemble(source: Source, requiredAt: Span | undefined): Uint8Array<ArrayBuffer> {
  const wabt = process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve('wabt');
  const { status, stdout, stderr, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, ['--input-type=commonjs', '-e', ASSEMBLER, wabt], {
      input: source.text,
      maxBuffer: Infinity,
    });
  if (status === 0) return new Uint8Array(stdout);
  const report = error?.message ?? stderr.toString();
  const found = /^wat:(\d+):(\d+): error: (.*)(?:\n.*\n *(\^+))?/m.exec(report);
  if (!found) throw new CompileError(`Cannot assemble ${source.name}: ${report.trim()}`, requiredAt);
  throw new CompileError(found[3], spanAt(source, Number(found[1]), Number(found[2]), found[4]?.length ?? 1));
}
