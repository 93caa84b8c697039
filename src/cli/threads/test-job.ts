import type { MessagePort } from 'node:worker_threads';
import { renderDiagnostic } from '../../diagnostics/render.ts';
import { symbol } from '../../forms/build.ts';
import { flush, redirect, type Sink, write } from '../../host/output.ts';
import { deadlock } from '../../host/tasks.ts';
import { loadImage } from '../../installation.ts';
import { dataReaderSteps } from '../../link/entry.ts';
import { runMainTask } from '../../link/main-task.ts';
import type { Program } from '../../link/program.ts';
import { Session } from '../../link/session.ts';
import type { TestEvent } from '../../testing/events.ts';
import { runnerSource, type TestPlan } from '../../testing/plan.ts';
import { STDERR, writeTo } from '../streams.ts';
import { reportThrown } from './thrown.ts';

function loadError(session: Session, namespace: string, thrown: unknown): TestEvent {
  const diagnostic = session.compileErrorOf(thrown)?.diagnostic;
  const span = diagnostic?.span ?? session.currentSpan;
  let details = diagnostic ? renderDiagnostic(diagnostic) : '';
  if (!diagnostic) {
    redirect((text) => (details += text));
    session.linker.call('report-uncaught', thrown);
  }
  return {
    type: 'load-error',
    namespace,
    details: details.trimEnd(),
    file: span?.source.name,
    line: span?.line,
  };
}

/** Loads each namespace, and runs the tests of those that load. Standard output is posted, as text. */
export async function testJob(
  program: Omit<Program, 'entry'>,
  plan: TestPlan,
  port: MessagePort,
): Promise<number> {
  const session = new Session(loadImage(), program);
  const post: Sink = (text, descriptor) =>
    descriptor === 1 ? port.postMessage(text) : writeTo(STDERR, text);
  const run = async (): Promise<number> => {
    const namespaces: string[] = [];
    await runMainTask(session, dataReaderSteps(session));
    for (const namespace of plan.namespaces) {
      try {
        await runMainTask(session, session.loader.namespace(symbol(namespace)));
        session.runWaiting();
        namespaces.push(namespace);
      } catch (thrown) {
        const event = loadError(session, namespace, thrown);
        redirect(post);
        write(1, `${plan.marker}${JSON.stringify(event)}\n`);
      }
    }
    await runMainTask(session, session.loader.source(runnerSource({ ...plan, namespaces })));
    return 0;
  };
  redirect(post);
  try {
    return await Promise.race([run(), deadlock().then(() => 1)]);
  } catch (thrown) {
    reportThrown(session, thrown);
    return 1;
  } finally {
    flush();
  }
}
