/**
 * Exceptions use the tag of JavaScript's own, with the Throwable as the thrown value. So one handler sees ours and
 * the host's alike, and JavaScript can catch and throw ours as they are.
 */
import type { TypedOf } from '../optimize/typed.ts';
import { block, branch, choice, getLocal, NOTHING, op, opWith, sequence, setLocal } from '../wasm/build.ts';
import { EQREF, EXTERNREF, type Instruction, type Tag } from '../wasm/tree.ts';
import { assumeType, isInstance } from './class-tests.ts';
import type { FunctionBuilder } from './function-builder.ts';

const JS_TAG: Tag = {
  kind: 'tag',
  name: 'thrown',
  signature: { params: [EXTERNREF], results: [] },
  source: { module: 'WebAssembly', name: 'JSTag' },
};

export function throwValue(value: Instruction): Instruction {
  return opWith('throw', [JS_TAG], op('extern.convert_any', value));
}

/** Leaves by the label `done` with the body's value, or stores what was thrown in a local and goes on. */
function attempt(
  builder: FunctionBuilder,
  node: TypedOf<'try' | 'finally'>,
  done: string,
  thrown: number,
): Instruction {
  const label = builder.newLabel();
  // Node 22 misreads a try_table whose result type takes more than a byte, so the value leaves from inside it.
  const body = opWith('br', [done], builder.value(node.body));
  const guarded: Instruction = { kind: 'try', result: undefined, tag: JS_TAG, label, body };
  return setLocal(thrown, block(label, EXTERNREF, guarded, op('unreachable')));
}

export function emitTry(builder: FunctionBuilder, node: TypedOf<'try'>): Instruction {
  const { emitter } = builder;
  const done = builder.newLabel();
  const thrown = builder.temporary(EXTERNREF, 'thrown');
  const caught = builder.temporary(EQREF, 'caught');
  const body = attempt(builder, node, done, thrown);
  const handlers = node.catches.map((clause) => {
    const bind = setLocal(
      builder.declare(clause.local),
      assumeType(emitter, getLocal(caught), clause.local.type),
    );
    const handle = sequence(bind, opWith('br', [done], builder.value(clause.body)));
    const handler = branch(undefined, isInstance(emitter, clause.class, getLocal(caught)), handle);
    return choice(() => emitter.classIds.isInhabited(clause.class), handler, NOTHING);
  });
  return block(
    done,
    emitter.layout.valueType(node.type),
    body,
    setLocal(caught, emitter.kernel.call('caught-value', getLocal(thrown))),
    ...handlers,
    opWith('throw', [JS_TAG], getLocal(thrown)),
  );
}

export function emitFinally(builder: FunctionBuilder, node: TypedOf<'finally'>): Instruction {
  const type = builder.emitter.layout.valueType(node.type);
  const [done, cleanup] = [builder.newLabel(), builder.newLabel()];
  const thrown = builder.temporary(EXTERNREF, 'thrown');
  const failed = builder.temporary('i32', 'failed');
  const result = builder.temporary(type, 'result');
  const setFailed = (value: number): Instruction => setLocal(failed, opWith('i32.const', [value]));
  const outcome = block(
    done,
    type,
    attempt(builder, node, done, thrown),
    setFailed(1),
    opWith('br', [cleanup]),
  );
  return sequence(
    block(cleanup, undefined, setLocal(result, outcome), setFailed(0)),
    builder.effect(node.cleanup),
    branch(undefined, getLocal(failed), opWith('throw', [JS_TAG], getLocal(thrown))),
    getLocal(result),
  );
}
