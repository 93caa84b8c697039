/** A compiler together with a running Clojure: what `run` works in, and what a build runs its macros in. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Expander, type Runtime } from '../expand/expander.ts';
import type { World } from '../expand/world.ts';
import { map, NIL } from '../forms/build.ts';
import type { Form, ListForm, ObjectForm, Span, SymbolForm, TaggedForm } from '../forms/form.ts';
import { useCompiler } from '../host/compiler.ts';
import { useResolver } from '../host/reader.ts';
import { isInert, type Node } from '../ir/node.ts';
import type { VarInfo } from '../ir/vars.ts';
import { answerRequest } from './compiler-requests.ts';
import { type Image, readImage } from './image-format.ts';
import { Loader, type TopLevel, withinStack } from './loader.ts';
import { OpenLinker, type WasmFunction } from './open-linker.ts';
import type { ImageFiles, Program } from './program.ts';

/** What differs between running a program and building it. */
export interface Policy {
  /** Deals with a top-level form that is met while Clojure code runs, as in a `require` inside a function. */
  execute(form: TopLevel): unknown;
  /** Runs code on the compiler's behalf. `needs` are the user's vars that must be defined first. */
  atCompileTime<T>(needs: readonly VarInfo[], work: () => T): T;
}

/** A compile error that stands for an exception of Clojure code that the compiler ran. */
export class ThrownAtCompileTime extends CompileError {
  thrown: unknown;
}

function canWait({ node, wantsValue }: TopLevel): boolean {
  return !wantsValue && node.op === 'def' && (!node.init || isInert(node.init)) && isInert(node.meta);
}

export class Session implements Runtime {
  readonly image: Image;
  readonly world: World;
  readonly expander: Expander;
  readonly loader: Loader;
  policy: Policy = { execute: (form) => this.execute(form), atCompileTime: (_, work) => work() };
  readonly #coreWasm: Uint8Array<ArrayBuffer>;
  #linker?: OpenLinker;
  /** Definitions that nothing has needed yet. They are compiled together, in one module. */
  #waiting: TopLevel[] = [];
  /** The compile errors that were thrown into Clojure code, by the exceptions that stand for them. */
  readonly #compileErrors = new WeakMap<object, CompileError>();

  constructor(files: ImageFiles, { classpath, onWarning }: Pick<Program, 'classpath' | 'onWarning'>) {
    this.image = readImage(files.ir);
    this.world = this.image.world;
    this.#coreWasm = files.wasm;
    this.expander = new Expander(this.world, this, onWarning);
    this.loader = new Loader(this.expander, (path) => files.sources(path) ?? classpath(path));
    this.loader.enterUserNamespace();
  }

  /** Starts the core module at first use: a build whose macros are all built in never needs it. */
  get linker(): OpenLinker {
    if (!this.#linker) {
      this.#linker = new OpenLinker(this.image, this.#coreWasm);
      useResolver(this.world);
      useCompiler((request, args, namespace) => this.#answer(request, args, namespace));
    }
    return this.#linker;
  }

  #answer(request: string, args: readonly Form[], namespace: string): Form {
    const { world } = this;
    world.current = world.namespace(namespace);
    try {
      const answer = answerRequest(this, request, args);
      this.#runWaiting();
      return answer;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const exception = this.linker.call(
        'exception-from-js',
        error.diagnostic.exceptionClass ?? null,
        error.message,
      );
      this.#compileErrors.set(exception as object, error);
      throw exception;
    } finally {
      this.linker.call('set-namespace-from-js', world.current.name);
    }
  }

  /** The compile error that an exception stands for, if it does. */
  compileErrorOf(thrown: unknown): CompileError | undefined {
    return thrown instanceof CompileError ? thrown : this.#compileErrors.get(thrown as object);
  }

  /** Runs Clojure code with `*ns*` as the compiler has it, and follows any change that the code makes. */
  inNamespace<T>(name: string, work: () => T): T {
    this.linker.call('set-namespace-from-js', name);
    const value = work();
    const left = this.linker.call('namespace-to-js') as string;
    if (left !== name) this.world.current = this.world.namespace(left);
    return value;
  }

  #link(forms: readonly TopLevel[]): WasmFunction {
    const nodes = forms.map(({ node }): Node => node);
    return withinStack(forms.at(-1)!.span, () => this.linker.link(nodes));
  }

  #runWaiting(): void {
    if (this.#waiting.length > 0) this.#link(this.#waiting.splice(0))();
  }

  /** Compiles a form, along with the definitions that wait. There is nothing to run if the form can wait too. */
  prepare(form: TopLevel): WasmFunction | undefined {
    if (isInert(form.node) && !form.wantsValue) return undefined;
    this.#waiting.push(form);
    return canWait(form) ? undefined : this.#link(this.#waiting.splice(0));
  }

  execute(form: TopLevel): unknown {
    const run = this.prepare(form);
    return run ? this.inNamespace(form.namespace, run) : null;
  }

  /** Turns what Clojure code throws at compile time into a compile error. */
  reporting<T>(span: Span | undefined, context: string, work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      const known = this.compileErrorOf(thrown);
      if (known)
        throw known.diagnostic.span ? known : new CompileError(known.message, span, known.diagnostic);
      const exceptionClass = this.linker.call('thrown-class-to-js', thrown) as string;
      const message = (this.linker.call('thrown-message-to-js', thrown) as string | null) ?? exceptionClass;
      const error = new ThrownAtCompileTime(message, span, {
        exceptionClass,
        hint: `${exceptionClass} was thrown ${context}.`,
      });
      error.thrown = thrown;
      throw error;
    }
  }

  runMacro(macro: VarInfo, form: ListForm, locals: readonly SymbolForm[] | undefined): Form {
    const env = locals ? map(locals.map((local) => [local, local])) : NIL;
    return this.policy.atCompileTime(macro.definition ? [] : [macro], () => {
      if (!macro.definition) this.#runWaiting();
      const expand = (): unknown =>
        this.linker.call('run-macro', this.linker.varObject(macro.key), form, env);
      const context = `while the macro ${macro.key} was expanding`;
      return this.reporting(form.span, context, () =>
        this.inNamespace(this.world.current.name, expand),
      ) as Form;
    });
  }

  readTagged(form: TaggedForm): Form {
    return this.policy.atCompileTime([], () => {
      this.#runWaiting();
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
