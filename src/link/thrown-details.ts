import type { ErrorDetails } from '../diagnostics/diagnostic.ts';
import { explain, type Failure } from '../diagnostics/explanations.ts';
import { firstOwn } from '../diagnostics/frames.ts';
import type { Span } from '../forms/form.ts';

/** For an exception of code that the compiler ran at `span`: the line that threw it, and what it means. */
export function detailsOfThrown(failure: Failure, span: Span | undefined, context: string): ErrorDetails {
  const { className, frames } = failure;
  const thrownAt = frames[firstOwn(frames)]?.span;
  return {
    exceptionClass: className,
    labels: thrownAt && thrownAt !== span ? [{ span: thrownAt, message: 'thrown here' }] : undefined,
    hint: [`${className} was thrown ${context}.`, explain(failure) ?? []].flat().join('\n'),
  };
}
