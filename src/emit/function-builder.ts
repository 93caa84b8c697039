import type { Span } from '../forms/form.ts';
import { classOf } from '../ir/types.ts';
import { convert, truthOf } from '../optimize/convert.ts';
import {
  blockOf,
  type Local,
  type Loop,
  read,
  type Step,
  type Typed,
  type TypedOf,
} from '../optimize/typed.ts';
import { branch, choice, getLocal, NOTHING, NULL, op, opWith, sequence, setLocal } from '../wasm/build.ts';
import { call, teeLocal, UNREACHABLE } from '../wasm/build.ts';
import { type Body, EQREF, type Immediate, type Instruction, type ValueType } from '../wasm/tree.ts';
import { assumeType, isInstance } from './class-tests.ts';
import { newClosure, patchCapture, staticClosure } from './closures.ts';
import { convertValue, needsNoCode } from './conversions.ts';
import { ifPossible } from './dead-branches.ts';
import { dispatcherOf } from './dispatch.ts';
import type { Emitter } from './emitter.ts';
import { emitFinally, emitTry, throwValue } from './exceptions.ts';
import { functionOf } from './functions.ts';
import { callHost } from './host-calls.ts';
import { emitIntrinsic } from './intrinsics.ts';
import { embeddedObject, emitLiteral } from './literals.ts';
import { functionOfLoop } from './long-loops.ts';
import { getField, newInstance, setField } from './objects.ts';
import { boxedConstant } from './statics.ts';
import { constantValue, functionValue, globalValue, mutableGlobal, isVarUsed, varObjectOf } from './vars.ts';

/** Turns typed IR into the code of one Wasm function. */
export class FunctionBuilder {
  readonly emitter: Emitter;
  readonly #indices = new Map<Local, number>();
  readonly #names: string[] = [];
  readonly #locals: ValueType[] = [];
  /** The code that goes back to the start of each loop. */
  readonly #loops = new Map<Loop, Instruction>();
  #labelCount = 0;

  /** Users' code is spent on speed, and the image's is kept small. */
  readonly #isUsers: boolean;

  constructor(emitter: Emitter, params: readonly Local[], isUsers = true) {
    this.#isUsers = isUsers;
    this.emitter = emitter;
    for (const param of params) this.#indices.set(param, this.#names.push(param.name) - 1);
  }

  finish(code: Instruction): Body {
    return { locals: this.#locals, localNames: this.#names, code };
  }

  temporary(type: ValueType, name: string): number {
    this.#locals.push(type);
    return this.#names.push(name) - 1;
  }

  declare(local: Local): number {
    const index = this.temporary(this.emitter.layout.valueType(local.type), local.name);
    this.#indices.set(local, index);
    return index;
  }

  newLabel(): string {
    return String(this.#labelCount++);
  }

  #get(local: Local): Instruction {
    const index = this.#indices.get(local);
    if (index === undefined) throw new Error(`The local ${local.name} is not in scope`);
    return getLocal(index);
  }

  #values(nodes: readonly Typed[]): Instruction[] {
    return nodes.map((node) => this.value(node));
  }

