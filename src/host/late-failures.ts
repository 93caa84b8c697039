import { callCore } from './instance.ts';
import { flush } from './output.ts';

/** Reports what a callback throws, or a promise rejects with, as any uncaught exception of the program. */
export function reportLateFailures(): void {
  process.on('uncaughtException', (thrown) => {
    // The program may have a listener of its own.
    if (process.listenerCount('uncaughtException') > 1) return;
    try {
      callCore('report-uncaught:1', thrown);
    } catch {
      // The module never started.
      console.error(String(thrown));
    }
    flush();
    process.exit(1);
  });
}
