import { surroundingsOf } from '../../api/input.ts';
import { loadImage } from '../../installation.ts';
import { Session } from '../../link/session.ts';
import { defineCommand, UsageError } from '../command.ts';
import { withArrays } from '../repeatable.ts';
import { printDiagnostic } from '../report.ts';
import { SNIPPET_OPTIONS, SNIPPET_POSITIONAL, snippetFrom } from '../snippet.ts';
import { STDOUT, writeTo } from '../streams.ts';

export const expand = defineCommand({
  usage: 'expand [code]',
  summary: 'Print the macro expansion of forms or a file',
  declare: (parser) =>
    withArrays(parser, ['load'])
      .positional('code', SNIPPET_POSITIONAL)
      .options({
        once: { type: 'boolean', describe: 'Take one step, as macroexpand-1 does, rather than all' },
        width: { type: 'number', default: 80, requiresArg: true, describe: 'The columns to fit in' },
        ...SNIPPET_OPTIONS,
      })
      .example("$0 expand '(when ready? (go))'", '')
      .example("$0 expand --once --load macros.clj '(unless a b)'", ''),
  async execute(options) {
    const { once, width } = options;
    if (!(width >= 1)) throw new UsageError('--width takes a positive number.');
    const { source, load, classpath } = await snippetFrom(options);
    const { expandSource } = await import('../../tools/expand.ts');
    const session = new Session(loadImage(), surroundingsOf({ classpath }, printDiagnostic, true));
    let gap = '';
    for (const text of expandSource(session, source, { once, load, width })) {
      writeTo(STDOUT, `${gap}${text}\n`);
      gap = '\n';
    }
    return 0;
  },
});
