/** What running Clojure code can ask of the compiler, through `ask-compiler`. Arguments and answers are forms. */
import { builtinMacros } from '../expand/macros/index.ts';
import { FALSE, NIL, symbol, TRUE } from '../forms/build.ts';
import type { Form, ListForm } from '../forms/form.ts';
import { drive, NAMESPACE_OPERATIONS } from './loader.ts';
import { requireSymbol } from './namespace-operations.ts';
import type { Session } from './session.ts';

type Request = (session: Session, args: readonly Form[]) => Form;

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

  'static-member': (session, [form]) => {
    const { ns, name } = requireSymbol(form);
    const owner = ns === null ? undefined : session.world.classes.named(ns);
    const info = owner && !owner.inImage && session.world.findStaticMember(owner, name);
    if (!info) return NIL;
    const value = session.policy.atCompileTime([info], () => session.linker.varObject(info.key));
    return { kind: 'object', value, className: 'clojure.lang.Var' };
  },

  'namespace-exists?': ({ world }, [name]) => (world.namespaces.has(requireSymbol(name).name) ? TRUE : FALSE),

  'create-ns': ({ world }, [name]) => {
    world.namespace(requireSymbol(name).name);
    return NIL;
  },
};

export function answerRequest(session: Session, request: string, args: readonly Form[]): Form {
  if (!NAMESPACE_OPERATIONS.has(request)) return REQUESTS[request](session, args);
  drive(session.loader.operate(request, args), (form) => session.policy.execute(form));
  return NIL;
}
