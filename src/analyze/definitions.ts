/** `def`, `var` and `set!`. */
import { keyword, long, map, quote, string } from '../forms/build.ts';
import type { Form, ListForm, MapEntry, SymbolForm } from '../forms/form.ts';
import { fullName, hasFlag, isKeyword, isSymbol, isTruthy } from '../forms/inspect.ts';
import { mergeEntries } from '../forms/metadata.ts';
import { type DefNode, type Node, walk } from '../ir/node.ts';
import { isFlagged, VAR_FLAGS, type VarFlag, type VarInfo } from '../ir/vars.ts';
import { analyzeOperand } from './analyze.ts';
import { definitionSources } from './definition-sources.ts';
import { type Env, failure, findLocal, illegal, localsOf, operand } from './env.ts';
import { noteExport } from './exports.ts';
import { analyzeFn } from './functions.ts';
import { hintOf } from './hints.ts';
import { assignJsPath, jsPathOf } from './js.ts';
import { ownerOf, readLocal, requireVar } from './symbols.ts';

const USER_FLAGS: readonly VarFlag[] = ['macro', 'private', 'dynamic', 'redef'];

/** Makes the var that a `def` names, with the flags on its name. */
export function internDefined(env: Env, name: SymbolForm): VarInfo {
  const { world, inImage } = env.unit;
  const owner = ownerOf(env, name);
  const isOwn = name.ns === null || world.findNamespace(name.ns) === world.current;
  if (!isOwn && !(owner && owner.inImage === inImage)) {
    const message = world.findVar(name)
      ? "Can't create defs outside of current ns"
      : "Can't refer to qualified var that doesn't exist";
    throw failure(env, name, message, {
      hint: `Write def with a plain name. In a macro, that is ~'${name.name}.`,
    });
  }
  const info = owner ? world.declareVar(owner.key, name.name) : world.intern(world.current, name.name);
  if (info.definition && !inImage) {
    throw failure(env, name, `Clove cannot redefine ${info.key} with def`, {
      hint: 'Use alter-var-root or with-redefs.',
    });
  }
  const flags = (inImage ? VAR_FLAGS : USER_FLAGS).filter((flag) => hasFlag(name, flag));
  info.flags = owner ? [...flags, 'static-member'] : flags;
  return info;
}

function analyzeInit(env: Env, info: VarInfo, form: Form): Node {
  const inner = { ...operand(env), owner: info.key };
  const expanded = env.unit.expander.expand(form, localsOf(env));
  const isFn = expanded.kind === 'list' && isSymbol(expanded.items[0], 'fn*');
  return isFn ? analyzeFn(inner, expanded, info.key) : analyzeOperand(inner, expanded);
}

/** Whether a macro reads its second parameter, `&env`, which is costly to make. */
function usesEnv(init: Node): boolean {
  if (init.op !== 'fn') return true;
  let found = false;
  for (const { params, body } of init.arities) {
    walk(body, (node) => void (found ||= node.op === 'local' && node.id === params[1]?.id));
  }
  return found;
}

function analyzeMeta(env: Env, form: ListForm, name: SymbolForm, doc: Form | undefined): Node {
  const { world, inImage } = env.unit;
  const written = (name.meta?.entries ?? []).flatMap(([key, value]): MapEntry[] => {
    const isImageMark =
      inImage && ['inline', 'direct', 'fold', 'mutable', 'tag'].some((flag) => isKeyword(key, flag));
    if (isImageMark) return [];
    if (inImage && isKeyword(key, 'arglists')) return [[key, withoutHints(value)]];
    const isLackedClass =
      isKeyword(key, 'tag') && value.kind === 'symbol' && (value.ns === 'js' || !world.findClass(value.name));
    return [[key, isLackedClass ? quote(value) : value]];
  });
  const span = form.span ?? env.span;
  const place: MapEntry[] = span
    ? [
        [keyword('line'), long(span.line)],
        [keyword('column'), long(span.column)],
        [keyword('file'), string(span.source.name)],
      ]
    : [];
  const documented: MapEntry[] = doc ? [[keyword('doc'), doc]] : [];
  return analyzeOperand(env, map(mergeEntries([...written, ...place, ...documented])));
}

/** The image's hints name types that users do not have. */
function withoutHints(form: Form): Form {
  if (form.kind === 'list' || form.kind === 'vector')
    return { kind: form.kind, items: form.items.map(withoutHints) };
  return form.kind === 'symbol' ? { ...form, meta: undefined } : form;
}

