/** Completion and look-up, from the compiler's namespaces. */
import { SPECIAL_FORMS } from '../expand/expander.ts';
import { importsOf, visibleVarsOf, type World } from '../expand/world.ts';
import { symbol } from '../forms/build.ts';
import type { Form, MapForm } from '../forms/form.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import type { Session } from '../link/session.ts';
import type { Completion, Description } from './protocol.ts';

function ofVar(candidate: string, info: VarInfo): Completion {
  if (isFlagged(info, 'macro')) return { candidate, type: 'macro', ns: info.ns };
  return { candidate, type: isFlagged(info, 'function') ? 'function' : 'var', ns: info.ns };
}

function split(text: string): { ns: string | null; name: string } {
  const slash = text.indexOf('/', 1);
  return slash < 0 ? { ns: null, name: text } : { ns: text.slice(0, slash), name: text.slice(slash + 1) };
}

function qualifiedCandidates(world: World, owner: string): Completion[] {
  const namespace = world.findNamespace(owner);
  if (namespace) return world.publicsOf(namespace).map((info) => ofVar(`${owner}/${info.name}`, info));
  const key = world.findClass(owner)?.key;
  return [...world.vars.values()]
    .filter((info) => info.ns === key && !isFlagged(info, 'private'))
    .map((info) => ({ candidate: `${owner}/${info.name}`, type: 'static-method' }));
}

function plainCandidates(world: World): Completion[] {
  const { current } = world;
  const ofType = (type: Completion['type'], names: Iterable<string>): Completion[] =>
    [...names].map((candidate) => ({ candidate, type }));
  const classNames = [...world.classes.all()]
    .map(({ name }) => name)
    .filter((name) => !/^(clove\.|\[)/.test(name));
  return [
    ...visibleVarsOf(current).map(([name, info]) => ofVar(name, info)),
    ...ofType(
      'special-form',
      [...SPECIAL_FORMS].filter((name) => !name.endsWith('*')),
    ),
    ...ofType('namespace', [...world.namespaces.keys(), ...current.aliases.keys()]),
    ...ofType('class', [...importsOf(world, current).keys(), ...classNames]),
  ];
}

/** The names in the current namespace that start with `prefix`, sorted. */
export function completionsOf(world: World, prefix: string): Completion[] {
  const { ns } = split(prefix);
  const all = ns === null ? plainCandidates(world) : qualifiedCandidates(world, ns);
  const matching = all.filter(({ candidate }) => candidate.startsWith(prefix));
  const distinct = new Map(matching.toReversed().map((completion) => [completion.candidate, completion]));
  return [...distinct.values()].sort((a, b) => (a.candidate < b.candidate ? -1 : 1));
}

function plainValue(form: Form): string | number | undefined {
  if (form.kind === 'long') return Number(form.value);
  return form.kind === 'string' ? form.value : undefined;
}

function metadataOf({ linker }: Session, value: unknown): Description {
  const { entries } = linker.call('repl-describe-to-js', value) as MapForm;
  return Object.fromEntries(
    entries.flatMap(([key, form]) => {
      const plain = plainValue(form);
      return key.kind === 'keyword' && plain !== undefined ? [[key.name, plain]] : [];
    }),
  );
}

/** What is known of a name in the current namespace. */
export function descriptionOf(session: Session, text: string): Description | undefined {
  const { world, linker } = session;
  if (SPECIAL_FORMS.has(text)) return { name: text, ns: 'clojure.core', 'special-form': 'true' };
  const { ns, name } = split(text);
  const info = world.findVar(symbol(name, ns));
  session.runWaiting();
  if (info) return { ...metadataOf(session, linker.varObject(info.key)), name: info.name, ns: info.ns };
  const namespace = world.findNamespace(text)?.name;
  if (namespace === undefined) return undefined;
  const value = linker.call('namespace-named', linker.call('string-from-js', namespace));
  return { ...metadataOf(session, value), name: namespace, ns: namespace };
}
