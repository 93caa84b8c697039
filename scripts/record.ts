/**
 * `npm run record -- [--check] [NAME...]` writes NAME.out, in test/language or test/libraries, from JVM Clojure.
 * With --check it writes nothing, and fails if a file is not what the JVM prints.
 */
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { exec } from '../test/support/clove.ts';
import { languageFolder, languagePrograms } from '../test/support/language.ts';
import { libraryPrograms } from '../test/support/libraries.ts';
import { CORE_ASYNC_JARS, jvmCommand } from './jvm.ts';

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
});
const recordable = [
  ...languagePrograms()
    .filter(({ tags }) => !tags.includes('not-jvm'))
    .map((program) => ({
      ...program,
      classpath: [languageFolder, ...(program.tags.includes('core.async') ? CORE_ASYNC_JARS : [])],
    })),
  ...libraryPrograms(),
];

for (const name of names) {
  if (!recordable.some((program) => program.name === name)) fail(`${name}: no such program for the JVM`);
}
for (const { name, file, classpath, expectedFile } of recordable) {
  if (names.length > 0 && !names.includes(name)) continue;
  const [command, ...args] = jvmCommand([file], classpath);
  // Java 17 takes its encoding from the locale.
  const { status, stdout, stderr } = await exec(command, ['-Dfile.encoding=UTF-8', ...args]);
  if (status !== 0) fail(`${name}: the JVM exited with ${status}\n${stderr}`);
  else if (!values.check) fs.writeFileSync(expectedFile, stdout);
  else if (stdout !== fs.readFileSync(expectedFile, 'utf8'))
    fail(`${name}: the .out is not what the JVM prints`);
  else console.log(`${name}: as on the JVM`);
}
