/**
 * Writes dist/: the compiled standard library, the bundled command and library, and their declarations.
 *   --quick      skips Binaryen and the declarations
 *   --if-stale   does nothing if dist/ is newer than every source
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire, enableCompileCache } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build, type BuildOptions } from 'esbuild';
import { CompileError } from '../src/diagnostics/diagnostic.ts';
import { renderBriefly } from '../src/diagnostics/render.ts';
import { readSource } from '../src/files/read.ts';
import type { Source } from '../src/forms/form.ts';

type Files = Record<string, Uint8Array>;

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');

function filesMatching(pattern: string, folder: string): string[] {
  const names = fs.globSync(pattern, { cwd: folder });
  return names.map((name) => name.replaceAll(path.sep, '/')).sort();
}

function sourcesMatching(pattern: string, folder: string): Source[] {
  return filesMatching(pattern, folder).map((name) => readSource(path.join(folder, name), name));
}

function isStale(): boolean {
  const changedAt = (file: string): number =>
    fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const builtAt = changedAt('dist/core.wasm');
  return filesMatching('{src,runtime-wat,scripts}/**', root).some((file) => changedAt(file) > builtAt);
}

async function bundle(options: BuildOptions): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node24',
    packages: 'external',
    ...options,
    write: false,
  });
  return Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.contents]));
}

const MODULES: BuildOptions = {
  entryPoints: {
    thread: 'src/cli/threads/main.ts',
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    vite: 'src/vite/plugin.ts',
    'vite-compiler': 'src/vite/compiler.ts',
  },
  format: 'esm',
  splitting: true,
};

const RUN_COMMAND: BuildOptions = {
  entryPoints: { run: 'src/cli/run-main.ts' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  packages: 'bundle',
  minifyWhitespace: true,
  lineLimit: 200,
  banner: { js: `'use strict';const moduleUrl=require('node:url').pathToFileURL(__filename).href;` },
  define: { 'import.meta.dirname': '__dirname', 'import.meta.url': 'moduleUrl', 'import.meta.main': 'false' },
};

/** An image with errors is still written, so that the rest of it can be tried; the build fails all the same. */
async function buildImage(quick: boolean): Promise<Files> {
  const { compileImage } = await import('../src/link/image.ts');
  const { wasm, ir, errors } = await compileImage(
    sourcesMatching('image/**/*.clj', path.join(root, 'src/stdlib')),
    sourcesMatching('runtime-wat/*.wat', root),
  );
  for (const error of errors) console.error(renderBriefly(error));
  if (errors.length > 0) process.exitCode = 1;
  if (quick || errors.length > 0) return { 'core.ir': ir, 'core.wasm': wasm };
  const { optimizeModule } = await import('../src/emit/binaryen.ts');
  return { 'core.ir': ir, 'core.wasm': await optimizeModule(wasm, 'open') };
}

function writeDeclarations(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', path.join(root, 'scripts/tsconfig.declarations.json')], {
    stdio: 'inherit',
  });
}

async function buildAll(quick: boolean): Promise<void> {
  const parts = await Promise.all([bundle(MODULES), bundle(RUN_COMMAND), buildImage(quick)]);
  fs.rmSync(dist, { recursive: true, force: true });
  fs.mkdirSync(dist);
  for (const [name, bytes] of parts.flatMap(Object.entries<Uint8Array>)) {
    fs.writeFileSync(path.join(dist, name), bytes);
  }
  if (!quick) writeDeclarations();
}

const { values } = parseArgs({ options: { quick: { type: 'boolean' }, 'if-stale': { type: 'boolean' } } });
enableCompileCache();
try {
  if (!values['if-stale'] || isStale()) await buildAll(values.quick ?? false);
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  console.error(renderBriefly(error.diagnostic));
  process.exitCode = 1;
}
