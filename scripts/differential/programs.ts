/**
 * Small programs of nested special forms. An expression is asked for by kind, so that most of them run to their end,
 * and now and then gets another kind, so that the checks are tried too.
 */
import type { Case } from './case.ts';
import { CAUGHT, CONTROL, type Kind, KINDS, LITERALS, OPERATIONS } from './grammar.ts';
import { Random, times, words } from './random.ts';

interface Name {
  readonly name: string;
  readonly kind: Kind;
}

/** Its kind is its result's. */
interface Callable extends Name {
  readonly params: readonly Kind[];
}

interface Scope {
  readonly locals: readonly Name[];
  readonly callables: readonly Callable[];
  readonly depth: number;
}

function fits(actual: Kind, wanted: Kind): boolean {
  return (
    actual === wanted || wanted === 'any' || (wanted === 'number' && ['long', 'double'].includes(actual))
  );
}

function binding(scope: Scope, ...names: readonly Name[]): Scope {
  return { ...scope, locals: [...scope.locals, ...names] };
}

class Generator {
  readonly #random: Random;
  #names = 0;
  /** The JVM calls a hinted function through an interface that a plain replacement lacks. */
  readonly #unhinted = new Set<string>();

  constructor(random: Random) {
    this.#random = random;
  }

  program(): string {
    const random = this.#random;
    const lines: string[] = [];
    let scope: Scope = { locals: [{ name: '*depth*', kind: 'long' }], callables: [], depth: 3 };
    if (random.percent(30)) {
      const global = this.#fresh('g', '$');
      lines.push(`(def ${random.pick(['', '', '^:const '])}${global.name} ${this.#constant(global.kind)})`);
      scope = binding(scope, global);
    }
    for (let left = random.below(4); left > 0; left--) {
      const callable = this.#callable('$');
      lines.push(this.#definition(callable, scope));
      scope = { ...scope, callables: [...scope.callables, callable] };
      if (random.percent(10))
        lines.push(`(defn ${callable.name} ${this.#arity(callable, { ...scope, callables: [] })})`);
      const isHinted = lines.some((line) => line.split(' ')[1] === callable.name && line.includes('^'));
      if (!isHinted) this.#unhinted.add(callable.name);
    }
    const calls = scope.callables.flatMap((callable) =>
      times(2, () => this.#call(callable, { ...scope, depth: 1 })),
    );
    const parts = [this.#expression(random.pick(KINDS), { ...scope, depth: 4 }), ...calls];
    return [...lines, `[${parts.map((part) => `(attempt (fn [] ${part}) 1)`).join(' ')}]`].join('\n');
  }

  #constant(kind: Kind): string {
    return this.#random.pick(LITERALS[kind].filter((text) => !text.startsWith('(')));
  }

  #fresh(prefix = 'x', suffix = '', kind = this.#random.pick(KINDS)): Name {
    return { name: `${prefix}${this.#names++}${suffix}`, kind };
  }

  #callable(suffix = ''): Callable {
    const count = this.#random.pick([0, 1, 1, 1, 2, 2, 2, 3, 6]);
    return { ...this.#fresh('f', suffix), params: times(count, () => this.#random.pick(KINDS)) };
  }

  /** Parameters and body. `around` may put more around the body, given the parameters' names. */
  #arity(callable: Omit<Callable, 'name'>, scope: Scope, around?: (inner: Scope) => string): string {
    const isHinted = callable.params.length <= 4 && this.#random.percent(35);
    const hint = (kind: Kind): string =>
      isHinted && (kind === 'long' || kind === 'double') && this.#random.percent(75) ? `^${kind} ` : '';
    const params = callable.params.map((kind) => this.#fresh('p', '', kind));
    const inner = binding(scope, ...params);
    const body = around ? around(inner) : this.#expression(callable.kind, inner);
    const result = hint(callable.kind);
    const declared = params.map(({ name, kind }) => hint(kind) + name).join(' ');
    return `${result}[${declared}] ${result ? `(${callable.kind} ${body})` : body}`;
  }

  #definition(callable: Callable, scope: Scope): string {
    const { name, kind, params } = callable;
    const style = this.#random.below(10);
    if (style < 5) return `(defn ${name} ${this.#arity(callable, scope)})`;
    if (style === 5) return `(def ${name} (fn ${this.#arity(callable, scope)}))`;
    // A second arity counts its depth and calls itself, in or out of tail position.
    const names = params.map((param) => this.#fresh('p', '', param));
    const inner = { ...binding(scope, ...names, { name: 'turn', kind: 'long' }), depth: 2 };
    const args = ['(step turn)', ...params.map((param) => this.#expression(param, inner))].join(' ');
    const result = this.#fresh('r', '', kind);
    const again =
      style < 8
        ? `(let [${result.name} (${name} ${args})] ${this.#expression(kind, binding(inner, result, result))})`
        : `(recur ${args})`;
    const list = names.map((param) => param.name).join(' ');
    const body = `(if (< turn 2) ${again} ${this.#expression(kind, inner)})`;
    return `(defn ${name} ([${list}] (${name} 0 ${list})) ([turn ${list}] ${body}))`;
  }

  #call({ name, params }: Callable, scope: Scope): string {
    const args = params.map((kind) => this.#expression(kind, scope)).join(' ');
    return this.#random.percent(10) ? `(apply ${name} [${args}])` : `(${name} ${args})`;
  }

  #leaf(kind: Kind, scope: Scope): string {
    const locals = scope.locals.slice(-6).filter((local) => fits(local.kind, kind));
    const chance = locals.length === 1 && locals[0].name === '*depth*' ? 10 : 70;
    if (locals.length > 0 && this.#random.percent(chance)) return this.#random.pick(locals).name;
    return this.#random.pick(LITERALS[kind]);
  }

  #expression(wanted: Kind, outer: Scope): string {
    const random = this.#random;
    let kind = wanted;
    if (random.percent(wanted === 'any' ? 65 : 2)) kind = random.pick(KINDS);
    else if (wanted === 'number' && random.percent(60)) kind = random.pick(['long', 'long', 'double']);
    if (outer.depth <= 0 || random.percent(20)) return this.#leaf(kind, outer);
    const scope = { ...outer, depth: outer.depth - 1 - random.below(2) };
    const callables = scope.callables.filter((callable) => fits(callable.kind, kind));
    if (callables.length > 0 && random.percent(30)) return this.#call(random.pick(callables), scope);
    if (random.percent(50)) return this.#fill(random.pick(OPERATIONS[kind]), kind, scope);
    return random.percent(45) ? this.#fill(random.pick(CONTROL), kind, scope) : this.#binder(kind, scope);
  }

  #fill(template: string, kind: Kind, scope: Scope): string {
    const chosen = template.replace(/[^\s()]+\|[^\s()]+/g, (choices) =>
      this.#random.pick(choices.split('|')),
    );
    return chosen.replace(/<(\w+)>|<fn ([\w ]+): (\w+)>/g, (_, hole?: string, params = '', result = '') => {
      if (hole === 'caught') return this.#random.pick(CAUGHT);
      if (hole) return this.#expression(hole === 'same' ? kind : (hole as Kind), scope);
      return `(fn ${this.#arity({ params: words(params) as Kind[], kind: result as Kind }, scope)})`;
    });
  }

  #loop(kind: Kind, scope: Scope): string {
    const turn = this.#fresh('i', '', 'long');
    const locals = [this.#fresh('x', '', kind), ...times(this.#random.below(3), () => this.#fresh())];
    const inner = binding(scope, turn, ...locals);
    const starts = locals.map((local) => `${local.name} ${this.#expression(local.kind, scope)}`).join(' ');
    const again = (): string =>
      `(recur (step ${turn.name}) ${locals.map((local) => this.#expression(local.kind, inner)).join(' ')})`;
    const next = this.#random.percent(30)
      ? `(if ${this.#expression('boolean', inner)} ${again()} ${again()})`
      : again();
    const end = this.#random.percent(60) ? locals[0].name : this.#expression(kind, inner);
    return `(loop [${turn.name} 0 ${starts}] (if (< ${turn.name} ${this.#random.below(4)}) ${next} ${end}))`;
  }

  /** A form that binds names. */
  #binder(kind: Kind, scope: Scope): string {
    const [a, b] = [this.#fresh(), this.#fresh()];
    const [item, rest] = [this.#fresh('n', '', 'number'), this.#fresh('xs', '', 'items')];
    const [f, g] = [this.#callable(), this.#callable()];
    const of = (wanted: Kind, ...names: Name[]): string => this.#expression(wanted, binding(scope, ...names));
    const calling = (...callables: Callable[]): Scope => ({
      ...scope,
      callables: [...scope.callables, ...callables],
    });
    const using = (callable: Callable, inner: Scope): string =>
      `(let [${a.name} ${this.#call(callable, inner)}] ` +
      `${this.#expression(kind, binding(inner, { ...a, kind: callable.kind }))})`;
    const redefinable = scope.callables.filter(({ name }) => this.#unhinted.has(name));
    const forms: (() => string)[] = [
      () => this.#loop(kind, scope),
      () => this.#loop(kind, scope),
      () => this.#loop(kind, scope),
      () => `(let [${a.name} ${of(a.kind)}] ${of(kind, a)})`,
      () =>
        `(let [${a.name} ${of(a.kind)} ${b.name} ${of(b.kind, a)} ${a.name} ${of(a.kind, a, b)}] ${of(kind, a, b)})`,
      () => `(let [[${item.name} & ${rest.name}] ${of('items')}] ${of(kind, item, rest)})`,
      () => `(let [[${a.name} ${b.name}] [${of(a.kind)} ${of(b.kind)}]] ${of(kind, a, b)})`,
      () =>
        `(let [{:keys [${a.name} ${b.name}] :or {${b.name} ${of(b.kind)}}} {:${a.name} ${of(a.kind)}}] ` +
        `${of(kind, a, b)})`,
      () =>
        `(${this.#random.pick(['if-let', 'if-some'])} [${a.name} ${of(a.kind)}] ${of(kind, a)} ${of(kind)})`,
      () => `(let [${f.name} (fn ${this.#arity(f, scope)})] ${using(f, calling(f))})`,
      () =>
        `(letfn [(${f.name} ${this.#arity(f, calling(g))}) (${g.name} ${this.#arity(g, scope)})] ` +
        `${using(f, calling(f, g))})`,
      () => `((fn [${a.name} & ${rest.name}] ${of(kind, a, rest)}) ${of(a.kind)} ${of('number')})`,
      () => `(do (doseq [${item.name} ${of('items')}] (note ${of('any', item)})) ${of(kind)})`,
      () => `(do (dotimes [${item.name} 2] (note ${of('any', item)})) ${of(kind)})`,
      () =>
        `(let [${rest.name} (for [${item.name} ${of('items')} :when ${of('boolean', item)}] ${of('number', item)})] ` +
        `${of(kind, rest)})`,
      () => {
        if (redefinable.length === 0) return of(kind);
        const target = this.#random.pick(redefinable);
        const replacement = `(fn [& _] ${this.#leaf(target.kind, scope)})`;
        return `(with-redefs [${target.name} ${replacement}] ${using(target, scope)})`;
      },
    ];
    return this.#random.pick(forms)();
  }
}

export function programCases(seed: number, count: number): Case[] {
  return times(count, (index) => ({ text: new Generator(new Random(seed, 'program', index)).program() }));
}
