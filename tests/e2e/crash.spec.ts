import { chromium, expect } from '@playwright/test';
import { testLaunchOptions } from '../../scripts/browser';
import { sum } from '../../src/common/numbers';
import { eventsOf } from '../../src/session/protocol';
import { runCli } from './cli';
import {
  addChild,
  button,
  downloaded,
  finishEarly,
  overhearLog,
  playUntil,
  resultsScreen,
  SHORT,
  speedUp,
  start,
  stimuliShown,
  test,
} from './support';
import { changeChild } from './veteran';

const viewport = { width: 640, height: 480 };
test.use({ viewport });
const ONE_ROUND = { ...SHORT, blocks: [{ game: 'anispell', rounds: 1, settings: { repetitions: 6 } }] };

test('a browser killed mid-trial reopens the session with all but the last two seconds, and it goes on', async ({
  baseURL,
}, info) => {
  async function openBrowser() {
    const context = await chromium.launchPersistentContext(info.outputPath('profile'), {
      ...testLaunchOptions(),
      baseURL,
      viewport,
      reducedMotion: 'reduce',
    });
    return { context, page: await context.newPage() };
  }
  const first = await openBrowser();
  const { processInfo } = await (await first.context.browser().newBrowserCDPSession()).send(
    'SystemInfo.getProcessInfo',
  );
  await overhearLog(first.page);
  await addChild(first.page);
  // Only a made-up child can go on with simulated EEG.
  await changeChild(first.page, { madeUp: true });
  await start(first.page, { ...ONE_ROUND, calibration: { when: 'beforehand' } }, 'Simulated');
  await stimuliShown(first.page, 1, 20);
  const killedAt = await first.page.evaluate('logged.at(-1).time');
  const closed = first.context.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const { context, page } = await openBrowser();
  await speedUp(page, 6);
  await page.goto('./');
  await page.getByRole('region', { name: 'Cut short' }).getByRole('button', { name: 'Sam' }).click();
  await page.getByRole('button', { name: 'Go on with this session' }).click();
  await playUntil(page, resultsScreen(page), (choices) => choices.first().press('Enter'));
  const { events, header, path } = await downloaded(page);
  const { attentionPoints, completed } = runCli('report', path);
  await context.close();

  expect(eventsOf(events, 'stimulus').findLast(({ trial }) => trial === 1).time).toBeGreaterThan(killedAt - 2000);
  expect((1000 * eventsOf(events, 'recording')[0].sample) / header.source.rate).toBeGreaterThan(killedAt - 2000);
  expect(eventsOf(events, 'trial-end').map((end) => end.completed)).toEqual([false, true]);
  const verdicts = eventsOf(events, 'verdict');
  expect(verdicts.at(-1).trial).toBe(2);
  expect([completed, attentionPoints]).toEqual([true, sum(verdicts.map(({ points }) => points))]);
});

test('a full disk pauses the game with a message and loses nothing, and a second tab cannot start meanwhile', async ({
  page,
  context,
}) => {
  await Promise.all([speedUp(page, 2), overhearLog(page)]);
  await addChild(page);
  await start(page, { ...ONE_ROUND, blocks: [{ game: 'anispell', rounds: 1 }] }, 'Simulated');
  await button(page, 'Play').click();
  await stimuliShown(page, 1);
  await page.evaluate(
    `window.add = IDBObjectStore.prototype.add; void (IDBObjectStore.prototype.add = () => { throw new DOMException("full", "QuotaExceededError"); })`,
  );
  await expect(page.getByText('The disk is full')).toBeVisible();

  const second = await context.newPage();
  await second.goto('./');
  await expect(second.getByRole('region', { name: 'Playing now' })).toContainText('Sam');
  await button(second, /Sam/).click();
  await expect(second.getByRole('note')).toHaveText('Sam is playing in another tab or window.');
  await button(second, 'Back').click();
  await button(second, 'More').click();
  await button(second, 'Start the demo').click();
  await expect(second.getByRole('alert')).toContainText('already running in another tab');
  await second.close();

  await page.evaluate('void (IDBObjectStore.prototype.add = add)');
  await stimuliShown(page, 2);
  await page.keyboard.press('Escape');
  await finishEarly(page);
  const { events } = await downloaded(page);
  expect(eventsOf(events, 'stimulus')).toEqual(eventsOf(await page.evaluate('logged'), 'stimulus'));
});
