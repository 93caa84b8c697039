/**
 * Java that Clove lacks, in the code of a jar. A library is seldom used whole and its user cannot mend it, so there
 * such a class exists without instances, and its constructors and statics fail only if they are reached.
 */
import type { ClassInfo } from '../ir/classes.ts';
import { callCore, type Node, stringNode } from '../ir/node.ts';
import type { Env } from './env.ts';

const CLASS_NAME = /^([a-z_][\w$]*\.)*[A-Z][\w$]*$/;

export function standInFor(env: Env, name: string): ClassInfo | undefined {
  if (!env.unit.inJar || !CLASS_NAME.test(name)) return undefined;
  return env.unit.world.classes.standIn(name.includes('.') ? name : `java.lang.${name}`);
}

export function classOrStandIn(env: Env, name: string): ClassInfo | undefined {
  return env.unit.world.findClass(name) ?? standInFor(env, name);
}

export function failureWhenRun(env: Env, owner: ClassInfo, member: string): Node {
  const what = owner.isLacking ? owner.name : `${owner.name}/${member}`;
  const user = env.owner.replace(/\/eval$/, '');
  return callCore('throw-lacking', stringNode(`Clove lacks ${what}, which ${user} uses`));
}
