/** Built modules, clove.ui and the Vite plugin in Chromium. CLOVE_SCREENSHOTS names a folder for pictures. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { build, createServer } from 'vite';
import { screenshot, serve, withPage } from './support/browser.ts';
import { clove, project, root } from './support/clove.ts';

const { default: plugin } = await import(path.join(root, 'dist/vite.js'));

/** A project that has this checkout's packages. */
function viteProject(files: Record<string, string>) {
  const folder = project(files);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.cpSync(path.join(root, 'node_modules/preact'), path.join(folder, 'node_modules/preact'), {
    recursive: true,
  });
  return folder;
}

async function withDevServer(folder: string, use: (url: string) => Promise<void>) {
  const server = await createServer({
    root: folder,
    plugins: [plugin()],
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  try {
    await server.listen();
    await use(server.resolvedUrls!.local[0]);
  } finally {
    await server.close();
  }
}

test('a built module is imported by a page and by a worker, under a strict policy', async () => {
  const site = project({
    'app.clj': `(ns app (:require ["./twice.wat" :as k]))
      (defn ^:export twice [numbers] (map k/twice numbers))
      (defn ^:export ^:async fetch-text [url] (await (.text (await (js/fetch url)))))
      (defn -main [] (throw (Exception. "-main was called")))`,
    'twice.wat':
      '(module (func (export "twice") (param i32) (result i32) (i32.shl (local.get 0) (i32.const 1))))',
    'note.txt': 'fetched',
    'index.html': '<script type="module" src="page.js"></script><p></p>',
    'worker.js': `import { twice } from './out/app.mjs'; postMessage(twice([3]));`,
    'page.js': `import { fetchText, twice } from './out/app.mjs';
      new Worker('worker.js', { type: 'module' }).onmessage = async ({ data }) =>
        (document.querySelector('p').textContent = [twice([1, 2]), data, await fetchText('note.txt')].join(' '));`,
  });
  assert.equal((await clove(['build', 'app.clj'], { cwd: site })).status, 0);
  await withPage(await serve(site), (page) => page.getByText('2,4 6 fetched').waitFor());
});

test('the flock flies, grows at a click and pauses at a key', async () => {
  const site = project();
  fs.cpSync(path.join(root, 'examples/flock'), site, { recursive: true });
  assert.equal((await clove(['build', 'flock.clj'], { cwd: site })).status, 0);
  await withPage(await serve(site), async (page) => {
    const pictureAfter = (frames: number) =>
      page.evaluate(async (count) => {
        for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
        return document.querySelector('canvas')!.toDataURL();
      }, frames);
    await page.getByText('180 birds').waitFor();
    assert.notEqual(await pictureAfter(1), await pictureAfter(process.env.CLOVE_SCREENSHOTS ? 150 : 2));
    await page.mouse.click(500, 300);
    await page.getByText('200 birds').waitFor();
    await page.keyboard.press('Space');
    assert.equal(await pictureAfter(2), await pictureAfter(2));
    await screenshot(page, 'flock');
  });
});

test('the to-do app, built by Vite', async () => {
  const outDir = project();
  await build({ root: path.join(root, 'examples/todo'), build: { outDir }, logLevel: 'error' });
  await withPage(await serve(outDir), async (page) => {
    const shows = async (titles: string[]) =>
      assert.deepEqual(await page.locator('.title').allTextContents(), titles);
    const markup = '<img src=x onerror=alert(1)>';
    for (const title of ['Read the manual', 'Port the parser', markup, 'Water the plants']) {
      await page.getByLabel('New item').pressSequentially(`${title}\n`);
    }
    await shows(['Read the manual', 'Port the parser', markup, 'Water the plants']);
    assert.equal(await page.locator('img').count(), 0);

    await page.getByText(markup).dblclick();
    await page.getByLabel('Title').fill('Ship it');
    await page.keyboard.press('Enter');
    await page.getByText('Ship it').dblclick();
    await page.keyboard.type(' later');
    await page.keyboard.press('Escape');
    await page.getByRole('checkbox', { name: 'Read the manual' }).check();
    await page.getByText('1 of 4 done').click();
    await screenshot(page, 'todo');

    await page.getByRole('button', { name: 'Active' }).click();
    await shows(['Port the parser', 'Ship it', 'Water the plants']);
    await page.getByRole('button', { name: 'Delete Port the parser' }).click();
    await page.getByRole('button', { name: 'Clear done' }).click();
    await page.reload();
    await page.getByText('0 of 2 done').waitFor();
    await shows(['Ship it', 'Water the plants']);
  });
});

test('clove.ui keeps state by key, and draws only what has changed', async () => {
  const folder = viteProject({
    'ui.clj': fs.readFileSync(path.join(root, 'test/interop/ui.clj'), 'utf8'),
    'index.html': '<main></main><script type="module" src="main.js"></script>',
    'main.js': `import * as ui from './ui.clj'; ui.mount(document.querySelector('main')); window.ui = ui;`,
  });
  await build({ root: folder, plugins: [plugin()], build: { sourcemap: true }, logLevel: 'error' });
  await withPage(await serve(path.join(folder, 'dist')), async (page) => {
    await page.click('#a');
    assert.equal(
      await page.innerHTML('main'),
      '<p data-some-id="0.5" class="one two three" id="styled" style="margin-top: 4px; z-index: 2; --gap: 3;">' +
        '&lt;b&gt;0</p><svg viewBox="0 0 1 1"><path stroke-width="2"></path></svg><em>from JavaScript</em><i>0</i>' +
        '<div id="counters"><button id="a">a:1</button><button id="b">b:0</button></div>',
    );
    await page.evaluate(`ui.reorder(['c', 'b', 'a']), ui.touch(), ui.touch()`);
    assert.equal(await page.textContent('#counters'), 'c:0b:0a:1');
    const draws = { a: 2, b: 1, c: 1, watcher: 2 };
    assert.deepEqual(await page.evaluate('ui.drawCounts()'), draws);
    await page.evaluate('ui.reorder([])');
    await page.evaluate('ui.touch()');
    assert.deepEqual(await page.evaluate('ui.drawCounts()'), draws);
  });
});

test("Vite's server reloads at a change, and shows errors in its overlay", async () => {
  const folder = viteProject({
    'src/app.clj': `(ns app (:require [clove.ui :as ui] [words]))
      (defn ^:export show [] (ui/render [:h1 words/title] js/document.body))`,
    'src/words.clj': '(ns words) (def title "first")',
    'index.html': `<script type="module">import { show } from './src/app.clj'; show();</script>`,
  });
  const save = (text: string) => fs.writeFileSync(path.join(folder, 'src/words.clj'), text);
  await withDevServer(folder, (url) =>
    withPage(
      url,
      async (page) => {
        await page.getByText('first').waitFor();
        save('(ns words)\n(def title (mising "second"))');
        const overlay = page.locator('vite-error-overlay');
        await overlay.getByText('Unable to resolve symbol: mising').waitFor();
        assert.match(await overlay.locator('.file').innerText(), /words\.clj:2:13/);
        await screenshot(page, 'overlay');
        save('(ns words) (def title "third")');
        await page.getByRole('heading', { name: 'third' }).waitFor();
        assert.equal(await overlay.count(), 0);
      },
      { expectsErrors: true },
    ),
  );
});

test('code that Vite runs in Node imports Clojure too', async () => {
  const root = project({ 'app.clj': '(ns app) (defn ^:export add [a b] (+ a b))' });
  const server = await createServer({
    root,
    plugins: [plugin()],
    server: { middlewareMode: true, ws: false },
  });
  try {
    assert.equal((await server.ssrLoadModule('/app.clj')).add(1, 2), 3);
  } finally {
    await server.close();
  }
});
