import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readProgramme } from '../../src/formats/programme-file';
import { expectAccessibleAtBothSizes } from './both-sizes';
import { giveFile, openTab, press, pressButton, savedBy, type } from './keyboard';
import {
  answerFolderDialog,
  BACKUP,
  openClinic,
  restoreClass,
  sessionsInFolder,
  setPin,
  shareClass,
  storedRecords,
  wayHome,
} from './school';
import { button, expectAccessible, speedUp, test } from './support';

test('a clinician’s day by keyboard alone: a programme is copied, corrected, saved and assigned', async ({ page }) => {
  await restoreClass(page);
  await openTab(page, 'Programmes');
  await expect(page.getByText('Assigned to Zoë')).toBeVisible();
  await expectAccessible(page);
  await pressButton(page, 'Copy: school');
  await type(page.getByLabel('The name shown'), 'Gentle');
  await type(page.getByLabel('How many rounds'), '5');

  const pace = page.getByLabel('Time from one flash to the next');
  await type(pace, '80');
  await pressButton(page, 'Save the programme');
  await expect(page.getByRole('alert')).toContainText(
    'Block 1, “Time from one flash to the next, in ms”: must be at least 200',
  );
  await type(pace, '300');
  await press(page.getByLabel('Preset'), 'Home');
  await pressButton(page, 'Add an exact time: A pencil dropping');
  await press(page.getByRole('slider', { name: 'A pencil dropping' }), 'Home', 'PageUp', 'PageUp', 'ArrowRight');
  await pressButton(page, 'Details: A pencil dropping');
  await type(page.getByLabel('How loud'), '0.85');
  await expectAccessible(page);
  await pressButton(page, /^Use these distractions in every block/);
  await type(page.getByLabel('The hardest level'), '7');
  await pressButton(page, 'Save the programme');

  const saved = readProgramme('Gentle.json', readFileSync(await savedBy(page, 'Save to a file: Gentle')));
  expect(saved).toMatchObject({ name: 'Gentle', adaptation: { highestLevel: 7 } });
  expect(saved.blocks[0]).toMatchObject({ rounds: 5, settings: { paceMs: 300 } });
  const pencil = expect.objectContaining({ atMs: [2100], strength: 0.85 });
  expect(saved.blocks.length).toBeGreaterThan(1);
  for (const { distractions } of saved.blocks) expect(distractions.kinds).toEqual({ pencil });

  await pressButton(page, 'Assign: Gentle');
  await press(page.getByRole('checkbox', { name: 'Kit' }), 'Space');
  await pressButton(page, 'Save');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await openTab(page, 'Children');
  await pressButton(page, /^Kit/);
  await expect(page.getByRole('option', { name: 'Gentle', selected: true })).toBeAttached();
  await expectAccessible(page);
});

test('a clinician reads, prints and exports a report by keyboard alone, and sees the class’s progress', async ({
  page,
}) => {
  await restoreClass(page);
  await openTab(page, 'Class');
  await expect(page.getByRole('row', { name: /Kit 1 .*Too little data to say/ })).toBeVisible();
  await expectAccessible(page);
  await openTab(page, 'Children');
  await pressButton(page, /^Zoë/);
  await pressButton(page, /^Report of/);
  await expect(page.getByRole('img', { name: 'Average wave after a flash' })).toBeVisible();
  await expectAccessible(page);
  const termsOfArt = page.getByText(/permutation|epoch|AUC/i);
  await expect(termsOfArt).toHaveCount(0);
  await press(page.getByText('Methods and all the figures'));
  await expect(termsOfArt.first()).toBeVisible();

  async function exported(...keys) {
    await pressButton(page, 'Export');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    const download = page.waitForEvent('download');
    for (const key of keys) await page.keyboard.press(key);
    return Object.keys(unzipSync(readFileSync(await (await download).path())));
  }
  expect(await exported('Enter')).toContain('simulated-flashes.csv');
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await exported('ArrowDown', 'Enter')).toContain('dataset_description.json');

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('heading').first()).toHaveText('Zoë: session report');
  await expect(page.getByRole('note')).toContainText('Simulated EEG');
});

