// Imports the build of library.clj whose path it is given, as a JavaScript developer would.
import assert from 'node:assert/strict';

const library = await import(process.argv[2]);
const { describeValue, classOf, echo, add } = library;

assert.equal(
  describeValue([1, 1.5, { a: [true, null], 'n/k': undefined }]),
  '[1 1.5 {:a [true nil], :n/k nil}]',
);
assert.deepEqual(
  [3, 2.5, 2n ** 60n, 3n, 2n ** 70n, 1e300].map(classOf).join(),
  'Long,Double,Long,Long,BigInt,Double',
);
assert.deepEqual([add(1), add(1, 2), add(2 ** 53 - 1, 2), library.sum(1, 2, 3)], [1, 3, 2n ** 53n + 1n, 6]);
assert.deepEqual(
  [library.isBlank(''), library['a "strange" name'](), library.default()],
  [true, 'strange', 'default'],
);
assert.deepEqual(library.settings, { levels: ['low', 'high'] });
assert.deepEqual(library.samples(), {
  vector: [1, null],
  seq: [2, 3],
  set: new Set(['a']),
  map: { text: 1, 2: 3, 'n/k': 4, ['__proto__']: 5 },
  record: { x: 1, y: 2 },
  symbol: 'a/b',
  char: 'c',
  ratio: 0.25,
  big: 12n,
  date: new Date(5),
  array: [7],
});

const numbers = Float64Array.of(1.5);
assert.equal(library.doubleInPlace(numbers), numbers);
assert.equal(numbers[0], 3);
for (const value of [
  new Map(),
  new Date(),
  new (class Own {})(),
  Symbol.for('s'),
  Math.max,
  new Error('e'),
]) {
  assert.equal(echo({ value }).value, value);
}

assert.equal(
  library.callWith((list, set) => ({ list, size: set.size }), [1]),
  '{:list [1], :size 1}',
);
assert.deepEqual([{ n: 1 }].map(library.adder(2)), [{ n: 3 }]);

const hidden = library.hide(1);
assert.deepEqual([describeValue({ hidden }), String(hidden)], ['{:hidden #{1}}', '#{1}']);

assert.throws(library.fail, (error) => {
  assert.ok(error instanceof Error && error.cause instanceof Error);
  assert.deepEqual([error.message, error.data, error.cause.message], ['outer', { codes: [1, 2] }, 'inner']);
  return error.name === 'clojure.lang.ExceptionInfo';
});
const ours = Object.assign(new Error('ours', { cause: new Error('why') }), { data: { n: 1 } });
const throwOurs = () => {
  throw ours;
};
assert.deepEqual(library.catching(throwOurs), ['ours', 'why', { n: 1 }]);
assert.deepEqual(library.catching(library.fail), ['outer', 'inner', { codes: [1, 2] }]);
assert.throws(
  () => library.callWith(throwOurs, 1),
  (error) => error === ours,
);
assert.throws(() => add('1'), { name: 'java.lang.ClassCastException' });
assert.throws(() => library.recurse(1), RangeError);

if (WebAssembly.Suspending) {
  assert.deepEqual(await library.later(Promise.resolve(4)), { doubled: [8] });
  await assert.rejects(library.later(Promise.resolve(null)), { message: 'nothing came', data: { n: null } });
  await assert.rejects(library.later(Promise.reject(ours)), (error) => error === ours);
} else await assert.rejects(library.later(Promise.resolve(4)), /JSPI/);

library.say('first');
console.log('second');
