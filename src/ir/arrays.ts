import type { ArrayElement, ClassTable } from './classes.ts';
import { OBJECT, type Type } from './types.ts';

type ArrayClass = readonly [key: string, name: string, element: ArrayElement, type: Type];

const ARRAY_CLASSES: readonly ArrayClass[] = [
  ['objects', '[Ljava.lang.Object;', 'eqref', 'any'],
  ['longs', '[J', 'i64', 'long'],
  ['ints', '[I', 'i32', 'long'],
  ['shorts', '[S', 'i16', 'long'],
  ['bytes', '[B', 'i8', 'long'],
  ['doubles', '[D', 'f64', 'double'],
  ['floats', '[F', 'f32', 'double'],
  ['chars', '[C', 'i16', 'char'],
  ['booleans', '[Z', 'i8', 'boolean'],
];

/** The array classes are keyed by the hints that name them. */
export const ARRAY_KEYS: ReadonlySet<string> = new Set(ARRAY_CLASSES.map(([key]) => key));

export function declareArrayClasses(classes: ClassTable): void {
  for (const [key, name, element, type] of ARRAY_CLASSES) {
    classes.add({
      key,
      name,
      kind: 'final',
      inImage: true,
      serial: classes.nextSerial(),
      parent: OBJECT,
      interfaces: [],
      fields: [],
      array: { element, type },
      methods: new Map(),
    });
  }
}
