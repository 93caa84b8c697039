import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DOMParser } from '@xmldom/xmldom';
import { difference } from '../src/testing/difference.ts';
import { assertFails, clove, project } from './support/clove.ts';

const header = (name: string) =>
  `(ns ${name} (:require [clojure.test :refer :all] [app.core :refer [half]]))\n`;
const FILES = {
  'src/app/core.clj': '(ns app.core)\n(defn half [x] (/ x 2))',
  'test/app/core_test.clj': `${header('app.core-test')}(def ^:dynamic *n* 0)
(use-fixtures :each (fn [run] (binding [*n* 4] (run))))
(deftest passes (println "ok 9 ]]><a>\\u0001") (is (= 2 @(future (half *n*)))))
(deftest ^:slow fails
  (testing "odd <numbers>"
    (is (= 1 (half 3)) "100%")))
(deftest throws#1
  (is (half nil)))`,
  'broken/b_test.clj': `${header('b-test')}(nope)`,
  'broken/c_test.clj': `${header('c-test')}(deftest exits (System/exit 0))`,
  'broken/d-test.clj': header('d-test'),
};
const cwd = project(FILES);
const run = (...args: string[]) => clove(['test', ...args], { cwd });

function assertReport({ status, stdout }: Awaited<ReturnType<typeof run>>) {
  assert.match(
    stdout,
    /^app\.core-test\nok 9.*\n {2}ok {4}passes\n {2}FAIL {2}fails\n +test\/app\/core_test\.clj:7\n/,
  );
  assert.match(stdout, /odd <numbers>\n +100%\n.*\n.*\n +diff: - 1\n +\+ 3\/2\n/);
  assert.match(
    stdout,
    /ERROR throws#1\n +test\/app\/core_test\.clj:9\n.*\n +thrown: java\.lang\.NullPointerException/,
  );
  assert.match(stdout, /Ran 3 tests with 3 assertions: 1 failure, 1 error\.\n$/);
  assert.equal(status, 1);
}

test('lists each test, and each problem with its place', async () => assertReport(await run()));

test('the same as an optimised build', { skip: !process.env.CLOVE_TEST_RELEASE }, async () =>
  assertReport(await run('--release')),
);

test('filters by name and metadata, and fails if that leaves nothing', async () => {
  const passing = await run('--name', 'core-test/pa', '--exclude', ':slow', '--reporter', 'tap');
  assert.match(passing.stdout, /^TAP version 13\n# ok 9.*\nok 1 - app\.core-test\/passes\n1\.\.1\n/);
  assert.equal(passing.status, 0);
  assertFails(await run('--include', 'slow', '--name', 'passes'), /no tests in test that fit the filters/);
  assertFails(await clove(['test'], { cwd: project() }), /Cannot read test/);
});

test('JUnit XML has load errors, an early exit, and what tests print as text', async () => {
  const { status, stdout } = await run('test', 'broken', '--reporter', 'junit');
  const xml = new DOMParser({
    onError: (level, message) => assert.equal(level, 'warning', message),
  }).parseFromString(stdout, 'text/xml');
  const cases = [...xml.getElementsByTagName('testcase')].map(
    (element) =>
      `${element.getAttribute('classname')} ${element.getAttribute('name')} ${element.children[0].tagName}`,
  );
  assert.deepEqual(cases, [
    'd-test (loading) error',
    'b-test (loading) error',
    'app.core-test passes system-out',
    'app.core-test fails failure',
    'app.core-test throws#1 error',
    'c-test exits error',
  ]);
  assert.equal(xml.getElementsByTagName('system-out')[0].textContent, 'ok 9 ]]><a>\ufffd\n');
  assert.equal(status, 1);
});

test('annotates for GitHub', async () => {
  const { stdout } = await run('--include', ':slow', '--reporter', 'github');
  const annotation =
    '::error file=test/app/core_test.clj,line=7,title=app.core-test/fails::odd <numbers>%0A100%25%0A';
  assert.match(stdout, /^::stop-commands::(.+)\n[^]*\n::\1::\n::error /);
  assert.ok(stdout.includes(annotation), stdout);
});

test('a diff ignores order in maps and sets, and lists against vectors', () => {
  const long = `"${'x'.repeat(50)}"`;
  assert.deepEqual(
    difference(`{:a [1], :b #{1 2}, :c ${long}, :d 1}`, `{:d 2, :c ${long}, :b #{2 1}, :a (1)}`),
    ['  {:a [1]', '   :b #{1 2}', `   :c ${long}`, '-  :d 1}', '+  :d 2}'],
  );
});
