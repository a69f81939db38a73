import { expect, test } from '@playwright/test';
import { Matrix4 } from 'three';
import { build, type Rolldown } from 'vite';
import { kinds } from '../../src/world/distractions';
import { EYE } from '../../src/world/layout';

const INAUDIBLE = 2e-4;
let bundle: Rolldown.RolldownOutput;

test.beforeAll(async () => {
  bundle = await build({ root: 'tests/e2e/sound-page', configFile: false, logLevel: 'error', build: { write: false } });
});

async function open(page, volume, isMissing = () => false) {
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    const file = bundle.output.find(({ fileName }) => fileName === name);
    if (!file || isMissing(name)) return route.abort();
    const contentType = { html: 'text/html', js: 'text/javascript' }[name.split('.').at(-1)];
    return route.fulfill({ body: Buffer.from(file.code ?? file.source), contentType });
  });
  await page.goto(`/index.html?volume=${volume}`);
  await page.keyboard.press('a');
}

async function listen(page, volume, request) {
  await open(page, volume);
  await page.waitForFunction('canPlayAll()');
  const blocks = await page.evaluate((given) => window.listen(given), request);
  return (ear, from = 0, to = request.seconds) =>
    Math.max(...blocks.filter(({ time }) => time >= from && time < to).map((block) => block[ear]));
}

test('every sound at once never exceeds the limit that an adult set', async ({ page }) => {
  const playing = kinds.map(({ name }) => ({ kind: name }));
  const peak = await listen(page, 0.3, { playing, cues: Array(12).fill('cheer'), seconds: 2 });
  for (const ear of ['left', 'right']) {
    expect(peak(ear)).toBeGreaterThan(0.29);
    expect(peak(ear)).toBeLessThanOrEqual(0.3 + 1e-6);
  }
});

test('a teacher with no voice is heard to babble, about as loud as the room, and then stops', async ({ page }) => {
  const peak = await listen(page, 1, { line: 'Hello there!', seconds: 1.2 });
  expect(peak('left', 0, 0.8)).toBeGreaterThan(0.1);
  expect(peak('left', 0, 0.8)).toBeLessThan(0.6);
  expect(peak('left', 1)).toBeLessThan(INAUDIBLE);
});

for (const [side, other] of [
  ['left', 'right'],
  ['right', 'left'],
])
  test(`a child hears talk on the ${side} from the ${side}, until the game takes it away`, async ({ page }) => {
    const peak = await listen(page, 1, { playing: [{ kind: 'talking', side }], stopAt: 1, seconds: 3.5 });
    expect(peak(side, 0, 1)).toBeGreaterThan(Math.max(0.05, 2 * peak(other)));
    expect(peak(side, 2)).toBeLessThan(INAUDIBLE);
  });

test('a child in a headset who turns right round hears talk on the room’s left in the right ear', async ({ page }) => {
  const head = new Matrix4().makeRotationY(Math.PI).setPosition(...EYE).elements;
  const peak = await listen(page, 1, { playing: [{ kind: 'talking', side: 'left' }], seconds: 1, head });
  expect(peak('right')).toBeGreaterThan(Math.max(0.05, 2 * peak('left')));
});

test('the sound of a car follows it as it comes alongside', async ({ page }) => {
  const peak = await listen(page, 1, { playing: [{ kind: 'car' }], seconds: 5 });
  const leftness = (from, to) => peak('left', from, to) / peak('right', from, to);
  expect(leftness(4.8, 5)).toBeGreaterThan(1.1 * leftness(0, 1));
});

test('a distraction that is hurried and joined late is heard at once, and ends on time', async ({ page }) => {
  const peak = await listen(page, 1, { playing: [{ kind: 'fan', startMs: -1500, durationMs: 3000 }], seconds: 3 });
  expect(peak('right', 0, 0.4)).toBeGreaterThan(0.02);
  expect(peak('right', 0.8, 1)).toBeGreaterThan(10 * INAUDIBLE);
  expect(peak('right', 2)).toBeLessThan(INAUDIBLE);
});

