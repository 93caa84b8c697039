/** Branches and exceptions. */
import type { NodeOf } from '../ir/node.ts';
import { instanceOf, join, THROWABLE, type Type } from '../ir/types.ts';
import { convert, truthOf } from './convert.ts';
import { elaborate, elaborateAs } from './elaborate.ts';
import { assuming, knownBoolean } from './narrow.ts';
import type { Scope } from './scope.ts';
import { blockOf, booleanLiteral, type Local, read, type Typed } from './typed.ts';

/** Only the branch that a known test takes is elaborated, so the other one reaches nothing. */
export function choose(scope: Scope, test: Typed, branch: (scope: Scope, outcome: boolean) => Typed): Typed {
  if (test.type === 'never') return test;
  if (test.op === 'block') return blockOf(test.steps, choose(scope, test.result, branch));
  const known = knownBoolean(test);
  if (known !== undefined) return branch(scope, known);
  const then = branch(assuming(scope, test, true), true);
  const otherwise = branch(assuming(scope, test, false), false);
  const { classes } = scope.frame.optimizer;
  const type = join(then.type, otherwise.type);
  return {
    op: 'if',
    type,
    test,
    then: convert(classes, then, type),
    else: convert(classes, otherwise, type),
  };
}

export function elaborateIf(scope: Scope, node: NodeOf<'if'>): Typed {
  const test = elaborateAs(scope, node.test, 'boolean');
  return choose(scope, test, (inner, outcome) => elaborate(inner, outcome ? node.then : node.else));
}

export function elaborateLogic(scope: Scope, node: NodeOf<'and' | 'or'>): Typed {
  const { classes } = scope.frame.optimizer;
  const left = elaborate(scope, node.left);
  const goesOnIf = node.op === 'and';
  if (left.type === 'boolean' || left.type === 'never') {
    return choose(scope, left, (inner, outcome) =>
      outcome === goesOnIf ? elaborate(inner, node.right) : booleanLiteral(outcome),
    );
  }
  const truth = truthOf(classes, left);
  const known = knownBoolean(truth.op === 'block' ? truth.result : truth);
  if (known === !goesOnIf) return left;
  const right = elaborate(assuming(scope, truth, goesOnIf), node.right);
  if (known === goesOnIf) return blockOf([{ value: left }], right);
  // Of a value that may be nil, `and` gives only the nil, and `or` only the instance.
  let kept: Type = left.type;
  if (left.type[0] === '?' && !goesOnIf) kept = instanceOf(left.type.slice(1));
  const type = join(kept, right.type);
  return { op: node.op, type, left, right: convert(classes, right, type) };
}

export function elaborateThrow(scope: Scope, node: NodeOf<'throw'>): Typed {
  return {
    op: 'throw',
    type: 'never',
    value: elaborateAs(scope, node.value, instanceOf(THROWABLE)),
    at: node.at,
  };
}

export function elaborateTry(scope: Scope, node: NodeOf<'try'>): Typed {
  const { classes } = scope.frame.optimizer;
  let result = elaborate(scope, node.body);
  if (node.catches.length > 0) {
    const catches = node.catches.map((clause) => {
      const local: Local = { name: clause.binder.name, type: classes.typeOfInstance(clause.class) };
      scope.frame.values.set(clause.binder.id, read(local));
      return { class: clause.class, local, body: elaborate(scope, clause.body) };
    });
    const type = catches.reduce((joined, { body }) => join(joined, body.type), result.type);
    result = {
      op: 'try',
      type,
      body: convert(classes, result, type),
      catches: catches.map((clause) => ({ ...clause, body: convert(classes, clause.body, type) })),
    };
  }
  if (!node.finally) return result;
  return { op: 'finally', type: result.type, body: result, cleanup: elaborate(scope, node.finally) };
}
