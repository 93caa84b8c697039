/** Guesses why a symbol names nothing. */
import type { ErrorDetails } from '../diagnostics/diagnostic.ts';
import { nearestName } from '../diagnostics/nearest.ts';
import { SPECIAL_FORMS } from '../expand/expander.ts';
import { CORE, type Namespace, visibleVarsOf, type World } from '../expand/world.ts';
import type { Source, Span, SymbolForm } from '../forms/form.ts';
import { type Env, localsOf } from './env.ts';
import { adviceOnHabit } from './habits.ts';

/** The aliases that the library's namespaces usually get. */
const USUAL_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    str: 'clojure.string',
    string: 'clojure.string',
    s: 'clojure.string',
    set: 'clojure.set',
    walk: 'clojure.walk',
    edn: 'clojure.edn',
    io: 'clojure.java.io',
    shell: 'clojure.java.shell',
    math: 'clojure.math',
    pp: 'clojure.pprint',
    pprint: 'clojure.pprint',
    zip: 'clojure.zip',
    t: 'clojure.test',
    test: 'clojure.test',
    async: 'clojure.core.async',
  }),
);

/** Well-known names of namespaces that are not loaded until they are required. */
const USUALLY_REFERRED: Readonly<Record<string, readonly string[]>> = {
  'clojure.test': ['deftest', 'is', 'are', 'testing', 'run-tests', 'use-fixtures'],
  'clojure.pprint': ['pprint', 'print-table', 'cl-format'],
  'clojure.repl': ['doc', 'source', 'dir', 'apropos', 'pst'],
  'clojure.math': ['sqrt', 'pow', 'floor', 'ceil', 'round', 'sin', 'cos', 'PI'],
  'clojure.core.async': ['go', 'go-loop', 'chan', '<!', '>!', '<!!', '>!!'],
};

const TOKEN = /"(?:\\.|[^"\\])*"|;.*|\\.|[()[\]{}]|[^\s()[\]{}";,]+/g;

function requireAdvice(libspec: string): string {
  return `Add (:require ${libspec}) to the ns form,\nor write (require '${libspec}).`;
}

