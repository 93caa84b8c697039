/** `fn`, and the macros that define functions. */
import { keyword, quote, symbol, TRUE, vector } from '../../forms/build.ts';
import type { Form, ListForm, MapEntry, MapForm, SymbolForm, VectorForm } from '../../forms/form.ts';
import { hasFlag, isSymbol, lookup } from '../../forms/inspect.ts';
import { addMeta } from '../../forms/metadata.ts';
import { destructureParameters, unsupportedPattern } from './destructure.ts';
import { brief, callCore, macroName, malformed, operandsOf, special } from './support.ts';
import type { Macro, MacroContext } from './support.ts';

interface Arity {
  readonly origin: Form;
  readonly params: VectorForm;
  readonly body: readonly Form[];
}

interface Definition {
  /** With all of the var's metadata. */
  readonly name: SymbolForm;
  readonly arities: readonly Arity[];
}

function expandFn(form: ListForm, context: MacroContext): Form {
  const name = form.items[1]?.kind === 'symbol' ? [form.items[1]] : [];
  const arities = parseArities(form, form.items.slice(1 + name.length));
  const lowered = arities.map((arity) => lowerArity(arity, context));
  return asyncIf(form.items[0], { ...special(form, 'fn*', [...name, ...lowered]), meta: form.meta });
}

/** Carries `^:async` from a name to the function. */
function asyncIf(marked: Form, fn: ListForm): Form {
  return hasFlag(marked, 'async') ? addMeta(fn, [[keyword('async'), TRUE]]) : fn;
}

function defining(flags: readonly MapEntry[]): Macro {
  return (form) => {
    const { name, arities } = parseDefinition(form);
    const fn = asyncIf(name, callCore(form, 'fn', arities.map(arityForm)));
    return special(form, 'def', [addMeta(name, flags), fn]);
  };
}

function expandDefmacro(form: ListForm, context: MacroContext): Form {
  const { name, arities } = parseDefinition(form);
  const lowered = arities.map((arity) => {
    const items = [symbol('&form'), symbol('&env'), ...arity.params.items];
    return lowerArity({ ...arity, params: { ...arity.params, items } }, context);
  });
  return special(form, 'def', [addMeta(name, [[keyword('macro'), TRUE]]), special(form, 'fn*', lowered)]);
}

function expandDeclare(form: ListForm): Form {
  const definitions = form.items.slice(1).map((name) => {
    if (name.kind !== 'symbol') throw malformed(`declare expects names, not ${brief(name)}`, name);
    return special(name, 'def', [addMeta(name, [[keyword('declared'), TRUE]])]);
  });
  return special(form, 'do', definitions);
}

function parseDefinition(form: ListForm): Definition {
  const [name, ...rest] = operandsOf(form, 'name [params] body');
  if (name.kind !== 'symbol') {
    const hint = `Write (${macroName(form)} name [params] body). For a function with no name, use fn.`;
    throw malformed(`First argument to ${macroName(form)} must be a symbol`, name, hint);
  }
  const doc = rest[0]?.kind === 'string' ? rest.shift() : undefined;
  const leading = rest[0]?.kind === 'map' ? rest.shift() : undefined;
  const trailing = rest[0]?.kind === 'list' && rest.at(-1)?.kind === 'map' ? rest.pop() : undefined;
  const arities = parseArities(form, rest);
  const arglists = arities.map((arity) => addMeta(arity.params, leadingConditions(arity)?.entries ?? []));
  const entries: MapEntry[] = [[keyword('arglists'), quote({ kind: 'list', items: arglists })]];
  if (doc) entries.push([keyword('doc'), doc]);
  for (const attributes of [leading, trailing]) {
    if (attributes?.kind === 'map') entries.push(...attributes.entries);
  }
  return { name: addMeta(name, entries), arities };
}

function parseArities(form: ListForm, declarations: readonly Form[]): Arity[] {
  const [first, ...body] = declarations;
  const name = macroName(form);
  const usage = `(${name}${name === 'fn' ? '' : ' name'} [x y] body)`;
  const hint = `Parameters go in square brackets, even when there are none: ${usage}.`;
  if (!first) throw malformed('Parameter declaration missing', form, hint);
  if (first.kind === 'vector') return [{ origin: form, params: checkParameters(first), body }];
  return declarations.map((declaration) => {
    const [params, ...arityBody] = declaration.kind === 'list' ? declaration.items : [];
    if (params?.kind === 'vector')
      return { origin: declaration, params: checkParameters(params), body: arityBody };
    if (declaration === first) {
      throw malformed(`Parameter declaration ${brief(params ?? first)} should be a vector`, first, hint);
    }
    const advice =
      'Each arity is a list of parameters and a body, ([x] body). Check where the previous one closes.';
    throw malformed(
      `Invalid signature ${brief(declaration)} should be a list like ([x] body)`,
      declaration,
      advice,
    );
  });
}

function checkParameters(params: VectorForm): VectorForm {
  params.items.forEach((param, index) => {
    if (param.kind !== 'symbol' && param.kind !== 'vector' && param.kind !== 'map')
      throw unsupportedPattern(param);
    if (param.kind === 'symbol' && param.ns !== null) {
      const hint = `Syntax-quote qualifies names. In a macro, write ${param.name}# for a parameter of its own.`;
      throw malformed(`Can't use qualified name as parameter: ${brief(param)}`, param, hint);
    }
    if (isSymbol(param, '&') && index !== params.items.length - 2) {
      throw malformed('Invalid parameter list', param, 'Exactly one parameter follows &, and it comes last.');
    }
  });
  return params;
}

function arityForm({ origin, params, body }: Arity): ListForm {
  return { kind: 'list', items: [params, ...body], span: origin.span };
}

function lowerArity(arity: Arity, context: MacroContext): ListForm {
  return arityForm({ ...arity, ...destructureParameters(arity.params, guardedBody(arity), context) });
}

/** A map that is the whole body is the result, not conditions. */
function leadingConditions({ body }: Arity): MapForm | undefined {
  return body.length > 1 && body[0]?.kind === 'map' ? body[0] : undefined;
}

function guardedBody(arity: Arity): readonly Form[] {
  const leading = leadingConditions(arity);
  const body = leading ? arity.body.slice(1) : arity.body;
  const conditions = leading ?? arity.params.meta;
  const before = assertions(lookup(conditions, 'pre'));
  const after = assertions(lookup(conditions, 'post'));
  if (after.length === 0) return [...before, ...body];
  const result = symbol('%');
  const binding = vector([result, special(arity.origin, 'do', body)]);
  return [...before, callCore(arity.origin, 'let', [binding, ...after, result])];
}

function assertions(conditions: Form | undefined): Form[] {
  if (!conditions || conditions.kind === 'nil') return [];
  if (!('items' in conditions)) {
    throw malformed(
      `Conditions go in a vector, not ${brief(conditions)}`,
      conditions,
      'Write {:pre [(pos? x)]}.',
    );
  }
  return conditions.items.map((condition) => callCore(condition, 'assert', [condition]));
}

export const functionMacros: Readonly<Record<string, Macro>> = {
  fn: expandFn,
  defn: defining([]),
  'defn-': defining([[keyword('private'), TRUE]]),
  defmacro: expandDefmacro,
  declare: expandDeclare,
};
