/** What libraries need of the classpath and of the compiler. Real libraries are in libraries.check.ts. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertFails, assertPrints, clove, node, project, runFile, runSource } from './support/clove.ts';
import { jar } from './support/jar.ts';

const LIBRARY = jar({
  'data_readers.cljc': '{geo/point #?(:clj geo.core/point :cljs nothing/here)}',
  'geo/names.txt': 'Zürich',
  'geo/core.clj': `
    (ns geo.core (:import java.awt.Shape))
    (deftype Point [x y]
      Shape (getBounds [_] nil)
      Object (toString [_] (str x "," y)))
    (defprotocol Drawn (draw [x]))
    (extend-protocol Drawn java.awt.Image (draw [_] :image) Object (draw [_] :other))
    (defn point [[x y]] (Point. x y))
    (defn image? [x] (instance? java.awt.Image x))
    (defn window [] (java.awt.Frame. "title"))
    (defn accuracy [] (Math/noSuchMethod 1))`,
});

const FILES = {
  'geo.jar': LIBRARY,
  'src/data_readers.clj': '{my/upper app/upper my/trim clojure.string/trim}',
  'assets/config.edn': '{:port 80}',
  'secret.txt': 'outside the classpath',
  'main.clj': `
    (ns app (:require [clojure.java.io :as io] [geo.core :as geo]))
    (defn upper [text] (.toUpperCase text))
    (defmacro listed [& forms] (vec forms))
    (prn #my/upper #my/trim " a" (str #geo/point [1 2]) (map str (listed #geo/point [3 4])) (read-string "#my/upper \\"b\\""))
    (prn (slurp (io/resource "geo/names.txt")) (slurp (io/resource "config.edn")))
    (prn (io/resource "absent.txt") (io/resource "../absent.txt"))
    (prn (geo/image? 1) (geo/draw 1))
    (doseq [f [geo/window geo/accuracy]]
      (println (try (f) (catch NoClassDefFoundError e (ex-message e)))))`,
};

const EXPECTED = `"A" "1,2" ("3,4") "B"
"Zürich" "{:port 80}"
nil nil
false :other
Clove lacks java.awt.Frame, which geo.core/window uses
Clove lacks java.lang.Math/noSuchMethod, which geo.core/accuracy uses
`;

const flags = ['--classpath', ['src', 'assets', 'geo.jar'].join(path.delimiter)];

describe('libraries', { concurrency: 2 }, () => {
  test('data readers, resources and lacking classes under run', async () => {
    assertPrints(await runFile('main.clj', 'open', { cwd: project(FILES), flags }), EXPECTED);
  });

  for (const linking of [[], ['--open']]) {
    test(`a build ${linking} carries them, and no path of the machine`, async () => {
      const [cwd, out] = [project(FILES), project()];
      const built = await clove(['build', '--dev', ...linking, ...flags, 'main.clj', '--out', out], { cwd });
      assert.equal(built.status, 0, built.stderr);
      assertPrints(await node(['main.mjs'], { cwd: out }), EXPECTED);
      assert.ok(!fs.readFileSync(path.join(out, 'main.wasm')).includes(cwd));
    });
  }

  test('a resource cannot be outside the classpath', async () => {
    const main = `(require '[clojure.java.io :as io]) (prn (io/resource "../secret.txt") (io/resource "secret.txt"))`;
    const cwd = project({ ...FILES, 'main.clj': main });
    assertPrints(await runFile('main.clj', 'open', { cwd, flags }), 'nil nil\n');
  });

  test("a lacking class is a compile error in the user's code, even after a jar has named it", async () => {
    const cwd = project({ ...FILES, 'main.clj': "(require 'geo.core) (defn f [] (java.awt.Frame.))" });
    assertFails(await runFile('main.clj', 'open', { cwd, flags }), /Clove lacks java\.awt\.Frame/);
  });

  test('two readers for one tag are an error at the second', async () => {
    const cwd = project({ ...FILES, 'src/data_readers.clj': '{geo/point app/point}' });
    assertFails(
      await runFile('main.clj', 'open', { cwd, flags }),
      /Conflicting.*geo\.jar:data_readers\.cljc:1:2/s,
    );
  });

  test('a build runs what macros reach, and nothing else', async () => {
    const source = `
      (def handlers (atom {}))
      (defn register! [k v] (swap! handlers assoc k v))
      (register! :a 1)
      (defprotocol Emit (emit [x]))
      (extend-protocol Emit Long (emit [n] (* 10 n)))
      (def log (java.io.File. "ran.txt"))
      (spit log "x" :append true)
      (defmacro handler [k] (emit (@handlers k)))
      (prn (handler :a) (slurp log))`;
    assertPrints(await runSource(source, 'dev'), '10 "x"\n');
  });

  test('a macro sees changes made through closures, methods and partial', async () => {
    const source = `
      (let [state (atom [])]
        (defn note! [x] (swap! state conj x))
        (defn notes [] @state))
      (def registry (atom []))
      (def add! (partial swap! registry conj))
      (defmulti declare! identity)
      (defmethod declare! :default [x] (swap! registry conj x))
      (defprotocol Enrolled (enrol! [x]))
      (extend-type Long Enrolled (enrol! [n] (apply swap! registry conj [n])))
      (note! :a) (add! :b) (declare! :c) (enrol! 4)
      (defmacro seen [] [(notes) @registry])
      (prn (seen))`;
    assertPrints(await runSource(source, 'dev'), '[[:a] [:b :c 4]]\n');
  });

  test('a build never writes a file or exits for the sake of a macro, and says what it left out', async () => {
    const cwd = project({
      'main.clj': `(def calls (atom 0))
        (defn finish [] (swap! calls inc) (spit "ran.txt" "x") (System/exit 3))
        (finish)
        (defmacro counted [] @calls)
        (counted)`,
    });
    const built = await clove(['build', '--dev', 'main.clj', '--out', 'out'], { cwd });
    assert.match(built.stderr, /Later macros will not see.*main\.clj:3:9/s);
    assert.equal(built.status, 0);
    assert.ok(!fs.existsSync(path.join(cwd, 'ran.txt')));
  });
});
