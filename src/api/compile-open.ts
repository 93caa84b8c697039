/** The output of a build that carries the compiler. */
import { loadImage, shippedSources } from '../installation.ts';
import type { ForeignModule } from '../ir/modules.ts';
import { REPORT_LATE_FAILURES } from '../link/glue.ts';
import type { ModuleGlue, Placement } from '../link/module-glue.ts';
import { writePackage } from '../link/package.ts';
import type { Program } from '../link/program.ts';
import { type OpenBuild, openNotice } from '../link/recording.ts';
import { bundleGlue } from './bundle-glue.ts';
import type { CompiledModule } from './outputs.ts';

/** A `require` of a JavaScript or Wasm module that the build has met. */
export interface ModuleRequest {
  readonly specifier: string;
  readonly from: string | undefined;
  readonly module: ForeignModule;
}

/** Code for a `CarriedModule`. */
function carriedModule({ specifier, from, module }: ModuleRequest, modules: ModuleGlue): string {
  const identity = modules.variableOf(module);
  const signatures = module.kind === 'wasm' ? [...module.exports] : undefined;
  return `{ ...${JSON.stringify({ specifier, from, identity, signatures })}, namespace: ${identity} }`;
}

export async function compileOpen(
  program: Program,
  build: OpenBuild,
  { name, urlOf }: Placement,
  modules: ModuleGlue,
  requests: readonly ModuleRequest[],
): Promise<Pick<CompiledModule, 'wasm' | 'glue'>> {
  if (build.reason) program.onWarning?.(openNotice(build.reason));
  const sources = { ...Object.fromEntries(build.sources), ...shippedSources() };
  const carried = requests.map((request) => carriedModule(request, modules));
  const entry = [
    `import { startOpen } from '../link/open-start.ts';`,
    ...REPORT_LATE_FAILURES,
    ...modules.before,
    `await startOpen(${urlOf(`${name}.wasm`)}, [${carried.join(', ')}]);`,
    ...modules.after,
  ];
  return {
    wasm: writePackage(loadImage(), { entry: program.entry, sources }),
    glue: await bundleGlue(entry.join('\n'), { withPackages: true }),
  };
}
