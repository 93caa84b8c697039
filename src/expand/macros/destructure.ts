/** Rewrites binding patterns as bindings of plain symbols. */
import { long, NIL, quote, string, vector } from '../../forms/build.ts';
import type { Form, KeywordForm, MapForm, SymbolForm, VectorForm } from '../../forms/form.ts';
import { fullName, isKeyword, isSymbol, lookup, metaOf } from '../../forms/inspect.ts';
import { brief, callCore, freshSymbol, malformed, pairsOf } from './support.ts';
import type { MacroContext, Pair } from './support.ts';

export function destructure(bindings: readonly Form[], context: MacroContext): Form[] {
  const binder = new Binder(context);
  for (const [pattern, value] of pairsOf(bindings)) binder.bind(pattern, value);
  return binder.bindings;
}

/** Replaces each pattern among the parameters by a symbol, and takes that apart in a `let` around the body. */
export function destructureParameters(
  params: VectorForm,
  body: readonly Form[],
  context: MacroContext,
): { params: VectorForm; body: Form[] } {
  const patterns: Form[] = [];
  const items = params.items.map((param) => {
    if (param.kind === 'symbol') return param;
    const name = { ...freshSymbol('p', context), span: param.span };
    patterns.push(param, name);
    return name;
  });
  if (patterns.length === 0) return { params, body: [...body] };
  return { params: { ...params, items }, body: [callCore(params, 'let', [vector(patterns), ...body])] };
}

export function localName(form: Form): SymbolForm {
  if (form.kind !== 'symbol') throw unsupportedPattern(form);
  if (form.ns === null) return form;
  const hint = `Syntax-quote qualifies names. In a macro, write ${form.name}# for a local of its own.`;
  throw malformed(`Can't let qualified name: ${fullName(form)}`, form, hint);
}

export function unsupportedPattern(form: Form): Error {
  const hint =
    form.kind === 'list'
      ? 'A name is expected here. Check that each earlier name has exactly one value, and that patterns use [ ].'
      : 'Only a symbol, a vector pattern or a map pattern can be bound.';
  return malformed(`Unsupported binding form: ${brief(form)}`, form, hint);
}

interface SequencePattern {
  readonly elements: readonly Form[];
  readonly rest: Form | undefined;
  readonly whole: Form | undefined;
}

class Binder {
  readonly bindings: Form[] = [];
  private readonly context: MacroContext;

  constructor(context: MacroContext) {
    this.context = context;
  }

  bind(pattern: Form, value: Form): void {
    if (pattern.kind === 'vector') this.bindSequence(pattern, value);
    else if (pattern.kind === 'map') this.bindMap(pattern, value);
    else this.bindings.push(localName(pattern), value);
  }

  private temporary(prefix: string, value: Form): SymbolForm {
    const name = freshSymbol(prefix, this.context);
    this.bindings.push(name, value);
    return name;
  }

  private bindSequence(pattern: VectorForm, value: Form): void {
    const { elements, rest, whole } = parseSequencePattern(pattern);
    const source = this.temporary('vec', value);
    if (rest) {
      // Walking the seq, unlike `nth`, also works for maps and sets.
      const cursor = this.temporary('seq', callCore(pattern, 'seq', [source]));
      for (const element of elements) {
        const item = this.temporary('first', callCore(pattern, 'first', [cursor]));
        this.bindings.push(cursor, callCore(pattern, 'next', [cursor]));
        this.bind(element, item);
      }
      this.bind(rest, cursor);
    } else {
      elements.forEach((element, index) =>
        this.bind(element, callCore(pattern, 'nth', [source, long(index), NIL])),
      );
    }
    if (whole) this.bindings.push(localName(whole), source);
  }

  private bindMap(pattern: MapForm, value: Form): void {
    const source = this.temporary('map', value);
    this.bindings.push(source, callCore(pattern, 'destructure-map', [source]));
    const whole = lookup(pattern, 'as');
    if (whole) this.bindings.push(localName(whole), source);
    const defaults = defaultsOf(pattern);
    for (const [target, key] of lookupsOf(pattern)) {
      const fallback = target.kind === 'symbol' ? defaults.get(target.name) : undefined;
      this.bind(target, callCore(pattern, 'get', fallback ? [source, key, fallback] : [source, key]));
    }
  }
}

function parseSequencePattern(pattern: VectorForm): SequencePattern {
  const elements = [...pattern.items];
  const takeLast = (isMarker: (form: Form | undefined) => boolean): Form | undefined =>
    isMarker(elements.at(-2)) ? elements.splice(-2)[1] : undefined;
  const whole = takeLast((form) => isKeyword(form, 'as'));
  const rest = takeLast((form) => isSymbol(form, '&'));
  const stray = elements.find((form) => isKeyword(form, 'as') || isSymbol(form, '&'));
  if (stray) {
    const hint = 'A vector pattern is [a b & rest :as all]: one form after &, then one name after :as.';
    throw malformed(
      `Unsupported binding form, ${brief(stray)} is out of place in ${brief(pattern)}`,
      stray,
      hint,
    );
  }
  return { elements, rest, whole };
}

function defaultsOf(pattern: MapForm): Map<string, Form> {
  const defaults = lookup(pattern, 'or');
  if (!defaults) return new Map();
  const hint = 'Defaults are given by the names of locals: {:keys [size] :or {size 10}}.';
  if (defaults.kind !== 'map') throw malformed(`:or takes a map, not ${brief(defaults)}`, defaults, hint);
  return new Map(
    defaults.entries.map(([name, value]) => {
      if (name.kind !== 'symbol')
        throw malformed(`A key in :or must be a symbol, not ${brief(name)}`, name, hint);
      return [localName(name).name, value];
    }),
  );
}

/** Each pattern in a map pattern, with the expression for its key. The explicit ones come first, as on the JVM. */
function lookupsOf(pattern: MapForm): Pair[] {
  const explicit = pattern.entries.filter(([target]) => target.kind !== 'keyword');
  const abbreviated = pattern.entries.flatMap(([directive, names]) =>
    directive.kind === 'keyword' ? expandDirective(directive, names) : [],
  );
  return [...explicit, ...abbreviated];
}

function expandDirective(directive: KeywordForm, names: Form): Pair[] {
  if (isKeyword(directive, 'as') || isKeyword(directive, 'or')) return [];
  const label = brief(directive);
  if (directive.name !== 'keys' && directive.name !== 'syms' && directive.name !== 'strs') {
    const hint = `The name comes before the key, as in {name ${label}}. The options are :keys, :strs, :syms, :or and :as.`;
    throw malformed(`Unsupported binding key: ${label}`, directive, hint);
  }
  const hint = `Write {${label} [a b]}.`;
  if (names.kind !== 'vector')
    throw malformed(`${label} takes a vector of names, not ${brief(names)}`, names, hint);
  return names.items.map((item): Pair => {
    if (item.kind !== 'symbol' && item.kind !== 'keyword') {
      throw malformed(`${label} takes names, not ${brief(item)}`, item, hint);
    }
    const { name, span } = item;
    const ns = directive.ns ?? item.ns;
    const local: SymbolForm = { kind: 'symbol', ns: null, name, span, meta: metaOf(item) };
    if (directive.name === 'keys') return [local, { kind: 'keyword', ns, name, span }];
    return [local, directive.name === 'syms' ? quote({ kind: 'symbol', ns, name }) : string(fullName(item))];
  });
}
