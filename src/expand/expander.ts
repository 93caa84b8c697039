import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { inPhase } from '../diagnostics/phases.ts';
import type { Form, ListForm, ObjectForm, SymbolForm, TaggedForm } from '../forms/form.ts';
import { lookup } from '../forms/inspect.ts';
import { addMeta, takesMeta } from '../forms/metadata.ts';
import { keyword } from '../forms/build.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { MacroOrigins } from './macro-origins.ts';
import { builtinMacros, type MacroContext } from './macros/index.ts';
import { CORE, type World } from './world.ts';

/** What compiling needs from a running Clojure. */
export interface Runtime {
  /** `locals` is undefined at top level. */
  runMacro(macro: VarInfo, form: ListForm, locals: readonly SymbolForm[] | undefined): Form;
  readTagged(form: TaggedForm): Form;
  /** A number by which open mode can import the value. */
  handleOf(form: ObjectForm): number;
  /** The var whose root is the value. */
  varHolding(form: ObjectForm): VarInfo | undefined;
}

/** The locals around a form. */
export interface Locals {
  has(name: string): boolean;
  symbols(): readonly SymbolForm[] | undefined;
}

export const NO_LOCALS: Locals = { has: () => false, symbols: () => undefined };

export const SPECIAL_FORMS: ReadonlySet<string> = new Set(
  'def if do let* loop* letfn* recur fn* quote var set! throw try catch finally new . case* deftype* reify* definterface*'.split(
    ' ',
  ),
);

const MAX_EXPANSIONS = 10_000;

export class Expander implements MacroContext {
  readonly world: World;
  readonly runtime: Runtime;
  readonly warn: (warning: Diagnostic) => void;
  readonly origins = new MacroOrigins();
  /** Whether to compile a part of a form that has this error as nil, and go on. */
  recovers?: (error: CompileError) => boolean;

  constructor(world: World, runtime: Runtime, warn: (warning: Diagnostic) => void = () => undefined) {
    this.world = world;
    this.runtime = runtime;
    this.warn = warn;
  }

  nextId(): number {
    return this.world.nextId();
  }

  currentNamespace(): string {
    return this.world.current.name;
  }

  #macroCalledBy(form: ListForm, locals: Locals): VarInfo | undefined {
    const [head] = form.items;
    if (head?.kind !== 'symbol') return undefined;
    if (head.ns === null && (SPECIAL_FORMS.has(head.name) || locals.has(head.name))) return undefined;
    const info = this.world.findVar(head);
    // The expansions of Clove's own macros may call its private ones.
    const isHidden = info && isFlagged(info, 'private') && !/^(clojure|clove)\./.test(info.ns);
    if (isHidden && info.ns !== this.world.current.name) {
      const details = { exceptionClass: 'java.lang.IllegalStateException' };
      const error = new CompileError(`var: #'${info.key} is not public`, head.span ?? form.span, details);
      throw inPhase(error, 'compile-syntax-check', head);
    }
    return info && isFlagged(info, 'macro') ? info : undefined;
  }

  #call(macro: VarInfo, form: ListForm, locals: Locals): Form {
    const builtin = macro.ns === CORE ? builtinMacros.get(macro.name) : undefined;
    try {
      if (builtin) return builtin(form, this);
      return this.runtime.runMacro(macro, form, isFlagged(macro, 'uses-env') ? locals.symbols() : undefined);
    } catch (error) {
      throw inPhase(
        this.origins.explainCall(error, macro, form.span),
        'macro-syntax-check',
        form.items[0] as SymbolForm,
      );
    }
  }

  /** Gives the form itself if it is not a macro call. */
  expandOnce(form: Form, locals: Locals): Form {
    const macro = form.kind === 'list' && this.#macroCalledBy(form, locals);
    if (!macro) return form;
    let result = this.#call(macro, form, locals);
    this.origins.noteCall(macro, form.span);
    if (!result.span && form.span && result.kind === 'list') result = { ...result, span: form.span };
    const tag = lookup(form.meta, 'tag');
    return tag && takesMeta(result) && result.kind !== 'map'
      ? addMeta(result, [[keyword('tag'), tag]])
      : result;
  }

  expand(form: Form, locals: Locals): Form {
    let current = form;
    for (let count = 0; count < MAX_EXPANSIONS; count++) {
      const next = this.expandOnce(current, locals);
      if (next === current) return current;
      current = next;
    }
    throw new CompileError(`This macro was still expanding after ${MAX_EXPANSIONS} steps`, form.span, {
      hint: 'It returns a call of itself. It needs a case in which it does not.',
    });
  }
}