test('a child’s page answers on its first screen and prints cleanly, and the parents’ sheet holds no note', async ({
  page,
}) => {
  await restoreClass(page);
  await openTab(page, 'Children');
  await pressButton(page, /^Zoë/);
  await page.setViewportSize({ width: 1024, height: 600 });
  for (const name of ['Are they coming?', 'Are they attending?', 'Is anything changing?', 'What pulls them away?'])
    await expect(page.getByRole('heading', { name }).locator('..')).toBeInViewport({ ratio: 1 });
  await page.locator('textarea').fill('Took 10 mg at 8');
  await page.getByRole('checkbox', { name: 'Medication taken' }).check();
  await button(page, 'Add the note').click();
  await expect(page.locator('.answers')).toContainText('Medication');
  await expectAccessibleAtBothSizes(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button').or(page.getByRole('tab')).or(page.getByRole('link'))).toHaveCount(0);
  await expect(page.getByRole('note')).toContainText('Simulated EEG');
  await page.emulateMedia({ media: null });

  await pressButton(page, 'Sheet for parents');
  await page.getByLabel('Language of the sheet').selectOption('es');
  await expect(page.getByRole('article')).toContainText('No es un diagnóstico');
  await expect(page.getByRole('note')).toContainText('Esto es un ejemplo');
  await expect(page.getByRole('main')).not.toContainText(/10 mg|Medication/);
  await expectAccessibleAtBothSizes(page);
  const printed = await page.pdf({ format: 'Letter' });
  expect(printed.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('a clinician places a distraction with the pointer and sees it in the room, unrecorded', async ({ page }) => {
  await speedUp(page, 2);
  await openClinic(page, 'Programmes');
  const before = await storedRecords(page);
  await button(page, 'Copy: school').click();
  await page.getByLabel('Preset').selectOption('None');
  const lane = page.locator('.lane').first();
  const { width } = await lane.boundingBox();
  await lane.click({ position: { x: width / 2, y: 15 } });
  const car = page.getByRole('slider', { name: 'A car passing' });
  await expect(car).toHaveAttribute('aria-valuenow', '12000');
  await car.dragTo(lane, { sourcePosition: { x: 10, y: 10 }, targetPosition: { x: width / 24 + 10, y: 10 } });
  await expect(car).toHaveAttribute('aria-valuenow', '1000');

  await button(page, 'Preview in the room').click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('A car passing');
  await page.keyboard.press('Escape');
  await expect(page.locator('canvas')).toHaveCount(0);
  expect(await storedRecords(page)).toBe(before);
});

test('a PIN keeps a child out, and forgetting it loses nothing', async ({ page }) => {
  await restoreClass(page);
  // Opening a report keeps its figures.
  const before = await storedRecords(page, 'digests');
  await type(page.getByLabel('New PIN'), '2468');
  await type(page.getByLabel('The same again'), '2486\n');
  await expect(page.getByText('The two PINs differ')).toBeVisible();
  expect(await storedRecords(page, 'digests')).toBe(before);
  await setPin(page, '2468');
  const code = await page.locator('code').textContent();
  await expectAccessible(page);
  await press(wayHome(page));
  await pressButton(page, /^Kit/);
  await pressButton(page, 'Settings');
  const pin = page.getByLabel('PIN', { exact: true });
  await type(pin, '1234\n');
  await expect(page.getByText('That is not the PIN.')).toBeVisible();
  await expect(page.getByLabel('Nickname')).toHaveCount(0);
  await type(pin, '2468\n');
  await expect(page.getByLabel('Nickname')).toHaveValue('Kit');

  await page.keyboard.press('Escape');
  for (const name of ['Change', 'Play without EEG', 'Set up this computer', 'Reports']) {
    await button(page, name).click();
    await expect(pin).toBeVisible();
    if (name !== 'Reports') await page.keyboard.press('Escape');
  }

  // No address gets round it, and what is left is locked again.
  await type(pin, '2468\n');
  await pressButton(page, /^Report of/);
  await expect(button(page, 'Download the session')).toBeVisible();
  const report = page.url();
  await press(wayHome(page));
  await expect(page.getByText('Who is playing?')).toBeVisible();
  await page.goBack();
  await expect(pin).toBeVisible();
  for (const address of [report, `./#/session/${report.split('/').at(-1)}/report`, './#live', './#/clinician/data']) {
    await page.goto('about:blank');
    await page.goto(address);
    await expect(pin).toBeVisible();
    await expect(page.getByRole('main', { includeHidden: true })).toHaveCount(0);
  }

  await pressButton(page, 'Forgotten the PIN?');
  await expect(page.getByRole('dialog')).not.toContainText('reset-pin');
  await expectAccessible(page);
  await page.goto(`${page.url()}#reset-pin`);
  await pressButton(page, 'Start the wait');
  await expect(page.getByText(/Somebody asked to remove the PIN/)).toBeVisible();
  await button(page, 'More').click();
  await button(page, /^Español/).click();
  await pin.fill('1234');
  await button(page, 'Unlock').click();
  await expect(page.getByText('That is not the PIN.')).toBeVisible();
  await button(page, 'Close').click();
  await button(page, 'Clinician').click();
  await pressButton(page, 'Forgotten the PIN?');
  await type(page.getByLabel('Recovery code'), `${code}\n`);
  await press(wayHome(page));
  await expect(page.getByText(/A forgotten PIN was removed/)).toBeVisible();
  await expect(page.getByText(/Somebody asked/)).toBeHidden();
  await expect(button(page, /^Kit/)).toBeVisible();
});

test('a damaged backup is refused and changes nothing, and a whole one brings back an erased child only when asked to', async ({
  page,
}) => {
  await answerFolderDialog(page);
  await restoreClass(page);
  const backup = await savedBy(page, 'Back up everything');
  await expect(page.getByText('No backup has been made yet.')).toBeVisible();
  await pressButton(page, 'The file is saved');
  await expect(page.getByText(/^Last backup: /)).toBeVisible();
  await shareClass(page);
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(2);
  await pressButton(page, 'Restore from a folder');
  await expect(page.getByText('Nothing was added')).toBeVisible();

  await openTab(page, 'Children');
  await pressButton(page, /^Zoë/);
  await pressButton(page, 'Erase');
  await pressButton(page, 'Erase for good');
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(1);
  await openTab(page, 'Data');
  await pressButton(page, 'Stop using the folder');
  await expect(button(page, 'Choose a folder')).toBeVisible();
  // A copy that was under way still notes when it was made.
  await page.evaluate(`navigator.locks.request('p300-classroom-exchange', () => {})`);
  const before = await storedRecords(page);
  expect(before).not.toContain('Zoë');

  // The damage lies in the last session, after all of Zoë's files.
  const buffer = readFileSync(BACKUP);
  buffer[buffer.indexOf('demos/') + 600] ^= 1;
  await giveFile(page, 'Restore from a file', { name: 'class.zip', mimeType: 'application/zip', buffer });
  await expect(page.getByRole('alert')).toContainText(/class.zip is damaged: demos.*Nothing was changed/);
  expect(await storedRecords(page)).toBe(before);
  await giveFile(page, 'Restore from a file', backup);
  await expect(page.getByText('Nothing was added')).toBeVisible();
  await pressButton(page, 'Bring Zoë back');
  await expect(page.getByText('Added 1 child, 1 session and 0 programmes.')).toBeVisible();
});
