/** Drives the playground, and a build that carries the compiler, in Chromium. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, test } from 'node:test';
import { context } from 'esbuild';
import type { Page } from 'playwright-core';
import { screenshot, serve, withPage } from './support/browser.ts';
import { clove, node, project } from './support/clove.ts';

const site = project({
  'calculator.clj': `(println (eval (read-string "(reduce + (range 101))")))`,
  'calculator.html': '<script type="module" src="calculator.mjs"></script>',
});
const built = await node(['examples/playground/build.ts', site]);
assert.equal(built.status, 0, built.stderr);

// CodeMirror adds a style element, which the strict policy of `serve` forbids.
const server = await context({});
const { port } = await server.serve({ host: '127.0.0.1', port: 0, servedir: site });
after(() => server.dispose());

let page: Page;

function playgroundTest(name: string, use: () => Promise<void>) {
  test(name, () =>
    withPage(`http://127.0.0.1:${port}/`, async (opened) => {
      page = opened;
      await page.setViewportSize({ width: 1280, height: 720 });
      await use();
    }),
  );
}

async function result(status = /^Done/) {
  await page
    .getByRole('status')
    .filter({ hasText: /^(Done|Failed|Stopped)/ })
    .waitFor();
  const text = (await page.getByRole('tabpanel').textContent())!;
  assert.match((await page.getByRole('status').textContent())!, status, text);
  return text;
}

async function open(tab: string) {
  await page.getByRole('tab', { name: tab }).click();
  const text = await result();
  await screenshot(page, `playground-${tab}`);
  return text;
}

async function enter(program: string) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(program);
  await page.keyboard.press('ControlOrMeta+Enter');
}

playgroundTest('the first sample runs as the page opens, and each tab shows it', async () => {
  assert.match(await result(), /30! = 265252859812191058636308480000000/);
  assert.match(await open('Expansion'), /\(def\s+factorial\s+\(fn\*/);
  assert.match(await open('Steps'), /^\(println \(factorial 3\)\)\n[^]*\(println 6\)/);
  assert.match(await open('WAT'), /\(func \$user\/factorial/);
});

playgroundTest('every sample prints what clove run prints', async () => {
  const files = fs.readdirSync('examples/playground/samples').sort();
  for (const [index, file] of files.entries()) {
    await page.getByLabel('Sample').selectOption({ index });
    assert.equal(await result(), (await clove(['run', `examples/playground/samples/${file}`])).stdout);
  }
  await screenshot(page, 'playground-sample');
});

playgroundTest('an error is explained and marked in the editor, and text stays text', async () => {
  await enter('(println "<b>bold</b>")\n(prinltn 1)');
  assert.match(await result(/Failed/), /^<b>bold<\/b>\n.*Unable to resolve symbol: prinltn/);
  assert.equal(await page.locator('.cm-lintRange-error').textContent(), 'prinltn');
  await screenshot(page, 'playground-error');
  await enter('(/ 1 0)');
  assert.match(await result(/Failed/), /Divide by zero/);
});

playgroundTest('endless programs can be stopped, and the next one starts afresh', async () => {
  await enter('(def left-over 1) (println "started") (loop [] (recur))');
  await page.getByRole('tabpanel').getByText('started').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await result(/Stopped/);
  await enter('(while true (println (range 1000)))');
  await result(/too much output/);
  await enter(`(prn (resolve 'left-over))`);
  assert.equal(await result(), 'nil\n');
});

test('a build that reaches eval runs in a page, under a strict policy', async () => {
  assert.match((await clove(['build', 'calculator.clj', '--out', '.'], { cwd: site })).stderr, /linked open/);
  await withPage(`${await serve(site)}calculator.html`, async (opened) => {
    const message = opened.waitForEvent('console');
    await opened.reload();
    assert.equal((await message).text(), '5050');
  });
});
