/** What is known of an exception beyond its fields, under `clove run` and in development builds. */
import { wantsColour } from '../diagnostics/excerpts.ts';
import type { Failure, Kind } from '../diagnostics/explanations.ts';
import { renderFailure } from '../diagnostics/failure-report.ts';
import { type Frame, fromCycle, TOP_LEVEL } from '../diagnostics/frames.ts';
import type { Span } from '../forms/form.ts';
import { functionClassName, isStackOverflow } from './errors.ts';
import { isRedirected, write } from './output.ts';
import { framesOf } from './stacks.ts';

interface Trace {
  /** Holds the stack, which the engine turns into text only if that is read. */
  readonly error: unknown;
  readonly blamed?: { readonly value: unknown; readonly role: string };
  /** The top-level form that was running. */
  readonly form?: Span;
}

/** The arguments of a StackTraceElement. */
type Element = readonly [className: string, method: string, file: string | null, line: number];

const traces = new WeakMap<object, Trace>();
let blamed: Trace['blamed'];
let adopted: unknown;
let runningForm: Span | undefined;

/** The engine keeps only the top of a stack, which after an overflow may hold none of the program's frames. */
export function noteRunningForm(span: Span | undefined): void {
  runningForm = span;
}

export function blame(value: unknown, role: string): void {
  blamed = { value, role };
}

export function adopt(error: unknown): void {
  adopted = error;
}

export function capture(exception: object): void {
  traces.set(exception, { error: adopted ?? new Error(), blamed, form: runningForm });
  blamed = adopted = undefined;
}

export function culpritOf(exception: object): unknown {
  return traces.get(exception)?.blamed?.value ?? null;
}

function framesAt(exception: object): readonly Frame[] {
  const { error, form } = traces.get(exception) ?? {};
  const frames = framesOf(error);
  if (!isStackOverflow(error)) return frames;
  const needsPlace = form && frames.every((frame) => frame.inLibrary);
  return needsPlace ? [...frames, { name: TOP_LEVEL, span: form, inLibrary: false }] : fromCycle(frames);
}

/** `arities` has a bit for each fixed arity of a function; `required` is -1 unless it is variadic. */
export function describe(
  exception: object,
  className: string,
  message: string | null,
  kind: Kind,
  text: string,
  arities: number,
  required: number,
): Failure {
  const role = traces.get(exception)?.blamed?.role;
  const fixed = Array.from({ length: 21 }, (_, count) => count).filter((count) => (arities >> count) & 1);
  const culprit =
    role === undefined
      ? undefined
      : { role, kind, text, arities: { fixed, required: required < 0 ? undefined : required } };
  return { className, message, culprit, frames: framesAt(exception) };
}

export function report(failure: Failure, data: string | null, outer: Failure | null): void {
  write(2, `${renderFailure(failure, { data, outer, colour: !isRedirected() && wantsColour() })}\n`);
}

/** How a `try` catches a stack overflow. Libraries that look for their caller do not expect these frames. */
const TRY_MACHINERY = /^clojure\.core\/call-(guarded|on-new-stack)\b/;

/** The frames as the JVM would name them. Those that made the exception come before the first with a place. */
export function elementsOf(exception: object): Element[] {
  const frames = framesAt(exception);
  const first = frames.findIndex(({ span }) => span);
  return frames
    .slice(Math.max(0, first))
    .filter(({ name }) => !TRY_MACHINERY.test(name))
    .map(({ name, span }) => [
      functionClassName(name === TOP_LEVEL ? 'user/eval' : name),
      'invoke',
      span ? span.source.name.replace(/^.*[\\/]/, '') : null,
      span?.line ?? -1,
    ]);
}

export function elementCount(elements: readonly Element[]): number {
  return elements.length;
}

export function elementPart(elements: readonly Element[], index: number, part: number): Element[number] {
  return elements[index][part];
}
