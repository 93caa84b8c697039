/**
 * Collects the forms of a program that is being built. They are not run, except for those that its macros need:
 * the definitions that a macro reaches, and the earlier forms that change what those hold.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { CORE } from '../expand/world.ts';
import { redirect, type Sink } from '../host/output.ts';
import { callCore, isInert, type Node, walk } from '../ir/node.ts';
import type { VarInfo } from '../ir/vars.ts';
import { EffectTable } from './effects.ts';
import { NAMESPACE_OPERATIONS, type TopLevel } from './loader.ts';
import type { Policy, Session } from './session.ts';
import { HIERARCHY, type Usage, usageOf } from './usage.ts';

export interface Recorded {
  readonly form: TopLevel;
  readonly usage: Usage;
  readonly position: number;
  /** The call that keeps a build from running the form, though it may change what a macro sees. */
  readonly withheldFor?: string;
}

/** The program has yet to run, so nothing that is evaluated on a macro's behalf may print. */
const SILENCE: Sink = () => undefined;
const TO_STANDARD_ERROR: Sink = (text) => console.error(text.replace(/\n$/, ''));

const CHANGING_NAMESPACES: ReadonlySet<string> = new Set(
  [...NAMESPACE_OPERATIONS, 'ns-unmap', 'ns-unalias', 'remove-ns'].map((name) => `${CORE}/${name}`),
);

/** Whether a call may change what the compiler knows of a var: that it is a macro, or private. */
function marksVar(node: Node): boolean {
  if (node.op === 'method') return node.name === 'setMacro';
  if (
    node.op !== 'invoke' ||
    node.fn.op !== 'var' ||
    !/^clojure\.core\/(alter|reset)-meta!$/.test(node.fn.var)
  )
    return false;
  let found = false;
  walk(node, (part) => {
    found ||=
      part.op === 'literal' && part.value.kind === 'keyword' && /^(macro|private)$/.test(part.value.name);
  });
  return found;
}

/** Whether a form changes namespaces as it runs, so that later forms cannot be compiled until it has. */
function changesNamespaces(root: Node): boolean {
  let found = root.op === 'invoke' && root.fn.op === 'var' && root.fn.var === `${CORE}/create-ns`;
  walk(root, (node) => {
    found ||= (node.op === 'var' && CHANGING_NAMESPACES.has(node.var)) || marksVar(node);
    return node.op !== 'def' || node.init?.op !== 'fn';
  });
  return found;
}

function withheldWarning({ span }: TopLevel, action: string): Diagnostic {
  return {
    severity: 'warning',
    message: 'Later macros will not see what this form changes',
    span,
    hint: `It may use ${action.replace(`${CORE}/`, '')}, so the build does not run it.`,
  };
}

export class Recorder implements Policy {
  readonly forms: Recorded[] = [];
  readonly #session: Session;
  /** By var, the forms that define or change it. */
  readonly #affecting = new Map<string, Recorded[]>();
  readonly #effects: EffectTable;
  readonly #reached = new Set<string>([HIERARCHY]);
  readonly #chosen = new Set<Recorded>();
  readonly #revealed = new Set<Recorded>();
  #due: Recorded[] = [];
  #sink: Sink | undefined;

  constructor(session: Session) {
    this.#session = session;
    this.#effects = new EffectTable(session.world);
    session.policy = this;
    session.world.quotedLists = undefined;
  }

  runsNow(form: TopLevel, isEvaluated: boolean): boolean {
    if (!isEvaluated) {
      this.execute(form);
      return false;
    }
    const usage = usageOf(this.#session.world.classes, form.node);
    this.#choose([...usage.uses].flatMap((key) => this.#reach(key)));
    this.#runDue();
    // What a macro defines by `eval` is a part of the program.
    if (usage.defines.size > 0) {
      const recorded = this.#record(form);
      this.#chosen.add(recorded);
      this.#due = this.#due.filter((other) => other !== recorded);
    }
    return true;
  }

  /** A macro that resolves a function seldom calls it. So what the function uses is evaluated only if it is called. */
  reveal(info: VarInfo): void {
    const [only, ...others] = this.#affecting.get(info.key) ?? [];
    if (!only || this.#reached.has(info.key)) return;
    const { node } = only.form;
    if (others.length > 0 || node.op !== 'def' || node.init?.op !== 'fn' || !isInert(node.meta)) {
      this.atCompileTime([info], () => undefined);
    } else if (!this.#revealed.has(only)) {
      this.#revealed.add(only);
      const init = callCore('deferred-function', { op: 'the-var', var: info.key });
      this.#session.execute({
        ...only.form,
        namespace: this.#session.world.current.name,
        node: { ...node, init },
      });
    }
  }

  execute(form: TopLevel): null {
    if (!isInert(form.node)) this.#record(form, changesNamespaces(form.node));
    return null;
  }

  #record(form: TopLevel, runsNow = false): Recorded {
    const { node } = form;
    const usage = usageOf(this.#session.world.classes, node);
    const effects = this.#effects.add(usage);
    const onlyChanges = !runsNow && usage.defines.size === 0 && usage.givesCodeTo.size === 0;
    const withheldFor = onlyChanges ? effects.action : undefined;
    const recorded = { form, usage, position: this.forms.length, withheldFor };
    const definesFunction = node.op === 'def' && node.init?.op === 'fn';

    if (runsNow) this.#runNow(recorded);
    this.forms.push(recorded);
    for (const key of [...usage.defines, ...(definesFunction ? [] : effects.changes)]) {
      this.#affecting.set(key, [...(this.#affecting.get(key) ?? []), recorded]);
      if (this.#reached.has(key)) this.#choose([recorded]);
    }
    return recorded;
  }

  #runNow(recorded: Recorded): void {
    this.#choose([recorded]);
    this.#runDue();
  }

  #choose(first: readonly Recorded[]): void {
    const pending = [...first];
    for (let recorded = pending.pop(); recorded; recorded = pending.pop()) {
      if (this.#chosen.has(recorded)) continue;
      this.#chosen.add(recorded);
      this.#due.push(recorded);
      if (recorded.withheldFor) continue;
      for (const key of recorded.usage.uses) pending.push(...this.#reach(key));
    }
  }

  #reach(key: string): readonly Recorded[] {
    if (this.#reached.has(key)) return [];
    this.#reached.add(key);
    return this.#affecting.get(key) ?? [];
  }

  #withOutput<T>(sink: Sink, work: () => T): T {
    const outer = this.#sink;
    redirect((this.#sink = sink));
    try {
      return work();
    } finally {
      redirect((this.#sink = outer));
    }
  }

  #runDue(): void {
    const session = this.#session;
    for (const { form, withheldFor } of this.#due.splice(0).sort((a, b) => a.position - b.position)) {
      if (withheldFor) {
        session.expander.warn(withheldWarning(form, withheldFor));
        continue;
      }
      const context = 'by this form, which had to be evaluated at compile time';
      this.#withOutput(SILENCE, () => session.reporting(form.span, context, () => session.execute(form)));
    }
  }

  atCompileTime<T>(needs: readonly VarInfo[], work: () => T): T {
    if (needs.length > 0) {
      this.#choose(needs.flatMap(({ key }) => this.#reach(key)));
      this.#runDue();
    }
    return this.#withOutput(TO_STANDARD_ERROR, work);
  }
}
