/** The rules of reduction. They only order the work: every value comes from the machine. */
import { CompileError } from '../../diagnostics/diagnostic.ts';
import { SPECIAL_FORMS } from '../../expand/expander.ts';
import { CORE } from '../../expand/world.ts';
import { coreSymbol, list, long, map, NIL, symbol, vector } from '../../forms/build.ts';
import type { Form, ListForm, MapForm, SetForm, SymbolForm, VectorForm } from '../../forms/form.ts';
import { isSymbol } from '../../forms/inspect.ts';
import { isFlagged } from '../../ir/vars.ts';
import { arityFor, Functions, lambdaOf } from './functions.ts';
import { Laziness } from './laziness.ts';
import type { Machine } from './machine.ts';
import { binding, bodyOf, type Scope, Substitution } from './scope.ts';
import { held, type Values } from './values.ts';

/** Puts a part of the expression back in the whole. */
type Context = (part: Form) => Form;

/** What a `recur` gives to its loop or function. */
class Recur {
  readonly args: readonly unknown[];

  constructor(args: readonly unknown[]) {
    this.args = args;
  }
}

/** The library's macros whose expansions are worth reading. Its others take a single step. */
const READABLE_MACROS: ReadonlySet<string> = new Set(
  `when when-not if-not cond condp and or -> ->> as-> some-> some->> cond-> cond->> doto if-let when-let if-some
  when-some when-first while dotimes comment`.split(/\s+/),
);

function pairsOf(forms: readonly Form[]): [Form, Form][] {
  return forms.flatMap((form, at): [Form, Form][] => (at % 2 === 1 ? [[forms[at - 1], form]] : []));
}

function isClause(form: Form, name: string): form is ListForm {
  return form.kind === 'list' && isSymbol(form.items[0], name);
}

export class Reducer {
  readonly #machine: Machine;
  readonly #values: Values;
  readonly #functions: Functions;
  readonly #laziness: Laziness;
  readonly #shown: Substitution;
  readonly #emit: (whole: Form) => void;

  /** `emit` gets the whole expression after each reduction. It may throw a `CompileError` to stop. */
  constructor(machine: Machine, values: Values, emit: (whole: Form) => void) {
    this.#machine = machine;
    this.#values = values;
    this.#functions = new Functions(machine);
    this.#laziness = new Laziness(machine, values, this.#functions);
    this.#shown = new Substitution(machine.session.world);
    this.#emit = emit;
  }

  /** Shows a form in its context, and goes on with it. */
  enter(form: Form, scope: Scope, context: Context): Promise<unknown> {
    this.#emit(context(this.#shown.form(form, scope)));
    return this.#reduce(form, scope, context);
  }

