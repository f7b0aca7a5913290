// What the tests of all pages share: the program, small pictures, a browser, and the colours on its screen.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';

const program = process.env.REIMAGINE_PROGRAM ?? fileURLToPath(new URL('../../build/reimagine', import.meta.url));

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

export const makeFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), 'reimagine-pages-'));

/** Runs the program in a folder, and checks its status. */
export function run(folder, args, status) {
  const result = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  assert.ifError(result.error);
  assert.equal(result.status, status, result.stderr);
}

/** `colour` is [r, g, b], or a function of x and y that gives one. */
export function writePpm(file, colour, width = 32, height = 20) {
  const pixels = Array.from({ length: width * height }, (_, i) =>
    Array.isArray(colour) ? colour : colour(i % width, Math.floor(i / width)));
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, Buffer.concat([Buffer.from(`P6\n${width} ${height}\n255\n`), Buffer.from(pixels.flat())]));
}

export function launchBrowser() {
  const executablePath = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  assert.ok(executablePath, 'chromium is not on the PATH');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Opens a file for `use`. Fails if the page throws, or asks for anything that is not on the disk. */
export async function withPage(browser, file, device, use) {
  const page = await browser.newPage(device);
  const faults = [];
  page.setDefaultTimeout(15000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith('file:') || faults.push(request.url()));
  try {
    await page.goto(pathToFileURL(file).href);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** The point of the screen at the fractions x and y of an element. */
export async function pointIn(locator, x, y) {
  const box = await locator.boundingBox();
  return [box.x + x * box.width, box.y + y * box.height];
}

/** The colours on the screen at fractions of an element's width, a quarter of the way down. */
export async function coloursAcross(locator, fractions) {
  await locator.page().waitForFunction(() => [...document.images].every((image) => image.complete || image.loading === 'lazy'));
  const { width, height, data } = PNG.sync.read(await locator.screenshot());
  return fractions.map((x) => {
    const start = 4 * (Math.floor(height / 4) * width + Math.floor(x * width));
    return [...data.subarray(start, start + 3)];
  });
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

export async function dragFinger(page, [x0, y0], [x1, y1]) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x0, y: y0 });
  for (const t of [0.25, 0.5, 0.75, 1]) await touch('touchMove', { x: x0 + t * (x1 - x0), y: y0 + t * (y1 - y0) });
  await touch('touchEnd');
}

/** By how many pixels the page is wider than its window. */
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
