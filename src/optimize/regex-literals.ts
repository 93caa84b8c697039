import { translate } from '../host/regex-syntax.ts';
import { stringNode } from '../ir/node.ts';
import { callCore } from './calls.ts';
import { elaborate } from './elaborate.ts';
import type { Scope } from './scope.ts';
import type { Typed } from './typed.ts';

function translationOf(pattern: string): string | undefined {
  try {
    const translation = translate(pattern, 0);
    new RegExp(translation.source, 'v');
    return JSON.stringify({ ...translation, names: [...translation.names] });
  } catch {
    // The program meets the same fault when it runs, and throws the JVM's exception for it.
    return undefined;
  }
}

/** A build translates a known pattern from Java's syntax itself, so that the program need not carry the translator. */
export function translatedPattern(scope: Scope, key: string, [source]: readonly Typed[]): Typed | undefined {
  if (key !== 'clojure.core/re-pattern' || scope.frame.optimizer.linkage.mode === 'open') return undefined;
  if (source?.op !== 'literal' || source.value.kind !== 'string') return undefined;
  const translation = translationOf(source.value.value);
  return translation === undefined
    ? undefined
    : callCore(scope, 'pattern-from-translation', [source, elaborate(scope, stringNode(translation))]);
}
