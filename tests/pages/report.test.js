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
const grey = (level) => [level, level, level];
const MARKUP = '<!--<script><img src=x onerror=alert(1)>&amp;"{{data}}.ppm';
const LONG = `${'long'.repeat(40)}.ppm`;
const WORST = 'worst.ppm';

describe('the report', () => {
  let browser;
  let folder;

  /** Compares pairs of [name, new colour, reference colour, width, height], and gives the page's path. */
  function compare(title, pairs, status) {
    for (const [name, picture, reference, ...size] of pairs) {
      if (picture) writePpm(path.join(folder, title, 'new', name), picture, ...size);
      if (reference) writePpm(path.join(folder, title, 'old', name), reference, ...size);
    }
    run(path.join(folder, title), ['compare', 'new', 'old', '--report', 'report'], status);
    return path.join(folder, title, 'report', 'index.html');
  }

  let mixed;
  const test = (name, device, use) => it(name, () => withPage(browser, mixed, device, use));
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const shownName = (page) => page.locator('#name').textContent();
  const listedNames = (page) => page.locator('.row:visible b').allTextContents();
  const wipeColours = (page) => coloursAcross(page.locator('.wipe-frame'), [0.35, 0.65]);

  before(async () => {
    folder = makeFolder();
    mixed = compare('mixed', [
      [WORST, RED, BLUE],
      ['halves.ppm', (x) => (x < 16 ? GREEN : grey(100)), (x) => (x < 16 ? GREEN : grey(160))],
      ...[0, 4, 0, 20, 0].map((error, i) => [`shot.000${i + 1}.ppm`, grey(100 + error), grey(100)]),
      [MARKUP, grey(102), grey(100)],
      [LONG, grey(101), grey(100)],
      ['gone.ppm', null, GREEN],
      ['added.ppm', GREEN, null],
    ], 1);
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    fs.rmSync(folder, { recursive: true });
  });

  for (const device of [DESKTOP, PHONE]) {
    test(`opens on the verdict and the worst difference, ${device.viewport.width} pixels wide`, device, async (page) => {
      assert.equal(await page.locator('h1').textContent(), '8 of 11 pairs failed');
      assert.equal(await shownName(page), WORST);
      const [, middle] = await pointIn(page.locator('.pane.picture img'), 0.5, 0.5);
      assert.ok(middle < device.viewport.height, `the new picture is ${middle} pixels down`);
    });
  }

  test('lists the worst first, and folds the passes away', DESKTOP, async (page) => {
    const failures = [WORST, 'halves.ppm', 'shot.0004.ppm', 'shot.0002.ppm', MARKUP, LONG, 'gone.ppm', 'added.ppm'];
    assert.deepEqual(await listedNames(page), failures);
    await page.locator('summary', { hasText: 'Passed' }).click();
    await page.locator('.row', { hasText: 'shot.0003' }).click();
    assert.equal(await page.locator('#status').textContent(), 'Identical');
  });

  test('shows each picture under its own label', DESKTOP, async (page) => {
    const under = (label) => page.locator('figure', { has: page.getByText(label, { exact: true }) });
    assert.deepEqual(await coloursAcross(under('Reference'), [0.5]), [BLUE]);
    assert.deepEqual(await coloursAcross(under('New'), [0.5]), [RED]);
  });

  test('shows the reference at the end of the slider that says so', DESKTOP, async (page) => {
    await press(page, 'Wipe');
    assert.deepEqual(await wipeColours(page), [BLUE, RED]);
    for (const [label, colour] of [['Only reference', BLUE], ['Only new', RED]]) {
      const slider = page.getByRole('slider', { name: 'Divider' });
      await drag(page, await pointIn(slider, 0.5, 0.5), await pointIn(page.getByText(label), 0.5, 0.5));
      assert.deepEqual(await wipeColours(page), [colour, colour]);
      await slider.fill('50');
      await press(page, label);
      assert.deepEqual(await wipeColours(page), [colour, colour]);
    }
  });

  for (const [means, device, move] of [['mouse', DESKTOP, drag], ['finger', PHONE, dragFinger]]) {
    test(`lets a ${means} drag the divider, and selects nothing`, device, async (page) => {
      await press(page, 'Wipe');
      const frame = page.locator('.wipe-frame');
      await move(page, await pointIn(frame, 0.5, 0.5), await pointIn(frame, 0.8, 0.6));
      assert.deepEqual(await wipeColours(page), [BLUE, BLUE]);
      assert.equal(await page.getByRole('slider', { name: 'Divider' }).inputValue(), '80');
      assert.equal(await page.evaluate(() => getSelection().isCollapsed), true);
    });
  }

  test('blinks, and flips by hand with the label that belongs to the picture', DESKTOP, async (page) => {
    await press(page, 'Blink');
    await page.locator('.pane.picture').waitFor({ state: 'visible' });
    const seen = {};
    for (let flips = 0; flips < 2; flips++) {
      await page.keyboard.press('b');
      [seen[await page.locator('figcaption b:visible').textContent()]] = await coloursAcross(page.locator('.blink'), [0.5]);
    }
    assert.deepEqual(seen, { Reference: BLUE, New: RED });
  });

  test('shows heat only where the pictures differ', DESKTOP, async (page) => {
    await page.keyboard.press('j');
    await press(page, 'Heat map');
    const [calm, hot] = await coloursAcross(page.locator('.pane img'), [0.25, 0.75]);
    assert.ok(Math.max(...calm) < 128 && hot[0] > 200, `${calm} and ${hot}`);
    assert.match(await page.locator('#pixels').textContent(), /^differ at all50%/);
  });

  test('zooms without smoothing, and pans all panes together', DESKTOP, async (page) => {
    await page.keyboard.press('j');
    for (const key of '+++') await page.keyboard.press(key);
    const [reference, picture] = ['reference', 'picture'].map((role) => page.locator(`.${role} .port`));
    assert.deepEqual(await coloursAcross(reference, [0.49, 0.51]), [GREEN, grey(160)]);
    await drag(page, await pointIn(reference, 0.9, 0.5), await pointIn(reference, 0.1, 0.5));
    assert.deepEqual(await coloursAcross(picture, [0.1]), [grey(100)]);
    await page.keyboard.press('0');
    assert.deepEqual(await coloursAcross(picture, [0.1]), [GREEN]);
  });

  test('overflows nowhere at 390 pixels', PHONE, async (page) => {
    for (const name of [WORST, LONG, MARKUP, 'gone.ppm']) {
      await page.locator('.row', { hasText: name }).click();
      for (const key of '1234+') {
        await page.keyboard.press(key);
        assert.equal(await overflowOf(page), 0, `${name} after ${key}`);
      }
    }
  });

  test('keeps a name full of markup as text', DESKTOP, async (page) => {
    await page.locator('.row', { hasText: 'onerror' }).click();
    assert.equal(await shownName(page), MARKUP);
    assert.equal(await page.locator('[onerror]').count(), 0);
    assert.deepEqual(await coloursAcross(page.locator('.pane.picture'), [0.5]), [grey(102)]);
  });

  test('filters by name and by status', DESKTOP, async (page) => {
    await page.keyboard.press('/');
    await page.keyboard.type('SHOT');
    assert.deepEqual(await listedNames(page), ['shot.0004.ppm', 'shot.0002.ppm']);
    await page.keyboard.type(' 03');
    assert.deepEqual(await listedNames(page), ['shot.0003.ppm']);
    await page.keyboard.type('j');
    assert.ok(await page.getByText('No pair matches').isVisible());
    await page.getByRole('searchbox').fill('');
    await press(page, 'Missing 1');
    assert.deepEqual(await listedNames(page), ['gone.ppm']);
    assert.deepEqual(await coloursAcross(page.locator('.pane.reference'), [0.5]), [GREEN]);
    assert.ok(await page.getByRole('button', { name: 'Wipe' }).isDisabled());
  });

  test('steps through pairs and frames by key', DESKTOP, async (page) => {
    assert.ok(await page.locator('#keys').isVisible());
    const steps = [['k', WORST], ['j', 'halves.ppm'], ['j', 'shot.0004.ppm'], ['ArrowRight', 'shot.0005.ppm'],
      ['ArrowRight', 'shot.0005.ppm'], ['ArrowLeft', 'shot.0004.ppm'], ['k', 'halves.ppm']];
    for (const [key, name] of steps) {
      await page.keyboard.press(key);
      assert.equal(await shownName(page), name);
    }
  });

  test('plots the error by frame, and opens the frame that is clicked', DESKTOP, async (page) => {
    const plot = page.locator('.plot');
    const tall = (await coloursAcross(plot, [0.1, 0.3, 0.5, 0.7, 0.9])).map(([red]) => red > 200);
    assert.deepEqual(tall, [false, false, false, true, false]);
    await page.mouse.click(...(await pointIn(plot, 0.3, 0.5)));
    assert.equal(await shownName(page), 'shot.0002.ppm');
    assert.deepEqual(await coloursAcross(page.locator('.pane.picture'), [0.5]), [grey(104)]);
  });

  it('says so when all is well', () =>
    withPage(browser, compare('well', [['a.ppm', RED, RED], ['b.ppm', BLUE, BLUE]], 0), DESKTOP, async (page) => {
      assert.equal(await page.locator('h1').textContent(), 'All 2 pairs identical');
    }));

  it('stays small with 1,000 pairs, and still reaches the last', () => {
    const pairs = Array.from({ length: 1000 }, (_, i) => [`f.${1000 + i}.ppm`, grey(i === 700 ? 250 : 110), grey(100), 4, 4]);
    return withPage(browser, compare('many', pairs, 1), DESKTOP, async (page) => {
      assert.equal(await shownName(page), 'f.1700.ppm');
      await page.locator('.plot').press('End');
      assert.equal(await page.locator('[aria-current] b').textContent(), 'f.1999.ppm');
      assert.ok((await page.locator('*').count()) < 1000);
      const rows = (await listedNames(page)).length;
      await press(page, 'Show earlier');
      assert.equal((await listedNames(page))[0], `f.${2000 - rows - 50}.ppm`);
    });
  });
});
