import { hostFolder } from '../installation.ts';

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
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
