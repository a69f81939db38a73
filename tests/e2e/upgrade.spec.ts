import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { restoreClass, storedRecords } from './school';
import { addChild, button, SHORT, start, test } from './support';

test('a browser that holds the records of version 2 opens with every child’s animals, sessions and notes', async ({
  page,
}) => {
  const released = gunzipSync(readFileSync('tests/fixtures/records-v2.json.gz')).toString();
  await page.goto('./licences.txt');
  await page.evaluate(async (json) => {
    const { indexedDbVersion, stores, tables } = JSON.parse(json);
    for (const row of tables.pages) row.signal = row.signal.map((channel) => Float32Array.from(channel));
    const pathOf = (key) => (key.startsWith('[') ? key.slice(1, -1).split('+') : key.replace('++', ''));
    const opening = indexedDB.open('p300-classroom', indexedDbVersion);
    opening.onupgradeneeded = () => {
      for (const [name, keys] of Object.entries(stores)) {
        const [key, ...indexes] = keys.split(', ');
        const store = opening.result.createObjectStore(name, {
          keyPath: pathOf(key),
          autoIncrement: key.startsWith('++'),
        });
        for (const index of indexes) store.createIndex(index, pathOf(index));
        for (const row of tables[name]) store.add(row);
      }
    };
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }, released);

  for (const { id, nickname, progress } of JSON.parse(released).tables.children) {
    await page.goto(`./#/child/${id}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(nickname);
    const animals = page.getByRole('group', { name: 'Animals freed' }).getByRole('img');
    await expect(animals).toHaveCount(progress.course?.album.length ?? 0);
  }
  const { sessions, notes } = JSON.parse(released).tables;
  const rows = JSON.parse(await storedRecords(page)).flat();
  expect(rows.filter((row) => row.gains).map(({ id, points }) => [id, points])).toEqual(
    sessions.map(({ id, points }) => [id, points]),
  );
  expect(rows).toContainEqual(notes[0]);
});

test('sessions that are dated in the future are flagged until their dates are corrected', async ({ page }) => {
  await page.clock.setFixedTime(new Date('2025-06-02T10:00:00'));
  await restoreClass(page);
  for (const _ of ['Zoë', 'Kit']) {
    await page.goto('./#/');
    await expect(page.getByText(/which is in the future/)).toBeVisible();
    await page.getByText('Correct the date').click();
    await expect(page).toHaveURL(/clinician/);
    await button(page, 'Correct the date').click();
    await page.getByLabel('The day it was played').fill('2025-05-30');
    await button(page.getByRole('dialog'), 'Save').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await page.goto('./#/');
  await expect(page.getByRole('region', { name: 'Due' })).toContainText('Zoë');
  await expect(page.getByText(/which is in the future/)).toBeHidden();
});

test('a child who is playing in another tab is not erased', async ({ page, context }) => {
  await addChild(page);
  await start(page, SHORT);
  const other = await context.newPage();
  await other.goto('./#/clinician/children');
  await button(other, /^Sam/).click();
  await button(other, 'Erase').click();
  await button(other, 'Erase for good').click();
  await expect(other.getByRole('dialog')).toContainText('A session is running.');
  expect(await storedRecords(other)).toContain('"Sam"');
});
