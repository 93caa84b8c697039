import type { MessagePort } from 'node:worker_threads';
import { deadlock } from '../../host/tasks.ts';
import { write, flush } from '../../host/output.ts';
import { loadImage } from '../../installation.ts';
import type { Program } from '../../link/program.ts';
import { Session } from '../../link/session.ts';
import { stepSource } from '../../tools/step/index.ts';
import type { Job } from './start.ts';
import { reportThrown } from './thrown.ts';

/** Prints the steps, and posts a message at the start and after each, for the thread that keeps the time. */
export async function stepJob(
  program: Omit<Program, 'entry'>,
  { source, load, limit }: Job & { kind: 'step' },
  port: MessagePort,
): Promise<number> {
  const session = new Session(loadImage(), program);
  const onStep = (line: string): void => {
    write(1, `${line}\n`);
    flush();
    port.postMessage(null);
  };
  port.postMessage(null);
  try {
    const stepped = stepSource(session, source, { load, limit, onStep });
    return await Promise.race([stepped.then(() => 0), deadlock().then(() => 1)]);
  } catch (thrown) {
    reportThrown(session, thrown);
    return 1;
  }
}
