/** The commands that keep running, with real clients. It needs Debian's tmux, clojure and libnrepl-clojure. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertPrints, exec, launcher, project, root } from './support/clove.ts';
import { startClove, until } from './support/live.ts';

test("nREPL's own client gets the answers that its own server gives", async (context) => {
  const [, port] = await startClove(context, ['nrepl'], project()).expect(/started on port (\d+)/);
  const jars = ['clojure', 'nrepl'].map((name) => `/usr/share/java/${name}.jar`).join(':');
  const args = ['-Dfile.encoding=UTF-8', '-cp', jars, 'clojure.main', 'test/nrepl/client.clj', port];
  assertPrints(await exec('java', args), fs.readFileSync(path.join(root, 'test/nrepl/client.out'), 'utf8'));
});

test('in a terminal', async (context) => {
  const folder = project({ history: '(str "from" "before")\n' });
  const history = path.join(folder, 'history');
  const tmux = (...args: string[]) =>
    execFileSync('tmux', ['-S', path.join(folder, 'tmux'), '-f', '/dev/null', ...args], { encoding: 'utf8' });
  const command = ['sh', '-c', '"$0" "$1"; echo "exit $?"; read line', process.execPath, launcher];
  tmux(
    'new-session',
    '-d',
    '-x',
    '100',
    '-y',
    '50',
    '-c',
    folder,
    '-e',
    `CLOVE_HISTORY=${history}`,
    ...command,
  );
  context.after(() => tmux('kill-server'));
  const screen = () => tmux('capture-pane', '-p').trimEnd();
  const type = async (keys: string[], ending: string | RegExp) => {
    for (const key of keys) tmux('send-keys', key);
    await until(
      () => (typeof ending === 'string' ? screen().endsWith(ending) : ending.test(screen())),
      () => `${ending} on\n${screen()}`,
    );
  };

  await type([], 'user=>');
  await type(['Up', 'Enter'], '"frombefore"\nuser=>');
  await type(['(defn twice [x]', 'Enter', '(* 2 x))', 'Enter'], "[x]\n  #_=> (* 2 x))\n#'user/twice\nuser=>");
  await type(['Up'], 'user=> (defn twice [x] (* 2 x))');
  await type(['C-c'], '(* 2 x))^C\nuser=>');
  await type(['(twi\t'], 'user=> (twice');
  await type([' 4)', 'Enter'], '8\nuser=>');
  await type(['(Math/fl\t'], 'user=> (Math/floor');
  await type(['Tab', 'Tab'], /Math\/floorDiv +Math\/floorMod/);
  await type(['C-c'], '^C\nuser=>');
  await type(['(unclosed', 'Enter'], '#_=>');
  await type(['C-c'], '^C\nuser=>');
  await type(['(do (println :go) (loop [] (recur)))', 'Enter'], '\n:go');
  await type(['C-c'], ':go\nInterrupted.\nuser=>');
  await type(['(range)', 'Enter'], /\d{4} \d{4}/);
  await type(['C-c'], 'Interrupted.\nuser=>');
  await type(['(do (print "Name: ") (read-line))', 'Enter'], '\nName:');
  await type(['Ada', 'Enter'], 'Name: Ada\n"Ada"\nuser=>');
  await type(['(twice 1)\r(ns a)\r'], 'user=> (twice 1)\n2\nuser=> (ns a)\nnil\na=>');
  await type(['C-d'], 'exit 0');
  assert.match(fs.readFileSync(history, 'utf8'), /^\(defn twice \[x\] \(\* 2 x\)\)\n(.*\n)*\(ns a\)\n$/m);
});

test('clove test --watch runs again after a change, even amid an endless test', async (context) => {
  const folder = project({
    'src/app.clj': '(ns app) (defn work [] (println "working") (flush) (while true))',
    'test/app_test.clj': `(ns app-test (:require app [clojure.test :refer :all])) (deftest works (is (app/work)))`,
  });
  const { expect } = startClove(context, ['test', '--watch'], folder);
  await expect(/working/);
  fs.writeFileSync(path.join(folder, 'src/app.clj'), '(ns app) (defn work [] true)');
  await expect(/ok {4}works/);
});
