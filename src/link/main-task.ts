/** Runs top-level forms in open mode so that they can block. */
import { callOnNewStack, runAsMain } from '../host/tasks.ts';
import { noteRunningForm } from '../host/traces.ts';
import type { Steps, TopLevel } from './loader.ts';
import type { Session } from './session.ts';

/** Like `drive`, for forms that take their time. */
export async function driveAsync<T>(
  steps: Steps<T>,
  execute: (form: TopLevel) => Promise<unknown>,
): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = await execute(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(value);
  }
  return step.value;
}

/** Like `session.execute`, on a stack that can be suspended. */
export async function executeAsync(session: Session, form: TopLevel): Promise<unknown> {
  const run = session.prepare(form);
  if (!run) return null;
  const { linker, world } = session;
  session.currentSpan = form.span;
  noteRunningForm(form.span);
  // Serving a request leaves `*ns*` and `*file*` as the compiler has them.
  session.serving(form.namespace, () => undefined);
  const value = await callOnNewStack(run);
  world.current = world.namespace(linker.call('namespace-to-js') as string);
  return value;
}

/** Runs steps as the main task. Other tasks run while it blocks, and after it. */
export function runMainTask<T>(session: Session, steps: Steps<T>): Promise<T> {
  return runAsMain(() => {
    session.linker.call('enter-main-task');
    return driveAsync(steps, (form) => executeAsync(session, form));
  });
}
