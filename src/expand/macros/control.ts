/** Macros that decide what is evaluated. */
import { keyword, list, long, NIL, symbol, TRUE, vector } from '../../forms/build.ts';
import { formKey } from '../../forms/equality.ts';
import type { Form, ListForm } from '../../forms/form.ts';
import { addMeta } from '../../forms/metadata.ts';
import { formToString } from '../../forms/print.ts';
import { autoSymbol, callCore, freshSymbol, malformed, operandsOf, pairsOf, special } from './support.ts';
import type { Macro, MacroContext, Pair } from './support.ts';

/** Chains longer than this are regrouped, so that the expansion is shallow enough for recursive passes. */
const LONGEST_CHAIN = 64;

function expandWhen(form: ListForm): Form {
  const [test, ...body] = operandsOf(form, 'test body');
  return special(form, 'if', [test, special(form, 'do', body)]);
}

function expandWhenNot(form: ListForm): Form {
  const [test, ...body] = operandsOf(form, 'test body');
  return special(form, 'if', [test, NIL, special(form, 'do', body)]);
}

function expandIfNot(form: ListForm): Form {
  const [test, then = NIL, otherwise = NIL] = operandsOf(form, 'test then else', 2, 3);
  return special(form, 'if', [callCore(form, 'not', [test]), then, otherwise]);
}

function expandWhile(form: ListForm): Form {
  const turn = callCore(form, 'when', [...operandsOf(form, 'test body'), special(form, 'recur', [])]);
  return callCore(form, 'loop', [vector([]), turn]);
}

function expandCond(form: ListForm): Form {
  const [, test, result, ...others] = form.items;
  if (!test) return NIL;
  if (!result || others.length % 2 === 1) {
    const hint =
      'Tests and results alternate, with no parentheses around a pair. A default needs :else before it.';
    throw malformed('cond requires an even number of forms', form, hint);
  }
  if (others.length > 2 * LONGEST_CHAIN) return expandLongCond(form, pairsOf(form.items.slice(1)));
  return special(form, 'if', [test, result, callCore(form, 'cond', others)]);
}

/** Finds the number of the first test that holds, then jumps to its result. */
function expandLongCond(form: ListForm, clauses: readonly Pair[]): Form {
  const numberedTests = clauses.map(([test], index) => [test, long(index)]);
  const searches = groupsOf(numberedTests).map((group) => callCore(form, 'cond', group.flat()));
  const results = clauses.map(([, result], index) => list(vector([long(index)]), result));
  return special(form, 'case*', [callCore(form, 'or', searches), ...results, NIL]);
}

function shortCircuit(name: 'and' | 'or', empty: Form): Macro {
  return (form, context) => {
    const [, first, ...others] = form.items;
    if (!first || others.length === 0) return first ?? empty;
    if (others.length >= LONGEST_CHAIN) {
      const groups = groupsOf([first, ...others]).map((group) => callCore(form, name, group));
      return callCore(form, name, groups);
    }
    const value = autoSymbol(name, context);
    const rest = callCore(form, name, others);
    const choice = special(form, 'if', name === 'and' ? [value, rest, value] : [value, value, rest]);
    return callCore(form, 'let', [vector([value, first]), choice]);
  };
}

function groupsOf<T>(items: readonly T[]): T[][] {
  const size = LONGEST_CHAIN / 2;
  return Array.from({ length: Math.ceil(items.length / size) }, (_, group) =>
    items.slice(group * size, (group + 1) * size),
  );
}

function expandCase(form: ListForm, context: MacroContext): Form {
  const [expression, ...rest] = operandsOf(form, 'value constant result ... default');
  const clauses = caseClauses(pairsOf(rest));
  const fallback = rest.length % 2 === 1 ? rest.at(-1) : undefined;
  if (fallback) return special(form, 'case*', [expression, ...clauses, fallback]);
  const value = freshSymbol('G', context);
  const dispatch = special(form, 'case*', [
    value,
    ...clauses,
    callCore(form, 'throw-no-matching-clause', [value]),
  ]);
  return callCore(form, 'let', [vector([value, expression]), dispatch]);
}

function caseClauses(pairs: readonly Pair[]): Form[] {
  const seen = new Set<string>();
  return pairs.flatMap(([test, result]) => {
    const constants = test.kind === 'list' ? test.items : [test];
    for (const constant of constants) {
      const key = formKey(constant);
      if (seen.has(key)) {
        const hint =
          'Constants in case are not evaluated, so they take no quote, and a list means "any of these".';
        throw malformed(`Duplicate case test constant: ${formToString(constant)}`, constant, hint);
      }
      seen.add(key);
    }
    return constants.length === 0
      ? []
      : [list({ kind: 'vector', items: constants, span: test.span }, result)];
  });
}

function expandLazySeq(form: ListForm): Form {
  const once = addMeta(symbol('fn*'), [[keyword('once'), TRUE]]);
  const thunk: Form = { kind: 'list', items: [once, vector([]), ...form.items.slice(1)], span: form.span };
  return callCore(form, 'lazy-seq-from', [thunk]);
}

export const controlMacros: Readonly<Record<string, Macro>> = {
  when: expandWhen,
  'when-not': expandWhenNot,
  'if-not': expandIfNot,
  while: expandWhile,
  cond: expandCond,
  and: shortCircuit('and', TRUE),
  or: shortCircuit('or', NIL),
  case: expandCase,
  'lazy-seq': expandLazySeq,
  comment: () => NIL,
};
