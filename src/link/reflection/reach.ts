/** Finds the code of a recorded program that could run, before any of it is typed or emitted. */
import { type ClassTable, type Method, selectorOf } from '../../ir/classes.ts';
import type { Declarations } from '../../ir/declarations.ts';
import { isInert, type Node, walk } from '../../ir/node.ts';
import { Conditions } from '../dead-forms.ts';

/** Returns false to skip the node's children. */
export type Visitor = (node: Node) => boolean | void;

function push<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function isExported(meta: Node): boolean {
  let found = false;
  walk(meta, (node) => {
    found ||= node.op === 'literal' && node.value.kind === 'keyword' && node.value.name === 'export';
  });
  return found;
}

function isCalledByImage(classes: ClassTable, { owner, selector }: Method): boolean {
  const ancestors = [...classes.ancestors(owner)].map((key) => classes.get(key));
  return ancestors.some((ancestor) => ancestor.inImage && ancestor.methods.has(selector));
}

/** Code waits behind keys: a var's key, `#'key` for its metadata, or `.selector` for methods. */
export class Reach {
  readonly #declarations: Declarations;
  readonly #visit: Visitor;
  readonly #conditions = new Conditions();
  readonly #opened = new Set<string>();
  readonly #waiting = new Map<string, Node[]>();
  readonly #constructed = new Set<string>();
  readonly #seen = new Set<Node>();
  readonly #pending: Node[] = [];

  constructor(declarations: Declarations, visit: Visitor) {
    this.#declarations = declarations;
    this.#visit = visit;
  }

  /** Takes the program's next top-level form. */
  add(node: Node): void {
    const keys = this.#conditions.of(node);
    if (node.op === 'def') {
      this.#await(keys.length > 0 || (node.init && isInert(node.init)) ? node.var : undefined, node.init);
      this.#await(isInert(node.meta) ? `#'${node.var}` : undefined, node.meta);
      if (isExported(node.meta)) this.#open(node.var);
    } else if (keys.length > 0) for (const key of keys) this.#await(key, node);
    else this.#await(undefined, node);
    this.settle();
  }

  /** Notes that the program can get hold of a var, and so of its value and its metadata. */
  expose(key: string): void {
    this.#open(key);
    this.#open(`#'${key}`);
  }

  settle(): void {
    for (let root = this.#pending.pop(); root; root = this.#pending.pop()) {
      if (this.#seen.has(root)) continue;
      this.#seen.add(root);
      walk(root, (node) => {
        this.#follow(node);
        return this.#visit(node);
      });
    }
  }

  #follow(node: Node): void {
    if (node.op === 'var') this.#open(node.var);
    else if (node.op === 'the-var') this.expose(node.var);
    else if (node.op === 'method') this.#open(`.${selectorOf(node.name, node.args.length - 1)}`);
    else if (node.op === 'new') this.#construct(node.class);
  }

  #construct(key: string): void {
    const { classes } = this.#declarations;
    if (classes.get(key).inImage || this.#constructed.has(key)) return;
    this.#constructed.add(key);
    for (const method of classes.get(key).methods.values())
      this.#await(isCalledByImage(classes, method) ? undefined : `.${method.selector}`, method.code?.().body);
  }

  #await(key: string | undefined, code: Node | undefined): void {
    if (!code) return;
    if (key === undefined || this.#opened.has(key)) this.#pending.push(code);
    else push(this.#waiting, key, code);
  }

  #open(key: string): void {
    if (this.#opened.has(key)) return;
    this.#opened.add(key);
    for (const code of this.#waiting.get(key) ?? []) this.#pending.push(code);
  }
}
