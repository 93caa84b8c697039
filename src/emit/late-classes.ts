/** Classes that open mode meets after the core module was made. runtime-wat/late-classes.wat has their tables. */
import { type ClassInfo, type Method, splitSelector } from '../ir/classes.ts';
import type { Type } from '../ir/types.ts';
import { branch, getLocal, i32, NOTHING, op, opWith, sequence, setLocal } from '../wasm/build.ts';
import { type Func, type Instruction, ref, type Signature } from '../wasm/tree.ts';
import { parentsOf } from './class-tables.ts';
import { forwardToMethod, throwAbstract } from './dispatch.ts';
import type { Emitter } from './emitter.ts';
import { stringConstant } from './literals.ts';

function slotNumber(emitter: Emitter, selector: string): number {
  if (emitter.target.kind === 'closed') throw new Error('A closed module has no late classes');
  const { selectors } = emitter.target.world;
  if (!selectors.has(selector)) selectors.set(selector, selectors.size);
  return selectors.get(selector)!;
}

/** Runs the code if the class id in a local is that of a late class. */
export function whenLate(emitter: Emitter, idLocal: number, code: () => Instruction): Instruction {
  const { target } = emitter;
  if (target.kind === 'closed') return NOTHING;
  return branch(undefined, op('i32.gt_u', getLocal(idLocal), i32(target.world.lastImageClass)), code());
}

export function methodSlot(emitter: Emitter, idLocal: number, selector: string): Instruction {
  return emitter.kernel.call('late-slot', getLocal(idLocal), i32(slotNumber(emitter, selector)));
}

export function interfaceSlot(emitter: Emitter, idLocal: number, key: string): Instruction {
  return methodSlot(emitter, idLocal, `is:${key}`);
}

function boxedParams(selector: string): Type[] {
  return Array<Type>(splitSelector(selector).argumentCount).fill('any');
}

export function slotSignature(emitter: Emitter, selector: string): Signature {
  return emitter.layout.signature(['any', ...boxedParams(selector)], 'any');
}

function slotEntry(emitter: Emitter, selector: string, method: Method | undefined): Func {
  const body = (): Instruction =>
    method
      ? forwardToMethod(emitter, method, boxedParams(selector), 'any')
      : throwAbstract(emitter, selector);
  const name = `slot:${method?.owner ?? 'abstract'}.${selector}`;
  return emitter.func(name, slotSignature(emitter, selector), () => ({ locals: [], code: body() }), {
    shared: true,
  });
}

function slotsOf(emitter: Emitter, info: ClassInfo): Map<number, Func> {
  const { classes } = emitter;
  const slots = new Map<number, Func>();
  if (info.kind === 'interface') return slots;
  for (const ancestor of classes.ancestors(info.key)) {
    slots.set(slotNumber(emitter, `is:${ancestor}`), slotEntry(emitter, 'is/0', undefined));
    for (const selector of classes.get(ancestor).methods.keys()) {
      slots.set(
        slotNumber(emitter, selector),
        slotEntry(emitter, selector, classes.implementation(info.key, selector)),
      );
    }
  }
  return slots;
}

/** The classes that this increment is the first to mention. */
export function unregisteredClasses(emitter: Emitter): ClassInfo[] {
  const { target } = emitter;
  if (target.kind !== 'increment') return [];
  return emitter.classIds.mentioned().filter((info) => !info.inImage && !target.isRegistered(info.key));
}

export function registerClasses(emitter: Emitter): Func {
  const { kernel } = emitter;
  const type = kernel.type('Slots');
  const register = (info: ClassInfo): Instruction => {
    const slots = slotsOf(emitter, info);
    return sequence(
      setLocal(0, opWith('array.new_default', [type], i32(Math.max(0, ...slots.keys()) + 1))),
      ...[...slots].map(([slot, entry]) =>
        opWith('array.set', [type], getLocal(0), i32(slot), opWith('ref.func', [entry])),
      ),
      kernel.call(
        'register-class',
        i32(info.serial),
        stringConstant(emitter, info.name),
        parentsOf(emitter, info),
        getLocal(0),
      ),
    );
  };
  const body = (): Instruction => sequence(...unregisteredClasses(emitter).map(register));
  return emitter.func(
    'register-classes',
    { params: [], results: [] },
    () => ({ locals: [ref(type)], code: body() }),
    {
      late: true,
    },
  );
}
