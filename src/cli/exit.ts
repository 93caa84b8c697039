import { reportFailure } from './report.ts';

/** Runs a command, reports how it failed, and ends the process with its exit code. */
export async function runToExit(command: () => Promise<number>): Promise<void> {
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  const exitCode = await command().catch(reportFailure);
  // After a success, timers that a program left behind may still run.
  if (exitCode !== 0) process.exit(exitCode);
}
