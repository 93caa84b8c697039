/**
 * Each test/libraries/NAME.clj uses real libraries from Debian's jars, which .ci/run installs. In both link modes it
 * must print NAME.out, which `npm run record` takes from JVM Clojure.
 */
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertPrints, runFile } from './support/clove.ts';
import { libraryPrograms } from './support/libraries.ts';

describe('real libraries', { concurrency: 2 }, () => {
  for (const { name, file, classpath, expectedFile } of libraryPrograms()) {
    for (const mode of ['open', 'dev'] as const) {
      test(`${name} (${mode})`, async () => {
        const flags = ['--classpath', classpath.join(path.delimiter)];
        assertPrints(await runFile(file, mode, { flags }), fs.readFileSync(expectedFile, 'utf8'));
      });
    }
  }
});
