/** How users' vars were written, for `source` and the stepper. */
import type { Form, Span } from '../forms/form.ts';
import type { VarInfo } from '../ir/vars.ts';

export interface DefinitionSource {
  /** The whole of the latest definition. */
  readonly span?: Span;
  /** Its value, not yet expanded. */
  readonly init?: Form;
}

export const definitionSources = new WeakMap<VarInfo, DefinitionSource>();
