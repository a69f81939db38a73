import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { giveFile, openTab, savedBy } from './keyboard';
import { answerFolderDialog, restoreClass, sessionsInFolder, setPin, shareClass, storedRecords } from './school';
import { button, expectAccessible, test } from './support';

const NOTE = '=Took 10 mg at 8';

test('a note stays behind the PIN, and follows its session when that is moved, deleted and opened again', async ({
  page,
}) => {
  await answerFolderDialog(page);
  await restoreClass(page);
  await shareClass(page);
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(2);
  await setPin(page, '2468');

  await openTab(page, 'Results');
  await page.getByRole('row', { name: /Kit/ }).getByRole('link').click();
  await page.getByRole('textbox', { name: 'Note' }).fill(NOTE);
  await page.getByLabel('Medication taken').check();
  await button(page, 'Add the note').click();
  const download = await savedBy(page, 'Download the session');
  await button(page, 'Move to another child').click();
  await page.getByRole('dialog').getByLabel('Child').selectOption('Zoë');
  await button(page, 'Move the session').click();
  await expect(page.getByRole('heading', { name: 'Zoë' })).toBeVisible();
  await expect(page.getByText(NOTE)).toBeVisible();

  await openTab(page, 'Results');
  await expect(page.getByRole('row', { name: /Zoë.*Medication taken/ })).toBeVisible();
  await expectAccessible(page);
  await expect(button(page, 'Download the table (CSV)')).toBeEnabled();
  expect(readFileSync(await savedBy(page, 'Download the table (CSV)'), 'utf8')).toContain(`'${NOTE}`);

  await page
    .getByRole('row', { name: /Medication taken/ })
    .getByRole('link')
    .click();
  await button(page, 'Delete the session').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => sessionsInFolder(page)).toHaveLength(1);
  expect(await storedRecords(page)).not.toContain(NOTE);

  await openTab(page, 'Data');
  await giveFile(page, 'Restore from a file', download);
  await page.getByLabel('Add it to the sessions of').selectOption('Kit');
  await button(page, 'Add the session').click();
  await expect(page.getByText('It counts in the child’s figures.')).toBeVisible();

  await page.getByRole('link', { name: 'Home' }).click();
  await button(page, /Kit/).click();
  await button(page, 'Note').click();
  await expect(page.getByRole('dialog', { name: 'Enter the PIN' })).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeHidden();

  // Escape loses no words.
  const unlock = () =>
    page
      .getByLabel('PIN', { exact: true })
      .fill('2468')
      .then(() => button(page, 'Unlock').click());
  await unlock();
  await page.getByRole('textbox', { name: 'Note' }).fill('Slept badly');
  await page.keyboard.press('Escape');
  await button(page, 'Note').click();
  await unlock();
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Slept badly');
});