/** Where a definition of the name follows in the same source. */
function laterDefinition(name: string, { source, end }: Span): Span | undefined {
  const pattern = /^[ \t]*\(def[\w-]*\s+(?:\^(?:\{[^{}]*\}|\S+)\s+)*([^\s()[\]{}]+)/gm;
  pattern.lastIndex = end;
  for (const match of source.text.matchAll(pattern)) {
    if (match[1] === name) return spanOf(source, match.index + match[0].length - name.length, name.length);
  }
  return undefined;
}

function spanOf(source: Source, start: number, length: number): Span {
  const lines = source.text.slice(0, start).split('\n');
  return { source, start, end: start + length, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The bracket that ended a form which has the name in a vector, though the indentation puts the use inside it. */
function earlyClose(name: string, { source, start }: Span): Span | undefined {
  const from = source.text.lastIndexOf('\n(', start) + 1;
  const open: string[] = [];
  let isBound = false;
  for (const { 0: token, index } of source.text.slice(from, start).matchAll(TOKEN)) {
    isBound ||= token === name && open.includes('[');
    if ('([{'.includes(token)) open.push(token);
    else if (')]}'.includes(token) && open.pop() && open.length === 0) {
      const isOnLaterLine = source.text.slice(from + index, start).includes('\n');
      return isBound && isOnLaterLine ? spanOf(source, from + index, 1) : undefined;
    }
  }
  return undefined;
}

function aliasOf(world: World, namespace: Namespace): string | undefined {
  return [...world.current.aliases].find(([, target]) => target === namespace)?.[0];
}

function inOtherNamespace(world: World, name: string): string | undefined {
  const holders = [...world.namespaces.values()].filter(
    (namespace) =>
      namespace !== world.current && world.publicsOf(namespace).some((info) => info.name === name),
  );
  const holder = holders.find((namespace) => aliasOf(world, namespace)) ?? holders[0];
  if (holder?.name === CORE)
    return `${name} is in ${CORE}, but this namespace does not refer to it. Write ${CORE}/${name}.`;
  const alias = holder && aliasOf(world, holder);
  if (alias) return `${name} is in ${holder.name}. Write ${alias}/${name}.`;
  const home =
    holder?.name ?? Object.keys(USUALLY_REFERRED).find((key) => USUALLY_REFERRED[key].includes(name));
  return home && `${name} is in ${home}. ${requireAdvice(`[${home} :refer [${name}]]`)}`;
}

function suggestion(name: string | undefined): string | undefined {
  return name && `Did you mean ${name}${name.endsWith('?') ? '' : '?'}`;
}

export function explainUnresolvedSymbol(env: Env, { name, span }: SymbolForm): ErrorDetails {
  const { world } = env.unit;
  const closer = span && earlyClose(name, span);
  if (closer) {
    return {
      labels: [{ span: closer, message: `this ends the form that binds ${name}` }],
      hint: 'Going by the indentation, that is one closing bracket too many.',
    };
  }
  const later = span && laterDefinition(name, span);
  if (later) {
    return {
      labels: [{ span: later, message: 'defined only here' }],
      hint: `A file is compiled from the top down. Move this definition up, or put (declare ${name}) before its first use.`,
    };
  }
  if (/^%\d*$/.test(name))
    return { hint: `${name} is a parameter only inside #(...). For a remainder, use rem or mod.` };
  if (name.endsWith('#'))
    return { hint: `${name} becomes a fresh name only inside a syntax-quote, and not under ~.` };
  if (SPECIAL_FORMS.has(name) && !adviceOnHabit(name))
    return { hint: `${name} is a special form, not a value. It goes first in a pair of parentheses.` };
  const locals = (localsOf(env).symbols() ?? []).map((local) => local.name).reverse();
  const vars = visibleVarsOf(world.current);
  const own = vars.filter(([, info]) => info.ns !== CORE).map(([key]) => key);
  const hint =
    adviceOnHabit(name) ??
    inOtherNamespace(world, name) ??
    suggestion(nearestName(name, [...locals, ...own, ...vars.map(([key]) => key), ...SPECIAL_FORMS]));
  return { hint };
}

export function explainMissingVar(env: Env, form: SymbolForm, namespace: Namespace): ErrorDetails {
  const { world } = env.unit;
  const { ns, name, span } = form;
  if (!span) {
    return {
      hint:
        `Syntax-quote turned ${name} into ${ns}/${name}, which is not defined.\n` +
        `For a parameter of the macro, write ~${name}. For a local of the code that it makes, write ${name}#.`,
    };
  }
  const names = world.publicsOf(namespace).map((info) => info.name);
  if (names.length === 0) return { hint: `${namespace.name} has no public vars. Has it been required?` };
  const nearest = nearestName(name, names);
  return { hint: suggestion(nearest && `${ns}/${nearest}`) };
}

export function explainMissingNamespace(env: Env, { name }: SymbolForm, ns: string): ErrorDetails {
  const { world } = env.unit;
  if (/(^|\.)[A-Z][^.]*$/.test(ns)) {
    const known = [...world.classes.all()].find(
      (info) => info.name.endsWith(`.${ns}`) && !info.name.startsWith('clove.'),
    );
    return {
      hint: known
        ? `Add (:import ${known.name}) to the ns form, or write ${known.name}/${name}.`
        : `If ${ns} is a Java class, Clove lacks it.`,
    };
  }
  const holds = (other: string): boolean => world.namespaces.get(other)?.vars.has(name) ?? true;
  const loaded = [...world.namespaces.keys()];
  const usual = [USUAL_ALIASES.get(ns), ...loaded.filter((other) => other.endsWith(`.${ns}`))].find(
    (other) => other !== undefined && holds(other),
  );
  const alias = usual && world.namespaces.has(usual) && aliasOf(world, world.namespace(usual));
  if (alias) return { hint: `${usual} has the alias ${alias} here. Write ${alias}/${name}.` };
  if (usual) return { hint: requireAdvice(`[${usual} :as ${ns}]`) };
  const nearest = nearestName(ns, [...world.current.aliases.keys(), ...loaded]);
  if (nearest && world.findVar({ ns: nearest, name })) return { hint: suggestion(`${nearest}/${name}`) };
  return { hint: requireAdvice(ns.includes('.') ? `[${ns}]` : `[its.namespace :as ${ns}]`) };
}
