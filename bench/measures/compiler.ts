/** What compiling costs. */
import { measure, medianTimes } from '../process.ts';
import { checkChecksum, helloWorld, Script } from '../program.ts';
import { geometricMean, printRow, tabulate, worst, type Measure } from '../report.ts';

export const measureBuild: Measure = (programs) => {
  const { jvm } = medianTimes(5, { jvm: () => measure(helloWorld.command('jvm')) });
  const scores = tabulate(['clove build, ms', 'build', 'JVM hello', 'ratio'], programs, ({ plain }) => {
    const { milliseconds } = plain.build();
    return [milliseconds, jvm, milliseconds / jvm];
  });
  const label = "clove build over the JVM's hello world";
  return [...geometricMean(label, scores, 4), ...worst(label, scores, 4)];
};

/** Ten lines that differ from every other ten, and that the program's result depends on. */
function section(n: number): string {
  return `(defn weigh-${n} [{:keys [id tags] :as item}]
  (cond (contains? tags :tag-${n % 50}) (assoc item :weight (* id ${n + 2}))
        (odd? id) (update item :weight + ${n})
        :else (assoc item :label (str "item-${n}-" id))))
(defn total-${n} [items]
  (->> items
       (map weigh-${n})
       (filter #(> (:weight %) ${n % 7}))
       (reduce (fn [sum item] (+ sum (:weight item))) 0)))
(swap! sum + (total-${n} items))
`;
}

function programOfLines(lines: number): Script {
  const start = '(def sum (atom 0)) (def items (for [id (range 9)] {:id id :weight id :tags #{:tag-3}}))\n';
  const sections = Array.from({ length: lines / 10 }, (_, n) => section(n));
  return new Script(`lines-${lines}`, `${start}${sections.join('')}(println @sum)\n`);
}

export const measureScale: Measure = () => {
  console.log();
  printRow('clove build', ['ms', 'peak MB']);
  const [small, large] = [2000, 20000].map((lines) => {
    const script = programOfLines(lines);
    const build = script.build();
    checkChecksum('built', measure(script.command('built')).stdout, measure(script.command('jvm')).stdout);
    printRow(`${lines} lines`, [build.milliseconds, build.megabytes]);
    return build;
  });
  return [
    {
      label: 'compile time, 20,000 lines over 2,000',
      value: large.milliseconds / small.milliseconds,
      goal: 12,
    },
    { label: 'compile memory, 20,000 lines over 2,000', value: large.megabytes / small.megabytes, goal: 12 },
  ];
};
