/** A program under measurement, and the ways to run it. */
import fs from 'node:fs';
import path from 'node:path';
import { jvmCommand } from '../scripts/jvm.ts';
import { project } from '../test/support/project.ts';
import { cloveCommand, measureWithMemory, ProgramFailure } from './process.ts';

export type Runner = 'jvm' | 'built' | 'open';

export interface Timing {
  readonly checksum: string;
  /** Of one warm call of `(run)`. */
  readonly milliseconds: number;
  readonly megabytes: number;
}

const ROUNDS = 3;

const programsFolder = path.join(import.meta.dirname, 'programs');
const timer = fs.readFileSync(path.join(import.meta.dirname, 'timer.clj'), 'utf8');

export const benchmarkNames = fs
  .readdirSync(programsFolder)
  .map((file) => path.parse(file).name)
  .sort();

/** A source in a folder of its own, built at most once. */
export class Script {
  readonly file: string;
  readonly #jars: readonly string[];
  #build: ReturnType<typeof measureWithMemory> | undefined;

  /** Only the JVM gets `jars`. */
  constructor(name: string, source: string, jars: readonly string[] = []) {
    this.#jars = jars;
    this.file = path.join(project({ [`${name}.clj`]: source }), `${name}.clj`);
  }

  build(): ReturnType<typeof measureWithMemory> {
    return (this.#build ??= measureWithMemory(
      cloveCommand('build', this.file, '--out', path.dirname(this.file)),
    ));
  }

  output(extension: '.wasm' | '.mjs'): string {
    this.build();
    return this.file.replace(/\.clj$/, extension);
  }

  command(runner: Runner): string[] {
    switch (runner) {
      case 'jvm':
        return jvmCommand([this.file], this.#jars);
      case 'built':
        return [process.execPath, this.output('.mjs')];
      case 'open':
        return cloveCommand('run', this.file);
    }
  }
}

export const helloWorld = new Script('hello', '(println "hi")\n');

export class Program {
  readonly name: string;
  /** The program with the timer after it. */
  readonly timed: Script;
  /** The program, printing its checksum once. */
  readonly plain: Script;
  readonly #timings = new Map<Runner, Timing>();

  static benchmark(name: string): Program {
    return new Program(name, fs.readFileSync(path.join(programsFolder, `${name}.clj`), 'utf8'));
  }

  constructor(name: string, source: string, jars: readonly string[] = []) {
    this.name = name;
    this.timed = new Script(name, `${source}\n${timer}`, jars);
    this.plain = new Script(name, `${source}\n(println (run))\n`, jars);
  }

  /** The median round. Clove's timings count only if its checksum is the JVM's. */
  timing(runner: Runner): Timing {
    // A built module and the JVM take turns, so that a busy spell slows both.
    if (!this.#timings.has(runner)) this.#measure(runner === 'open' ? ['open'] : ['built', 'jvm']);
    const timing = this.#timings.get(runner)!;
    if (runner !== 'jvm') checkChecksum(runner, timing.checksum, this.timing('jvm').checksum);
    return timing;
  }

  #measure(runners: readonly Runner[]): void {
    const rounds = Array.from({ length: runners.length > 1 ? ROUNDS : 1 }, () =>
      runners.map((runner) => this.#time(runner)),
    );
    runners.forEach((runner, at) => {
      const timings = rounds.map((round) => round[at]).sort((a, b) => a.milliseconds - b.milliseconds);
      this.#timings.set(runner, timings[timings.length >> 1]);
    });
  }

  #time(runner: Runner): Timing {
    const { stdout, megabytes } = measureWithMemory(this.timed.command(runner));
    const printed = /^(.+) (\S+)\n$/.exec(stdout);
    if (!printed) throw new ProgramFailure(`expected a checksum and a time, but got: ${stdout}`);
    return { checksum: printed[1], milliseconds: Number(printed[2]), megabytes };
  }
}

export function checkChecksum(runner: Runner, actual: string, expected: string): void {
  if (actual !== expected)
    throw new ProgramFailure(`the ${runner} checksum is ${actual}, and the JVM's ${expected}`);
}
