import { kindOf } from '../../files/node.ts';
import { defineCommand } from '../command.ts';
import { CLASSPATH_OPTIONS, classpathFrom } from '../input.ts';
import { withArrays } from '../repeatable.ts';
import { reportFailure } from '../report.ts';
import type { TestOptions } from '../run-tests.ts';
import { STDERR, writeTo } from '../streams.ts';

const VALUE = { type: 'string', requiresArg: true } as const;
const WATCHED_FILE = /\.(cljc?|edn|wat|wasm|m?js)$/;
/** An editor or a checkout changes several files in a row. */
const SETTLING_MILLISECONDS = 100;

function keysIn(lists: readonly string[] = []): string[] {
  return lists.flatMap((list) => list.split(/[\s,:]+/)).filter(Boolean);
}

/** A change ends the run that is under way, so that an endless test needs only to be mended. */
async function testOnChanges(options: TestOptions): Promise<never> {
  const { watch } = await import('chokidar');
  const { runTests } = await import('../run-tests.ts');
  const places = [...options.paths, ...(await classpathFrom(options, []))].filter((place) => kindOf(place));
  const watcher = watch(places, {
    ignoreInitial: true,
    ignored: (file, stats) =>
      stats?.isFile() ? !WATCHED_FILE.test(file) : /(^|[\\/])(node_modules|target|\.git)$/.test(file),
  });
  let controller = new AbortController();
  watcher.on('all', (_, file) => WATCHED_FILE.test(file) && controller.abort());
  watcher.on('error', reportFailure);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  for (;;) {
    const { signal } = (controller = new AbortController());
    const changed = new Promise((resolve) => signal.addEventListener('abort', resolve));
    await runTests({ ...options, signal }).catch(reportFailure);
    if (!signal.aborted) writeTo(STDERR, 'Watching for changes. Ctrl-C stops.\n');
    await changed;
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MILLISECONDS));
    writeTo(STDERR, '\n');
  }
}

export const test = defineCommand({
  usage: 'test [paths..]',
  summary: 'Find and run clojure.test tests',
  declare: (parser) =>
    withArrays(parser, ['paths', 'include', 'exclude'])
      .positional('paths', {
        type: 'string',
        array: true,
        describe: 'Files and folders',
        defaultDescription: 'test',
      })
      .options({
        name: { ...VALUE, alias: 'n', describe: 'Only the tests whose namespace/name contains this' },
        include: {
          ...VALUE,
          array: true,
          alias: 'i',
          describe: 'Only those with any of this metadata, as :unit:fast',
        },
        exclude: { ...VALUE, array: true, alias: 'x', describe: 'None with any of this metadata' },
        reporter: {
          choices: ['text', 'junit', 'tap', 'github'] as const,
          default: 'text' as const,
          describe: 'The form of the report',
        },
        release: { type: 'boolean', describe: 'Run the tests as an optimised build' },
        watch: { type: 'boolean', alias: 'w', describe: 'Run again whenever a source changes' },
        ...CLASSPATH_OPTIONS,
      }),
  async execute({ paths, name, include, exclude, watch, ...rest }) {
    const choice = { text: name, include: keysIn(include), exclude: keysIn(exclude) };
    const options = { ...rest, ...choice, paths: paths?.length ? paths : ['test'] };
    if (watch) return testOnChanges(options);
    const { runTests } = await import('../run-tests.ts');
    return runTests(options);
  },
});
