/** Works out how much a build must know of its own vars and namespaces, and whether it needs the compiler. */
import { CompileError } from '../../diagnostics/diagnostic.ts';
import { CORE, type Namespace, visibleVarsOf, type World } from '../../expand/world.ts';
import type { Form, Span, SymbolForm } from '../../forms/form.ts';
import { isKeyword } from '../../forms/inspect.ts';
import type { Node } from '../../ir/node.ts';
import { isFlagged, type VarInfo } from '../../ir/vars.ts';
import type { TopLevel } from '../loader.ts';
import { type Libspec, libspecsOf } from '../namespace-operations.ts';
import { constantForm } from './constants.ts';
import { Reach } from './reach.ts';

/** A reachable use of a function of the image. */
export interface Call {
  readonly name: string;
  readonly at?: Span;
  /** The top-level form that leads to it. */
  readonly from?: Span;
}

type Role =
  /** Can define vars, as well as needing the compiler. */
  | 'evaluates'
  | 'expands'
  | 'requires'
  | 'changes'
  | 'resolves'
  | 'requires-and-resolves'
  | 'lists-vars'
  | 'lists-everything'
  | 'lists-imports'
  | 'lists-aliases'
  | 'lists-namespaces'
  | 'finds-namespace'
  | 'reads-file';

const FUNCTIONS: Readonly<Record<Role, string>> = {
  evaluates: `eval load load-string load-file load-reader intern run-compiler-job clojure.lang.Var/intern
    clojure.lang.Compiler/eval clojure.lang.Compiler/load clojure.lang.Compiler/loadFile`,
  expands: 'macroexpand macroexpand-1 clojure.walk/macroexpand-all ask-compiler',
  requires: 'require use',
  changes: 'alias refer ns-unmap ns-unalias remove-ns',
  resolves: 'resolve ns-resolve find-var clojure.lang.Var/find clojure.lang.RT/var .findInternedVar',
  'requires-and-resolves': 'requiring-resolve',
  'lists-vars': 'ns-publics ns-interns',
  'lists-everything': 'ns-map ns-refers .getMappings .getMapping',
  'lists-imports': 'ns-imports',
  'lists-aliases': 'ns-aliases .getAliases .lookupAlias',
  'lists-namespaces': 'all-ns loaded-libs',
  'finds-namespace': 'find-ns the-ns ns-name create-ns clojure.lang.Namespace/find',
  'reads-file': '*file* *source-path*',
};

const ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries(FUNCTIONS).flatMap(([role, names]) =>
    names.split(/\s+/).map((name) => [/^\.|\//.test(name) ? name : `${CORE}/${name}`, role as Role] as const),
  ),
);

/** Where a namespace's source is: among Clove's own, on the user's classpath, or nowhere. */
export type Origin = (namespace: string) => 'shipped' | 'classpath' | undefined;

export class Needs {
  /** The first call that needs the compiler. */
  compiler?: Call;
  /** The first call that could define vars as the program runs. */
  evaluation?: Call;
  /** The vars that the table holds. */
  readonly vars = new Set<VarInfo>();
  /** The namespaces of which it holds all. */
  readonly listed = new Set<string>();
  /** The names that are resolved as they stand, which may be those of classes. */
  readonly resolved: SymbolForm[] = [];
  /** The plain symbols that reachable code holds, and the namespaces of its qualified ones. */
  readonly symbols = new Set<string>();
  readonly strings = new Set<string>();
  hasNamespaces = false;
  hasMappings = false;
  hasAllClasses = false;
  readsFile = false;
  #resolvesAnything = false;
  #listsAnyNamespace = false;
  #findsEveryNamespace = false;
  #change?: Call;
  #root?: Span;
  readonly #world: World;
  readonly #origin: Origin;
  readonly #reach: Reach;
  /** The namespaces whose forms have come so far. */
  readonly #entered = new Set<string>();
  readonly #plainSymbols = new Set<string>();
  readonly #callees = new Set<Node>();
  readonly #exposed = new Set<VarInfo>();

  constructor(world: World, origin: Origin) {
    this.#world = world;
    this.#origin = origin;
    this.#reach = new Reach(world, (node) => this.#visit(node));
  }

  /** Takes the program's next top-level form. */
  add({ node, span, namespace }: TopLevel): void {
    this.#root = span;
    this.#entered.add(namespace);
    this.#reach.add(node);
  }

  /** What is in the table can run, and may ask for more. This goes on until nothing is added. */
  settle(): void {
    let size;
    do {
      size = this.#exposed.size;
      this.#fillTable();
      this.#reach.settle();
    } while (size !== this.#exposed.size);
    // The table shows namespaces as the compiler left them, and cannot follow changes.
    if (this.hasMappings) this.compiler ??= this.#change;
  }

  #visit(node: Node): boolean {
    if (node.op === 'literal') {
      const { value } = node;
      if (value.kind === 'symbol') this.#noteSymbol(value);
      if (value.kind === 'string') this.strings.add(value.value);
    } else if (node.op === 'invoke' && node.fn.op === 'var') {
      const [first] = node.args;
      // That `ns` quotes the namespace's name is no sign that the program will ask for it.
      if (node.fn.var === `${CORE}/describe-ns`) return false;
      if (node.fn.var === `${CORE}/symbol` && first?.op === 'literal' && first.value.kind === 'string')
        this.#plainSymbols.add(first.value.value);
      this.#callees.add(node.fn);
      this.#use(node.fn.var, node.at ?? node.fn.at, node.args);
    } else if (node.op === 'var' && !this.#callees.has(node)) this.#use(node.var, node.at);
    else if (node.op === 'the-var') this.#use(node.var);
    else if (node.op === 'method') this.#use(`.${node.name}`, node.at);
    return true;
  }

  #noteSymbol({ ns, name }: Pick<SymbolForm, 'ns' | 'name'>): void {
    this.symbols.add(ns ?? name);
    if (ns === null) this.#plainSymbols.add(name);
  }

  /** Without `operands`, the function is used as a value and could be given anything. */
  #use(key: string, at?: Span, operands?: readonly Node[]): void {
    const role = ROLES.get(key);
    if (!role) return;
    const call = { name: key.replace(`${CORE}/`, ''), at, from: this.#root };
    const args = operands?.map(constantForm);
    const last = args?.at(-1);
    const name = last?.kind === 'symbol' ? last : undefined;
    this.hasNamespaces ||= role !== 'reads-file' && role !== 'changes';
    this.hasMappings ||= /resolves|^lists-(?!namespaces)/.test(role);
    switch (role) {
      case 'evaluates':
        return this.#evaluates(call);
      case 'expands':
        this.compiler ??= call;
        return;
      case 'requires':
        return this.#requires(call, args);
      case 'changes':
        this.#change ??= call;
        return;
      case 'requires-and-resolves':
        if (!name) this.#evaluates(call);
        else if (name.ns !== null) this.#requiresNamespace(call, name.ns);
        return this.#resolves(name);
      case 'resolves':
        return this.#resolves(name);
      case 'lists-vars':
        if (name) this.listed.add(name.name);
        else this.#listsAnyNamespace = true;
        return;
      case 'lists-everything':
        return this.#resolves(undefined);
      case 'lists-imports':
        this.hasAllClasses = true;
        return;
      case 'lists-namespaces':
        this.#findsEveryNamespace = true;
        return;
      case 'reads-file':
        this.readsFile = true;
        return;
      case 'lists-aliases':
      case 'finds-namespace':
    }
  }

  #evaluates(call: Call): void {
    this.compiler ??= call;
    this.evaluation ??= call;
  }

  #resolves(name: SymbolForm | undefined): void {
    if (name) this.resolved.push(name);
    else this.#resolvesAnything = this.hasAllClasses = true;
  }

  #requires(call: Call, args: readonly (Form | undefined)[] | undefined): void {
    const specs = args && constantLibspecs(args);
    if (!specs) return this.#evaluates(call);
    if (args.some((arg) => isKeyword(arg, 'reload') || isKeyword(arg, 'reload-all'))) this.#evaluates(call);
    for (const { name, options } of specs) {
      if (options.size > 0 || call.name === 'use') this.#change ??= call;
      if (!options.has('as-alias')) this.#requiresNamespace(call, name.name);
    }
  }

  /** One that is nowhere stays missing, and the program gets the same exception as under `run`. */
  #requiresNamespace(call: Call, name: string): void {
    this.symbols.add(name);
    if (!this.#entered.has(name) && !this.#world.loaded.has(name) && this.#origin(name))
      this.#evaluates(call);
  }

  #isListed({ name, vars }: Namespace): boolean {
    if (this.#resolvesAnything || this.listed.has(name)) return true;
    if (!this.#listsAnyNamespace) return false;
    const isOfImage = [...vars.values()].some((info) => info.ns === name && info.definition);
    const isShipped = isOfImage || this.#origin(name) === 'shipped';
    return !isShipped || this.#findsEveryNamespace || this.#plainSymbols.has(name);
  }

  #fillTable(): void {
    const namespaces = [...this.#world.namespaces.values()];
    for (const namespace of namespaces.filter((candidate) => this.#isListed(candidate))) {
      this.listed.add(namespace.name);
      // Clove's own functions that need the compiler are in every full table, so they cannot count.
      const counts = this.#origin(namespace.name) !== 'shipped';
      for (const [, info] of visibleVarsOf(namespace)) {
        if (info.ns === namespace.name) this.#include(info, counts && !info.definition);
      }
    }
    for (const { ns, name } of [...this.resolved]) {
      for (const namespace of namespaces) {
        const owner = ns === null ? namespace : (namespace.aliases.get(ns) ?? this.#world.namespaces.get(ns));
        const info = owner?.vars.get(name);
        if (info && !(info.definition && isFlagged(info, 'private'))) this.#include(info, true);
      }
    }
  }

  #include(info: VarInfo, mayRun: boolean): void {
    this.vars.add(info);
    if (!mayRun || isFlagged(info, 'macro') || this.#exposed.has(info)) return;
    this.#exposed.add(info);
    this.#reach.expose(info.key);
    this.#use(info.key);
  }
}

function constantLibspecs(args: readonly (Form | undefined)[]): Libspec[] | undefined {
  try {
    return args.every((arg) => arg !== undefined) ? args.flatMap((arg) => libspecsOf(arg)) : undefined;
  } catch (error) {
    // The compiler will say what is wrong with them, if the call is ever made.
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}
