import { compileToText } from '../../index.ts';
import { defineCommand } from '../command.ts';
import { CLASSPATH_OPTIONS, ENTRY_OPTIONS, FILE_POSITIONAL, inputFrom } from '../input.ts';
import { STDOUT, writeTo } from '../streams.ts';

export const wat = defineCommand({
  usage: 'wat [file]',
  summary: "Print a program's module as WebAssembly text",
  declare: (parser) =>
    parser.positional('file', FILE_POSITIONAL).options({
      optimize: { type: 'boolean', describe: 'Show the module after Binaryen has optimised it' },
      ...ENTRY_OPTIONS,
      ...CLASSPATH_OPTIONS,
    }),
  async execute(options) {
    const result = await compileToText(await inputFrom(options), { optimize: options.optimize });
    if (!result.ok) return 1;
    writeTo(STDOUT, result.text);
    return 0;
  },
});
