/** Constructors for instructions. */
import type { Func, Global, Immediate, Instruction, LateNumber, ValueType } from './tree.ts';

const NO_IMMEDIATES: readonly Immediate[] = [];

export function op(name: string, ...operands: Instruction[]): Instruction {
  return { kind: 'op', name, immediates: NO_IMMEDIATES, operands };
}

export function opWith(
  name: string,
  immediates: readonly Immediate[],
  ...operands: Instruction[]
): Instruction {
  return { kind: 'op', name, immediates, operands };
}

export function sequence(...body: Instruction[]): Instruction {
  return { kind: 'sequence', body };
}

export function block(label: string, result: ValueType | undefined, ...body: Instruction[]): Instruction {
  return { kind: 'block', label, result, body };
}

export function branch(
  result: ValueType | undefined,
  test: Instruction,
  then: Instruction,
  otherwise?: Instruction,
): Instruction {
  return { kind: 'if', result, test, then, else: otherwise };
}

export function choice(when: () => boolean, then: Instruction, otherwise: Instruction): Instruction {
  return { kind: 'choice', when, then, else: otherwise };
}

export function note(reached: () => void): Instruction {
  return { kind: 'note', reached };
}

export function i32(value: number | LateNumber): Instruction {
  return opWith('i32.const', [value]);
}

export function i64(value: bigint): Instruction {
  return opWith('i64.const', [value]);
}

export function call(func: Func, ...args: Instruction[]): Instruction {
  return opWith('call', [func], ...args);
}

export function getLocal(index: number): Instruction {
  return opWith('local.get', [index]);
}

export function setLocal(index: number, value: Instruction): Instruction {
  return opWith('local.set', [index], value);
}

export function teeLocal(index: number, value: Instruction): Instruction {
  return opWith('local.tee', [index], value);
}

export function getGlobal(global: Global): Instruction {
  return opWith('global.get', [global]);
}

export const NOTHING = sequence();
export const NULL = opWith('ref.null', ['none']);
export const UNREACHABLE = op('unreachable');

export function zeroOf(type: ValueType | 'i8' | 'i16'): Instruction {
  if (type === 'i64') return i64(0n);
  if (type === 'f32' || type === 'f64') return opWith(`${type}.const`, [0]);
  if (typeof type === 'string') return i32(0);
  return type.heap === 'extern' ? opWith('ref.null', ['extern']) : NULL;
}
