/** `clove expand`. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { NO_LOCALS } from '../expand/expander.ts';
import type { Form, Source } from '../forms/form.ts';
import { dataReaderSteps } from '../link/entry.ts';
import { drive, type Steps, withinStack } from '../link/loader.ts';
import { Recorder } from '../link/recorder.ts';
import type { Session } from '../link/session.ts';
import { Reader } from '../reader/reader.ts';
import { expandAll } from './expand-all.ts';
import { pretty } from './pretty.ts';

export interface ExpandOptions {
  /** Takes one step of each top-level form, as `macroexpand-1` does. */
  readonly once?: boolean;
  /** Sources to compile first, for their macros. The last one's namespace stays current. */
  readonly load?: readonly Source[];
  readonly width?: number;
}

function isLast(source: Source, reader: Reader): boolean {
  return source.text.slice(reader.offset).trim() === '';
}

/**
 * Yields the expansion of each form of a source, as text. The session must be new. As in a build, only macros and
 * what they need are run. A form that expands but does not compile is a warning; any other error is thrown.
 */
export function* expandSource(
  session: Session,
  source: Source,
  { once = false, load = [], width }: ExpandOptions = {},
): Generator<string> {
  const { expander, loader, world } = session;
  const recorder = new Recorder(session);
  const record = (steps: Steps<unknown>): unknown => drive(steps, (form) => recorder.execute(form));
  const expand = (form: Form): Form =>
    once ? expander.expandOnce(form, NO_LOCALS) : expandAll(expander, form);

  record(dataReaderSteps(session));
  for (const earlier of load) record(loader.source(earlier));
  const reader = new Reader(source, { resolver: world });
  for (let form = reader.read(); form; form = reader.read()) {
    record(loader.preload(form));
    yield withinStack(form.span, () => pretty(expand(form), width));
    if (isLast(source, reader)) return;
    try {
      record(loader.form(form, false));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      expander.warn({ ...error.diagnostic, severity: 'warning' });
    }
  }
}
