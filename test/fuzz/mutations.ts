/** Small changes to the text of a form: most keep its brackets balanced, so that they get past the reader. */
import type { Random } from './support.ts';

const TOKEN = /"(?:\\.|[^"\\])*"|;.*|\\.[^\s()[\]{}]*|[()[\]{}]|[^\s()[\]{}";,]+/g;

const ODD_FORMS =
  String.raw`nil true 0 -1 1.5 1/2 1N 1M 9223372036854775807 ##NaN \a "" "s" :k ::k :as :keys :or :let
  x a/b & _ % . .. .-x .x x. / def if do let* loop* fn* letfn* case* recur quote var set! throw try catch finally new
  deftype* reify* let fn loop case for reify defn () [] {} #{} [&] [x] (x) (do) (recur) (recur,1) (throw,nil) (fn,[])
  (def,x) (try) #'x #'inc 'x @x ~x ~@x #"a" #() String Object Long/MAX_VALUE Math/abs (long,1) (double,1) (int,1)
  (float,1) (char,97) (long-array,1) (throw,(Error.)) (loop,[x,1],(if,x,x,(recur,nil)))`.split(/\s+/);

const PREFIXES =
  String.raw`^long ^double ^int ^boolean ^char ^String ^longs ^objects ^Object ^:dynamic ^:const ^:macro
  ^{:tag,1} ^void ' @ ~ #' #_ # ^ #: #?`
    .split(/\s+/)
    .concat('`');

const WRAPPERS = [
  '($)',
  '[$]',
  '{$ $}',
  '(do $ $)',
  '(if $ $)',
  '(try $ (finally $))',
  '(try $ (catch Exception e $))',
  '(loop [x $] (if x $ (recur $)))',
  '((fn [] $))',
  '(long $)',
  '(+ 1.5 $)',
  '(let [^long x $] (fn [] x))',
  '(case $ 1 $ nil)',
  '(and $ $)',
];

const CHARACTERS = [...'()[]{}#\\"^~`@;:/.%& \n\0\u00a0\ud800é'];

/** Where each form of the text starts and ends, at any depth. */
function formsOf(text: string) {
  const forms: [number, number][] = [];
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if ('([{'.includes(token)) open.push(index);
    else if (')]}'.includes(token)) forms.push([open.pop() ?? 0, index + 1]);
    else if (token[0] !== ';') forms.push([index, index + token.length]);
  }
  return forms;
}

export function mutate(text: string, random: Random) {
  const forms = formsOf(text);
  if (forms.length === 0) return text;
  const [start, end] = random.pick(forms);
  const form = text.slice(start, end);
  const other = () => text.slice(...random.pick(forms));
  const replacements = [
    () => '',
    () => `${form} ${form}`,
    other,
    () => `${other()} ${form}`,
    () => random.pick(ODD_FORMS),
    () => random.pick(ODD_FORMS),
    () => `${random.pick(ODD_FORMS)} ${form}`,
    () => `${random.pick(PREFIXES)} ${form}`,
    () => random.pick(WRAPPERS).replaceAll('$', () => form),
    () =>
      /^[([{]/.test(form)
        ? random.pick(['($)', '[$]', '{$}', '$']).replace('$', () => form.slice(1, -1))
        : '',
    () => [...form].toSpliced(random.below(form.length), random.below(2), random.pick(CHARACTERS)).join(''),
  ];
  return text.slice(0, start) + random.pick(replacements)() + text.slice(end);
}
