import type { Form, Source } from '../forms/form.ts';
import { plainResolver, Reader } from '../reader/reader.ts';

/** Reads one form for its shape alone, with no need for the aliases in it to exist. */
export function peekForm(source: Source, start?: number): Form | undefined {
  const resolver = { ...plainResolver(), resolveAlias: (alias: string): string => alias };
  return new Reader(source, { resolver, start }).read();
}
