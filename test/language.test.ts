/**
 * Each test/language/NAME.clj must print NAME.out, which `npm run record` takes from JVM Clojure, in both link modes.
 *
 * Optimising is slow, so only the short programs are optimised unless CLOVE_TEST_RELEASE is set. Tags:
 *   release     always optimised
 *   large       built from much of the library, so optimised only with CLOVE_TEST_RELEASE
 *   run-only    never built
 *   small-heap  run with a 256 MB heap
 *   core.async  the JVM needs that library to record it
 *   not-jvm     NAME.out is not from the JVM, as the program uses what Clojure 1.11 lacks
 */
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { assertPrints, runFile, type Mode } from './support/clove.ts';
import { languagePrograms } from './support/language.ts';

const SHORT_PROGRAM_LENGTH = 4000;

describe('language', { concurrency: 2 }, () => {
  for (const { name, file, source, tags, expectedFile } of languagePrograms()) {
    const optimised =
      process.env.CLOVE_TEST_RELEASE ||
      tags.includes('release') ||
      (source.length < SHORT_PROGRAM_LENGTH && !tags.includes('large'));
    const modes: Mode[] = tags.includes('run-only') ? ['open'] : ['open', optimised ? 'release' : 'dev'];
    const nodeFlags = tags.includes('small-heap') ? ['--max-old-space-size=256'] : [];
    for (const mode of modes) {
      test(`${name} (${mode})`, async () => {
        assertPrints(await runFile(file, mode, { nodeFlags }), fs.readFileSync(expectedFile, 'utf8'));
      });
    }
  }
});
