/**
 * Files of programs beside what they print. A case is `=== title`, its app.clj, any `--- other.clj` files, and
 * `--- output`. With CLOVE_UPDATE=1, tests write the outputs instead of comparing them.
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';

export interface Snapshot {
  title: string;
  files: Record<string, string>;
  output: string;
}

export function readSnapshots(file: string) {
  const cases = fs.readFileSync(file, 'utf8').split(/^=== /m).slice(1);
  return cases.map((text): Snapshot => {
    const [title] = text.split('\n');
    const parts = `--- app.clj${text.slice(title.length)}`.split(/^--- /m).slice(1);
    const named = parts.map((part) => [part.split('\n')[0], part.replace(/.*\n/, '').trimEnd()]);
    const { output = '', ...files } = Object.fromEntries(named);
    return { title, files, output };
  });
}

function write(file: string, snapshots: Snapshot[]) {
  const texts = snapshots.map(({ title, files: { 'app.clj': main, ...others }, output }) => {
    const parts = Object.entries({ ...others, output }).map(([name, text]) => `--- ${name}\n${text}\n`);
    return `=== ${title}\n${main}\n${parts.join('')}`;
  });
  fs.writeFileSync(file, texts.join('\n'));
}

export function assertSnapshot(file: string, { title, output }: Snapshot, actual: string) {
  if (!process.env.CLOVE_UPDATE) return assert.equal(actual.trimEnd(), output);
  const updated = (snapshot: Snapshot) =>
    snapshot.title === title ? { ...snapshot, output: actual.trimEnd() } : snapshot;
  write(file, readSnapshots(file).map(updated));
}
