/** Chains of sequence functions. How many items each stage was asked for, and in what order, is part of the outcome. */
import type { Case } from './case.ts';
import { Random, times, words } from './random.ts';

/**
 * N stands for a small count, L for a length near a chunk's, F for a function, P for a predicate, S for a
 * source and X for a transducer.
 */
const SOURCES = [
  ...['(range L)', '(range L)', '(vec (range L))', '(apply list (range L))', '(take L (iterate inc 0))'],
  ...['(range L 0 -1)', '(subvec (vec (range 99)) N L)', '(long-array (range L))', '(seq (set (range L)))'],
  ...[
    '(keys (zipmap (range L) (range)))',
    '(repeat L 1)',
    '(rseq (vec (range L)))',
    '(cons 7 (range L))',
    'nil',
  ],
];

const HOLES: Record<string, readonly string[]> = {
  N: words('0 1 2 3 5'),
  L: words('5 31 32 33 40 70'),
  F: ['note', '#(inc (note %))', '#(* 0.5 (note %))', '#(quot (note %) 3)', '#(quot 60 (- 35 (note %)))'],
  P: ['#(< (note %) 34)', '#(> (note %) 2)', '#(zero? (rem (note %) 3))', 'note'],
  S: SOURCES,
};

/** These are also transducers. */
const STEPS = [
  ...[
    '(map F)',
    '(map F)',
    '(filter P)',
    '(filter P)',
    '(remove P)',
    '(keep F)',
    '(take L)',
    '(take N)',
    '(drop N)',
  ],
  ...[
    '(drop L)',
    '(take-while P)',
    '(drop-while P)',
    '(take-nth 3)',
    '(mapcat #(list (note %) %))',
    '(distinct)',
  ],
  ...[
    '(dedupe)',
    '(interpose 0)',
    '(map-indexed #(+ %1 (note %2)))',
    '(keep-indexed #(when (odd? %1) (note %2)))',
  ],
  '(replace {1 2})',
];

/** Each takes the items as `xs`. */
const STAGES = [
  ...[
    '(concat xs S)',
    '(concat S xs S)',
    '(map + xs S)',
    '(interleave xs S)',
    '(reductions + xs)',
    '(rest xs)',
  ],
  ...[
    '(next xs)',
    '(nthrest xs N)',
    '(drop-last N xs)',
    '(take-last L xs)',
    '(butlast xs)',
    '(lazy-cat xs S)',
  ],
  ...[
    '(map first (partition 2 1 xs))',
    '(map count (partition-all 3 xs))',
    '(map count (partition-by P xs))',
  ],
  ...[
    '(flatten [(vec xs) [1]])',
    '(take L (cycle xs))',
    '(second (split-at N xs))',
    '(first (split-with P xs))',
  ],
  ...['(for [x xs] (note x))', '(for [x xs :when (P x) y (range 2)] (+ x y))', '(for [x xs :while (P x)] x)'],
  ...[
    '(for [y [1 2] x xs :let [z (note y)]] (+ x z))',
    '(apply concat (map list xs))',
    '(mapv F xs)',
    '(filterv P xs)',
  ],
  // On the JVM, many lazy functions start an eduction more than once, so only `seq` and reductions get one.
  ...[
    '(sequence X xs)',
    '(seq (eduction X xs))',
    '(vec (eduction X xs))',
    '(into [] X xs)',
    '(sort xs)',
    '(seq xs)',
  ],
];

const ENDS = [
  ...[
    '(first xs)',
    '(second xs)',
    '(vec (take N xs))',
    '(vec (take L xs))',
    '(nth (seq xs) L nil)',
    '(count (seq xs))',
  ],
  ...[
    '(reduce + xs)',
    '(reduce + 0 xs)',
    '(reduce (fn [a x] (if (P x) (+ a x) (reduced a))) 0 xs)',
    '(some P xs)',
  ],
  ...[
    '(every? P xs)',
    '(transduce X + xs)',
    '(reduce + 0 (eduction X xs))',
    '(apply + xs)',
    '(apply (fn [& [a]] a) xs)',
    '(last xs)',
    '(empty? xs)',
  ],
  ...[
    '(let [[a b] (seq xs)] [a b])',
    '(let [[a & more] (seq xs)] a)',
    '(doseq [x xs :while (P x)] (note -1))',
  ],
  ...[
    '(run! F xs)',
    '(count (into #{} xs))',
    '(count (frequencies xs))',
    '(= xs (range L))',
    '(bounded-count N xs)',
    '(do xs 1)',
  ],
  ...[
    '(loop [s (seq xs) n 0] (if (and s (< n L)) (recur (next s) (inc n)) n))',
    '(count (zipmap (range N) xs))',
  ],
];

function fill(random: Random, template: string): string {
  return template.replace(/\b[NLFPSX]\b/g, (hole) => {
    if (hole === 'X') return `(comp ${times(2, () => fill(random, random.pick(STEPS))).join(' ')})`;
    return fill(random, random.pick(HOLES[hole]));
  });
}

function pipelineText(random: Random): string {
  const stages = times(1 + random.below(3), () =>
    random.percent(55) ? random.pick(STEPS).replace(/\)$/, ' xs)') : random.pick(STAGES),
  );
  const start = fill(random, random.percent(50) ? '(map note S)' : 'S');
  const whole = [...stages, random.pick(ENDS)].reduce(
    (items, stage) => fill(random, stage).replace(/\bxs\b/, () => items),
    start,
  );
  return `[(attempt (fn [] ${whole}) 1) (count @notes) (hash @notes)]`;
}

export function pipelineCases(seed: number, count: number): Case[] {
  return times(count, (index) => ({ text: pipelineText(new Random(seed, 'pipeline', index)) }));
}
