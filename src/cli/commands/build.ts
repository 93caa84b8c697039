import { path } from '../../files/node.ts';
import { writeOutputs } from '../../files/write.ts';
import { compile, type CompileOptions, outputsOf, type Input } from '../../index.ts';
import { defineCommand, UsageError } from '../command.ts';
import { CLASSPATH_OPTIONS, ENTRY_OPTIONS, FILE_POSITIONAL, inputFrom } from '../input.ts';
import { STDOUT, writeTo } from '../streams.ts';
import { buildOnChanges } from '../watch-build.ts';

export const build = defineCommand({
  usage: 'build [file]',
  summary: 'Compile a program to NAME.wasm and NAME.mjs',
  declare: (parser) =>
    parser
      .positional('file', FILE_POSITIONAL)
      .options({
        out: {
          type: 'string',
          alias: 'o',
          requiresArg: true,
          default: 'out',
          describe: 'The folder to write to',
        },
        name: {
          type: 'string',
          requiresArg: true,
          describe: "The output's name",
          defaultDescription: "the file's or namespace's",
        },
        dev: { type: 'boolean', describe: 'Skip optimisation' },
        'source-map': {
          type: 'boolean',
          describe: 'Keep the names of functions, and write NAME.wasm.map',
          defaultDescription: 'with --dev',
        },
        watch: { type: 'boolean', alias: 'w', describe: 'Build again whenever a source changes' },
        open: { type: 'boolean', describe: 'Carry the compiler, as a program that reaches eval does' },
        include: {
          type: 'string',
          requiresArg: true,
          describe: 'Carry these namespaces too (a,b), for a require whose argument is computed',
        },
        ...ENTRY_OPTIONS,
        ...CLASSPATH_OPTIONS,
      })
      .example('$0 build app.clj --out out && node out/app.mjs', ''),
  async execute(options) {
    const { out, name, dev, open, sourceMap } = options;
    const include = options.include?.split(',');
    if (name !== undefined && !/^[^/\\]+$/.test(name)) {
      throw new UsageError('--name takes a name without a folder; --out gives the folder.');
    }
    const settings = { name, dev, open, include, sourceMap, out };
    if (!options.watch) {
      tuneForOneBuild();
      return (await buildInto(out, await inputFrom(options), settings)) ? 0 : 1;
    }
    if (options.file === '' || options.file === '-')
      throw new UsageError('--watch cannot watch standard input.');
    return buildOnChanges(async (onRead) => {
      for (const file of [options.file, options.deps ?? 'deps.edn']) if (file !== undefined) onRead(file);
      await buildInto(out, { ...(await inputFrom(options)), onRead }, settings);
    });
  },
});

/**
 * Binaryen is megabytes of Wasm that runs for a second. Optimising all of it that gets warm costs more than it saves.
 * `--no-wasm-inlining` would save a little more, but with it Node 24 now and then crashes in a macro's `call_ref`.
 */
function tuneForOneBuild(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--wasm-tiering-budget=1000000000');
}

/** Builds once, and tells whether it worked. If not, `folder` is as it was. */
async function buildInto(folder: string, input: Input, options: CompileOptions): Promise<boolean> {
  const result = await compile(input, options);
  if (!result.ok) return false;
  const outputs = outputsOf(result);
  writeOutputs(folder, outputs);
  const written = Object.entries(outputs).map(
    ([name, content]) => `${path.join(folder, name)} (${(Buffer.byteLength(content) / 1000).toFixed(1)} KB)`,
  );
  writeTo(STDOUT, `Wrote ${written.slice(0, -1).join(', ')} and ${written.at(-1)}\n`);
  return true;
}
