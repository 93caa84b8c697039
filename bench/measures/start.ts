/** How long hello world takes, from starting the process to its end. */
import path from 'node:path';
import { project, root } from '../../test/support/project.ts';
import { measure, medianTimes, ProgramFailure, type Measurement } from '../process.ts';
import { helloWorld } from '../program.ts';
import { printRow, type Measure } from '../report.ts';

const ROUNDS = 11;

function greet(command: readonly string[], env?: Record<string, string>): Measurement {
  const measurement = measure(command, env);
  if (measurement.stdout !== 'hi\n')
    throw new ProgramFailure(`${command.join(' ')} printed: ${measurement.stdout}`);
  return measurement;
}

export const measureStart: Measure = () => {
  const emptyScript = path.join(project({ 'empty.mjs': '' }), 'empty.mjs');
  greet(helloWorld.command('open'));
  const times = medianTimes(ROUNDS, {
    'empty Node script': () => measure([process.execPath, emptyScript]),
    built: () => greet(helloWorld.command('built')),
    'clove run, cache empty': () => greet(helloWorld.command('open'), { CLOVE_CACHE: project() }),
    'clove run, cache warm': () => greet(helloWorld.command('open')),
    nbb: () => greet([process.execPath, path.join(root, 'node_modules/nbb/cli.js'), helloWorld.file]),
    JVM: () => greet(helloWorld.command('jvm')),
  });
  console.log();
  printRow('hello world', ['ms', 'over JVM']);
  for (const [name, time] of Object.entries(times)) printRow(name, [time, time / times.JVM]);
  return [
    {
      label: 'built hello world over an empty script',
      value: times.built / times['empty Node script'],
      goal: 1.3,
    },
    {
      label: 'clove run start over the JVM, cache empty',
      value: times['clove run, cache empty'] / times.JVM,
      goal: 1,
    },
    {
      label: 'clove run start over the JVM, cache warm',
      value: times['clove run, cache warm'] / times.JVM,
      goal: 0.25,
    },
  ];
};
