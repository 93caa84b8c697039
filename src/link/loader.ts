/** Goes through sources form by form, following `require`. What to do with each form's IR is up to the caller. */
import { analyzeTopLevel } from '../analyze/analyze.ts';
import { INLINER_NAME, inlinerDefinition } from '../analyze/inline-functions.ts';
import { CompileError } from '../diagnostics/diagnostic.ts';
import { inPhase } from '../diagnostics/phases.ts';
import { type Expander, NO_LOCALS } from '../expand/expander.ts';
import { CORE, type World } from '../expand/world.ts';
import { coreSymbol, list, NIL, quote, symbol } from '../forms/build.ts';
import type { Form, Source, Span, SymbolForm } from '../forms/form.ts';
import { isKeyword, isSymbol } from '../forms/inspect.ts';
import { isStackOverflow } from '../host/errors.ts';
import type { Node } from '../ir/node.ts';
import type { VarInfo } from '../ir/vars.ts';
import { Reader } from '../reader/reader.ts';
import { type ModuleSpec, moduleSpecOf, requireModule } from './foreign.ts';
import {
  addAlias,
  applyLibspec,
  existingNamespace,
  type Libspec,
  libspecsOf,
  optionsOf,
  refer,
  requireSymbol,
} from './namespace-operations.ts';
import { explainMissingFile } from './missing-namespace.ts';
import { preloadedNamedIn } from './preloaded.ts';
import type { Classpath, ModuleFinder } from './program.ts';

export interface TopLevel {
  readonly node: Node;
  readonly span?: Span;
  /** The namespace that is current when it runs. */
  readonly namespace: string;
  /** The value of `*file*` while it runs. */
  readonly file?: string | null;
  readonly wantsValue: boolean;
}

/** Work that stops at each top-level form, and is resumed with that form's value. */
export type Steps<T = void> = Generator<TopLevel, T, unknown>;

/** The functions of clojure.core that `operate` carries out. */
export const NAMESPACE_OPERATIONS: ReadonlySet<string> = new Set([
  'in-ns',
  'require',
  'use',
  'refer',
  'alias',
  'load',
]);

/** Runs steps to their end, handing each form to `execute`. */
export function drive<T>(steps: Steps<T>, execute: (form: TopLevel) => unknown): T {
  let step = steps.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = execute(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return step.value;
}

/** Gives a form the blame for an error without a place, and for the compiler's own stack overflow. */
export function withinStack<T>(span: Span | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    // A form that a macro made may have no place of its own.
    if (error instanceof CompileError && !error.diagnostic.span) error.amend({ span });
    if (!isStackOverflow(error)) throw error;
    throw new CompileError('This form is nested too deeply to compile', span, {
      hint: 'A macro may be expanding without end.',
      exceptionClass: 'java.lang.StackOverflowError',
    });
  }
}

function constantValue(form: Form): Form | undefined {
  if (form.kind === 'keyword' || form.kind === 'string') return form;
  return form.kind === 'list' && isSymbol(form.items[0], 'quote') ? form.items[1] : undefined;
}

export function pathOf(namespace: string): string {
  return namespace.replaceAll('-', '_').replaceAll('.', '/');
}

function readNext(reader: Reader): Form | undefined {
  try {
    return reader.read();
  } catch (error) {
    throw inPhase(error, 'read-source');
  }
}

export const NO_FILE = 'NO_SOURCE_PATH';

export class Loader {
  /** What `*file*` should be. */
  currentFile: string | null = NO_FILE;
  /** Whether to go on to a source's next form after this error. */
  recovers?: (error: CompileError, form: Form) => boolean;
  readonly #expander: Expander;
  readonly #world: World;
  readonly #classpath: Classpath;
  readonly #findModule: ModuleFinder | undefined;
  /** The paths that are being loaded, outermost first. */
  readonly #loading: string[] = [];

  constructor(expander: Expander, classpath: Classpath, findModule?: ModuleFinder) {
    this.#expander = expander;
    this.#world = expander.world;
    this.#classpath = classpath;
    this.#findModule = findModule;
  }

