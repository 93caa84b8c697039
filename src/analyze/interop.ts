/** Members of classes: `new`, `.`, statics, and methods as values. */
import { list, symbol, vector } from '../forms/build.ts';
import type { Form, ListForm, SymbolForm } from '../forms/form.ts';
import { type ClassInfo, splitSelector } from '../ir/classes.ts';
import type { Node } from '../ir/node.ts';
import { OBJECT } from '../ir/types.ts';
import { isFlagged } from '../ir/vars.ts';
import { analyzeOperand, analyzeOperands } from './analyze.ts';
import { type Env, failure, illegal } from './env.ts';
import { constructJs } from './js.ts';
import { failureWhenRun } from './lacking.ts';
import { classNamedBy, readVar, requireClass } from './symbols.ts';

function lacks(owner: ClassInfo, member: string): string | undefined {
  return owner.inImage ? `If Java's ${owner.name} has ${member}, Clove lacks it.` : undefined;
}

export function analyzeNew(
  env: Env,
  form: ListForm,
  className: Form | undefined,
  forms: readonly Form[],
): Node {
  if (!className) throw failure(env, form, 'wrong number of arguments, expecting: (new Classname args...)');
  const constructed = constructJs(env, className, forms);
  if (constructed) return constructed;
  const { world, inImage } = env.unit;
  const info = requireClass(env, className);
  const args = analyzeOperands(env, forms);
  const factory = world.findStaticMember(info, 'new');
  if (factory) return { op: 'invoke', fn: readVar(env, factory), args, at: env.span };

  const fieldCount = world.classes.fieldsOf(info.key).length;
  const firstField = info.inImage ? 0 : fieldCount - info.fields.length;
  const isConcrete = (info.kind === 'final' || info.kind === 'open') && !info.array;
  // The JVM's records also take their metadata and extra entries.
  if (!info.inImage && info.parent !== OBJECT && args.length === info.fields.length + 2) {
    const record: Node = { op: 'new', class: info.key, firstField, args: args.slice(0, -2) };
    return {
      op: 'invoke',
      fn: { op: 'var', var: 'clojure.core/record-with-extras' },
      args: [record, ...args.slice(-2)],
    };
  }
  if (!isConcrete || (inImage ? args.length > fieldCount : args.length !== fieldCount - firstField)) {
    if (env.unit.inJar) return failureWhenRun(env, info, 'new');
    const fields = info.fields.map(({ name }) => name).join(' ');
    const hint = info.inImage ? lacks(info, 'this constructor') : `Its fields are [${fields}].`;
    throw illegal(env, form, `No matching ctor found for class ${info.name}`, isConcrete ? hint : undefined);
  }
  return { op: 'new', class: info.key, firstField, args };
}

export function analyzeInstanceMember(env: Env, name: string, target: Node, forms: readonly Form[]): Node {
  if (name.startsWith('-') && forms.length === 0)
    return { op: 'field', name: name.slice(1), target, at: env.span };
  return { op: 'method', name, args: [target, ...analyzeOperands(env, forms)], at: env.span };
}

export function analyzeStaticMember(
  env: Env,
  member: SymbolForm,
  owner: ClassInfo,
  forms: readonly Form[],
): Node {
  const info = env.unit.world.findStaticMember(owner, member.name);
  if (!info) {
    if (env.unit.inJar) return failureWhenRun(env, owner, member.name);
    const message =
      forms.length === 0
        ? `No matching field found: ${member.name} for class ${owner.name}`
        : `No matching method ${member.name} found taking ${forms.length} args for class ${owner.name}`;
    throw illegal(env, member, message, lacks(owner, member.name));
  }
  const value = readVar(env, info);
  if (forms.length === 0 && !isFlagged(info, 'function')) return value;
  return { op: 'invoke', fn: value, args: analyzeOperands(env, forms), at: env.span };
}

/** `(. target member args...)` or `(. target (member args...))` */
export function analyzeDot(env: Env, form: ListForm): Node {
  const [, target, ...rest] = form.items;
  const [member, ...forms] = rest[0]?.kind === 'list' && rest.length === 1 ? rest[0].items : rest;
  if (member?.kind !== 'symbol')
    throw illegal(env, form, 'Malformed member expression, expecting (. target member ...)');
  const owner = classNamedBy(env, target);
  if (owner)
    return analyzeStaticMember(env, { ...member, name: member.name.replace(/^-/, '') }, owner, forms);
  const name = rest[0].kind === 'list' ? member.name.replace(/^-/, '_') : member.name;
  return analyzeInstanceMember(env, name, analyzeOperand(env, target), forms);
}

function argumentCounts(env: Env, owner: ClassInfo, method: string): number[] {
  const { classes } = env.unit.world;
  const selectors = [...classes.ancestors(owner.key)].flatMap((key) => [...classes.get(key).methods.keys()]);
  const matching = selectors.map(splitSelector).filter(({ name }) => name === method.replaceAll('-', '_'));
  return [...new Set(matching.map(({ argumentCount }) => argumentCount + 1))];
}

/** `Class/FIELD`, and as functions `Class/method`, `Class/.method` and `Class/new`. */
export function analyzeMemberValue(env: Env, form: SymbolForm, owner: ClassInfo): Node {
  const info = env.unit.world.findStaticMember(owner, form.name);
  if (info) return readVar(env, info);
  let counts: number[] = [];
  if (form.name === 'new') counts = [owner.fields.length];
  else if (form.name.startsWith('.')) counts = argumentCounts(env, owner, form.name.slice(1));
  if (counts.length === 0) {
    if (env.unit.inJar) return failureWhenRun(env, owner, form.name);
    throw failure(env, form, `Unable to find static field: ${form.name} in class ${owner.name}`, {
      hint: lacks(owner, form.name),
    });
  }
  const arities = counts.map((count) => {
    const params = Array.from({ length: count }, (_, index) => symbol(`arg${index}`));
    return list(vector(params), list(form, ...params));
  });
  return analyzeOperand(env, list(symbol('fn*'), ...arities));
}
