/** A compiler together with a running Clojure: what `run` works in, and what a build runs its macros in. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Failure } from '../diagnostics/explanations.ts';
import { withoutLoaders } from '../diagnostics/wording.ts';
import { Expander, type Runtime } from '../expand/expander.ts';
import type { World } from '../expand/world.ts';
import { map, NIL } from '../forms/build.ts';
import type { Form, ListForm, ObjectForm, Span, SymbolForm, TaggedForm } from '../forms/form.ts';
import { useCompiler } from '../host/compiler.ts';
import { callWasm } from '../host/instance.ts';
import { useResolver } from '../host/reader.ts';
import { isInert, type Node } from '../ir/node.ts';
import type { VarInfo } from '../ir/vars.ts';
import { exceptionFor } from './compiler-exceptions.ts';
import { beginJob } from './compiler-jobs.ts';
import { answerRequest } from './compiler-requests.ts';
import { type Image, readImage } from './image-format.ts';
import { Loader, NO_FILE, type TopLevel, withinStack } from './loader.ts';
import { OpenLinker, type WasmFunction } from './open-linker.ts';
import type { Classpath, ImageFiles, Program } from './program.ts';
import { detailsOfThrown } from './thrown-details.ts';

/** What differs between running a program and building it. */
export interface Policy {
  /**
   * Whether to run a top-level form that is met while Clojure code runs, as in a `require` inside a function.
   * `isEvaluated` tells that it comes from `eval` or `load-string`, whose caller waits for its value.
   */
  runsNow(form: TopLevel, isEvaluated: boolean): boolean;
  /** Readies a var that running code has found by reflection. */
  reveal(info: VarInfo): void;
  /** Runs code on the compiler's behalf. `needs` are the user's vars that must be defined first. */
  atCompileTime<T>(needs: readonly VarInfo[], work: () => T): T;
}

/** A compile error that stands for an exception of Clojure code that the compiler ran. */
export class ThrownAtCompileTime extends CompileError {
  thrown: unknown;
}

function locatedAt({ message, diagnostic }: CompileError, span: Span | undefined): CompileError {
  const { labels, hint, exceptionClass } = diagnostic;
  return new CompileError(message, span, { labels, hint, exceptionClass });
}

/** Whether a form holds a tagged literal that one of the program's own functions may read. */
function hasOwnTag(form: Form): boolean {
  if (form.kind === 'tagged') return form.tag.name !== 'js' || hasOwnTag(form.form);
  if (form.kind === 'map') return form.entries.some((entry) => entry.some(hasOwnTag));
  return 'items' in form && form.items.some(hasOwnTag);
}

function canWait({ node, wantsValue }: TopLevel): boolean {
  return !wantsValue && node.op === 'def' && (!node.init || isInert(node.init)) && isInert(node.meta);
}

export class Session implements Runtime {
  readonly image: Image;
  readonly world: World;
  readonly expander: Expander;
  readonly loader: Loader;
  readonly classpath: Classpath;
  policy: Policy = { runsNow: () => true, reveal: () => undefined, atCompileTime: (_, work) => work() };
  /** The place of the top-level form that runs. */
  currentSpan?: Span;
  /** Whether running code has made a var with `intern`. */
  hasInterned = false;
  /** The value that `*file*` was last given. */
  #file: string | null = NO_FILE;
  readonly #coreWasm: Uint8Array<ArrayBuffer>;
  readonly #limitMacro: Program['limitMacro'];
  #linker?: OpenLinker;
  /** Definitions of vars that linked code mentions. They are compiled together, before any more code runs. */
  #waiting: TopLevel[] = [];
  /** The compile errors that were thrown into Clojure code, by the exceptions that stand for them. */
  readonly #compileErrors = new WeakMap<object, CompileError>();

  constructor(files: ImageFiles, { classpath, findModule, onWarning, limitMacro }: Omit<Program, 'entry'>) {
    this.image = readImage(files.ir);
    this.world = this.image.world;
    this.#coreWasm = files.wasm;
    this.#limitMacro = limitMacro;
    this.classpath = (path) => files.sources(path) ?? classpath(path);
    this.expander = new Expander(this.world, this, onWarning);
    this.loader = new Loader(this.expander, this.classpath, findModule);
    this.loader.enterUserNamespace();
    this.world.quotedLists = [];
    this.world.onRevival = (info) => {
      info.flags = [];
      if (this.#linker?.hasVarObject(info.key) || this.#linker?.dormant.has(info.key))
        this.linker.call('var-forget', this.linker.varObject(info.key));
    };
  }

  /** Starts the core module at first use: a build whose macros are all built in never needs it. */
  get linker(): OpenLinker {
    if (!this.#linker) {
      this.#linker = new OpenLinker(this.image, this.#coreWasm);
      useResolver(this.world);
      useCompiler({
        ask: (request, args, namespace) => this.serving(namespace, () => answerRequest(this, request, args)),
        begin: (request, args) => beginJob(this, request, args),
        quotedList: (number) => this.world.quotedLists![number],
        markVar: (key, isMacro, isPrivate) => this.#markVar(key, isMacro, isPrivate),
      });
    }
    return this.#linker;
  }

  /** Does work for running code, whose `*ns*` is given. A compile error reaches that code as an exception. */
  serving<T>(namespace: string, work: () => T): T {
    const { world } = this;
    world.current = world.namespace(namespace);
    try {
      const answer = work();
      this.runWaiting();
      return answer;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const exception = exceptionFor(this, error);
      const { span = this.currentSpan } = error.diagnostic;
      this.standsFor(exception, error.diagnostic.span ? error : locatedAt(error, span));
      throw exception;
    } finally {
      this.#enter(world.current.name);
    }
  }

  standsFor(exception: unknown, error: CompileError): void {
    this.#compileErrors.set(exception as object, error);
  }

  /** Follows a change to a var's metadata. */
  #markVar(key: string, isMacro: boolean, isPrivate: boolean): void {
    const info = this.world.vars.get(key);
    if (!info || info.definition) return;
    const flags = new Set(info.flags);
    if (isMacro && !flags.has('macro')) flags.add('macro').add('uses-env');
    if (!isMacro) flags.delete('macro');
    if (isPrivate) flags.add('private');
    else flags.delete('private');
    info.flags = [...flags];
  }

