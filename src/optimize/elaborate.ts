/** The pass that types the IR. Inlining, overloads and specialisation happen on the way, as they need its types. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { HostType, Literal, Node, NodeOf } from '../ir/node.ts';
import { instanceOf, KEYWORD, STRING, SYMBOL, type Type } from '../ir/types.ts';
import { elaborateLet, elaborateLoop, elaborateRecur } from './bindings.ts';
import { elaborateInvoke } from './calls.ts';
import { elaborateIf, elaborateLogic, elaborateThrow, elaborateTry } from './control.ts';
import { convert, declare } from './convert.ts';
import { elaborateFn, elaborateLetfn } from './functions.ts';
import { elaborateIntrinsic } from './intrinsics.ts';
import { elaborateField, elaborateMethod, elaborateNew, elaborateSetField } from './members.ts';
import { instanceTest, narrowed } from './narrow.ts';
import type { Scope } from './scope.ts';
import { blockOf, NIL, type Typed } from './typed.ts';
import { elaborateDef, elaborateSetVar, valueOfVar, varObject } from './vars.ts';

export function typeOfLiteral(value: Literal): Type {
  switch (value.kind) {
    case 'string':
      return instanceOf(STRING);
    case 'keyword':
      return instanceOf(KEYWORD);
    case 'symbol':
      return instanceOf(SYMBOL);
    default:
      return value.kind;
  }
}

export function typeOfHostValue(type: HostType): Type {
  switch (type) {
    case 'String':
      return instanceOf(STRING);
    case 'String?':
      return `?${STRING}`;
    case 'chars':
      return instanceOf(type);
    case 'i32':
      return 'long';
    case 'f32':
      return 'double';
    case 'void':
      return 'nil';
    case 'long':
    case 'double':
    case 'boolean':
    case 'extern':
      return type;
    default:
      return 'any';
  }
}

export function elaborateAs(scope: Scope, node: Node, type: Type): Typed {
  return convert(scope.frame.optimizer.classes, elaborate(scope, node), type);
}

function elaborateObject(scope: Scope, node: NodeOf<'object'>): Typed {
  if (scope.frame.optimizer.linkage.mode === 'open')
    return { op: 'object', type: 'any', handle: node.handle };
  if (node.rebuild) return elaborate(scope, node.rebuild);
  throw new CompileError(`Can't embed object in code: an instance of ${node.className}`, node.at, {
    hint: 'A built module cannot hold a value that was made at compile time. Have the macro return code that makes it.',
  });
}

export function elaborate(scope: Scope, node: Node): Typed {
  const { classes } = scope.frame.optimizer;
  switch (node.op) {
    case 'literal':
      return { op: 'literal', type: typeOfLiteral(node.value), value: node.value };
    case 'object':
      return elaborateObject(scope, node);
    case 'once': {
      const value = elaborate(scope, node.value);
      const isCheap = value.op === 'literal' || value.op === 'global';
      return isCheap ? value : { op: 'once', type: value.type[0] === '!' ? value.type : 'any', value };
    }
    case 'local':
      return narrowed(scope, scope.frame.values.get(node.id)!);
    case 'var':
      return valueOfVar(scope, node.var);
    case 'the-var':
      return varObject(node.var);
    case 'set-var':
      return elaborateSetVar(scope, node);
    case 'if-used': {
      const then = blockOf([{ value: elaborate(scope, node.body) }], NIL);
      return { op: 'if-used', type: 'nil', var: node.var, countsReads: true, then, else: NIL };
    }
    case 'def':
      return elaborateDef(scope, node);
    case 'if':
      return elaborateIf(scope, node);
    case 'and':
    case 'or':
      return elaborateLogic(scope, node);
    case 'do': {
      const steps = node.statements.map((statement) => ({ value: elaborate(scope, statement) }));
      return blockOf(steps, elaborate(scope, node.result));
    }
    case 'let':
      return elaborateLet(scope, node);
    case 'loop':
      return elaborateLoop(scope, node);
    case 'letfn':
      return elaborateLetfn(scope, node);
    case 'recur':
      return elaborateRecur(scope, node);
    case 'fn':
      return elaborateFn(scope, node);
    case 'invoke':
      return elaborateInvoke(scope, node);
    case 'throw':
      return elaborateThrow(scope, node);
    case 'try':
      return elaborateTry(scope, node);
    case 'cast':
      return declare(classes, elaborate(scope, node.value), node.type);
    case 'instance':
      return instanceTest(classes, node.class, elaborate(scope, node.value));
    case 'new':
      return elaborateNew(scope, node);
    case 'method':
      return elaborateMethod(scope, node);
    case 'field':
      return elaborateField(scope, node);
    case 'set-field':
      return elaborateSetField(scope, node);
    case 'intrinsic':
      return elaborateIntrinsic(scope, node);
    case 'host': {
      const args = node.args.map((arg, at) =>
        elaborateAs(scope, arg, typeOfHostValue(node.function.params[at])),
      );
      return { op: 'host', type: typeOfHostValue(node.function.result), function: node.function, args };
    }
  }
}
