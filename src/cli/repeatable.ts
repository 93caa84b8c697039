import type { Argv } from 'yargs';

/**
 * Lets a command's arrays, such as its paths, collect every value: the parser's usual setting keeps only the last.
 * Other options that are given twice still take the last.
 */
export function withArrays<Options>(parser: Argv<Options>, names: readonly string[]): Argv<Options> {
  return parser
    .parserConfiguration({ 'duplicate-arguments-array': true, 'greedy-arrays': false, 'dot-notation': false })
    .middleware((options: Record<string, unknown>) => {
      for (const [name, value] of Object.entries(options))
        if (Array.isArray(value) && name !== '_' && !names.includes(name)) options[name] = value.at(-1);
    }, true);
}
