import type { Instance } from '../optimize/typed.ts';
import { call, sequence, UNREACHABLE } from '../wasm/build.ts';
import type { Body, Func, Instruction } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { FunctionBuilder } from './function-builder.ts';

/** An engine cannot inline across modules, so each increment gets its own copy of these small, busy functions. */
const COPIED: ReadonlySet<string> = new Set(
  [
    'var-value:1 to-long:1 to-double:1 inc:1 dec:1 zero?:1 equiv-long:2',
    '<:2 >:2 <=:2 >=:2 less-than-long?:2 greater-than-long?:2 at-most-long?:2 at-least-long?:2',
    'add-numbers:2 add-long:2 subtract-numbers:2 subtract-long:2 multiply-numbers:2 multiply-long:2',
  ].flatMap((names) => names.split(' ').map((name) => `clojure.core/${name}`)),
);

export function functionOf(emitter: Emitter, instance: Instance): Func {
  const body = (): Body => {
    const code = instance.code();
    const builder = new FunctionBuilder(emitter, code.params, !instance.inImage);
    // A user's runaway recursion must overflow the stack, as on the JVM, and its frames must show in traces.
    const value = builder.value(code.body, instance.inImage && instance.result !== 'never');
    return builder.finish(value);
  };
  return emitter.func(instance.name, emitter.layout.signature(instance.params, instance.result), body, {
    shared: !COPIED.has(instance.name),
  });
}

export function coreFunctionOf(emitter: Emitter, name: string, argumentCount: number): Func {
  return functionOf(emitter, emitter.optimizer.coreFunction(name, argumentCount));
}

/** Calls one of the image's functions, with arguments that are already of its parameters' types. */
export function callCore(emitter: Emitter, name: string, ...args: Instruction[]): Instruction {
  const instance = emitter.optimizer.coreFunction(name, args.length);
  const code = call(functionOf(emitter, instance), ...args);
  return instance.result === 'never' ? sequence(code, UNREACHABLE) : code;
}
