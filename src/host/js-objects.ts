/** What Clojure does to JavaScript's objects. Output is flushed first wherever JavaScript might print. */
import { flush } from './output.ts';

type Properties = Record<PropertyKey, unknown>;
type Callable = (...args: unknown[]) => unknown;

export const newArray = (): unknown[] => [];
export const newObject = (): object => ({});
export const keysOf = (object: object): string[] => Object.keys(object);
export const lengthOf = (array: ArrayLike<unknown>): number => array.length;
export const get = (object: Properties, key: PropertyKey): unknown => object[key];
export const has = (object: unknown, key: PropertyKey): boolean => key in Object(object);
export const remove = (object: Properties, key: PropertyKey): boolean => delete object[key];

export function push(array: unknown[], item: unknown): void {
  array.push(item);
}

export function set(object: Properties, key: PropertyKey, value: unknown): void {
  object[key] = value;
}

/** Unlike assignment, this makes a plain property even of `__proto__`. */
export function define(object: Properties, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

export function globalOwner(name: string): object {
  if (!(name in globalThis)) throw new ReferenceError(`${name} is not defined`);
  return globalThis;
}

export function hasGlobal(path: string): boolean {
  const step = (object: unknown, name: string): unknown => (object as Properties | undefined)?.[name];
  return path.split('.').reduce(step, globalThis) !== undefined;
}

export function className(value: unknown): string {
  return (value as object | undefined)?.constructor?.name || typeof value;
}

export function callMethod(object: Properties, name: PropertyKey, args: unknown[]): unknown {
  const method = object[name];
  if (typeof method !== 'function') {
    const problem = method === undefined ? 'has no method' : 'has a property, not a method, named';
    throw new TypeError(`This JavaScript ${className(object)} ${problem} ${String(name)}`);
  }
  flush();
  return Reflect.apply(method, object, args);
}

export function call(fn: Callable, args: unknown[]): unknown {
  flush();
  return fn(...args);
}

export function construct(constructor: Callable, args: unknown[]): unknown {
  flush();
  return Reflect.construct(constructor, args);
}

export function isInstance(constructor: Callable, value: unknown): boolean {
  return value instanceof constructor;
}

export function isIterable(value: unknown): boolean {
  return Symbol.iterator in Object(value);
}

export function iteratorOf(value: Partial<Iterable<unknown>> | undefined): Iterator<unknown> | null {
  return value?.[Symbol.iterator]?.() ?? null;
}

/** The next step, or null at the end. */
export function advance(iterator: Iterator<unknown>): object | null {
  flush();
  const step = iterator.next();
  return step.done ? null : step;
}
