import { keyword, long, map, NIL, string } from '../forms/build.ts';
import type { Form } from '../forms/form.ts';
import type { Env } from './env.ts';

/**
 * What `(clojure.core/source-position*)` stands for: the `:file` and `:line` that a JVM stack frame would have there.
 * In code that a macro made, that is where the macro was called.
 */
export function sourcePosition({ span }: Env): Form {
  return map([
    [keyword('file'), span ? string(span.source.name.replace(/^.*[\\/]/, '')) : NIL],
    [keyword('line'), span ? long(span.line) : NIL],
  ]);
}
