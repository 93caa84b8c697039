/** Runs the fenced examples of the README and docs/. docs/errors.md#testing describes how they are marked. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { sourceFromText } from '../src/files/decode.ts';
import { World } from '../src/expand/world.ts';
import { Reader } from '../src/reader/reader.ts';
import { exec, launcher, project, root } from './support/clove.ts';

interface Block {
  language: string;
  /** A file's name, or `output`. */
  label?: string;
  text: string;
}

const commands = project({ clove: '#!/bin/sh\nexec node "$CLOVE_LAUNCHER" "$@"\n' });
fs.chmodSync(path.join(commands, 'clove'), 0o755);
const env = {
  CLOVE_LAUNCHER: launcher,
  PATH: [commands, path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
};

function blocksOf(page: string) {
  const fences = fs
    .readFileSync(path.join(root, page), 'utf8')
    .matchAll(/^```(\w*)(?: (\S+))?\n([^]*?)^```$/gm);
  return [...fences].map(([, language, label, text]): Block => ({ language, label, text }));
}

/** `...` alone stands for any lines, and within a line for any text. */
async function assertOutput(command: string, cwd: string, expected: string) {
  const { stdout } = await exec('sh', ['-c', `exec 2>&1\n${command}`], { cwd, env });
  const lines = expected.split(/(?<=\n)/).map((line) => {
    return line === '...\n' ? '[^]*' : line.split('...').map(escaped).join('.*');
  });
  if (!new RegExp(`^${lines.join('')}$`).test(stdout))
    assert.equal(stdout, expected, `${command}\n${stdout}`);
}

function escaped(text: string) {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function assertReads(page: string, text: string) {
  const reader = new Reader(sourceFromText(page, text), { resolver: new World() });
  assert.doesNotThrow(() => {
    while (reader.read());
  });
}

async function follow(page: string) {
  const cwd = project();
  fs.symlinkSync(path.join(root, 'examples'), path.join(cwd, 'examples'));
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(root, path.join(cwd, 'node_modules/clove-lang'));
  const save = (name: string, text: string) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  };
  const blocks = blocksOf(page);
  for (const [at, { language, label, text }] of blocks.entries()) {
    const next = blocks[at + 1];
    if (label && label !== 'output') save(label, text);
    if (language === 'clojure' && next?.label === 'output') {
      save(label ?? 'app.clj', text);
      await assertOutput(`clove run ${label ?? 'app.clj'}`, cwd, next.text);
    } else if (language === 'clojure') {
      assertReads(page, text);
    } else if (language === 'console') {
      for (const step of text.split(/^\$ /m).slice(1))
        await assertOutput(step.split('\n')[0], cwd, step.replace(/.*\n/, ''));
    }
  }
}

describe('docs', { concurrency: 2 }, () => {
  for (const page of ['README.md', ...fs.globSync('docs/*.md', { cwd: root }).sort()]) {
    if (blocksOf(page).length > 0) test(`the examples of ${page} work`, () => follow(page));

    test(`the links of ${page} lead somewhere`, () => {
      const prose = fs.readFileSync(path.join(root, page), 'utf8').replace(/^```[^]*?^```|`.*?`/gm, '');
      for (const [link, file, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const target = path.join(root, file ? path.join(path.dirname(page), file) : page);
        assert.ok(fs.existsSync(target), link);
        if (!anchor) continue;
        const headings = fs.readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
        const anchors = headings.map((text) =>
          text
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
        assert.ok(anchors.includes(anchor), link);
      }
    });
  }
});
