/** Branching histories of one collection, at the sizes where its structure changes. See `history` in harness.clj. */
import type { Case } from './case.ts';
import { Random, times, words } from './random.ts';

const SIZES = words('0 1 2 3 4 5 7 8 9 16 17 31 32 33 63 64 65 1023 1024 1055 1056 1057');

/** "Aa" and "BB" have one hash, as do 0, nil and 0.0. */
const KEYS = words('0 1 2 8 31 32 1024 -1 nil 0.0 1.0 1N :a :b "Aa" "BB" "AaAa" "BBBB" [1] (list,1)');

interface Family {
  readonly starts: readonly string[];
  readonly updates: readonly string[];
}

const SHARED = ['(empty %)', '(with-meta % {:m N})', '(into (empty %) (take N %))'];

/** N stands for a size and K for a key. */
const FAMILIES: readonly Family[] = [
  {
    starts: [
      '(vec (range N))',
      '(mapv inc (range N))',
      '(apply vector (range N))',
      '[K K]',
      '(reduce conj [] (range N))',
    ],
    updates: [
      ...times(3, () => '(conj % K)'),
      ...['(pop %)', '(pop %)', '(assoc % N K)', '(assoc % (count %) K)', '(assoc % (dec (count %)) K)'],
      ...['(into % (range N))', '(reduce conj % (range N))', '(nth (iterate pop %) N)', '(subvec % 1)'],
      ...[
        '(subvec % 0 (quot (count %) 2))',
        '(update % 0 vector)',
        '(vec (rseq %))',
        '(vec (nthrest % N))',
        '(vec %)',
      ],
      '(persistent! (conj! (pop! (transient (into [] %))) K))',
      '(if (instance? clojure.lang.IEditableCollection %) (persistent! (conj! (transient %) K)) %)',
      '(if (instance? clojure.lang.IEditableCollection %) (persistent! (assoc! (pop! (transient %)) 0 K)) %)',
    ],
  },
  {
    starts: [
      '(zipmap (range N) (range))',
      '(apply array-map (range (* 2 N)))',
      '(hash-map K 1 K 2)',
      '(->Point 1 2)',
    ],
    updates: [
      ...[
        '(assoc % K N)',
        '(assoc % K N K N)',
        '(dissoc % K)',
        '(dissoc % (ffirst %))',
        '(update % K vector)',
      ],
      ...[
        '(merge % (zipmap (range N) (repeat K)))',
        '(apply dissoc % (range N))',
        '(select-keys % [K K K :x])',
      ],
      ...['(into % (map vector [K K K] (range)))', '(update-vals % list)', '(update-keys % identity)'],
      ...['(persistent! (dissoc! (assoc! (transient %) K N) K))', '(merge-with list % {K 1})'],
      '(persistent! (reduce dissoc! (transient %) (range N)))',
    ],
  },
  {
    starts: ['(set (range N))', '(hash-set K K K)'],
    updates: [
      ...['(conj % K)', '(conj % K K)', '(disj % K)', '(disj % (first %))', '(into % (range N))'],
      ...['(apply disj % (range N))', '(persistent! (disj! (conj! (transient %) K) K))'],
      ...['union', 'difference', 'intersection'].map((name) => `(clojure.set/${name} % (set (range N)))`),
    ],
  },
  {
    starts: ['(apply sorted-set (range N))', '(apply sorted-set-by > (range N))'],
    updates: [
      '(conj % N)',
      '(disj % N)',
      '(apply disj % (range 0 N 3))',
      '(into % (range N))',
      '(into (empty %) (subseq % > N))',
    ],
  },
  {
    starts: ['(apply list (range N))', '(into clojure.lang.PersistentQueue/EMPTY (range N))'],
    updates: ['(conj % K)', '(pop %)', '(pop %)', '(into % (range N))', '(nth (iterate pop %) N)'],
  },
];

function historyText(random: Random): string {
  const { starts, updates } = random.pick(FAMILIES);
  const fill = (template: string): string =>
    template.replace(/\b[NK]\b/g, (hole) => random.pick(hole === 'N' ? SIZES : KEYS));
  const steps = times(12, () => {
    const update = fill(random.pick(random.percent(10) ? SHARED : updates));
    return `[${1 + random.below(3)} #${update}]`;
  });
  return `(history ${fill(random.pick(starts))} ${steps.join(' ')})`;
}

export function historyCases(seed: number, count: number): Case[] {
  return times(count, (index) => ({ text: historyText(new Random(seed, 'history', index)) }));
}
