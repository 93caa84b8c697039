import type { Plugin } from 'esbuild';
import { hostFolder } from '../installation.ts';
import { EXTERNAL } from '../link/module-glue.ts';

const KEEP_USERS_IMPORTS: Plugin = {
  name: 'external',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^${EXTERNAL}`) }, ({ path }) => ({
      path: path.slice(EXTERNAL.length),
      external: true,
    })),
};

/** Joins a glue entry to the host functions that it imports, and to no others. */
export async function bundleGlue(entry: string, { withPackages = false } = {}): Promise<string> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: hostFolder, loader: 'ts' },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'neutral',
    packages: withPackages ? 'bundle' : 'external',
    // An engine that is too old for the module must still parse the glue, to be able to say so.
    target: 'es2022',
    supported: { 'inline-script': true },
    // No tsconfig.json around the installation may change the output.
    tsconfigRaw: {},
    plugins: entry.includes(EXTERNAL) ? [KEEP_USERS_IMPORTS] : [],
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