  /** Code that leaves nothing on the stack. */
  effect(node: Typed): Instruction {
    switch (node.op) {
      case 'literal':
      case 'local':
      case 'once':
      case 'closure':
      case 'var-object':
        return NOTHING;
      case 'block':
        return sequence(this.#steps(node.steps), this.effect(node.result));
      case 'if':
        return this.#branch(node, undefined, (arm) => this.effect(arm));
      case 'convert':
        return node.type === 'any' || node.proven ? this.effect(node.value) : op('drop', this.value(node));
      case 'set-field':
        return setField(
          this.emitter,
          node.class,
          node.index,
          this.value(node.args[0]),
          this.value(node.args[1]),
        );
      case 'set-global':
        return opWith('global.set', [mutableGlobal(this.emitter, node.var)], this.value(node.value));
      default:
        return node.type === 'never' ? this.value(node) : op('drop', this.value(node));
    }
  }

  /** Code that leaves the node's value. With `tail`, that value is the function's result. */
  value(node: Typed, tail = false): Instruction {
    const code = placed(this.#emit(node, tail && node.type !== 'never'), node.at);
    const endsItself = node.op === 'recur' || node.op === 'throw' || node.op === 'block';
    return node.type === 'never' && !endsItself ? sequence(code, UNREACHABLE) : code;
  }

  #emit(node: Typed, tail: boolean): Instruction {
    const { emitter } = this;
    const result = node.type === 'never' ? undefined : emitter.layout.valueType(node.type);
    switch (node.op) {
      case 'literal':
        return emitLiteral(emitter, node.value);
      case 'object':
        return embeddedObject(emitter, node.handle);
      case 'local':
        return this.#get(node.local);
      case 'function-value':
        return functionValue(emitter, node.var);
      case 'global':
        return globalValue(emitter, node.var);
      case 'var-object':
        return varObjectOf(emitter, node.var);
      case 'set-global':
      case 'set-field':
        return sequence(this.effect(node), NULL);
      case 'if-used':
        return choice(() => isVarUsed(emitter, node), this.value(node.then), this.value(node.else));
      case 'once':
        return constantValue(emitter, node.type, convert(emitter.classes, node.value, node.type));
      case 'if':
        return this.#branch(node, result, (arm) => this.value(arm, tail));
      case 'and':
      case 'or':
        return this.value(this.#asBranch(node), tail);
      case 'block':
        return sequence(this.#steps(node.steps), this.value(node.result, tail));
      case 'loop': {
        const apart = functionOfLoop(emitter, node);
        return apart ? call(apart.func, ...this.#values(apart.params.map(read))) : this.loop(node, tail);
      }
      case 'recur':
        return this.#recur(node);
      case 'closure':
        if (node.captures.length === 0) return staticClosure(emitter, node);
        return newClosure(emitter, node, this.#values(node.captures.map(read)));
      case 'letfn':
        return sequence(this.#letfn(node), this.value(node.body, tail));
      case 'call':
        return located(tail, 'call', functionOf(emitter, node.instance), this.#values(node.args), node.at);
      case 'dispatch':
        return located(tail, 'call', dispatcherOf(emitter, node.dispatch), this.#values(node.args), node.at);
      case 'call-value':
        return this.#callValue(node, tail);
      case 'throw':
        return throwValue(this.value(node.value));
      case 'try':
        return emitTry(this, node);
      case 'finally':
        return emitFinally(this, node);
      case 'convert':
        return this.#convert(node, tail);
      case 'instance': {
        const value = convert(emitter.classes, node.value, 'any');
        const isOwnClass = classOf(node.value.type) === node.class;
        return isInstance(emitter, node.class, isOwnClass ? this.#inspected(value) : this.value(value));
      }
      case 'new':
        return newInstance(emitter, node.class, this.#values(node.args), node.firstField);
      case 'get-field':
        return getField(emitter, node.class, node.index, this.value(node.args[0]));
      case 'intrinsic':
        return this.#intrinsic(node);
      case 'host':
        return callHost(emitter, node.function, this.#values(node.args));
    }
  }

  loop(
    node: TypedOf<'loop'>,
    tail: boolean,
    goRound = (label: string): Instruction => opWith('br', [label]),
  ): Instruction {
    const label = this.newLabel();
    const result = node.type === 'never' ? undefined : this.emitter.layout.valueType(node.type);
    this.#loops.set(node.loop, goRound(label));
    return { kind: 'loop', label, result, body: [this.value(node.body, tail)] };
  }

  /** A value that is only compared, and so does not escape. */
  #inspected(node: Typed): Instruction {
    const isUpcast = node.op === 'convert' && needsNoCode(this.emitter, node.value.type, node.type);
    return this.value(isUpcast ? node.value : node);
  }

  #intrinsic(node: TypedOf<'intrinsic'>): Instruction {
    const compares = node.name === 'eq' || node.name === 'nil?';
    const args = compares ? node.args.map((arg) => this.#inspected(arg)) : this.#values(node.args);
    if (!this.#isUsers || !node.name.endsWith('-exact')) return emitIntrinsic(this.emitter, node, args);
    // An engine inlines only so much into one function, and nothing at all in its baseline code.
    return this.emitter.kernel.inline(node.name, args, (type, name) => this.temporary(type, name));
  }

  #steps(steps: readonly Step[]): Instruction {
    const body = steps.map(({ local, value }) => {
      if (!local) return this.effect(value);
      const code = this.value(value);
      return setLocal(this.declare(local), code);
    });
    return { kind: 'sequence', body };
  }

  #branch(
    node: TypedOf<'if'>,
    result: ValueType | undefined,
    emitArm: (arm: Typed) => Instruction,
  ): Instruction {
    const test = this.value(node.test);
    const then = ifPossible(this.emitter, node.test, true, emitArm(node.then));
    return branch(result, test, then, ifPossible(this.emitter, node.test, false, emitArm(node.else)));
  }

  #asBranch(node: TypedOf<'and' | 'or'>): Typed {
    const { classes } = this.emitter;
    const local: Local = { name: node.op, type: node.left.type };
    const kept = convert(classes, read(local), node.type);
    const [then, otherwise] = node.op === 'and' ? [node.right, kept] : [kept, node.right];
    const test = truthOf(classes, read(local));
    return blockOf([{ local, value: node.left }], { op: 'if', type: node.type, test, then, else: otherwise });
  }

  /** All the new values wait on the stack until the last is known. */
  #recur({ loop, args }: TypedOf<'recur'>): Instruction {
    const changed = loop.locals.flatMap((local, at) => {
      const arg = args[at];
      return arg.op === 'local' && arg.local === local ? [] : [{ local, arg }];
    });
    return sequence(
      ...changed.map(({ arg }) => this.value(arg)),
      ...changed.reverse().map(({ local }) => opWith('local.set', [this.#indices.get(local)!])),
      this.#loops.get(loop)!,
    );
  }

  #letfn({ closures }: TypedOf<'letfn'>): Instruction {
    const own = new Set(closures.map(([local]) => local));
    const creations = closures.map(([local, closure]) => {
      const captures = closure.captures.map((captured) => (own.has(captured) ? NULL : this.#get(captured)));
      return setLocal(this.declare(local), newClosure(this.emitter, closure, captures, true));
    });
    const patches = closures.flatMap(([local, closure]) =>
      closure.captures.map((captured, at) =>
        own.has(captured)
          ? patchCapture(this.emitter, closure, this.#get(local), at, this.#get(captured))
          : NOTHING,
      ),
    );
    return sequence(...creations, ...patches);
  }

  #callValue(node: TypedOf<'call-value'>, tail: boolean): Instruction {
    const { kernel } = this.emitter;
    const count = node.args.length - 1;
    const [given, ...args] = this.#values(node.args);
    const isRepeatable = given.kind === 'op' && given.name === 'local.get';
    const temporary = isRepeatable ? undefined : this.temporary(EQREF, 'fn');
    const [first, again] =
      temporary === undefined ? [given, given] : [teeLocal(temporary, given), getLocal(temporary)];
    const operands = [first, ...args, kernel.call(`entry${count}`, again)];
    return located(tail, 'call_ref', kernel.type(`Call${count}`), operands, node.at);
  }

  #convert(node: TypedOf<'convert'>, tail: boolean): Instruction {
    const { emitter } = this;
    const noted = (code: Instruction): Instruction =>
      emitter.classIds.converting(node.value.type, node.type, code);
    if (needsNoCode(emitter, node.value.type, node.type)) return noted(this.value(node.value, tail));
    if (node.proven) return noted(assumeType(emitter, this.value(node.value), node.type));
    return (
      boxedConstant(emitter, node) ??
      convertValue(emitter, this.value(node.value), node.value.type, node.type)
    );
  }
}

function placed(code: Instruction, at: Span | undefined): Instruction {
  if (!at) return code;
  return code.kind === 'op' ? { ...code, at: code.at ?? at } : { kind: 'sequence', body: [code], at };
}

function located(
  tail: boolean,
  name: string,
  callee: Immediate,
  operands: Instruction[],
  at?: Span,
): Instruction {
  return { kind: 'op', name: tail ? `return_${name}` : name, immediates: [callee], operands, at };
}
