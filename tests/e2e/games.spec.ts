import { expect } from '@playwright/test';
import { eventsOf } from '../../src/session/protocol';
import { runCli } from './cli';
import {
  addChild,
  button,
  downloaded,
  expectAccessible,
  playUntil,
  resultsScreen,
  SHORT,
  speedUp,
  start,
  test,
} from './support';

test.use({ hasTouch: true, viewport: { width: 800, height: 480 } });

test('a child plays both games to the results by mouse, touch and keyboard, and keeps what they won', async ({
  page,
}) => {
  await speedUp(page, 6);
  await addChild(page, '<b>Zoë</b> ../=1');
  await start(page, { ...SHORT, blocks: SHORT.blocks.map((block, index) => ({ ...block, rounds: index + 1 })) });

  const ways = [
    () => page.keyboard.press('Enter'),
    (choices) => choices.nth(0).click(),
    (choices) => choices.nth(1).tap(),
    () => page.keyboard.press('2'),
    async () => {
      for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    },
    () => page.keyboard.press('9'),
  ];
  await playUntil(page, resultsScreen(page), (choices) => (ways.shift() ?? (() => choices.first().click()))(choices));

  await expect(page.getByRole('heading', { name: 'Well done, <b>Zoë</b> ../=1!' })).toBeVisible();
  await expectAccessible(page);
  const { events, name, path } = await downloaded(page);
  expect(name).toMatch(/^b-Zoë-b-1_[\d-]+\.zip$/);
  expect(eventsOf(events, 'round-end').map(({ game }) => game)).toEqual(['anispell', 't-search', 't-search']);
  expect(eventsOf(events, 'stimulus')).toHaveLength(12 + 2 * 24);
  expect(eventsOf(events, 'answer')[4].given).toBe('8');

  const { points } = runCli('report', path);
  await button(page, 'Back').click();
  await button(page, 'Done').click();
  await page.reload();
  await button(page, /Zoë/).click();
  await expect(page.getByRole('img', { name: 'a sunflower' })).toBeVisible();
  await button(page, 'Reports').click();
  await expect(page.getByRole('cell', { name: String(points), exact: true }).last()).toBeVisible();
});
