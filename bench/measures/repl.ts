/** How long a REPL takes to answer a simple form. */
import { jvmCommand } from '../../scripts/jvm.ts';
import { cloveCommand, measure, type Measurement, medianTimes, ProgramFailure } from '../process.ts';
import { type Measure, printRow } from '../report.ts';

const ROUNDS = 5;
const FORMS = 200;

function session(command: readonly string[], count: number): Measurement {
  const forms = Array.from({ length: count + 1 }, (_, n) => `(reduce + (map #(* % ${n}) [1 2]))\n`);
  const measurement = measure(command, {}, forms.join(''));
  if (!measurement.stdout.includes(`${3 * count}\n`))
    throw new ProgramFailure(`${command.join(' ')} printed: ${measurement.stdout}`);
  return measurement;
}

function timePerForm(command: readonly string[]): number {
  const { one, many } = medianTimes(ROUNDS, {
    one: () => session(command, 0),
    many: () => session(command, FORMS),
  });
  return (many - one) / FORMS;
}

export const measureRepl: Measure = () => {
  const [clove, jvm] = [cloveCommand('repl'), jvmCommand([])].map(timePerForm);
  console.log();
  printRow('a form at the REPL', ['Clove ms', 'JVM ms', 'over JVM']);
  printRow('', [clove, jvm, clove / jvm]);
  return [{ label: 'a form at the REPL, ms', value: clove, goal: 20 }];
};
