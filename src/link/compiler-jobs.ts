/** The requests of running code that evaluate forms: `eval`, `load-string`, `require` and their kin. */
import { inPhase } from '../diagnostics/phases.ts';
import type { Form, StringForm } from '../forms/form.ts';
import type { Job } from '../host/compiler.ts';
import { thunk } from '../ir/node.ts';
import { executionException } from './compiler-exceptions.ts';
import type { Steps, TopLevel } from './loader.ts';
import type { Session } from './session.ts';

function* evaluation(session: Session, form: Form): Steps<unknown> {
  yield* session.loader.preload(form);
  return yield* session.loader.form(form, true, session.currentSpan);
}

function stepsOf(session: Session, request: string, args: readonly Form[]): Steps<unknown> {
  if (request === 'eval') return evaluation(session, args[0]);
  if (request !== 'load-text') return session.loader.operate(request, args);
  const [text, name] = args;
  const source = { name: name.kind === 'string' ? name.value : '<string>', text: (text as StringForm).value };
  return session.loader.file(source, true, name.kind === 'string' ? name.value : null);
}

/** Gives nothing if the form can wait. */
function functionFor(session: Session, form: TopLevel): unknown {
  if (session.defer(form)) return null;
  try {
    const node = thunk(`${form.namespace}/eval`, form.node);
    return session.prepare({ ...form, node, wantsValue: true })!();
  } catch (error) {
    throw inPhase(error, 'compile-syntax-check');
  }
}

export function beginJob(session: Session, request: string, args: readonly Form[]): Job {
  const steps = stepsOf(session, request, args);
  let latest: TopLevel | undefined;
  const next = (): unknown => {
    for (let step = steps.next(); !step.done; step = steps.next()) {
      latest = step.value;
      const isEvaluated = request === 'eval' || request === 'load-text';
      const run = session.policy.runsNow(latest, isEvaluated) ? functionFor(session, latest) : null;
      if (run !== null) return run;
    }
    return null;
  };
  return {
    advance: (namespace) =>
      session.serving(namespace, () => {
        try {
          return next();
        } catch (error) {
          steps.return(null);
          throw error;
        }
      }),
    abandon: (thrown, namespace) =>
      session.serving(namespace, () => {
        steps.return(null);
        const isWrapped = request !== 'eval' || latest?.node.op === 'def';
        return isWrapped ? executionException(session, thrown, latest?.span) : thrown;
      }),
  };
}
