/** Macros that bind names. */
import { list, long, NIL, symbol, vector } from '../../forms/build.ts';
import type { Form, ListForm, MapEntry } from '../../forms/form.ts';
import { destructure, localName } from './destructure.ts';
import {
  autoSymbol,
  bindingPairs,
  brief,
  callCore,
  freshSymbol,
  malformed,
  operandsOf,
  singleBinding,
  special,
} from './support.ts';
import type { Macro, MacroContext } from './support.ts';

function expandLet(form: ListForm, context: MacroContext): Form {
  const bindings = destructure(bindingPairs(form, context).flat(), context);
  return special(form, 'let*', [bindingVector(form, bindings), ...form.items.slice(2)]);
}

function expandLoop(form: ListForm, context: MacroContext): Form {
  const pairs = bindingPairs(form, context);
  const body = form.items.slice(2);
  if (pairs.every(([pattern]) => pattern.kind === 'symbol')) {
    return special(form, 'loop*', [bindingVector(form, destructure(pairs.flat(), context)), ...body]);
  }
  // Patterns are bound before the loop too, because a later initial value may use their names.
  const before: Form[] = [];
  const carried: Form[] = [];
  const eachTurn: Form[] = [];
  for (const [pattern, value] of pairs) {
    const name = pattern.kind === 'symbol' ? pattern : freshSymbol('G', context);
    before.push(name, value);
    carried.push(name, name);
    if (name === pattern) continue;
    before.push(pattern, name);
    eachTurn.push(pattern, name);
  }
  const loop = special(form, 'loop*', [vector(carried), callCore(form, 'let', [vector(eachTurn), ...body])]);
  return callCore(form, 'let', [vector(before), loop]);
}

function expandLetfn(form: ListForm): Form {
  const [functions, ...body] = operandsOf(form, '[(name [params] body)] body');
  const hint = 'Write (letfn [(double [x] (* 2 x))] (double 4)).';
  if (functions.kind !== 'vector')
    throw malformed('letfn requires a vector for its functions', functions, hint);
  const bindings = functions.items.flatMap((definition) => {
    if (definition.kind !== 'list' || definition.items[0]?.kind !== 'symbol') {
      throw malformed(`letfn expects a named function, not ${brief(definition)}`, definition, hint);
    }
    return [localName(definition.items[0]), callCore(definition, 'fn', definition.items)];
  });
  return special(form, 'letfn*', [bindingVector(form, bindings), ...body]);
}

/** `choose` builds the test around the code that runs with the pattern bound. */
function conditionalBinding(
  form: ListForm,
  context: MacroContext,
  body: readonly Form[],
  choose: (value: Form, bound: Form) => Form,
): Form {
  const [pattern, expression] = singleBinding(form, context);
  const value = autoSymbol('temp', context);
  const bound = callCore(form, 'let', [vector([pattern, value]), ...body]);
  return callCore(form, 'let', [vector([value, expression]), choose(value, bound)]);
}

function branchesOf(form: ListForm): readonly [Form, Form] {
  const [, then = NIL, otherwise = NIL] = operandsOf(form, '[name value] then else', 2, 3);
  return [then, otherwise];
}

function expandIfLet(form: ListForm, context: MacroContext): Form {
  const [then, otherwise] = branchesOf(form);
  return conditionalBinding(form, context, [then], (value, bound) =>
    special(form, 'if', [value, bound, otherwise]),
  );
}

function expandWhenLet(form: ListForm, context: MacroContext): Form {
  const body = form.items.slice(2);
  return conditionalBinding(form, context, body, (value, bound) => callCore(form, 'when', [value, bound]));
}

function expandIfSome(form: ListForm, context: MacroContext): Form {
  const [then, otherwise] = branchesOf(form);
  return conditionalBinding(form, context, [then], (value, bound) =>
    special(form, 'if', [callCore(form, 'nil?', [value]), otherwise, bound]),
  );
}

function expandWhenSome(form: ListForm, context: MacroContext): Form {
  return conditionalBinding(form, context, form.items.slice(2), (value, bound) =>
    special(form, 'if', [callCore(form, 'nil?', [value]), NIL, bound]),
  );
}

function expandDotimes(form: ListForm, context: MacroContext): Form {
  const [name, count] = singleBinding(form, context);
  const index = localName(name);
  const limit = autoSymbol('n', context);
  const again = special(form, 'recur', [callCore(form, 'unchecked-inc', [index])]);
  const turn = callCore(form, 'when', [callCore(form, '<', [index, limit]), ...form.items.slice(2), again]);
  const loop = callCore(form, 'loop', [vector([index, long(0)]), turn]);
  return callCore(form, 'let', [vector([limit, callCore(form, 'long', [count])]), loop]);
}

function expandBinding(form: ListForm, context: MacroContext): Form {
  const entries = bindingPairs(form, context).map(([name, value]): MapEntry => {
    if (name.kind !== 'symbol') {
      throw malformed(`binding expects the name of a var, not ${brief(name)}`, name, 'For locals, use let.');
    }
    return [{ ...list(symbol('var'), name), span: name.span }, value];
  });
  const frame = callCore(form, 'hash-map', entries.flat());
  const cleanUp = special(form, 'finally', [callCore(form, 'pop-thread-bindings', [])]);
  return callCore(form, 'let', [
    vector([]),
    callCore(form, 'push-thread-bindings', [frame]),
    special(form, 'try', [...form.items.slice(2), cleanUp]),
  ]);
}

function bindingVector(form: ListForm, items: readonly Form[]): Form {
  return { kind: 'vector', items, span: form.items[1]?.span };
}

export const bindingMacros: Readonly<Record<string, Macro>> = {
  let: expandLet,
  loop: expandLoop,
  letfn: expandLetfn,
  'if-let': expandIfLet,
  'when-let': expandWhenLet,
  'if-some': expandIfSome,
  'when-some': expandWhenSome,
  dotimes: expandDotimes,
  binding: expandBinding,
};
