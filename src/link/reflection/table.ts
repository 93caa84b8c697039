/** Generates the code that fills in a closed build's table: see src/stdlib/image/runtime/namespace_table.clj. */
import { classLiteral } from '../../analyze/symbols.ts';
import { CORE, defaultImportsOf, type Namespace, type World } from '../../expand/world.ts';
import type { ClassInfo } from '../../ir/classes.ts';
import { booleanNode, callCore, isInert, NIL_NODE, type Node, stringNode, walk } from '../../ir/node.ts';
import { OBJECTS } from '../../ir/types.ts';
import type { VarInfo } from '../../ir/vars.ts';
import { NO_FILE, type TopLevel } from '../loader.ts';
import type { Needs } from './needs.ts';

function symbolNode(name: string): Node {
  return { op: 'literal', value: { kind: 'symbol', ns: null, name } };
}

function arrayNode(args: readonly Node[]): Node {
  return { op: 'intrinsic', name: 'array-of', class: OBJECTS, args };
}

function mapNode<T>(entries: Iterable<readonly [string, T]>, valueOf: (value: T) => Node): Node {
  const slots = [...entries].flatMap(([name, value]) => [symbolNode(name), valueOf(value)]);
  return slots.length > 0
    ? callCore('map-from-array', arrayNode(slots))
    : { op: 'var', var: `${CORE}/empty-map` };
}

function varNode({ key }: VarInfo): Node {
  return { op: 'the-var', var: key };
}

function classesNode(needs: Needs, classes: Iterable<[string, ClassInfo]>): Node {
  const isWanted = (name: string): boolean =>
    needs.hasAllClasses || needs.resolved.some((resolved) => resolved.name === name);
  const wanted = [...classes].filter(([name]) => isWanted(name));
  return mapNode(wanted, ({ key }) => classLiteral(key));
}

function allClasses(world: World): Map<string, ClassInfo> {
  const named = [...world.classes.all()].filter(
    (info) => world.classes.named(info.name) === info && !info.array,
  );
  return new Map([...named.map((info) => [info.name, info] as const), ...defaultImportsOf(world)]);
}

function namespaceNode(world: World, needs: Needs, namespace: Namespace): Node {
  const start = [stringNode(namespace.name), booleanNode(world.loaded.has(namespace.name))];
  if (!needs.hasMappings) return callCore('table-add-namespace', ...start);
  const core = [...needs.vars].filter((info) => info.ns === CORE);
  const unreferred = core.filter((info) => namespace.vars.get(info.name) !== info);
  const refers = [...namespace.vars].filter(
    ([name, info]) =>
      info.ns !== namespace.name && needs.vars.has(info) && !(info.ns === CORE && info.name === name),
  );
  return callCore(
    'table-describe-namespace',
    ...start,
    booleanNode(needs.listed.has(namespace.name)),
    mapNode(refers, varNode),
    unreferred.length === core.length || namespace.name === CORE
      ? NIL_NODE
      : callCore('set-from-array', arrayNode(unreferred.map(({ name }) => symbolNode(name)))),
    classesNode(needs, namespace.imports),
    mapNode(namespace.aliases, ({ name }) => symbolNode(name)),
  );
}

function definedBy(root: Node): string[] {
  const keys: string[] = [];
  walk(root, (node) => void (node.op === 'def' && keys.push(node.var)));
  return keys;
}

function hasEffects({ node }: TopLevel): boolean {
  return node.op !== 'def' || !isInert(node.meta) || (node.init !== undefined && !isInert(node.init));
}

/** `ns` describes its namespace with a call that does nothing in other builds. */
function keepingDescription(form: TopLevel): TopLevel {
  const { node } = form;
  const describes = node.op === 'invoke' && node.fn.op === 'var' && node.fn.var === `${CORE}/describe-ns`;
  return describes ? { ...form, node: callCore('table-set-meta', ...node.args) } : form;
}

/** Each namespace and var enters the table where the program comes to it, as it would under `run`. */
function withTable(world: World, needs: Needs, forms: readonly TopLevel[]): TopLevel[] {
  const definitions = forms.map(({ node }) => definedBy(node));
  const [entered, defined] = [new Set(forms.map(({ namespace }) => namespace)), new Set(definitions.flat())];
  const aliased = new Set([...world.namespaces.values()].flatMap(({ aliases }) => [...aliases.values()]));
  // One that `create-ns` made is empty, and the program makes it again.
  const namespaces = new Set(
    [...world.namespaces.values()].filter((one) => one.vars.size > 0 || aliased.has(one)),
  );
  const vars = new Set(needs.vars);
  const result: TopLevel[] = [];
  const add = (node: Node): void =>
    void result.push({ node, namespace: result.at(-1)?.namespace ?? 'user', wantsValue: false });
  const addNamespace = (namespace: Namespace | undefined): void => {
    if (namespace && namespaces.delete(namespace)) add(namespaceNode(world, needs, namespace));
  };
  let due = [...vars].filter(({ key }) => !defined.has(key));
  const addDueVars = (): void => {
    const added = due.filter((info) => vars.delete(info));
    for (const { ns } of added) addNamespace(world.namespaces.get(ns));
    if (added.length > 0) add(callCore('table-add-vars', arrayNode(added.map(varNode))));
    due = [];
  };

  if (needs.hasMappings) add(callCore('table-set-classes', classesNode(needs, allClasses(world))));
  for (const namespace of namespaces) {
    if (!entered.has(namespace.name) || namespace.name === 'user') addNamespace(namespace);
  }
  forms.forEach((form, at) => {
    addNamespace(world.namespaces.get(form.namespace));
    due.push(...definitions[at].map((key) => world.var(key)));
    if (hasEffects(form)) addDueVars();
    result.push(keepingDescription(form));
  });
  addDueVars();
  return result;
}

function withFiles(forms: readonly TopLevel[]): TopLevel[] {
  let current: string | null = NO_FILE;
  return forms.flatMap((form) => {
    const { file = current } = form;
    if (file === current || !hasEffects(form)) return [form];
    current = file;
    return [{ ...form, node: callCore('set-file', file === null ? NIL_NODE : stringNode(file)) }, form];
  });
}

/** The forms of a closed build, with what its reflection needs. Other programs stay as they are. */
export function withReflection(world: World, needs: Needs, forms: readonly TopLevel[]): readonly TopLevel[] {
  const located = needs.readsFile ? withFiles(forms) : forms;
  return needs.hasNamespaces ? withTable(world, needs, located) : located;
}
