/** Requests that look into the compiler's namespaces, or change them. */
import { classLiteral } from '../analyze/symbols.ts';
import { importsOf, type Namespace, visibleVarsOf } from '../expand/world.ts';
import { FALSE, map, NIL, symbol, TRUE, vector } from '../forms/build.ts';
import type { Form, MapEntry } from '../forms/form.ts';
import type { ClassInfo } from '../ir/classes.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import type { Request } from './compiler-requests.ts';
import { drive } from './loader.ts';
import { existingNamespace, requireSymbol } from './namespace-operations.ts';
import type { Session } from './session.ts';
import { sourceText } from './source-text.ts';

function varForm(session: Session, info: VarInfo): Form {
  session.policy.reveal(info);
  session.runWaiting();
  return { kind: 'object', value: session.linker.varObject(info.key), className: 'clojure.lang.Var' };
}

function classForm({ linker }: Session, info: ClassInfo): Form {
  return { kind: 'object', value: linker.link([classLiteral(info.key)])(), className: 'java.lang.Class' };
}

function preload(session: Session, name: Form): void {
  drive(session.loader.preload(name), (form) => session.policy.runsNow(form, false) && session.execute(form));
}

/** A namespace that was removed maps nothing. */
function namespaceNamed({ world }: Session, name: Form): Namespace {
  const { name: text } = requireSymbol(name);
  return (
    world.namespaces.get(text) ?? { name: text, vars: new Map(), imports: new Map(), aliases: new Map() }
  );
}

function varListing(isOwn: boolean): Request {
  return (session, [name]) => {
    const namespace = namespaceNamed(session, name);
    const vars = visibleVarsOf(namespace).filter(([, info]) => (info.ns === namespace.name) === isOwn);
    return map(vars.map(([local, info]): MapEntry => [symbol(local), varForm(session, info)]));
  };
}

function symbols(names: Iterable<string>): Form {
  return vector([...names].map((name) => symbol(name)));
}

export const NAMESPACE_REQUESTS: Readonly<Record<string, Request>> = {
  'namespace-exists?': (session, [name]) => {
    preload(session, name);
    return session.world.namespaces.has(requireSymbol(name).name) ? TRUE : FALSE;
  },

  'create-ns': ({ world }, [name]) => {
    world.namespace(requireSymbol(name).name);
    return NIL;
  },

  'remove-ns': ({ world }, [name]) => {
    const namespace = existingNamespace(world, requireSymbol(name));
    for (const info of namespace.vars.values()) if (info.ns === namespace.name) world.unmapped.add(info);
    world.namespaces.delete(namespace.name);
    return NIL;
  },

  'all-ns': ({ world }) => symbols(world.namespaces.keys()),
  'loaded-libs': ({ world }) => symbols(world.loaded),

  resolve: (session, [namespace, form]) => {
    const { world } = session;
    const name = requireSymbol(form);
    preload(session, name);
    const { current } = world;
    world.current = namespaceNamed(session, namespace);
    const info = world.findVar(name);
    const found = name.ns === null ? world.findClass(name.name) : undefined;
    world.current = current;
    const isHidden = info?.definition && isFlagged(info, 'private');
    if (info && !isHidden) return varForm(session, info);
    return found && !(found.array && !name.name.startsWith('[')) ? classForm(session, found) : NIL;
  },

  'source-text': sourceText,

  interns: varListing(true),
  refers: varListing(false),

  imports: (session, [name]) => {
    const imports = importsOf(session.world, namespaceNamed(session, name));
    return map([...imports].map(([local, info]) => [symbol(local), classForm(session, info)]));
  },

  aliases: (session, [name]) =>
    map([...namespaceNamed(session, name).aliases].map(([alias, to]) => [symbol(alias), symbol(to.name)])),

  intern: (session, [namespace, name]) => {
    const { world } = session;
    const owner = existingNamespace(world, requireSymbol(namespace));
    session.hasInterned = true;
    return varForm(session, world.intern(owner, requireSymbol(name).name));
  },

  unmap: (session, [owner, form]) => {
    const namespace = namespaceNamed(session, owner);
    const { name } = requireSymbol(form);
    const info = namespace.vars.get(name);
    if (info?.ns === namespace.name) session.world.unmapped.add(info);
    namespace.vars.delete(name);
    namespace.imports.delete(name);
    (namespace.unimported ??= new Set()).add(name);
    return NIL;
  },

  unalias: (session, [namespace, alias]) => {
    namespaceNamed(session, namespace).aliases.delete(requireSymbol(alias).name);
    return NIL;
  },
};
