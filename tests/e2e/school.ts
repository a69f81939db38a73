import { expect } from '@playwright/test';
import { giveFile, openTab, pressButton, type } from './keyboard';

/** Zoë, Kit and a demo, each with one session from March 2026. */
export const BACKUP = 'tests/fixtures/backup-v1.zip';

export async function openClinic(page, tab = 'Children') {
  await page.goto('./');
  await pressButton(page, 'Clinician');
  await openTab(page, tab);
}

/** Leads out of the clinician's area. */
export const wayHome = (page) => page.getByRole('link', { name: 'Home' });

/** From a fresh browser to the Data tab of a class that has played. */
export async function restoreClass(page) {
  await openClinic(page, 'Data');
  await giveFile(page, 'Restore from a file', BACKUP);
  await expect(page.getByText('Added 2 children, 3 sessions and 1 programme.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Back up everything' })).toBeEnabled();
}

/** On the Data tab. */
export async function setPin(page, pin) {
  await type(page.getByLabel('New PIN'), pin);
  await type(page.getByLabel('The same again'), `${pin}\n`);
  await expect(page.getByText('A PIN is set.')).toBeVisible();
}

/** A browser's folder dialog cannot be driven, so it is answered with a real folder in the page's private file system. */
export const answerFolderDialog = (page) =>
  page.addInitScript(`window.showDirectoryPicker = async () =>
    (await navigator.storage.getDirectory()).getDirectoryHandle('USB stick', { create: true })`);

export const sessionsInFolder = (page) =>
  page.evaluate(async () => {
    const found = [];
    const folders = new Map();
    const waiting = [await navigator.storage.getDirectory()];
    for (const handle of waiting) {
      if (handle.kind === 'directory') {
        for (const inner of await Array.fromAsync(handle.values()).catch(() => [])) {
          folders.set(inner, handle.name);
          waiting.push(inner);
        }
      } else if (
        handle.name.endsWith('.age') &&
        folders.get(handle) === 'sessions' &&
        (await handle.getFile().catch(() => ({}))).size > 0
      )
        found.push(handle.name);
    }
    return found.sort();
  });

/** Every stored row, as text, but for those of the table `except`. */
export const storedRecords = (page, except = '') =>
  page.evaluate(async (skipped) => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('p300-classroom'));
    const names = [...database.objectStoreNames].filter((name) => name !== skipped);
    const rows = await Promise.all(names.map((name) => result(database.transaction(name).objectStore(name).getAll())));
    database.close();
    return JSON.stringify(rows);
  }, except);

export const PASSPHRASE = 'four unrelated small words';

/** On the Data tab. The children who are here go into the first group. */
export async function makeGroup(page, name = 'Hill School') {
  await pressButton(page, 'Make a group');
  await type(page.getByLabel('Name of the group'), name);
  await type(page.getByLabel('Passphrase', { exact: true }), PASSPHRASE);
  await type(page.getByLabel('The passphrase again'), PASSPHRASE);
  await pressButton(page, 'Make the group');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Given `answerFolderDialog`. */
export async function shareClass(page) {
  await makeGroup(page);
  await pressButton(page, 'Choose a folder');
}
