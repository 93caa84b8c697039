/** Headless Chromium and a loopback server, for the checks of pages. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { after } from 'node:test';
import { chromium, type Page } from 'playwright-core';

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

function findChromium() {
  const places = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'));
  const found = process.env.CLOVE_CHROMIUM ?? places.find((file) => fs.existsSync(file));
  assert.ok(found, 'Install chromium, or set CLOVE_CHROMIUM to its path.');
  return found;
}

const browser = await chromium.launch({ executablePath: findChromium() });
after(() => browser.close());

/** Serves a folder under a strict Content-Security-Policy, and gives its URL. */
export async function serve(folder: string) {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const file = path.join(folder, pathname.replace(/\/$/, '/index.html'));
    if (!fs.existsSync(file)) return void response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY });
    response.end(fs.readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Opens a page for `use`. Unless errors are expected, any that the page throws or logs fails the test. */
export async function withPage(
  url: string,
  use: (page: Page) => Promise<void>,
  { expectsErrors = false } = {},
) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 680 } });
  const errors: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => errors.push(error.stack || String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await page.goto(url);
    await use(page);
  } catch (cause) {
    throw new Error(`The page failed, having logged ${JSON.stringify(errors)}`, { cause });
  } finally {
    await page.close();
  }
  if (!expectsErrors) assert.deepEqual(errors, []);
}

/** Saves a picture if CLOVE_SCREENSHOTS names a folder. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.CLOVE_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`), animations: 'disabled' });
}
