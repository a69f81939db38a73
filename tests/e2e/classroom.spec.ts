import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { MONITOR } from '../scene/distractions/depth-map';
import { BUTTONS } from '../scene/distractions/seats';
import { addChild, SHORT, start } from './support';

let script: string;

test.beforeAll(async () => {
  const lib = { entry: 'tests/e2e/classroom-page/main.ts', formats: ['iife'], name: 'page' };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
  script = output[0].code;
});

async function open(page, options) {
  // The wall clock must show the same minute in every picture.
  await page.clock.setFixedTime(new Date(2030, 0, 7, 9, 0));
  await page.addScriptTag({ content: script });
  await page.evaluate(`window.room = classroom(${JSON.stringify(options)}); room.draw(); room.changed()`);
}

for (const [quality, ratio] of [
  ['low', 1],
  ['medium', 1.25],
])
  test(`at ${quality} quality a child sees distractions move with no trail, and never over the screen`, async ({
    page,
  }) => {
    await open(page, { quality, ratio });
    await page.evaluate('room.play(25)');
    expect(await page.evaluate('room.changed()')).toBeGreaterThan(3000);
    expect(await page.evaluate('room.screenShare()')).toBeCloseTo(1, 2);
    await page.evaluate('room.view.restore(); room.draw()');
    expect(await page.evaluate('room.changed()')).toBe(0);
  });

test('a computer with no graphics card starts low, and draws nothing while nothing changes', async ({ page }) => {
  await open(page, {});
  const software = await page.evaluate(() => {
    const context = document.createElement('canvas').getContext('webgl2');
    return context
      .getParameter(context.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL)
      .includes('SwiftShader');
  });
  test.skip(!software, 'This browser has a graphics card.');
  expect(await page.evaluate('room.view.quality')).toBe('low');
  expect(await page.evaluate('room.state.flashing = true; room.costOfFrame().calls')).toBe(0);
});

test("the highest quality draws the whole room within a standalone headset's budget", async ({ page }) => {
  await open(page, { quality: 'high' });
  const { calls, triangles } = await page.evaluate('room.costOfFrame()');
  expect(calls).toBeLessThanOrEqual(100);
  expect(triangles).toBeGreaterThan(100_000);
  expect(triangles).toBeLessThanOrEqual(300_000);
  expect(await page.evaluate('room.screenShare()')).toBe(1);
});

for (const quality of ['low', 'high'])
  test(`after a lost context the child gets the same room back, at ${quality} quality`, async ({ page }) => {
    await open(page, { quality });
    await page.evaluate('room.loseAndRestore()');
    expect(await page.evaluate('[room.view.settled, room.screenShare()]')).toEqual([false, 0]);
    expect(await page.evaluate('room.draw(); room.changed()')).toBe(0);
  });

test('a child who moves to the sea sees another room once the trial is over, and the next trial waits for it', async ({
  page,
}) => {
  await open(page, { quality: 'low' });
  await page.evaluate("Object.assign(room.state, { flashing: true, habitat: 'sea' }); room.draw()");
  expect(await page.evaluate('room.draw(); [room.changed(), room.view.settled]')).toEqual([0, false]);
  await page.evaluate('room.state.flashing = false; room.draw()');
  expect(await page.evaluate('room.changed()')).toBeGreaterThan(50_000);
  expect(await page.evaluate('room.screenShare()')).toBe(1);
});

const SETTLE = 'while (!room.view.settled) room.lean(0); room.changed()';

test('on a slow computer the view keeps still for a trial, and follows the head again after it', async ({ page }) => {
  await open(page, { quality: 'low' });
  await page.evaluate(SETTLE);
  await page.evaluate('room.state.flashing = true; room.lean(0.2)');
  expect(await page.evaluate('[room.head.held, room.changed()]')).toEqual([true, 0]);
  await page.evaluate("Object.assign(room.state, { flashing: false, teacher: 'idle' }); room.lean(0.2)");
  expect(await page.evaluate('room.changed()')).toBeGreaterThan(50_000);
  expect(await page.evaluate('room.screenShare()')).toBe(1);

  // The next trial gets the finished picture from the new place, not the rough one of a moving view.
  await page.evaluate("room.state.teacher = 'watch'; room.draw()");
  expect(await page.evaluate('room.view.settled')).toBe(false);
  await page.evaluate('room.changed(); room.view.restore(); room.draw()');
  expect(await page.evaluate('room.changed()')).toBe(0);
});

test('on a fast computer the view follows during a trial, unless the child needs reduced motion', async ({ page }) => {
  for (const reducedMotion of [false, true]) {
    await open(page, { quality: 'high', reducedMotion });
    await page.evaluate(SETTLE);
    await page.evaluate('room.state.flashing = true; room.lean(0.2)');
    expect(await page.evaluate('[room.changed() > 50_000, room.screenShare()]')).toEqual([!reducedMotion, 1]);
  }
});

test('the page’s buttons are where the tests of sight lines take them to be', async ({ page }) => {
  await page.setViewportSize(MONITOR);
  await addChild(page);
  await start(page, SHORT, 'Simulated');
  await expect(page.locator('.corner-bottom progress')).toBeVisible({ timeout: 30_000 });
  const boxes = await Promise.all(
    (await page.locator('.corner .pill:not(span.note)').all()).map((one) => one.boundingBox()),
  );
  const isAllowed = ({ x, y, width, height }) =>
    BUTTONS.some(([left, top, right, bottom]) => x >= left && y >= top && x + width <= right && y + height <= bottom);
  expect(boxes.length).toBeGreaterThan(2);
  expect(boxes.filter((box) => !isAllowed(box))).toEqual([]);
});