export function definedName(env: Env, form: ListForm): SymbolForm {
  const [, name, doc] = form.items;
  if (!name) throw failure(env, form, 'Too few arguments to def');
  if (form.items.length > (doc?.kind === 'string' ? 4 : 3)) {
    throw failure(env, form, 'Too many arguments to def', {
      hint: 'def takes a name and a value. For a function, use defn.',
    });
  }
  if (name.kind !== 'symbol') throw failure(env, name, 'First argument to def must be a Symbol');
  return name;
}

export function analyzeDef(env: Env, form: ListForm): DefNode {
  const name = definedName(env, form);
  const [doc, initForm] = form.items.length === 4 ? form.items.slice(2) : [undefined, form.items[2]];
  const wasMacro = env.unit.world.vars
    .get(`${env.unit.world.current.name}/${name.name}`)
    ?.flags.includes('macro');
  const info = internDefined(env, name);
  const { flags } = info;
  // A macro is one only once it is defined: in its own body, its name calls it as a function, as on the JVM.
  if (!wasMacro) info.flags = flags.filter((flag) => flag !== 'macro');
  info.type = hintOf(env, name);
  const init = initForm && analyzeInit(env, info, initForm);
  info.flags = flags;
  if (init || !definitionSources.has(info))
    definitionSources.set(info, { span: form.span ?? env.span, init: initForm });
  if (init) noteExport(env, info, name, doc);
  if (init?.op === 'fn') {
    info.flags = [...info.flags, 'function'];
    if (init.arities.every(({ result }) => result === 'double')) info.type = 'double';
  }
  if (init?.op === 'literal' && init.value.kind === 'double' && hasFlag(name, 'const'))
    info.flags = [...info.flags, 'const-double'];
  if (init && isFlagged(info, 'macro') && usesEnv(init)) info.flags = [...info.flags, 'uses-env'];
  return {
    op: 'def',
    var: info.key,
    init,
    meta: analyzeMeta(env, form, name, doc),
    dynamic: isFlagged(info, 'dynamic'),
  };
}

export function analyzeTheVar(env: Env, form: ListForm): Node {
  const name = form.items[1];
  if (name?.kind !== 'symbol') throw illegal(env, name ?? form, 'var takes a symbol');
  const info = env.unit.world.findVar(name);
  if (!info) throw failure(env, name, `Unable to resolve var: ${fullName(name)} in this context`);
  return { op: 'the-var', var: info.key };
}

function assignSymbol(env: Env, target: SymbolForm, valueForm: Form): Node {
  const local = target.ns === null ? findLocal(env, target.name) : undefined;
  if (local) {
    if (!local.member?.field.mutable) {
      throw illegal(
        env,
        target,
        `Cannot assign to non-mutable: ${target.name}`,
        'Locals never change. Use loop and recur, or an atom.',
      );
    }
    const { field, receiver } = local.member;
    return {
      op: 'set-field',
      name: field.name,
      target: readLocal(receiver),
      value: analyzeOperand(env, valueForm),
      at: env.span,
    };
  }
  const info = requireVar(env, target);
  if (info.key === 'clojure.core/*unchecked-math*') env.unit.world.uncheckedMath = isTruthy(valueForm);
  return { op: 'set-var', var: info.key, value: analyzeOperand(env, valueForm) };
}

export function analyzeSet(env: Env, form: ListForm): Node {
  if (form.items.length !== 3) throw illegal(env, form, 'Malformed assignment, expecting (set! target val)');
  const target = env.unit.expander.expand(form.items[1], localsOf(env));
  const path = jsPathOf(env, target);
  if (path) return assignJsPath(env, target, path, form.items[2]);
  if (target.kind === 'symbol' && !ownerOf(env, target)) return assignSymbol(env, target, form.items[2]);
  const place = analyzeOperand(env, target);
  const value = analyzeOperand(env, form.items[2]);
  if (place.op === 'var' && isFlagged(env.unit.world.var(place.var), 'mutable'))
    return { op: 'set-var', var: place.var, value };
  if (place.op === 'field')
    return { op: 'set-field', name: place.name, target: place.target, value, at: env.span };
  if (place.op !== 'method' || place.args.length !== 1)
    throw illegal(env, target, 'Invalid assignment target');
  return { op: 'set-field', name: place.name, target: place.args[0], value, at: env.span };
}