  #enter(namespace: string): void {
    this.linker.call('set-namespace-from-js', namespace);
    if (this.#file === this.loader.currentFile) return;
    this.#file = this.loader.currentFile;
    this.linker.call('set-file-from-js', this.#file);
  }

  /** The compile error that an exception stands for, if it does. */
  compileErrorOf(thrown: unknown): CompileError | undefined {
    return thrown instanceof CompileError ? thrown : this.#compileErrors.get(thrown as object);
  }

  /** Runs Clojure code with `*ns*` as the compiler has it, and follows any change that the code makes. */
  inNamespace<T>(name: string, work: () => T): T {
    const { world } = this;
    const outer = world.current;
    this.#enter(name);
    const value = work();
    const left = this.linker.call('namespace-to-js') as string;
    world.current = left === name ? outer : world.namespace(left);
    return value;
  }

  #link(forms: readonly TopLevel[]): WasmFunction {
    const nodes = forms.map(({ node }): Node => node);
    return withinStack(forms.at(-1)!.span, () => this.linker.link(nodes));
  }

  runWaiting(): void {
    if (this.#waiting.length > 0) this.#link(this.#waiting.splice(0))();
  }

  /** Puts a form off, or drops it, if nothing could tell. */
  defer(form: TopLevel): boolean {
    const { node } = form;
    if (node.op !== 'def' || !canWait(form)) return isInert(node) && !form.wantsValue;
    const { linker } = this;
    if (linker.hasVarObject(node.var) && !linker.dormant.has(node.var)) this.#waiting.push(form);
    else linker.dormant.add(node);
    return true;
  }

  /** Compiles a form, along with the definitions that wait. There is nothing to run if the form can wait too. */
  prepare(form: TopLevel): WasmFunction | undefined {
    return this.defer(form) ? undefined : this.#link([...this.#waiting.splice(0), form]);
  }

  execute(form: TopLevel): unknown {
    const run = this.prepare(form);
    this.currentSpan = form.span;
    return run ? this.inNamespace(form.namespace, run) : null;
  }

  /** Turns what Clojure code throws at compile time into a compile error. */
  reporting<T>(span: Span | undefined, context: string, work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      const known = this.compileErrorOf(thrown);
      if (known) throw known.diagnostic.span ? known : locatedAt(known, span);
      const failure = this.linker.call('failure-to-js', thrown) as Failure;
      const message = withoutLoaders(failure.message ?? failure.className);
      const error = new ThrownAtCompileTime(message, span, detailsOfThrown(failure, span, context));
      error.thrown = thrown;
      throw error;
    }
  }

  runMacro(macro: VarInfo, form: ListForm, locals: readonly SymbolForm[] | undefined): Form {
    const env = locals ? map(locals.map((local) => [local, local])) : NIL;
    const needs = [...(macro.definition ? [] : [macro]), ...(hasOwnTag(form) ? [this.#dataReaders] : [])];
    return this.policy.atCompileTime(needs, () => {
      if (needs.length > 0) this.runWaiting();
      const expand = (): unknown => this.#callMacro(macro, form, env);
      const context = `while the macro ${macro.key} was expanding`;
      return this.reporting(form.span, context, () =>
        this.inNamespace(this.world.current.name, expand),
      ) as Form;
    });
  }

  #callMacro(macro: VarInfo, form: ListForm, env: Form): unknown {
    const limit = this.#limitMacro;
    const object = this.linker.varObject(macro.key);
    const call = (): unknown => this.linker.call('run-macro', object, form, env);
    // Watching the time starts a thread, which the library's own macros can do without.
    if (!limit || /^(clojure|clove)\./.test(macro.ns)) return call();
    // Code that is stopped runs no `finally`, so this outer call puts back what the inner one set.
    return callWasm(() => limit(macro.key, call), []);
  }

  get #dataReaders(): VarInfo {
    return this.world.var('clojure.core/*data-readers*');
  }

  readTagged(form: TaggedForm): Form {
    return this.policy.atCompileTime([this.#dataReaders], () => {
      this.runWaiting();
      const read = (): unknown => this.linker.call('run-tag-reader', form);
      return { ...(this.reporting(form.span, 'while this literal was read', read) as Form), span: form.span };
    });
  }

  handleOf({ value }: ObjectForm): number {
    return this.linker.objects.push(value) - 1;
  }

  varHolding({ value }: ObjectForm): VarInfo | undefined {
    const { linker, world } = this;
    const holds = (info: VarInfo): boolean =>
      linker.call('var-holds?', linker.varObject(info.key), value) === 1;
    const named = world.vars.get(linker.call('function-name-to-js', value) as string);
    if (named && holds(named)) return named;
    return [...world.vars.values()].find(
      (info) => !info.definition && linker.hasVarObject(info.key) && holds(info),
    );
  }
}
