/** Hints for the exceptions whose class and message are enough to go by. */

/** A pattern for `Class: message`, with the class's simple name, and the lines of a hint. `$1` is a group. */
const HINTS: readonly (readonly [RegExp, ...string[]])[] = [
  [
    /^ArithmeticException: (?:long|integer) overflow$/,
    "The result is too large for its type. +', -' and *' move to big integers, and so does an operand such as 1N.",
  ],
  [
    /^IndexOutOfBoundsException: $/,
    'Indexes count from 0, so the last is one less than the count.',
    'To allow one that is not there, use get, or give nth a default.',
  ],
  [
    /^\w+: No matching (?:field found:|method) (\S+) .*for class (java\.\S+)$/,
    'Check the spelling of .$1, its count of arguments, and that the object is meant to be a $2.',
    "If all that is right, Clove lacks the method: it has only the everyday part of Java's library.",
  ],
  [
    /^\w+: contains\? not supported on type: .*$/,
    'contains? looks for a key of a map or set, or an index. To look for an item, use (some #{x} coll).',
  ],
  [
    /^\w+: nth not supported on this type: \w*(?:Map|Set)$/,
    'Maps and sets have no positions, which nth and a pattern such as [a b] need.',
    'Take keys with {:keys [a b]}, or call seq on it first.',
  ],
  [
    /^\w+: nth not supported on this type: .*$/,
    'nth, and a pattern such as [a b] in let, fn or for, need a vector or a sequence.',
  ],
  [
    /^\w+: Can't dynamically bind non-dynamic var: [^/]*\/(.*)$/,
    'Define it as (def ^:dynamic $1 ...). For a local value use let, and in a test with-redefs.',
  ],
  [
    /^\w+: No matching clause: .*$/s,
    'A last form without a test is the default of case and condp.',
    'The constants of a case are not evaluated, so a name there stands for that symbol.',
  ],
  [
    /^\w+: No method in multimethod '(.*)' for dispatch value: (.*)$/,
    'The dispatch function gave a value that no defmethod has. Add one for it, or (defmethod $1 :default ...).',
  ],
  [
    /^\w+: No implementation of method: :(\S+) of protocol: #'[^/]*\/(\S+) found for class: (.*)$/,
    '$1 chooses by its first argument. Check that, or add (extend-type $3 $2 ...).',
  ],
  [/^\w+: No transaction running$/, 'A ref can be changed only inside (dosync ...).'],
  [
    /^IllegalFormatConversionException: d != java\.(?:lang\.Double|math\.BigDecimal)$/,
    '%d is for integers. Use %f, %.2f or %s, or convert with long.',
  ],
  [
    /^IllegalFormatConversionException: [feg] != (?:java\.lang\.(?:Long|Integer)|clojure\.lang\.Ratio)$/,
    '%f does not convert its argument. Pass (double x).',
  ],
  [
    /^FileNotFoundException: [^/].* \(No such file or directory\)$/,
    'A relative path starts from the working folder, not from the source file. For a file on the classpath, use io/resource.',
  ],
];

export function hintForMessage(className: string, message: string | null): string | undefined {
  const text = `${className.replace(/.*\./, '')}: ${message ?? ''}`;
  const [pattern, ...lines] = HINTS.find(([each]) => each.test(text)) ?? [];
  return pattern && text.replace(pattern, lines.join('\n'));
}