test('a weak distraction is softer, and one that is only seen is silent', async ({ page }) => {
  const peakOf = async (settings) =>
    (await listen(page, 1, { playing: [{ kind: 'fan', ...settings }], seconds: 2.5 }))('right', 1);
  expect((await peakOf({ strength: 1 })) / (await peakOf({ strength: 0.1 }))).toBeGreaterThan(4);
  const quiet = await peakOf({ seen: true, heard: false });
  expect(quiet).toBeLessThan(INAUDIBLE);
  // At exactly zero, the browser would put its output to sleep.
  expect(quiet).toBeGreaterThan(0);
});

test('the room has a soft tone of its own, which rests during a pause', async ({ page }) => {
  const peak = await listen(page, '1&tone', { moods: [{ from: 1, paused: 'player' }], seconds: 2.3 });
  expect(peak('left', 0.5, 1)).toBeGreaterThan(10 * INAUDIBLE);
  expect(peak('left')).toBeLessThan(0.015);
  expect(peak('left', 2)).toBeLessThan(INAUDIBLE);
});

test('a file that fails is reported and tried again, while the other sounds play', async ({ page }) => {
  let failing = true;
  await page.clock.install();
  await open(page, 1, (name) => failing && name.includes('car'));
  const later = (what) => page.clock.runFor(1500).then(() => page.evaluate(what));
  await expect.poll(() => later('sound.trouble')).toBe('missing');
  expect(await page.evaluate(`['car', 'bell'].map(sound.canPlay)`)).toEqual([false, true]);
  failing = false;
  await expect.poll(() => later(`[sound.trouble, sound.canPlay('car')]`)).toEqual([null, true]);
});

test('sound that the browser holds back is reported, until a press that the page cannot see wakes it', async ({
  page,
}) => {
  await page.clock.install();
  await open(page, 1);
  await page.evaluate('context.resume = async () => {}; context.suspend()');
  await page.clock.runFor(3000);
  expect(await page.evaluate(`[sound.trouble, sound.canPlay('bell')]`)).toEqual(['blocked', false]);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate('delete context.resume; sound.wake()');
  await expect.poll(() => page.evaluate('canPlayAll()')).toBe(true);
});

for (const [trouble, prepare] of Object.entries({
  'no audio at all': (page) => page.addInitScript('delete window.AudioContext').then(() => open(page, 1)),
  'sound files that do not load': (page) => open(page, 1, (name) => /\.(wav|ogg)$/.test(name)),
}))
  test(`a child plays on with ${trouble}`, async ({ page }) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await prepare(page);
    const audible = await page.evaluate(() => {
      const car = { kind: 'car', startMs: 0, durationMs: 5000, strength: 1, side: 'left', seen: true, heard: true };
      for (const sounding of [[car], []]) window.sound.update({ time: 0, sounding });
      window.sound.play('right');
      const audible = window.sound.canPlay('car');
      window.sound.dispose();
      return audible;
    });
    expect([audible, errors]).toEqual([false, []]);
  });

test('a child at the farm hears soft music, which is gone before the first stimulus and comes back after', async ({
  page,
}) => {
  const farm = { habitat: 'farm', teacher: 'talk' };
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await open(page, 1);
  await page.waitForFunction('canPlayAll()');
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.places = [];
    AudioBufferSourceNode.prototype.start = function (when, place) {
      window.places.push(place);
      start.call(this, when, place);
    };
  });
  await page.waitForFunction((state) => window.sound.update({ ...state, sounding: [] }) ?? window.places.length, farm);
  const moods = [
    { ...farm, from: 0 },
    { ...farm, from: 2, teacher: 'watch' },
    { ...farm, from: 3.2, teacher: 'watch', flashing: true },
    { ...farm, from: 4 },
  ];
  const blocks = await page.evaluate((given) => window.listen(given), { moods, seconds: 6 });
  const peak = (from, to) =>
    Math.max(...blocks.filter(({ time }) => time >= from && time < to).map(({ left }) => left));
  for (const level of [peak(0, 2), peak(4, 6)]) {
    expect(level).toBeGreaterThan(0.02);
    expect(level).toBeLessThan(0.2);
  }
  expect(peak(3.2, 4)).toBeLessThan(INAUDIBLE);
  expect((await page.evaluate('places'))[1]).toBeGreaterThan(2);
  expect(fetched.filter((url) => /\/(farm|sea|forest)-/.test(url))).toHaveLength(1);
});
