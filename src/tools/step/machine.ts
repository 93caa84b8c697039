/** What the stepper leaves to real evaluation: compiled code, on the session's runtime. */
import { analyzeTopLevel } from '../../analyze/analyze.ts';
import { destructure } from '../../expand/macros/destructure.ts';
import { list, symbol, vector } from '../../forms/build.ts';
import type { Form, SymbolForm } from '../../forms/form.ts';
import { clojureEntry } from '../../host/instance.ts';
import { callOnNewStack } from '../../host/tasks.ts';
import type { VarInfo } from '../../ir/vars.ts';
import { executeAsync } from '../../link/main-task.ts';
import type { Session } from '../../link/session.ts';
import { localsNamed } from '../expand-all.ts';
import { binding, type Scope } from './scope.ts';
import { held } from './values.ts';

export class Machine {
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** The var that a symbol names, unless a local hides it. */
  varNamed(name: SymbolForm, { namespace, locals }: Scope): VarInfo | undefined {
    const { world } = this.session;
    world.current = namespace;
    return name.ns === null && locals.has(name.name) ? undefined : world.findVar(name);
  }

  valueOf({ key }: VarInfo): unknown {
    const { linker } = this.session;
    return linker.call('step-deref', linker.varObject(key));
  }

  /** The var that a function was defined in, if it is still there. */
  varHolding(fn: unknown): VarInfo | undefined {
    const { linker, world } = this.session;
    const info = world.vars.get(linker.call('function-name-to-js', fn) as string);
    return info && this.valueOf(info) === fn ? info : undefined;
  }

  expandOnce(form: Form, { namespace, locals }: Scope): Form {
    this.session.world.current = namespace;
    return this.session.expander.expandOnce(form, localsNamed(locals));
  }

  evaluate(form: Form, { namespace, locals }: Scope): Promise<unknown> {
    const { session } = this;
    const bindings = [...locals].flatMap(([name, value]) => [symbol(name), held(value)]);
    session.world.current = namespace;
    const node = analyzeTopLevel(session.expander, list(symbol('let*'), vector(bindings), form), form.span);
    return executeAsync(session, { node, span: form.span, namespace: namespace.name, wantsValue: true });
  }

  /** The values of forms that are evaluated together, as the body that `wrap` is given. */
  async evaluateAll(forms: readonly Form[], scope: Scope, wrap: (body: Form) => Form): Promise<unknown[]> {
    const { linker } = this.session;
    let rest = await this.evaluate(wrap(vector(forms)), scope);
    return forms.map(() => {
      const value = linker.call('step-first', rest);
      rest = linker.call('step-rest', rest);
      return value;
    });
  }

  async bind(pattern: Form, value: unknown, scope: Scope): Promise<Scope> {
    if (pattern.kind === 'symbol') return binding(scope, [[pattern.name, value]]);
    const pairs = destructure([pattern, held(value)], this.session.expander);
    const names = pairs.filter((form, at): form is SymbolForm => at % 2 === 0 && form.kind === 'symbol');
    const values = await this.evaluateAll(names, scope, (body) => list(symbol('let*'), vector(pairs), body));
    return binding(
      scope,
      names.map(({ name }, at) => [name, values[at]]),
    );
  }

  /** Nil for no values, as for rest parameters. */
  seqOf(values: readonly unknown[]): unknown {
    return values.reduceRight((rest, value) => this.session.linker.call('step-cons', value, rest), null);
  }

  apply(fn: unknown, args: readonly unknown[]): Promise<unknown> {
    const apply = this.session.linker.varObject('clojure.core/apply');
    return callOnNewStack(clojureEntry(2), apply, fn, this.seqOf(args));
  }
}
