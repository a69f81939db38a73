import { expect } from '@playwright/test';
import { giveFile, openTab, press, pressButton, type } from './keyboard';
import { answerFolderDialog, restoreClass, sessionsInFolder, shareClass, wayHome } from './school';
import { button, expectAccessible, playUntil, programmeFile, resultsScreen, SHORT, speedUp, test } from './support';

const ONE_ROUND = { ...SHORT, blocks: SHORT.blocks.slice(0, 1) };

test('an assistant’s day by keyboard alone: a new child plays, is backed up, and comes back', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  await speedUp(page, 6);
  await answerFolderDialog(page);
  await restoreClass(page);
  await shareClass(page);
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(2);

  await press(wayHome(page));
  await expect(page.getByText('0 of 3000 points')).toBeVisible();
  await expectAccessible(page);
  await pressButton(page, 'Add a child');
  await type(page.getByLabel('Nickname'), 'kit\n');
  await expect(page.getByText('Another child has this nickname.')).toBeVisible();
  await expectAccessible(page);
  await type(page.getByLabel('Nickname'), 'Sam\n');

  await press(page.getByLabel('I am the adult in charge'), 'Space');
  await expectAccessible(page);
  await pressButton(page, 'Continue');
  await pressButton(page, 'Change');
  await giveFile(page, 'Open a programme file', programmeFile(ONE_ROUND));
  await expect(page.getByRole('option', { name: 'Short', selected: true })).toBeAttached();
  await press(page.getByRole('radio', { name: 'Amplifier' }), 'ArrowRight');
  await expect(page.getByRole('radio', { name: 'No EEG' })).toBeChecked();
  await expectAccessible(page);
  await pressButton(page, 'Use these');
  await pressButton(page, 'Start');
  await playUntil(page, resultsScreen(page), (choices) => press(choices.first()));
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(3);

  await pressButton(page, 'Done');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Played today' })).toContainText('Sam');
  await expect(page.getByRole('region', { name: 'This week in class' }).getByRole('img')).toHaveAttribute('alt', 'Sam');
  await pressButton(page, 'Clinician');
  await openTab(page, 'Class');
  await press(page.getByRole('radio', { name: 'Shared class goal' }), 'ArrowDown');
  await press(wayHome(page));
  await expect(page.getByText(/Together we have|A new week/)).toBeVisible();

  // The next child starts on their own programme and the amplifier, whatever the last one had.
  await pressButton(page, /^Zoë/);
  await expect(page.getByText(/^Quiet start · about \d+ minute/)).toBeVisible();
  await expect(page.getByText('No amplifier is set up on this computer yet.')).toBeVisible();
  await expect(button(page, 'Start')).toBeDisabled();
  await expect(button(page, 'Go on with this session')).toHaveCount(0);
});

test('an assistant is warned of a full disk, an old backup and a folder that needs leave, which then catches up', async ({
  page,
}) => {
  await answerFolderDialog(page);
  await page.addInitScript(`{
    navigator.storage.estimate = async () => ({ quota: 1e9, usage: 0.95e9 });
    let permission = 'prompt';
    FileSystemHandle.prototype.queryPermission = async () => permission;
    FileSystemHandle.prototype.requestPermission = async () => (permission = 'granted');
  }`);
  await page.clock.setFixedTime('2026-04-01T10:00:00Z');
  await restoreClass(page);
  await shareClass(page);
  await expect(button(page, 'Allow')).toBeVisible();
  await press(wayHome(page));
  await expect(page.getByRole('note')).toHaveText([/nearly full/, /needs your leave/, /2 sessions would be lost/]);
  expect(await sessionsInFolder(page)).toEqual([]);
  await pressButton(page, 'Allow');
  await expect(page.getByRole('note')).toHaveText([/nearly full/]);
  await expect(page.getByText(/^Hill School, last exchange: /)).toBeVisible();
  expect(await sessionsInFolder(page)).toHaveLength(2);
});
