import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CompileError } from '../src/diagnostics/diagnostic.ts';
import { builtinMacros } from '../src/expand/macros/index.ts';
import { printForm } from '../src/forms/print.ts';
import { plainResolver, readAll } from '../src/reader/reader.ts';

// What the expansions do is compared with the JVM in language/destructuring.clj.

function expand(text, warn = undefined) {
  const resolver = plainResolver();
  const [form] = readAll({ name: 'test.clj', text }, { resolver });
  return builtinMacros.get(form.items[0].name)(form, { ...resolver, warn });
}

const EXPANSIONS = [
  ['(when a b c)', '(if a (do b c))'],
  ['(cond a b c d)', '(if a b (cond c d))'],
  ['(or a b)', '(let [or__1__auto__ a] (if or__1__auto__ or__1__auto__ (or b)))'],
  ['(-> a (b c) d)', '(d (b a c))'],
  ['(let [[a] v] a)', '(let* [vec__1 v a (nth vec__1 0 nil)] a)'],
  ['(defn f [x] x)', '(def f (fn ([x] x)))'],
  ['(defmacro m [x] x)', '(def m (fn* ([&form &env x] x)))'],
  ['(case x 1 a (2 3) b c)', '(case* x ([1] a) ([2 3] b) c)'],
  [
    '(ns a (:refer-clojure :exclude [b]) (:import (c D)) (:gen-class))',
    '(do (in-ns (quote a)) (refer (quote clojure.core) (quote :exclude) (quote [b])) (import* "c.D") nil)',
  ],
];

for (const [call, expected] of EXPANSIONS) {
  test(`${call} expands`, () =>
    assert.equal(printForm(expand(call)).replaceAll('clojure.core/', ''), expected));
}

const MISTAKES = [
  ['(let [a] a)', /even number of forms/, '[a]'],
  ['(let ((a 1)) a)', /requires a vector/, '((a 1))'],
  ['(let [user/a 1])', /Can't let qualified name/, 'user/a'],
  ['(let [{:a a} m])', /Unsupported binding key/, ':a'],
  ['(let [{:keys [a] :or {:a 1}} m])', /must be a symbol/, ':a'],
  ['(let [[a & b c] v])', /& is out of place/, '&'],
  ['(if-let [a 1 b 2] a)', /exactly 2 forms/, '[a 1 b 2]'],
  ['(if-not a b c d)', /Wrong number of args \(4\)/, '(if-not a b c d)'],
  ['(defn f (x) x)', /Parameter declaration x should be a vector/, '(x)'],
  ['(defn [x] x)', /must be a symbol/, '[x]'],
  ['(defn f ([] 1) 2)', /Invalid signature/, '2'],
  ['(fn [a &])', /Invalid parameter list/, '&'],
  ['(fn [1])', /Unsupported binding form: 1/, '1'],
  ['(cond a)', /even number of forms/, '(cond a)'],
  ['(case x 1 a (2 1) b)', /Duplicate case test constant: 1/, '1'],
  ['(ns a (require b))', /Unknown clause/, '(require b)'],
  ["(ns a (:require 'b))", /Nothing is quoted/, "'b"],
];

for (const [call, message, culprit] of MISTAKES) {
  test(`${call} is refused at ${culprit}`, () => {
    assert.throws(
      () => expand(call),
      (error) => {
        assert.ok(error instanceof CompileError);
        assert.match(error.message, message);
        assert.equal(call.slice(error.diagnostic.span.start, error.diagnostic.span.end), culprit);
        return true;
      },
    );
  });
}

test('hints survive destructuring', () => {
  const [params, body] = expand('(fn ^long [^double x {:keys [^String s]}] s)').items[1].items;
  assert.equal(printForm(params.meta), '{:tag long}');
  assert.equal(printForm(params.items[0].meta), '{:tag double}');
  const bindings = builtinMacros.get('let')(body, plainResolver()).items[1].items;
  assert.equal(printForm(bindings.at(-2).meta), '{:tag String}');
});

test('threading through a function literal is warned of', () => {
  const warnings = [];
  expand('(-> 1 #(inc %) ((fn [x] x)))', (warning) => warnings.push(warning.span.column));
  assert.deepEqual(warnings, [7]);
});