  #result(value: unknown, context: Context): unknown {
    this.#emit(context(held(value)));
    return value;
  }

  async #reduce(form: Form, scope: Scope, context: Context): Promise<unknown> {
    switch (form.kind) {
      case 'symbol':
        if (form.ns === null && scope.locals.has(form.name)) return scope.locals.get(form.name);
        return this.#global(form, scope, context);
      case 'list':
        return form.items.length > 0 ? this.#list(form, scope, context) : this.#whole(form, scope, context);
      case 'vector':
      case 'set':
      case 'map':
        return this.#collection(form, scope, context);
      default:
        return this.#machine.session.linker.call('form->value', form);
    }
  }

  /** Has a value that has no literal go by a name or form, if it has none yet. */
  #label(value: unknown, origin: Form, evenAtoms: boolean): void {
    const kind = this.#values.kindOf(value);
    const hasLiteral = !/^(function|pending|exception|other)$/.test(kind) && !(evenAtoms && kind === 'atom');
    if (!hasLiteral && !this.#values.origins.has(value)) this.#values.origins.set(value, origin);
  }

  async #global(name: SymbolForm, scope: Scope, context: Context): Promise<unknown> {
    const info = this.#machine.varNamed(name, scope);
    const value = info ? this.#machine.valueOf(info) : await this.#machine.evaluate(name, scope);
    this.#label(value, this.#shown.form(name, scope), true);
    return this.#result(value, context);
  }

  async #whole(form: Form, scope: Scope, context: Context): Promise<unknown> {
    const value = await this.#machine.evaluate(form, scope);
    this.#label(value, this.#shown.form(form, scope), false);
    return this.#result(value, context);
  }

  /** Reduces forms from left to right. `around` rebuilds what they are the parts of. */
  async #operands(forms: readonly Form[], scope: Scope, around: (parts: Form[]) => Form): Promise<unknown[]> {
    const values: unknown[] = [];
    for (const [at, form] of forms.entries()) {
      const later = this.#shown.all(forms.slice(at + 1), scope);
      values.push(await this.#reduce(form, scope, (part) => around([...values.map(held), part, ...later])));
    }
    return values;
  }

  async #collection(form: VectorForm | SetForm | MapForm, scope: Scope, context: Context): Promise<unknown> {
    const rebuilt = (items: Form[]): Form =>
      form.kind === 'map' ? { ...form, ...map(pairsOf(items)) } : { ...form, items };
    const parts = form.kind === 'map' ? form.entries.flat() : form.items;
    const values = await this.#operands(parts, scope, (items) => context(rebuilt(items)));
    return this.#whole(rebuilt(values.map(held)), scope, context);
  }

  #list(form: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const [head] = form.items;
    if (head.kind !== 'symbol') return this.#call(form, scope, context);
    if (head.ns === null && SPECIAL_FORMS.has(head.name))
      return this.#special(head.name, form, scope, context);
    const info = this.#machine.varNamed(head, scope);
    if (!info && !(head.ns === null && scope.locals.has(head.name))) return this.#host(form, scope, context);
    if (!info || !isFlagged(info, 'macro')) return this.#call(form, scope, context);
    if (info.ns === CORE && !READABLE_MACROS.has(info.name))
      return this.#special(info.name, form, scope, context);
    return this.enter(this.#machine.expandOnce(form, scope), scope, context);
  }

  async #special(name: string, form: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const [head, ...operands] = form.items;
    const within = (parts: readonly Form[]): Form => context(list(this.#shown.form(head, scope), ...parts));
    switch (name) {
      case 'if': {
        const [test, then, otherwise = NIL] = operands;
        const branches = this.#shown.all(operands.slice(1), scope);
        const value = await this.#reduce(test, scope, (part) => within([part, ...branches]));
        const holds = this.#machine.session.linker.call('step-truthy?', value);
        return this.enter(holds ? then : otherwise, scope, context);
      }
      case 'do':
        for (const [at, statement] of operands.slice(0, -1).entries()) {
          const later = this.#shown.all(operands.slice(at + 1), scope);
          await this.#reduce(statement, scope, (part) => within([part, ...later]));
          if (later.length > 1) this.#emit(within(later));
        }
        return this.enter(operands.at(-1) ?? NIL, scope, context);
      case 'let':
      case 'let*':
        return this.enter(bodyOf(operands.slice(1)), await this.#bindings(form, scope, context), context);
      case 'loop':
      case 'loop*':
        return this.#loop(form, scope, context);
      case 'recur':
        return new Recur(await this.#operands(operands, scope, within));
      case 'fn':
      case 'fn*': {
        const fn = await this.#whole(form, scope, context);
        this.#functions.add(fn, lambdaOf(operands, scope));
        return fn;
      }
      case 'letfn':
        return this.#letfn(form, scope, context);
      case 'case':
        return this.#case(form, scope, context);
      case 'try':
        return this.#try(form, scope, context);
      case 'throw':
      case 'new':
        return this.#host(form, scope, context);
      default:
        return this.#whole(form, scope, context);
    }
  }

  /** Interop. A symbol may name a class, so only the other operands are reduced first. */
  async #host(form: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const items = [...form.items];
    for (const [at, item] of form.items.entries()) {
      if (item.kind === 'symbol') continue;
      const around: Context = (part) => context(list(...this.#shown.all(items, scope).with(at, part)));
      items[at] = held(await this.#reduce(item, scope, around));
    }
    return this.#whole({ ...form, items }, scope, context);
  }

  /** Binds the names of a `let`, each of which then leaves the form. Those of a `loop` stay, to show its start. */
  async #bindings(form: ListForm, outer: Scope, context: Context, stays = false): Promise<Scope> {
    const [head, bindings, ...body] = form.items;
    const items = [...(bindings as VectorForm).items];
    let scope = outer;
    for (let at = 0; at < items.length; at += 2) {
      const start = stays ? 0 : at;
      const remaining = this.#shown.form(list(head, vector(items.slice(start)), ...body), scope) as ListForm;
      const shown = (remaining.items[1] as VectorForm).items;
      const around: Context = (part) =>
        context(list(...remaining.items.with(1, vector(shown.with(at + 1 - start, part)))));
      const value = await this.enter(items[at + 1], scope, around);
      items[at + 1] = held(value);
      scope = await this.#machine.bind(items[at], value, scope);
    }
    return scope;
  }

  async #loop(form: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const patterns = pairsOf((form.items[1] as VectorForm).items).map(([pattern]) => pattern);
    return this.#repeat(
      patterns,
      form.items.slice(2),
      await this.#bindings(form, scope, context, true),
      context,
    );
  }

  async #repeat(
    patterns: readonly Form[],
    body: readonly Form[],
    first: Scope,
    context: Context,
  ): Promise<unknown> {
    let outcome = await this.enter(bodyOf(body), first, context);
    while (outcome instanceof Recur)
      outcome = await this.enter(bodyOf(body), await this.#bindAll(patterns, outcome.args, first), context);
    return outcome;
  }

  async #bindAll(patterns: readonly Form[], values: readonly unknown[], outer: Scope): Promise<Scope> {
    let scope = outer;
    for (const [at, pattern] of patterns.entries())
      scope = await this.#machine.bind(pattern, values[at], scope);
    return scope;
  }

  async #letfn(
    { items: [head, specs, ...body] }: ListForm,
    outer: Scope,
    context: Context,
  ): Promise<unknown> {
    const definitions = (specs as VectorForm).items as readonly ListForm[];
    const names = definitions.map(({ items }) => items[0] as SymbolForm);
    const fns = await this.#machine.evaluateAll(names, outer, (all) => list(head, specs, all));
    const scope = binding(
      outer,
      names.map(({ name }, at) => [name, fns[at]]),
    );
    for (const [at, fn] of fns.entries()) {
      this.#functions.add(fn, lambdaOf(definitions[at].items, scope));
      this.#values.origins.set(fn, names[at]);
    }
    return this.enter(bodyOf(body), scope, context);
  }

  /** The real `case` chooses, with each result replaced by its position. */
  async #case(
    { items: [head, subject, ...clauses] }: ListForm,
    scope: Scope,
    context: Context,
  ): Promise<unknown> {
    const shown = this.#shown.form(list(head, subject, ...clauses), scope) as ListForm;
    const value = await this.#reduce(subject, scope, (part) => context(list(...shown.items.with(1, part))));
    const numbered = clauses.map((form, at) => (at % 2 === 1 || at === clauses.length - 1 ? long(at) : form));
    const chosen = await this.#machine.evaluate(list(head, held(value), ...numbered), scope);
    return this.enter(clauses[Number(chosen)], scope, context);
  }

  async #try({ items: [head, ...parts] }: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const catches = parts.filter((part) => isClause(part, 'catch'));
    const cleanUp = parts.find((part) => isClause(part, 'finally'));
    const body = parts.slice(0, parts.length - catches.length - (cleanUp ? 1 : 0));
    const under = (clauses: readonly Form[]): Context =>
      clauses.length === 0
        ? context
        : (part) => context(list(head, part, ...this.#shown.all(clauses, scope)));
    const handling = under(cleanUp ? [cleanUp] : []);
    const [outcome] = await Promise.allSettled([
      this.enter(bodyOf(body), scope, under(parts.slice(body.length))).catch((thrown: unknown) =>
        this.#catch(thrown, catches, scope, handling),
      ),
    ]);
    if (outcome.status === 'rejected' && outcome.reason instanceof CompileError) throw outcome.reason;
    if (cleanUp) {
      const sofar = outcome.status === 'fulfilled' ? held(outcome.value) : this.#throwing(outcome.reason);
      const around: Context = (part) => context(list(head, sofar, list(cleanUp.items[0], part)));
      await this.enter(bodyOf(cleanUp.items.slice(1)), scope, around);
    }
    if (outcome.status === 'rejected') throw outcome.reason;
    return this.#result(outcome.value, context);
  }

  #throwing(thrown: unknown): Form {
    return list(symbol('throw'), held(this.#machine.session.linker.call('step-caught', thrown)));
  }

  async #catch(
    thrown: unknown,
    clauses: readonly ListForm[],
    scope: Scope,
    context: Context,
  ): Promise<unknown> {
    if (thrown instanceof CompileError) throw thrown;
    const exception = this.#machine.session.linker.call('step-caught', thrown);
    for (const { items } of clauses) {
      const [, type, name, ...body] = items;
      const test = list(symbol('if'), list(coreSymbol('instance?'), type, held(exception)), long(1));
      if (type.kind === 'keyword' || (await this.#machine.evaluate(test, scope)))
        return this.enter(bodyOf(body), await this.#machine.bind(name, exception, scope), context);
    }
    throw thrown;
  }

  async #call(form: ListForm, scope: Scope, context: Context): Promise<unknown> {
    const [fn, ...args] = await this.#operands(form.items, scope, (parts) => context(list(...parts)));
    const lambda = this.#functions.find(fn);
    const arity = lambda && arityFor(lambda, args.length);
    if (!lambda || !arity || arity.isOpaque) {
      const value = await this.#machine.apply(fn, args);
      await this.#laziness.note(value, fn, args);
      return this.#result(value, context);
    }
    const { patterns, isVariadic, body } = arity;
    const fixed = patterns.length - 1;
    const values = isVariadic ? [...args.slice(0, fixed), this.#machine.seqOf(args.slice(fixed))] : args;
    const own = lambda.name === undefined ? lambda.scope : binding(lambda.scope, [[lambda.name, fn]]);
    return this.#repeat(patterns, body, await this.#bindAll(patterns, values, own), context);
  }
}
