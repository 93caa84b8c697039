/** Unusual sources and file names give the same results as plain ones. test/limits.check.ts has the biggest. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertFails, assertPrints, clove, node, project, runFile, runSource } from './support/clove.ts';

const DATA = String.raw`nil true false 1 -9223372036854775808 1.5 -0.0 ##Inf \a "\ud800\"" :k :a/b [] {} #{1} {:a [1]}`;
const LOOKS_LIKE_CODE = [
  '</script><!--',
  '");process.exit(3);("',
  '`${x}`',
  '(; ;) (module $x',
  '\u2028*/]]>',
];

describe('inputs', { concurrency: 2 }, () => {
  for (const mode of ['open', 'dev'] as const) {
    test(`a large literal is the same data as a small one (${mode})`, async () => {
      const source = `
        (defn same [large small] (and (= (count large) 150) (every? #(= (pr-str %) (pr-str small)) large)))
        (def order (atom []))
        (println (same [${`[${DATA}]`.repeat(150)}] [${DATA}])
                 (same '(${`(a b/c () ${DATA})`.repeat(150)}) '(a b/c () ${DATA}))
                 (identical? :k (get-in [${`[${DATA}]`.repeat(150)}] [0 10]))
                 (= (map count [${'(swap! order conj 0)'.repeat(600)}]) (range 1 601)))`;
      assertPrints(await runSource(source, mode), 'true true true true\n');
    });

    test(`text that looks like code stays text, in a file saved on Windows (${mode})`, async () => {
      const texts = LOOKS_LIKE_CODE.map((text) => JSON.stringify(text)).join(' ');
      const source = [
        '\ufeff#!/usr/bin/env clove',
        `(defn 合計<script>$x ${JSON.stringify(LOOKS_LIKE_CODE.join())} [é]`,
        '\t(run! println é) (inc nil))',
        `(合計<script>$x [${texts}])`,
      ].join('\r\n');
      const file = `l'été "a" $(b) <c> #d%20?.clj`;
      const cwd = project({ [file]: Buffer.from(source, 'utf16le') });
      const result = await runFile(file, mode, { cwd });
      assert.equal(result.stdout, `${LOOKS_LIKE_CODE.join('\n')}\n`);
      assertFails(result, /NullPointerException/);
      assert.ok(result.stderr.includes(`at user/合計<script>$x (${file}:3)`), result.stderr);
    });
  }

  for (const mode of ['open', 'dev'] as const) {
    test(`a macro whose code loops is stopped (${mode})`, async () => {
      const source = '(defmacro m [] (try (loop [] (recur)) (catch Throwable _ 1)))\n(m)';
      const result = await runSource(source, mode, { env: { CLOVE_MACRO_SECONDS: '0.2' } });
      assertFails(result, /user\/m was still running after 0\.2 s[^]*main\.clj:2:1/);
    });
  }

  test('no output of a build can close a script element', async () => {
    const cwd = project({ 'app.clj': '(defn ^:export f "</script> */" [] "</script>")' });
    await clove(['build', '--dev', 'app.clj'], { cwd });
    assert.doesNotMatch(fs.readFileSync(path.join(cwd, 'out/app.mjs'), 'utf8'), /<\/script/i);
    const use = `console.log((await import('./out/app.mjs')).f())`;
    assertPrints(await node(['--input-type=module', '-e', use], { cwd }), '</script>\n');
  });

  test('builds at once share a damaged cache and an output folder', async () => {
    const cwd = project({ 'app.clj': '(println "whole")' });
    const options = { cwd, env: { CLOVE_CACHE: path.join(cwd, 'cache') } };
    await clove(['run', 'app.clj'], options);
    const cached = fs.globSync(path.join(cwd, 'cache/code/*/*'));
    assert.ok(cached.length > 0);
    for (const file of cached) fs.writeFileSync(file, fs.readFileSync(file).fill(0x55, 40));
    const builds = await Promise.all([1, 2].map(() => clove(['build', '--dev', 'app.clj'], options)));
    assert.deepEqual(
      builds.map(({ status }) => status),
      [0, 0],
    );
    assertPrints(await node(['out/app.mjs'], { cwd }), 'whole\n');
  });

  test('data in UTF-16 is read by its mark, and a legacy code page gets a warning', async () => {
    const text = '{:id 1\r\n :name "Zoë"}';
    const cwd = project({
      'marked.edn': `\ufeff${text}`,
      'wide.edn': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'legacy.edn': Buffer.from(text, 'latin1'),
      'spelled.edn': '{:name "\ufffd"}',
      'app.clj': `(doseq [file [["marked.edn"] ["wide.edn"] ["legacy.edn"] ["legacy.edn" :encoding "latin1"] ["spelled.edn"]]]
        (println (:name (clojure.edn/read-string (apply slurp file)))))`,
    });
    const result = await runFile('app.clj', 'open', { cwd });
    assertPrints(result, 'Zoë\nZoë\nZo\ufffd\nZoë\n\ufffd\n');
    assert.match(result.stderr, /^warning: legacy.edn:2: byte 0xEB is not UTF-8.*\nhint: .*\n$/);
  });

  test('clojure.edn evaluates nothing', async () => {
    const source = `(require '[clojure.edn :as edn]) (defrecord R [])
      (doseq [text ["#=(println 1)" "#user.R{}" "#java.lang.Object[]" "(println 1)"]]
        (prn (try (edn/read-string text) (catch RuntimeException _ :refused))))`;
    assertPrints(await runSource(source, 'open'), ':refused\n:refused\n:refused\n(println 1)\n');
  });
});
