import { classOf, isHint } from '../ir/types.ts';
import { truthOf } from '../optimize/convert.ts';
import { knownBoolean, localOf } from '../optimize/narrow.ts';
import type { Typed } from '../optimize/typed.ts';
import { choice, UNREACHABLE } from '../wasm/build.ts';
import type { Instruction } from '../wasm/tree.ts';
import type { Emitter } from './emitter.ts';
import { isVarUsed } from './vars.ts';

/** Whether a test can have an outcome, given the classes that the program is so far known to construct. */
function canBe(emitter: Emitter, test: Typed, outcome: boolean): boolean {
  switch (test.op) {
    case 'literal':
      return knownBoolean(test) === outcome;
    case 'instance':
      if (!outcome) return true;
      return classOf(test.value.type) === test.class && !isHint(test.value.type)
        ? emitter.classIds.isInstantiated(test.class)
        : emitter.classIds.isInhabited(test.class);
    case 'intrinsic':
      if (test.name === 'constructs?') return !outcome || emitter.classIds.isInhabited(test.class!);
      if (!outcome || test.name !== 'double-box?') return true;
      return (
        emitter.classIds.isInhabited('java.lang.Double') || emitter.classIds.isInhabited('java.lang.Float')
      );
    case 'if-used':
      return canBe(emitter, isVarUsed(emitter, test) ? test.then : test.else, outcome);
    case 'convert': {
      const origin = localOf(test.value)?.origin;
      return !origin || canBe(emitter, truthOf(emitter.classes, origin), outcome);
    }
    case 'block':
      return canBe(emitter, test.result, outcome);
    case 'if':
      return (
        (canBe(emitter, test.then, outcome) && canBe(emitter, test.test, true)) ||
        (canBe(emitter, test.else, outcome) && canBe(emitter, test.test, false))
      );
    default:
      return true;
  }
}

/** Keeps a branch, and all that it reaches, out of a program that can never take it. */
export function ifPossible(emitter: Emitter, test: Typed, outcome: boolean, code: Instruction): Instruction {
  const isPossible = (): boolean => canBe(emitter, test, outcome);
  return emitter.target.kind !== 'closed' || isPossible() ? code : choice(isPossible, code, UNREACHABLE);
}
