/** examples/bakery in Chromium: events, channels, timers, a lock and refs. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { screenshot, serve, withPage } from './support/browser.ts';
import { clove, project, root } from './support/clove.ts';

test('go blocks bake what is ordered, one at a time', async () => {
  const site = project();
  fs.cpSync(path.join(root, 'examples/bakery'), site, { recursive: true });
  const built = await clove(['build', 'bakery.clj', '--out', 'out'], { cwd: site, timeout: 600_000 });
  assert.equal(built.status, 0, built.stderr);

  await withPage(await serve(site), async (page) => {
    await page.getByText('waiting for an order').nth(2).waitFor();
    await page.click('#cake');
    await page.getByText('1 sold for €12').waitFor();

    // In one turn of the event loop: three bakers and a buffer of eight take eleven of these.
    const notice = await page.evaluate(async () => {
      for (let i = 0; i < 13; i++) document.getElementById(i % 2 ? 'bread' : 'croissant')!.click();
      while (!document.getElementById('notice')!.textContent) await new Promise(requestAnimationFrame);
      return document.getElementById('notice')!.textContent;
    });
    assert.match(notice, /The queue is full/);
    await page.getByText('waiting for the oven').first().waitFor();
    assert.ok((await page.getByText('baking').count()) <= 1);
    await screenshot(page, 'bakery');

    await page.getByText('12 sold for €50').waitFor();
    assert.equal(await page.locator('#shelf li').count(), 12);
    assert.equal(await page.locator('#queue li').count(), 0);
  });
});
