import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import {
  DESKTOP, PHONE, coloursAcross, drag, dragFinger, launchBrowser, makeFolder, overflowOf, pointIn, run, withPage, writePpm,
} from './support.js';

const RED = [200, 0, 0];
const BLUE = [0, 0, 200];
const GREEN = [0, 200, 0];
const MARKUP = '<!--<script><img src=x onerror=alert(1)>&amp;"#%{{data}}.ppm';
const LONG = 'long'.repeat(40);

describe('the gallery', () => {
  let browser;
  let folder;

  const test = (name, device, use, site = 'site') =>
    it(name, () => withPage(browser, path.join(folder, site, 'index.html'), device, use));
  const press = (page, name) => page.getByRole('button', { name }).click();
  const tile = (page, name) => page.getByTitle(name, { exact: true }).and(page.locator('.tile'));
  const tileNames = (page) => page.locator('.tile b').allTextContents();
  const shownName = (page) => page.locator('#name').textContent();
  const focusedName = (page) => page.locator('.tile:focus b').textContent();
  const stageColour = async (page) => (await coloursAcross(page.locator('#stage .framed'), [0.5]))[0];

  before(async () => {
    folder = makeFolder();
    const inDisk = (name) => path.join(folder, 'disk', name);
    fs.cpSync(new URL('../../scenes/room', import.meta.url), inDisk('room'), { recursive: true });
    fs.rmSync(inDisk('room/Pictures'), { recursive: true });
    writePpm(inDisk('room/room.ppm'), GREEN);
    [RED, GREEN, BLUE].forEach((colour, index) => writePpm(inDisk(`art/shot.000${index + 1}.ppm`), colour));
    writePpm(inDisk(`art/${MARKUP}`), BLUE);
    writePpm(inDisk(`${LONG}/${LONG}.ppm`), RED, 4, 200);
    fs.writeFileSync(inDisk('a broken.iob'), 'FORM');
    fs.writeFileSync(inDisk('letter'), 'Dear Impulse');
    run(folder, ['gallery', 'disk', '-o', 'site', '--size', '64x48'], 0);

    // The page of a very large disk, without the wait for its pictures.
    const entries = Array.from({ length: 10000 }, (_, k) =>
      ({ path: `disk${k % 20}/file${k}`, kind: 'object', thumbnail: '../site/thumbnails/0002.png' }));
    const page = fs.readFileSync(path.join(folder, 'site/index.html'), 'utf8');
    fs.mkdirSync(path.join(folder, 'large'));
    fs.writeFileSync(path.join(folder, 'large/index.html'),
      page.replace(/(?<=id="data">).*?(?=<\/script>)/s, JSON.stringify({ problems: [], entries })));
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    fs.rmSync(folder, { recursive: true });
  });

  test('puts thumbnails first, and its counts add up', DESKTOP, async (page) => {
    assert.deepEqual(await tileNames(page),
      [MARKUP, 'shot.####.ppm', `${LONG}.ppm`, 'room.cel', 'room.ppm', 'Chair', 'a broken.iob']);
    const [all, ...kinds] = (await page.locator('#kinds .dim').allTextContents()).map(Number);
    assert.equal(all, 10);
    assert.equal(kinds.reduce((a, b) => a + b), all);
    assert.equal(await page.getByText('letter').isVisible(), false);
    await page.getByText('1 other file').click();
    assert.ok(await page.getByText('letter').isVisible());
  });

  test('searches, and filters by kind, folder and trouble', DESKTOP, async (page) => {
    await page.getByRole('searchbox').fill('ROOM cell');
    assert.deepEqual(await tileNames(page), ['room.cel']);
    await page.getByRole('searchbox').fill('shot.0002');
    assert.deepEqual(await tileNames(page), ['shot.####.ppm']);
    await page.getByRole('searchbox').fill('nothing like it');
    assert.equal(await page.getByRole('status').textContent(), 'No file is like that.');
    await page.getByRole('searchbox').fill('');
    await press(page, 'Unreadable');
    assert.deepEqual(await tileNames(page), ['a broken.iob']);
    await press(page, 'Unreadable');
    await press(page, 'Pictures');
    await page.getByLabel('Folder').selectOption('room');
    assert.deepEqual(await tileNames(page), ['room.ppm']);
  });

  test('enlarges a scene, with its links, what is missing and a command', DESKTOP, async (page) => {
    await tile(page, 'room.cel').click();
    assert.match(await page.locator('.missing').textContent(), /Sunset/);
    assert.equal(await page.locator('code').textContent(), 'reimagine render disk/room/room.cel -o room.png');
    await press(page, 'Copy');
    await page.getByRole('button', { name: /Copied|Selected/ }).waitFor();
    await page.locator('#about').getByRole('link', { name: 'Chair' }).click();
    await page.getByRole('heading', { name: 'Used by' }).waitFor();
    assert.ok((await page.locator('#stage .framed').boundingBox()).width > 900);
    await page.reload();
    assert.equal(await shownName(page), 'Chair');
    await page.goBack();
    await page.getByRole('heading', { name: 'room.cel' }).waitFor();
    await page.goBack();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  });

  test('plays, pauses and steps through frames', DESKTOP, async (page) => {
    await tile(page, 'shot.####.ppm').click();
    await page.waitForFunction(() => document.querySelector('.caption').textContent === '3 of 3');
    await press(page, 'Pause');
    const paused = await page.locator('.caption').textContent();
    for (let look = 0; look < 4; look++) {
      await page.waitForTimeout(50);
      assert.equal(await page.locator('.caption').textContent(), paused);
    }
    for (const [step, colour] of [[1, GREEN], [0, RED], [2, BLUE]]) {
      await page.getByRole('slider', { name: 'Frame' }).fill(String(step));
      assert.deepEqual(await stageColour(page), colour);
    }
  });

  test('waits to be asked if motion is to be reduced', { ...DESKTOP, reducedMotion: 'reduce' }, async (page) => {
    await tile(page, 'shot.####.ppm').click();
    assert.equal(await page.locator('.play').textContent(), 'Play');
    assert.equal(await page.locator('.film').count(), 0);
    await page.keyboard.press('Space');
    await page.waitForFunction(() => document.querySelector('.caption').textContent === '2 of 3');
  });

  test('wipes between then and now', DESKTOP, async (page) => {
    await tile(page, 'room.cel').click();
    assert.match(await page.locator('.verdict').textContent(), /PSNR \d+\.\d dB.*32x20/);
    const frame = page.locator('.wipe-frame');
    const [left, right] = await coloursAcross(frame, [0.3, 0.7]);
    assert.deepEqual(left, GREEN);
    assert.notDeepEqual(right, GREEN);
    await drag(page, await pointIn(frame, 0.5, 0.5), await pointIn(frame, 0.9, 0.5));
    assert.deepEqual(await coloursAcross(frame, [0.7]), [GREEN]);
    await press(page, 'Side by side');
    assert.equal(await page.locator('figure').count(), 2);
  });

  test('works by keyboard', DESKTOP, async (page) => {
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await keys('ArrowRight', 'ArrowRight');
    assert.equal(await focusedName(page), 'shot.####.ppm');
    await keys('ArrowDown', 'ArrowUp', 'ArrowLeft');
    assert.equal(await focusedName(page), MARKUP);
    await keys('/', ...'room', 'Enter', 'Enter');
    assert.equal(await shownName(page), 'room.cel');
    await keys('t');
    assert.equal(await page.locator('.wipe').count(), 0);
    await keys('ArrowRight', 'Escape');
    assert.equal(await focusedName(page), 'room.ppm');
  });

  test('shows a name full of markup as text', DESKTOP, async (page) => {
    await page.locator('.tile').first().click();
    await page.reload();
    assert.equal(await shownName(page), MARKUP);
    assert.deepEqual(await stageColour(page), BLUE);
    assert.ok((await page.locator('code').textContent()).includes(`'disk/art/${MARKUP}'`));
    assert.equal(await page.locator('img[src="x"]').count(), 0);
  });

  test('fits a phone, and turns by a swipe', PHONE, async (page) => {
    assert.equal(await overflowOf(page), 0);
    assert.ok((await page.locator('.tile').first().boundingBox()).width < 130);
    await page.locator('.tile').first().tap();
    const stage = page.locator('#stage');
    await dragFinger(page, await pointIn(stage, 0.8, 0.5), await pointIn(stage, 0.2, 0.5));
    assert.equal(await shownName(page), 'shot.####.ppm');
    while (await page.getByRole('button', { name: 'Next' }).isEnabled()) {
      assert.equal(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth), 0);
      await press(page, 'Next');
    }
  });

  test('lays out 10,000 files only as they are reached', DESKTOP, async (page) => {
    assert.equal(await page.locator('.tile').count(), 240);
    await page.keyboard.press('End');
    await page.waitForFunction(() => document.querySelectorAll('.tile').length > 240);
    await page.getByRole('searchbox').fill('file9999');
    assert.deepEqual(await tileNames(page), ['file9999']);
  }, 'large');
});
