/** Threads for users' code: unlike this one, they can be stopped. */
import { Worker } from 'node:worker_threads';
import { CompileError } from '../../diagnostics/diagnostic.ts';
import { path } from '../../files/node.ts';
import type { Source } from '../../forms/form.ts';
import { root } from '../../installation.ts';
import type { TestPlan } from '../../testing/plan.ts';

export type Job = { readonly classpath: readonly string[] } & (
  | { readonly kind: 'repl'; readonly shared: Int32Array }
  | {
      readonly kind: 'step';
      readonly source: Source;
      readonly load: readonly Source[];
      readonly limit: number;
    }
  | { readonly kind: 'test'; readonly plan: TestPlan }
);

const STACK_MEGABYTES = 8;

export function startThread(job: Job): Worker {
  return new Worker(path.join(root, 'dist', 'thread.js'), {
    workerData: job,
    // Node would take a timer's callback that was terminated for a fault of its own.
    execArgv: ['--no-force-async-hooks-checks'],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
}

/** Gives the thread's exit code. */
export function threadEnd(worker: Worker): Promise<number> {
  return new Promise((resolve, reject) => {
    worker.on('exit', resolve);
    worker.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reject(error);
      const hint = 'It may be keeping the whole of an endless sequence.';
      reject(new CompileError('The program ran out of memory', undefined, { hint }));
    });
  });
}
