import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from '@playwright/test';
import { CLI, runCli } from './cli';
import { cloudBetween } from './cloud';
import { giveFile, savedBy } from './keyboard';
import { answerFolderDialog, PASSPHRASE, shareClass, storedRecords } from './school';
import { addChild, button, expectAccessible, playUntil, resultsScreen, SHORT, speedUp, start, test } from './support';

const ONE_ROUND = { ...SHORT, blocks: SHORT.blocks.slice(0, 1) };
const open = (page, address = '') => page.goto(`./#/${address}`);

async function givePassphrase(page, passphrase = PASSPHRASE) {
  await page.getByLabel('Passphrase', { exact: true }).fill(passphrase);
  await page.keyboard.press('Enter');
}

test('a class on two laptops and a clinician’s: rooms follow the children, and a withdrawal holds', async ({
  page: one,
  browser,
  baseURL,
}, info) => {
  const options = { baseURL, viewport: { width: 1024, height: 600 }, reducedMotion: 'reduce', serviceWorkers: 'block' };
  const [two, clinician] = await Promise.all([0, 1].map(async () => (await browser.newContext(options)).newPage()));
  for (const page of [one, two]) await Promise.all([answerFolderDialog(page), speedUp(page, 6)]);
  const keepInStep = cloudBetween([one, two]);
  /** The folder is kept in step, and each laptop's app is opened again, until `check` passes. */
  const onceInStep = (check) =>
    expect(async () => {
      await keepInStep();
      for (const page of [one, two])
        await page.evaluate(`location.hash = location.hash.includes('data') ? '#/' : '#/clinician/data'`);
      await check();
    }).toPass({ timeout: 90_000, intervals: [1000] });

  // Sam was added on both laptops, and has played on the first, which makes the group.
  await Promise.all([addChild(one), addChild(two)]);
  await start(one, ONE_ROUND);
  await playUntil(one, resultsScreen(one));
  await open(one, 'clinician/data');
  await shareClass(one);
  await expect(one.getByText(/Last exchange: /)).toBeVisible();
  await keepInStep();

  await open(two, 'clinician/data');
  await button(two, 'Join a group').click();
  await givePassphrase(two, 'not the right words');
  await expect(two.getByText('That passphrase does not open it.')).toBeVisible();
  await expectAccessible(two);
  await givePassphrase(two);
  await expect(two.getByText('Added 1 child, 1 session and 0 programmes.')).toBeVisible();
  await button(two, /^Add children who are in no group/).click();
  await button(two, 'Add to the group').click();
  await expect(two.getByText('Hill School: 2 children')).toBeVisible();
  await expectAccessible(two);

  await open(two, 'clinician/children');
  await button(two, /^Sam Programme/).click();
  await button(two, 'Join them').click();
  await button(two, 'Join as one child').click();
  await expect(two.getByText('The record “Sam” is joined to this child.')).toBeVisible();
  await open(two);
  await button(two, /Sam/).click();
  await expect(
    two
      .getByRole('img', { name: 'a sunflower' })
      .or(two.getByRole('group', { name: 'Classroom treasures' }))
      .first(),
  ).toBeVisible();
  await start(two, ONE_ROUND);
  await playUntil(two, resultsScreen(two));

  const sessionsOn = async (page) =>
    JSON.parse(await storedRecords(page))
      .flat()
      .filter((row) => row.gains).length;
  await onceInStep(async () =>
    expect([await sessionsOn(one), await storedRecords(one)]).toEqual([2, expect.stringContaining('joinedTo')]),
  );
  await open(one);
  await expect(one.getByRole('region', { name: 'Played today' }).getByRole('button')).toHaveText(['Sam']);
  await expect(one.getByText(/^Hill School, last exchange: /)).toBeVisible();

  // The clinician has no way to the folder, and is brought a file. The command line opens both.
  await onceInStep(() => expect(one.getByText(/still on its way/)).toHaveCount(0, { timeout: 500 }));
  async function carryNews() {
    await open(one, 'clinician/data');
    await button(one, 'Save its news as a file').click();
    const file = await savedBy(one, 'Save the file');
    await giveFile(clinician, 'Restore from a file', file);
    return file;
  }
  await open(clinician);
  await button(clinician, 'Restore, or join a group').click();
  const news = await carryNews();
  await givePassphrase(clinician);
  await expect(clinician.getByText('Added 2 children, 2 sessions and 0 programmes.')).toBeVisible();
  await expect(clinician.getByText('The PIN does not travel')).toBeVisible();
  const folder = info.outputPath('stick');
  for (const [path, content] of await keepInStep()) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, Buffer.from(content, 'base64'));
    expect(path + atob(content)).not.toContain('"Sam"');
  }
  const plain = info.outputPath('plain.zip');
  expect(runCli('records', news, folder, '--passphrase', PASSPHRASE, '--out', plain).children).toMatchObject([
    { nickname: 'Sam', sessions: 2 },
  ]);
  expect(runCli('records', plain).children).toMatchObject([{ nickname: 'Sam', sessions: 2 }]);
  expect(() => execFileSync(process.execPath, [CLI, 'records', news], { stdio: 'pipe' })).toThrow('is encrypted');

  // The family withdraws. The second laptop erases Sam, and neither the first nor an old backup brings him back.
  await open(two, 'clinician/children');
  await button(two, /^Sam/).click();
  await button(two, 'Erase').click();
  await expect(two.getByText('also deleted from the shared folder “USB stick”')).toBeVisible();
  await button(two, 'Erase for good').click();
  await onceInStep(async () => {
    expect(await storedRecords(one)).not.toContain('"Sam"');
    expect([...(await keepInStep()).keys()].filter((path) => !/\/(key|common)\./.test(path))).toEqual([]);
  });
  await carryNews();
  await expect(clinician.getByText(/Records erased/)).toBeVisible();
  await giveFile(clinician, 'Restore from a file', plain);
  await expect(button(clinician, 'Bring Sam back')).toBeVisible();
  expect(await storedRecords(clinician)).not.toContain('"Sam"');
});
