import path from 'node:path';
import { describe, test } from 'node:test';
import { assertPrints, clove, node, project, root, runFile } from './support/clove.ts';

const cwd = path.join(root, 'examples');

const SUDOKU = `7 2 9 | 5 1 6 | 3 4 8
4 8 5 | 3 9 2 | 6 7 1
1 6 3 | 7 4 8 | 2 9 5
------+-------+------
6 3 1 | 2 8 9 | 7 5 4
5 9 8 | 4 6 7 | 1 2 3
2 7 4 | 1 3 5 | 9 8 6
------+-------+------
8 5 6 | 9 2 1 | 4 3 7
3 1 2 | 8 7 4 | 5 6 9
9 4 7 | 6 5 3 | 8 1 2
`;

const LEDGER = `account      2024-03   2024-04     total
bank         1288.65   1375.90   2664.55
cash           87.20      0.00     87.20
food           74.15     74.10    148.25
rent          950.00    950.00   1900.00
salary      -2400.00  -2400.00  -4800.00
`;

const scripts = [
  { file: 'hello.clj', args: ['Ada', 'Alan'], output: 'Hello, Ada and Alan!\n' },
  { file: 'sudoku.clj', output: SUDOKU },
  {
    file: 'calculator.clj',
    input: 'x = (1 + 2) / 9\n2 ^ 100 * x\n-2 ^ 2 - 1\n1 / 0\n(1 +\n',
    output:
      '1/3\n1267650600228229401496703205376/3\n-5\nerror: Divide by zero\nerror: unexpected end of line\n',
  },
];

describe('examples', { concurrency: 2 }, () => {
  for (const { file, output, ...options } of scripts) {
    for (const mode of ['open', 'release'] as const) {
      test(`${file} (${mode})`, async () =>
        assertPrints(await runFile(file, mode, { cwd, ...options }), output));
    }
  }

  const inLedger = { cwd: path.join(cwd, 'ledger') };

  test('ledger (open)', async () => {
    assertPrints(await clove(['run', '-m', 'ledger.main', 'journal.txt'], inLedger), LEDGER);
  });

  test('ledger (release)', async () => {
    const out = project();
    await clove(['build', '-m', 'ledger.main', '--out', out], inLedger);
    assertPrints(await node([path.join(out, 'ledger.main.mjs'), 'journal.txt'], inLedger), LEDGER);
  });
});
