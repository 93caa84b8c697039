/** Method dispatch: one function for each selector, which jumps on the receiver's class id to a direct call. */
import { type ClassInfo, type Method, splitSelector } from '../ir/classes.ts';
import type { Type } from '../ir/types.ts';
import type { Dispatch } from '../optimize/typed.ts';
import { block, call, getLocal, i64, op, opWith, sequence, setLocal, UNREACHABLE } from '../wasm/build.ts';
import { type Func, FUNCREF, functionType, type Instruction, ref } from '../wasm/tree.ts';
import { assumeType, throwCast } from './class-tests.ts';
import { convertValue, needsNoCode } from './conversions.ts';
import type { Emitter } from './emitter.ts';
import { callCore, functionOf } from './functions.ts';
import { methodSlot, slotSignature, whenLate } from './late-classes.ts';
import { stringConstant } from './literals.ts';
import { switchOn } from './switch.ts';

const RECEIVER = getLocal(0);

/** What a class does with a selector: runs a method, only declares it, or knows nothing of it. */
type Response = Method | 'abstract' | 'none';

/** Calls a method with the parameters of the current function, the first of which is an instance of its class. */
export function forwardToMethod(
  emitter: Emitter,
  method: Method,
  params: readonly Type[],
  result: Type,
): Instruction {
  const instance = emitter.optimizer.method(method);
  const func = functionOf(emitter, instance);
  const args = [
    assumeType(emitter, RECEIVER, instance.params[0]),
    ...params.map((type, at) => convertValue(emitter, getLocal(at + 1), type, method.params[at])),
  ];
  if (method.result === 'never') return sequence(call(func, ...args), UNREACHABLE);
  if (result === 'never') return sequence(op('drop', call(func, ...args)), UNREACHABLE);
  if (needsNoCode(emitter, method.result, result)) {
    return emitter.classIds.converting(method.result, result, opWith('return_call', [func], ...args));
  }
  return op('return', convertValue(emitter, call(func, ...args), method.result, result));
}

function nameOf(emitter: Emitter, selector: string): Instruction {
  return stringConstant(emitter, splitSelector(selector).name.replace(/^\./, ''));
}

export function throwAbstract(emitter: Emitter, selector: string): Instruction {
  return callCore(emitter, 'throw-abstract-method', RECEIVER, nameOf(emitter, selector));
}

function throwMissing(emitter: Emitter, { owner, selector, params }: Dispatch): Instruction {
  if (owner) return throwCast(emitter, RECEIVER, owner);
  return callCore(
    emitter,
    'throw-no-method',
    RECEIVER,
    nameOf(emitter, selector),
    i64(BigInt(params.length)),
  );
}

function responseOf({ classes }: Emitter, { owner, selector }: Dispatch, { key }: ClassInfo): Response {
  if (owner && !classes.isSubclass(key, owner)) return 'none';
  return classes.implementation(key, selector) ?? (classes.declaration(key, selector) ? 'abstract' : 'none');
}

function callLateMethod(
  emitter: Emitter,
  { selector, params, result }: Dispatch,
  idLocal: number,
): Instruction {
  const slotLocal = idLocal + 1;
  const type = functionType(slotSignature(emitter, selector));
  const args = [
    RECEIVER,
    ...params.map((param, at) => convertValue(emitter, getLocal(at + 1), param, 'any')),
  ];
  const entry = opWith('ref.cast', [ref(type, false)], getLocal(slotLocal));
  let invocation = opWith('return_call_ref', [type], ...args, entry);
  if (result === 'never')
    invocation = sequence(op('drop', opWith('call_ref', [type], ...args, entry)), UNREACHABLE);
  else if (!needsNoCode(emitter, 'any', result)) {
    invocation = op(
      'return',
      convertValue(emitter, opWith('call_ref', [type], ...args, entry), 'any', result),
    );
  }
  const findSlot = opWith('br_on_null', ['absent'], methodSlot(emitter, idLocal, selector));
  return block('absent', undefined, setLocal(slotLocal, findSlot), invocation);
}

export function dispatcherOf(emitter: Emitter, dispatch: Dispatch): Func {
  const { classIds, kernel, layout } = emitter;
  const { owner, selector, params, result } = dispatch;
  const idLocal = params.length + 1;
  const responses = new Map<ClassInfo, Response>();
  const body = (): Instruction => {
    const groups = new Map<Method | 'abstract', number[]>();
    for (const info of classIds.dispatched()) {
      const response = responses.get(info) ?? responseOf(emitter, dispatch, info);
      responses.set(info, response);
      if (response !== 'none') groups.set(response, [...(groups.get(response) ?? []), classIds.idOf(info)]);
    }
    const cases = [...groups].map(([response, keys]) => {
      const code =
        response === 'abstract'
          ? throwAbstract(emitter, selector)
          : forwardToMethod(emitter, response, params, result);
      return { keys, code };
    });
    return sequence(
      setLocal(idLocal, kernel.call('class-id', RECEIVER)),
      switchOn(idLocal, cases),
      whenLate(emitter, idLocal, () => callLateMethod(emitter, dispatch, idLocal)),
      throwMissing(emitter, dispatch),
    );
  };
  return emitter.func(
    `dispatch:${owner ?? ''}.${selector}`,
    layout.signature(['any', ...params], result),
    () => ({ locals: ['i32', FUNCREF], code: body() }),
    { late: true, shared: emitter.target.kind === 'core' },
  );
}
