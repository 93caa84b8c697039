/** What a program can learn about classes at run time: their names and their parents. */
import type { ClassInfo } from '../ir/classes.ts';
import { instanceOf, OBJECTS, STRING, type Type } from '../ir/types.ts';
import {
  branch,
  getGlobal,
  getLocal,
  i32,
  op,
  opWith,
  sequence,
  teeLocal,
  UNREACHABLE,
} from '../wasm/build.ts';
import type { Func, Instruction } from '../wasm/tree.ts';
import { arrayOf } from './arrays.ts';
import { assumeType } from './class-tests.ts';
import type { Emitter } from './emitter.ts';
import { whenLate } from './late-classes.ts';
import { jsString, newString, stringConstant } from './literals.ts';
import { switchOn } from './switch.ts';

const ID = 0;
const NO_SUPERCLASS = -1;
const IS_INTERFACE = -2;

export function parentsOf(emitter: Emitter, info: ClassInfo): Instruction {
  const { classIds } = emitter;
  const first = info.parent
    ? classIds.literal(info.parent)
    : i32(info.kind === 'interface' ? IS_INTERFACE : NO_SUPERCLASS);
  const ids = [first, ...info.interfaces.map((key) => classIds.literal(key))];
  return arrayOf(
    emitter,
    OBJECTS,
    ids.map((id) => op('ref.i31', id)),
  );
}

/** Returns a field of a late class's entry, unless no class has registered under the id. */
function returnLateField(emitter: Emitter, field: number, type: Type): Instruction {
  const { kernel } = emitter;
  const entry = kernel.call('late-class', getLocal(ID));
  const value = assumeType(emitter, opWith('struct.get', [kernel.type('LateClass'), field], entry), type);
  return whenLate(emitter, ID, () =>
    branch(undefined, op('i32.eqz', op('ref.is_null', entry)), op('return', value)),
  );
}

function table(emitter: Emitter, name: string, result: Type, body: () => Instruction): Func {
  const signature = { params: ['i32'], results: [emitter.layout.valueType(result)] } as const;
  return emitter.func(name, signature, () => ({ locals: [], code: body() }), { late: true, shared: true });
}

export function classNameTable(emitter: Emitter): Func {
  const { classIds, kernel } = emitter;
  return table(emitter, 'class-name', instanceOf(STRING), () => {
    const names = [
      '',
      ...classIds
        .mentioned()
        .toSorted((a, b) => classIds.idOf(a) - classIds.idOf(b))
        .map(({ name }) => name),
    ];
    const type = kernel.type('Externs');
    const all = opWith(
      'array.new_fixed',
      [type, names.length],
      ...names.map((name) => jsString(emitter, name)),
    );
    return sequence(
      returnLateField(emitter, 0, instanceOf(STRING)),
      whenLate(emitter, ID, () => op('return', stringConstant(emitter, ''))),
      newString(emitter, opWith('array.get', [type], all, getLocal(ID))),
    );
  });
}

export function classParentsTable(emitter: Emitter): Func {
  const { classIds } = emitter;
  return table(emitter, 'class-parents', instanceOf(OBJECTS), () => {
    const cases = classIds.mentioned().map((info) => {
      return { keys: [classIds.idOf(info)], code: op('return', parentsOf(emitter, info)) };
    });
    return sequence(returnLateField(emitter, 1, instanceOf(OBJECTS)), switchOn(ID, cases), UNREACHABLE);
  });
}

/** One more than the largest id. */
export function classCount(emitter: Emitter): Func {
  const body = (): Instruction => {
    const known = i32(emitter.classIds.mentioned().length + 1);
    if (emitter.target.kind === 'closed') return known;
    const late = teeLocal(0, op('array.len', getGlobal(emitter.kernel.global('late-classes'))));
    return branch('i32', late, getLocal(0), known);
  };
  const options = { late: true, shared: true };
  return emitter.func(
    'class-count',
    { params: [], results: ['i32'] },
    () => ({ locals: ['i32'], code: body() }),
    options,
  );
}
