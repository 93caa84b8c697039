/** Values on their way between Clojure and JavaScript. src/stdlib/image/js decides what each becomes. */
import { describe } from './errors.ts';
import { callCore } from './instance.ts';
import { flush } from './output.ts';

/** By JavaScript object, the Clojure value that it stands for or that stands for it. */
const counterparts = /* @__PURE__ */ new WeakMap<object, unknown>();
/** By Clojure value, what it left as, so that JavaScript sees one object each time. */
const standIns = /* @__PURE__ */ new WeakMap<object, object>();
const convertingStandIns = /* @__PURE__ */ new WeakMap<object, object>();

export const identity = (value: unknown): unknown => value;
export const toBoolean = (bit: number): boolean => bit !== 0;
export const undefinedValue = (): undefined => undefined;
export const typeOf = (value: unknown): string => typeof value;
export const toDate = (time: number): Date => new Date(time);
export const toSet = (items: unknown[]): Set<unknown> => new Set(items);
export const isError = (value: unknown): boolean => value instanceof Error;
export const isArray = (value: unknown): boolean => Array.isArray(value);

export function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Comparing with Object.prototype would miss the objects of other realms.
  const isBare = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isBare && Object.prototype.toString.call(value) === '[object Object]';
}

/** The numbers are those that `from-js` switches on. */
export function kindOf(value: unknown): number {
  if (value == null) return 0;
  if (typeof value === 'boolean') return value ? 2 : 1;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 3 : 4;
  if (typeof value === 'string') return 5;
  if (typeof value === 'bigint') return 6;
  if (counterparts.has(value)) return 7;
  if (typeof value === 'function') return 8;
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return 9;
  if (value instanceof Promise) return 10;
  return value instanceof Error ? 11 : 12;
}

export function counterpartOf(value: object): unknown {
  return counterparts.get(value) ?? null;
}

export function remember(value: unknown, counterpart: unknown): void {
  if (Object(value) === value) counterparts.set(value as object, counterpart);
}

function standIn(value: unknown, make: () => object, known = standIns): object {
  let made = known.get(value as object);
  if (!made) {
    counterparts.set((made = make()), value);
    known.set(value as object, made);
  }
  return made;
}

function enter(fn: unknown, converts: boolean, self: unknown, args: unknown[]): unknown {
  try {
    return callCore('call-from-js:4', fn, converts, self, args);
  } catch (thrown) {
    throw callCore('thrown-to-js:1', thrown);
  } finally {
    flush();
  }
}

/** With `converts`, collections are converted on the way in and out, as for an export. */
export function wrapFunction(fn: unknown, converts: boolean): object {
  const make = (): object =>
    function (this: unknown, ...args: unknown[]): unknown {
      return enter(fn, converts, this, args);
    };
  return standIn(fn, make, converts ? convertingStandIns : standIns);
}

/** A Clojure value in JavaScript's hands. `answer` is the Clojure function behind its methods. */
class ClojureValue {
  readonly #answer: unknown;
  readonly #isOpaque: boolean;

  constructor(answer: unknown, isOpaque: boolean) {
    this.#answer = answer;
    this.#isOpaque = isOpaque;
  }

  static isOpaque(value: object): boolean {
    return #isOpaque in value && value.#isOpaque;
  }

  #ask(request: string): unknown {
    return enter(this.#answer, false, null, [this, request]);
  }

  toString(): string {
    return this.#ask('string') as string;
  }

  toJSON(): unknown {
    const data = this.#ask('data');
    return data instanceof ClojureValue ? this.toString() : data;
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const next = this.#ask('items') as () => [unknown] | null;
    for (let item = next(); item; item = next()) yield item[0];
  }
}

function newHandle(answer: unknown, isOpaque: boolean): ClojureValue {
  Reflect.set(
    ClojureValue.prototype,
    Symbol.for('nodejs.util.inspect.custom'),
    ClojureValue.prototype.toString,
  );
  return new ClojureValue(answer, isOpaque);
}

export function handleOf(value: unknown, answer: unknown): object {
  return standIn(value, () => newHandle(answer, false));
}

export function opaqueHandle(value: unknown, answer: unknown): object {
  const handle = newHandle(answer, true);
  counterparts.set(handle, value);
  return handle;
}

/** A promise of what another gives, once the Clojure function `convert` has seen it. */
export function convertedPromise(promise: Promise<unknown>, convert: unknown): Promise<unknown> {
  return promise.then((value) =>
    counterparts.has(value as object) && !ClojureValue.isOpaque(value as object)
      ? enter(convert, false, null, [value])
      : value,
  );
}

/** `frames` are the lines of the Clojure stack, where the exception has one. */
export function errorOf(
  exception: unknown,
  name: string,
  message: string | null,
  details: object,
  frames: string,
): object {
  return standIn(exception, () => {
    const error = Object.assign(new Error(message ?? ''), details);
    Object.defineProperty(error, 'name', { value: name, writable: true, configurable: true });
    const callers = error.stack?.split('\n').filter((line) => /^\s+at |@/.test(line)) ?? [];
    const outside = callers.slice(callers.findLastIndex((line) => line.includes('wasm-function')) + 1);
    error.stack = [`${error}${frames}`, ...outside].join('\n');
    return error;
  });
}

export function messageOf(thrown: unknown): string {
  return describe(thrown instanceof Error ? thrown.message : thrown);
}

/** The function that the promise came from is passed only so that the build has the exports of a `JsFn`. */
export function rejectingWithErrors(promise: Promise<unknown>): Promise<unknown> {
  return promise.finally(flush).catch((thrown: unknown) => {
    throw callCore('thrown-to-js:1', thrown);
  });
}
