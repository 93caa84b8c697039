import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

let scratch: string | undefined;

/** A new folder holding `files`, which is removed when the tests end. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  if (!scratch) {
    const made = (scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'clove-test-'))));
    process.on('exit', () => fs.rmSync(made, { recursive: true, force: true }));
  }
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return folder;
}
