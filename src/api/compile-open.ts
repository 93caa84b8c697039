/** The output of a build that carries the compiler. */
import { loadImage, shippedSources } from '../installation.ts';
import { writePackage } from '../link/package.ts';
import type { Program } from '../link/program.ts';
import { type OpenBuild, openNotice } from '../link/recording.ts';
import { bundleGlue } from './bundle-glue.ts';
import type { CompiledModule } from './compile.ts';

export async function compileOpen(program: Program, build: OpenBuild, name: string): Promise<CompiledModule> {
  if (build.reason) program.onWarning?.(openNotice(build.reason));
  const sources = { ...Object.fromEntries(build.sources), ...shippedSources() };
  const url = `new URL(${JSON.stringify(`./${encodeURIComponent(name)}.wasm`)}, import.meta.url)`;
  const entry = `import { startOpen } from '../link/open-start.ts';\nawait startOpen(${url});`;
  return {
    name,
    wasm: writePackage(loadImage(), { entry: program.entry, sources }),
    glue: await bundleGlue(entry, { withPackages: true }),
  };
}