  enterUserNamespace(): void {
    const world = this.#world;
    world.current = world.namespace('user');
    refer(world, world.namespace(CORE), new Map());
  }

  /** For loads that were stopped where they could not unwind. */
  forgetLoading(): void {
    this.#loading.length = 0;
  }

  /** Gives the value of the last form, if it is wanted. The namespace stays as the source leaves it. */
  *source(
    source: Source,
    wantsValue = false,
    file: string | null = source.name.startsWith('<') ? NO_FILE : source.name,
  ): Steps<unknown> {
    const reader = new Reader(source, { resolver: this.#world });
    this.currentFile = file;
    let value: unknown = null;
    for (let form = readNext(reader); form; form = readNext(reader)) {
      try {
        yield* this.preload(form);
        value = yield* this.form(form, wantsValue, undefined, source.inJar);
      } catch (error) {
        if (!(error instanceof CompileError && this.recovers?.(error, form))) throw error;
      }
    }
    return value;
  }

  /** Loads the namespaces that the form names, of those that a JVM program finds loaded. */
  *preload(form: Form): Steps {
    for (const name of preloadedNamedIn(form)) {
      const path = pathOf(name);
      if (!this.#world.loaded.has(name) && !this.#loading.includes(path) && this.#find(path))
        yield* this.namespace(symbol(name));
    }
  }

  /** Like `source`, but what the file sets ends with it. */
  *file(source: Source, wantsValue = false, file?: string | null): Steps<unknown> {
    const world = this.#world;
    const { current, uncheckedMath } = world;
    const { currentFile } = this;
    try {
      return yield* this.source(source, wantsValue, file);
    } finally {
      this.currentFile = currentFile;
      world.current = current;
      world.uncheckedMath = uncheckedMath;
    }
  }

  *form(original: Form, wantsValue: boolean, outerSpan?: Span, inJar = false): Steps<unknown> {
    const span = original.span ?? outerSpan;
    const form = withinStack(span, () => this.#expander.expand(original, NO_LOCALS));
    const [head, ...rest] = form.kind === 'list' ? form.items : [];
    if (isSymbol(head, 'do') && rest.length > 0) {
      for (const part of rest.slice(0, -1)) yield* this.form(part, false, span, inJar);
      // As on the JVM, a namespace counts as loaded from the end of its `ns` form.
      if (this.#isNsForm(original)) this.#world.loaded.add(this.#world.current.name);
      return yield* this.form(rest.at(-1)!, wantsValue, span, inJar);
    }
    const callee = head?.kind === 'symbol' ? this.#world.findVar(head) : undefined;
    const args =
      callee?.ns === CORE && NAMESPACE_OPERATIONS.has(callee.name) ? rest.map(constantValue) : undefined;
    if (args?.every((arg) => arg !== undefined)) {
      yield* this.operate(callee!.name, args, span);
      const value = callee!.name === 'in-ns' ? list(coreSymbol('create-ns'), quote(args[0])) : NIL;
      return wantsValue ? yield* this.form(value, true, span) : null;
    }
    const node = withinStack(span, () => analyzeTopLevel(this.#expander, form, span, inJar));
    // A library inlines only for speed, and often to insides of the JVM that Clove lacks.
    if (node.op === 'def' && !inJar) yield* this.#defineInliner(this.#world.var(node.var), form, span);
    return yield { node, span, namespace: this.#world.current.name, file: this.currentFile, wantsValue };
  }

  #isNsForm(form: Form): boolean {
    const head = form.kind === 'list' ? form.items[0] : undefined;
    return head?.kind === 'symbol' && this.#world.findVar(head)?.key === `${CORE}/ns`;
  }

  *#defineInliner(info: VarInfo, form: Form, span: Span | undefined): Steps {
    const definition = inlinerDefinition(form);
    info.inliner = undefined;
    if (!definition) return;
    yield* this.form(definition, false, span);
    const { vars } = this.#world.current;
    info.inliner = vars.get(INLINER_NAME + info.name);
    vars.delete(INLINER_NAME + info.name);
  }

  *operate(operation: string, args: readonly Form[], span?: Span): Steps {
    const world = this.#world;
    try {
      if (operation === 'in-ns') world.current = world.namespace(requireSymbol(args[0]).name);
      else if (operation === 'alias')
        addAlias(world, requireSymbol(args[0]), existingNamespace(world, requireSymbol(args[1])));
      else if (operation === 'refer')
        refer(world, existingNamespace(world, requireSymbol(args[0])), optionsOf(args.slice(1)));
      else if (operation === 'load') for (const path of args) yield* this.#load(path);
      else yield* this.#require(args, operation === 'use');
    } catch (error) {
      if (!(error instanceof CompileError) || error.diagnostic.span) throw error;
      throw new CompileError(error.message, span, error.diagnostic);
    }
  }

  *#require(args: readonly Form[], refersAll: boolean): Steps {
    const reloads = args.some((arg) => isKeyword(arg, 'reload') || isKeyword(arg, 'reload-all'));
    for (const spec of args.flatMap<ModuleSpec | Libspec>((arg) => moduleSpecOf(arg) ?? libspecsOf(arg))) {
      if ('specifier' in spec) {
        const node = requireModule(this.#world, this.#findModule, spec);
        const namespace = this.#world.current.name;
        yield { node, span: spec.specifier.span, namespace, file: this.currentFile, wantsValue: false };
        continue;
      }
      const isOnlyAlias = spec.options.has('as-alias') && spec.options.size === 1 && !refersAll;
      if (!isOnlyAlias) yield* this.namespace(spec.name, reloads);
      applyLibspec(this.#world, spec, refersAll);
    }
  }

  *namespace(name: SymbolForm, reloads = false): Steps {
    const world = this.#world;
    const path = pathOf(name.name);
    if (world.loaded.has(name.name) && !reloads) return;
    // A namespace that `ns` made in a source that is no file of its own counts as loaded.
    if (world.namespaces.get(name.name)?.vars.size && !this.#loading.includes(path) && !this.#find(path))
      return;
    try {
      yield* this.#loadPath(path, name);
    } catch (error) {
      if (!reloads) world.loaded.delete(name.name);
      throw error;
    }
    if (!world.namespaces.has(name.name)) {
      throw new CompileError(`namespace '${name.name}' not found after loading '/${path}'`, name.span, {
        hint: `The file should start with (ns ${name.name}).`,
        exceptionClass: 'java.lang.Exception',
      });
    }
    world.loaded.add(name.name);
  }

  *#load(path: Form): Steps {
    if (path.kind !== 'string') throw new CompileError('load takes paths as strings', path.span);
    const folder = pathOf(this.#world.current.name).replace(/[^/]*$/, '');
    yield* this.#loadPath(path.value.startsWith('/') ? path.value.slice(1) : folder + path.value, path);
  }

  #find(path: string): Source | undefined {
    return this.#classpath(`${path}.clj`) ?? this.#classpath(`${path}.cljc`);
  }

  *#loadPath(path: string, origin: Form): Steps {
    if (this.#loading.includes(path)) {
      const chain = [...this.#loading.slice(this.#loading.indexOf(path)), path]
        .map((link) => `/${link}`)
        .join('->');
      throw new CompileError(`Cyclic load dependency: ${chain}`, origin.span, {
        hint: 'Move what these namespaces share into one that requires none of them.',
        exceptionClass: 'java.lang.Exception',
      });
    }
    const source = this.#find(path);
    if (!source) {
      const note = path.includes('_')
        ? ' Please check that namespaces with dashes use underscores in the Clojure file name.'
        : '';
      const message = `Could not locate ${path}__init.class, ${path}.clj or ${path}.cljc on classpath.${note}`;
      throw new CompileError(message, origin.span, {
        hint: explainMissingFile(path, this.#classpath),
        exceptionClass: 'java.io.FileNotFoundException',
      });
    }
    this.#loading.push(path);
    try {
      yield* this.file(source, false, path + (source.name.endsWith('.cljc') ? '.cljc' : '.clj'));
    } finally {
      this.#loading.pop();
    }
  }
}
