/**
 * An engine optimises a function for its next call, so a long loop in code that runs once would stay in baseline code.
 * Such a loop becomes a function of its own, which calls itself in place of a jump every so many turns.
 */
import { freeLocals, type Local, partsOf, type Typed, type TypedOf } from '../optimize/typed.ts';
import { getLocal, i32, op, opWith, sequence, setLocal, teeLocal } from '../wasm/build.ts';
import type { Body, Func, Instruction } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { FunctionBuilder } from './function-builder.ts';

const MOST_PARAMETERS = 20;
const TURNS_PER_CALL = { innermost: 4096, outer: 4 };

function hasLoop(node: Typed): boolean {
  return node.op === 'loop' || partsOf(node).some(hasLoop);
}

function bodyOf(emitter: Emitter, node: TypedOf<'loop'>, params: readonly Local[], self: Func): Body {
  const builder = new FunctionBuilder(emitter, params);
  const turnsLeft = builder.temporary('i32', 'turns-left');
  const goRound = (label: string): Instruction =>
    sequence(
      opWith('br_if', [label], teeLocal(turnsLeft, op('i32.sub', getLocal(turnsLeft), i32(1)))),
      opWith('return_call', [self], ...params.map((_, at) => getLocal(at))),
    );
  const turns = hasLoop(node.body) ? TURNS_PER_CALL.outer : TURNS_PER_CALL.innermost;
  return builder.finish(sequence(setLocal(turnsLeft, i32(turns)), builder.loop(node, false, goRound)));
}

/** The function for a loop that should have one, and the locals to pass it. */
export function functionOfLoop(
  emitter: Emitter,
  node: TypedOf<'loop'>,
): { func: Func; params: readonly Local[] } | undefined {
  const { owner, locals } = node.loop;
  if (owner === undefined) return undefined;
  const params = [...locals, ...freeLocals({ params: locals, body: node.body })];
  if (params.length > MOST_PARAMETERS) return undefined;
  const signature = emitter.layout.signature(
    params.map(({ type }) => type),
    node.type,
  );
  // A stack trace shows it in place of its owner, whose call of it has no place in the source.
  const func: Func = emitter.func(emitter.uniqueName(owner), signature, () =>
    bodyOf(emitter, node, params, func),
  );
  return { func, params };
}
