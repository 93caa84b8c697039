/** The benchmark's tables. */
import { ProgramFailure } from './process.ts';
import type { Program } from './program.ts';

/** A line of the summary. Lower is better. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly goal: number;
}

export type Measure = (programs: readonly Program[]) => Figure[];

/** A program's result: the last of the numbers in its row. */
export interface Score {
  readonly name: string;
  readonly value: number;
}

export function printRow(label: string, cells: readonly (string | number)[], labelWidth = 24): void {
  const texts = cells.map((cell) => (typeof cell === 'string' ? cell : cell.toFixed(cell < 10 ? 2 : 1)));
  console.log(label.padEnd(labelWidth) + texts.map((text) => text.padStart(12)).join(''));
}

/** Prints a row for each program as it is measured. A failure fails the run, after the others have had their turn. */
export function tabulate(
  [title, ...columns]: readonly string[],
  programs: readonly Program[],
  rowOf: (program: Program) => number[],
): Score[] {
  console.log();
  printRow(title, columns);
  return programs.flatMap((program) => {
    try {
      const row = rowOf(program);
      printRow(program.name, row);
      return { name: program.name, value: row.at(-1)! };
    } catch (error) {
      if (!(error instanceof ProgramFailure)) throw error;
      console.log(`${program.name} FAILED: ${error.message.split('\n').slice(0, 3).join('\n')}`);
      process.exitCode = 1;
      return [];
    }
  });
}

export function geometricMean(label: string, scores: readonly Score[], goal: number): Figure[] {
  if (scores.length === 0) return [];
  const value = Math.exp(scores.reduce((sum, score) => sum + Math.log(score.value), 0) / scores.length);
  return [{ label: `${label}, geometric mean of ${scores.length}`, value, goal }];
}

export function worst(label: string, scores: readonly Score[], goal: number): Figure[] {
  const highest = scores.toSorted((a, b) => b.value - a.value).slice(0, 1);
  return highest.map(({ name, value }) => ({ label: `${label}, at worst (${name})`, value, goal }));
}

export function printSummary(figures: readonly Figure[]): void {
  if (figures.length === 0) return;
  const width = Math.max(...figures.map(({ label }) => label.length));
  console.log();
  printRow('summary', ['measured', 'goal'], width);
  for (const { label, value, goal } of figures)
    printRow(label, [value, goal, value <= goal ? 'met' : 'missed'], width);
}
