/** Clove's core.async beside the JVM's. */
import fs from 'node:fs';
import path from 'node:path';
import { CORE_ASYNC_JARS } from '../../scripts/jvm.ts';
import { Program } from '../program.ts';
import { tabulate, type Measure } from '../report.ts';
import { ratioRow } from './speed.ts';

const folder = path.join(import.meta.dirname, '../concurrency');

export const measureConcurrency: Measure = () => {
  const programs = fs.readdirSync(folder).map((file) => {
    const source = fs.readFileSync(path.join(folder, file), 'utf8');
    return new Program(path.parse(file).name, source, CORE_ASYNC_JARS);
  });
  const columns = ['built', 'JVM', 'ratio'];
  tabulate(['core.async time, ms', ...columns], programs, ratioRow('milliseconds', 'built', 'jvm'));
  tabulate(['core.async memory, MB', ...columns], programs, ratioRow('megabytes', 'built', 'jvm'));
  return [];
};
