/** Where a thread starts. */
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { parentPort, workerData } from 'node:worker_threads';
import { surroundingsOf } from '../../api/input.ts';
import { type Descriptor, write } from '../../host/output.ts';
import { setProgramArguments } from '../../host/system.ts';
import { printDiagnostic } from '../report.ts';
import { replJob } from './repl-job.ts';
import type { Job } from './start.ts';
import { stepJob } from './step-job.ts';
import { testJob } from './test-job.ts';

/** A thread's own console goes by way of the main thread, and so out of order with `println`. */
function streamTo(descriptor: Descriptor): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, _, done) {
      write(descriptor, text);
      done();
    },
  });
}

const job = workerData as Job;
const port = parentPort!;
const program = surroundingsOf(job, printDiagnostic);

globalThis.console = new Console(streamTo(1), streamTo(2));
setProgramArguments([]);
if (job.kind === 'repl') replJob(program, job.shared, port);
else if (job.kind === 'step') process.exit(await stepJob(program, job, port));
else process.exit(await testJob(program, job.plan, port));
