import { fs } from '../files/node.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Writes all of `text` before returning, so that exiting loses none of it. A closed pipe is not an error. */
export function writeTo(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
