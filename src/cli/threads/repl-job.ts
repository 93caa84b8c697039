/** A REPL's engine, at the far end of a message port. */
import type { MessagePort } from 'node:worker_threads';
import { loadImage } from '../../installation.ts';
import type { Program } from '../../link/program.ts';
import { Engine } from '../../repl/engine.ts';
import { type Numbered, type Reply, type Request, SHARED, weightOf } from '../../repl/protocol.ts';
import { reportFailure } from '../report.ts';
import { reportThrown } from './thrown.ts';

const LONGEST_BACKLOG = 65536;

export function replJob(
  program: Omit<Required<Program>, 'entry'>,
  shared: Int32Array,
  port: MessagePort,
): void {
  const engine = new Engine(loadImage(), program);

  /** Endless printing must wait for whoever reads it. */
  const holdBack = (weight: number): void => {
    for (let backlog; (backlog = Atomics.load(shared, SHARED.backlog)) > LONGEST_BACKLOG;)
      Atomics.wait(shared, SHARED.backlog, backlog);
    Atomics.add(shared, SHARED.backlog, weight);
  };

  const serve = async ({ id, ...request }: Numbered<Request>): Promise<void> => {
    const send = (reply: Reply): void => {
      if (reply.kind === 'output') holdBack(weightOf(reply.text));
      port.postMessage({ ...reply, id });
    };
    Atomics.store(shared, SHARED.latestRequest, id);
    try {
      if (Atomics.exchange(shared, SHARED.wasTerminated, 0)) engine.recover();
      send(await engine.serve(request, send));
    } catch (error) {
      reportFailure(error);
      send({ kind: 'done', status: 'failed' });
    }
    if (request.kind === 'finish') port.unref();
  };

  port.on('message', (request: Numbered<Request>) => void serve(request));
  // What a JavaScript callback throws must not end the REPL.
  process.on('uncaughtException', (thrown) => reportThrown(engine.session, thrown));
  process.on('unhandledRejection', (thrown) => reportThrown(engine.session, thrown));
}
