/** What running Clojure code can ask of the compiler, through `ask-compiler`. Arguments and answers are forms. */
import { NO_LOCALS } from '../expand/expander.ts';
import { expandInteropSugar } from '../expand/interop-sugar.ts';
import { builtinMacros } from '../expand/macros/index.ts';
import { keyword, NIL, string, symbol, TRUE, vector } from '../forms/build.ts';
import type { Form, ListForm } from '../forms/form.ts';
import { isFlagged } from '../ir/vars.ts';
import { isTruthy } from '../forms/inspect.ts';
import { metadataForm } from './image-metadata.ts';
import { requireSymbol } from './namespace-operations.ts';
import { NAMESPACE_REQUESTS } from './namespace-requests.ts';
import type { Session } from './session.ts';
import { EMBEDDED_RESOURCE, RESOURCE } from './virtual-sources.ts';

export type Request = (session: Session, args: readonly Form[]) => Form;

const REQUESTS: Readonly<Record<string, Request>> = {
  'expand-builtin': ({ expander }, [form, name]) =>
    builtinMacros.get(requireSymbol(name).name)!(form as ListForm, expander),

  'resolve-name': ({ world }, [form]) => {
    const name = requireSymbol(form);
    const info = world.findVar(name);
    if (info) return symbol(info.name, info.ns);
    const found = name.ns === null ? world.findClass(name.name) : undefined;
    return found ? symbol(found.name) : NIL;
  },

  /** What is known of a var without running its definition. */
  'var-kind': ({ world }, [form]) => {
    const info = world.findVar(requireSymbol(form));
    if (!info) return NIL;
    if (isFlagged(info, 'macro')) return keyword('macro');
    return keyword(isFlagged(info, 'function') ? 'function' : 'value');
  },

  'image-metadata': ({ world }, [key]) => metadataForm(world.var(requireSymbol(key).name).definition!().meta),

  'static-member': (session, [form]) => {
    const { ns, name } = requireSymbol(form);
    const owner = ns === null ? undefined : session.world.classes.named(ns);
    const info = owner && !owner.inImage && session.world.findStaticMember(owner, name);
    if (!info) return NIL;
    const value = session.policy.atCompileTime([info], () => session.linker.varObject(info.key));
    return { kind: 'object', value, className: 'clojure.lang.Var' };
  },

  'define-var': ({ world, policy }, [form]) => {
    const { ns, name } = requireSymbol(form);
    return policy.atCompileTime([world.var(`${ns}/${name}`)], () => NIL);
  },

  'find-resource': ({ classpath }, [name, isEmbedded]) => {
    const prefix = isTruthy(isEmbedded) ? EMBEDDED_RESOURCE : RESOURCE;
    const found = name.kind === 'string' ? classpath(prefix + name.value) : undefined;
    return found ? vector([string(found.name), string(found.text)]) : NIL;
  },

  'has-classpath?': ({ classpath }) => (classpath(RESOURCE) ? TRUE : NIL),

  /** Nil if the form stays as it is, and otherwise a vector of its expansion. */
  'macroexpand-1': ({ expander, world }, [form]) => {
    let expansion = expander.expandOnce(form, NO_LOCALS);
    if (expansion === form && form.kind === 'list') expansion = expandInteropSugar(world, form);
    return expansion === form ? NIL : vector([expansion]);
  },
};

export function answerRequest(session: Session, request: string, args: readonly Form[]): Form {
  return (REQUESTS[request] ?? NAMESPACE_REQUESTS[request])(session, args);
}
