/** Commands that keep running while a test talks to them. */
import { spawn } from 'node:child_process';
import type { TestContext } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launcher } from './clove.ts';

/** Gives the first truthy result of `look`. */
export async function until<T>(look: () => T, describe: () => string) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(20)) {
    const found = look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting: ${describe()}`);
}

export function startClove(context: TestContext, args: string[], cwd: string) {
  const child = spawn(process.execPath, [launcher, ...args], { cwd });
  const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  let unread = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (unread += text));
  context.after(() => child.kill('SIGKILL'));
  return {
    child,
    exited,
    /** Waits for output that fits, on either stream, and forgets all before its end. */
    async expect(pattern: RegExp) {
      const match = await until(
        () => pattern.exec(unread),
        () => `${pattern} is not in ${unread.slice(-2000)}`,
      );
      unread = unread.slice(match.index + match[0].length);
      return match;
    },
  };
}
