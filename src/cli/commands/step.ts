import { defineCommand, UsageError } from '../command.ts';
import { withArrays } from '../repeatable.ts';
import { printDiagnostic } from '../report.ts';
import { SNIPPET_OPTIONS, SNIPPET_POSITIONAL, snippetFrom } from '../snippet.ts';

const LONGEST_TIMEOUT_SECONDS = 1_000_000;

export const step = defineCommand({
  usage: 'step [code]',
  summary: 'Show an evaluation, one reduction at a time',
  declare: (parser) =>
    withArrays(parser, ['load'])
      .positional('code', SNIPPET_POSITIONAL)
      .options({
        limit: { type: 'number', default: 1000, requiresArg: true, describe: 'The most steps to show' },
        timeout: { type: 'number', default: 5, requiresArg: true, describe: 'The most seconds for one step' },
        ...SNIPPET_OPTIONS,
      })
      .example("$0 step '(+ 1 (+ 2 (/ 6 3)))'", '')
      .example("$0 step --load maths.clj '(factorial 3)'", ''),
  async execute(options) {
    const { limit, timeout } = options;
    if (!(limit >= 1 && timeout > 0)) throw new UsageError('--limit and --timeout take positive numbers.');
    const { startThread, threadEnd } = await import('../threads/start.ts');
    const worker = startThread({ kind: 'step', ...(await snippetFrom(options)), limit });
    let timer: NodeJS.Timeout | undefined;
    const giveUp = (): void => {
      const hint = 'The evaluation may have no end. If it has, allow more time with --timeout.';
      printDiagnostic({ severity: 'error', message: `Stopped after ${timeout} s without a step`, hint });
      void worker.terminate();
    };
    worker.on('message', () => {
      clearTimeout(timer);
      timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMEOUT_SECONDS) * 1000);
    });
    return threadEnd(worker).finally(() => clearTimeout(timer));
  },
});
