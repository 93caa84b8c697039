/** What a test tells about the locals in its branches. */
import type { ClassTable } from '../ir/classes.ts';
import { classOf, isHint, isNeverNil, isPrimitive, OBJECT, type Type } from '../ir/types.ts';
import { thenGive, unwrapped } from './convert.ts';
import type { Narrowing, Scope } from './scope.ts';
import { booleanLiteral, type Local, read, type Typed } from './typed.ts';

/** The local that a node reads, if it does nothing else. */
export function localOf(node: Typed): Local | undefined {
  if (node.op === 'convert' && node.proven) return localOf(node.value);
  return node.op === 'local' ? node.local : undefined;
}

export function knownBoolean(node: Typed): boolean | undefined {
  return node.op === 'literal' && node.value.kind === 'boolean' ? node.value.value : undefined;
}

function gather(
  classes: ClassTable,
  test: Typed,
  outcome: boolean,
  outer?: Narrowing,
): Narrowing | undefined {
  const learn = (subject: Typed, type: Type): Narrowing | undefined => {
    const local = localOf(subject);
    return local && !isPrimitive(local.type) ? { local, type, outer } : outer;
  };
  const learnNotNil = (subject: Typed): Narrowing | undefined => {
    const { type } = unwrapped(classes, subject);
    return type[0] === '?' ? learn(subject, `!${type.slice(1)}`) : outer;
  };
  switch (test.op) {
    case 'instance': {
      // An interface says less than a class that is known already.
      const type = classes.typeOfInstance(test.class);
      const known = unwrapped(classes, test.value).type;
      const isNews = !isHint(type) || known === 'any' || isHint(known);
      return outcome && isNews && test.class !== OBJECT ? learn(test.value, type) : outer;
    }
    case 'convert':
      return outcome ? learnNotNil(test.value) : outer;
    case 'intrinsic':
      return test.name === 'nil?' && !outcome ? learnNotNil(test.args[0]) : outer;
    case 'if':
      if (knownBoolean(test.else) === !outcome) {
        return gather(classes, test.then, outcome, gather(classes, test.test, true, outer));
      }
      if (knownBoolean(test.then) === !outcome) {
        return gather(classes, test.else, outcome, gather(classes, test.test, false, outer));
      }
      return outer;
    default:
      return outer;
  }
}

export function assuming(scope: Scope, test: Typed, outcome: boolean): Scope {
  const narrowing = gather(scope.frame.optimizer.classes, test, outcome, scope.narrowing);
  return narrowing === scope.narrowing ? scope : { ...scope, narrowing };
}

export function narrowed(scope: Scope, value: Typed): Typed {
  const local = localOf(value);
  for (let fact = local && scope.narrowing; fact; fact = fact.outer) {
    if (fact.local !== local) continue;
    // A parameter's own hint is newer than a test that the caller made before it was inlined.
    if (isHint(fact.type) && isHint(value.type) && value.op === 'convert') {
      const { classes } = scope.frame.optimizer;
      if (!classes.isSubclass(fact.type.slice(1), value.type.slice(1))) return value;
    }
    return { op: 'convert', type: fact.type, value: read(fact.local), proven: true };
  }
  return value;
}

/** `instance?`, answered now if the value's type settles it. */
export function instanceTest(classes: ClassTable, className: string, wrapped: Typed): Typed {
  const value = unwrapped(classes, wrapped);
  if (value.type === 'nil') return thenGive(value, booleanLiteral(false));
  const known = isHint(value.type) ? undefined : classOf(value.type);
  if (known !== undefined) {
    const isInstance = classes.isSubclass(known, className);
    if (isInstance && isNeverNil(value.type)) return thenGive(value, booleanLiteral(true));
    if (!isInstance && classes.get(known).kind === 'final') return thenGive(value, booleanLiteral(false));
  }
  return { op: 'instance', type: 'boolean', class: className, value };
}
