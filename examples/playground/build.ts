/** Writes the playground as static files, to the folder that is given or else to out/. --serve also serves them. */
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { loadImage, shippedSources } from '../../src/installation.ts';
import { writePackage } from '../../src/link/package.ts';

const here = import.meta.dirname;
const { values, positionals } = parseArgs({
  options: { serve: { type: 'boolean' } },
  allowPositionals: true,
});
const outdir = path.resolve(positionals[0] ?? path.join(here, 'out'));

/** A sample's first line is a comment with its title. */
function readSample(name: string): [title: string, text: string] {
  const [heading, ...lines] = fs.readFileSync(path.join(here, 'samples', name), 'utf8').split('\n');
  return [heading.replace(/^;+ /, ''), lines.join('\n')];
}

const samples = Object.fromEntries(fs.readdirSync(path.join(here, 'samples')).sort().map(readSample));
const bundler = await context({
  absWorkingDir: here,
  entryPoints: ['page.ts', 'worker.ts', 'style.css', 'index.html'],
  loader: { '.html': 'copy' },
  define: { SAMPLES: JSON.stringify(samples) },
  outdir,
  bundle: true,
  // Binaryen is large, and only the WAT tab needs it.
  splitting: true,
  minify: true,
  format: 'esm',
  external: ['node:*'],
});
await bundler.rebuild();
fs.writeFileSync(path.join(outdir, 'clove.wasm'), writePackage(loadImage(), { sources: shippedSources() }));

if (values.serve) {
  const { port } = await bundler.serve({ host: '127.0.0.1', servedir: outdir });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
} else {
  await bundler.dispose();
  console.log(`Wrote ${outdir}`);
}
