import type { ClassTable } from '../ir/classes.ts';
import type { DefNode, Node } from '../ir/node.ts';
import { walkWithClasses } from './usage.ts';

/**
 * Definitions without effects, of vars that no linked code mentions. Each is compiled with the first code that does,
 * so a program pays only for the part of a library that it reaches.
 */
export class DormantDefinitions {
  readonly #classes: ClassTable;
  readonly #byVar = new Map<string, DefNode[]>();

  constructor(classes: ClassTable) {
    this.#classes = classes;
  }

  has(key: string): boolean {
    return this.#byVar.has(key);
  }

  add(node: DefNode): void {
    this.#byVar.set(node.var, [...(this.#byVar.get(node.var) ?? []), node]);
  }

  /** The definitions that must run before the code does. They stay here until `remove`. */
  reachedBy(nodes: readonly Node[]): DefNode[] {
    const reached = new Set<DefNode>();
    const seenClasses = new Set<string>();
    const visit = (node: Node): void => {
      if ('var' in node) for (const definition of this.#byVar.get(node.var) ?? []) reached.add(definition);
    };
    if (this.#byVar.size > 0)
      for (const node of nodes) walkWithClasses(this.#classes, node, seenClasses, visit);
    for (const definition of reached) walkWithClasses(this.#classes, definition, seenClasses, visit);
    return [...reached];
  }

  remove(definitions: readonly DefNode[]): void {
    for (const definition of definitions) this.#byVar.delete(definition.var);
  }
}
