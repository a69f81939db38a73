import { expect } from '@playwright/test';
import { eventsOf } from '../../src/session/protocol';
import { installEmulator } from '../support/emulators/in-page';
import { JARGON } from '../support/jargon';
import { faultsAtBothSizes } from './both-sizes';
import { runCli } from './cli';
import { countEffort } from './effort';
import { restoreClass, setPin, wayHome } from './school';
import {
  addChild,
  button,
  choose,
  connectAmplifier,
  downloaded,
  finishEarly,
  openSetUp,
  playUntil,
  resultsScreen,
  SHORT,
  speedUp,
  test,
} from './support';

test.use({ actionTimeout: 60_000 });

const plugInCyton = (page) =>
  installEmulator(page, 'cyton', {
    granted: true,
    signal: (sample) => [15 * Math.sin(sample / 4), 15 * Math.sin(sample / 3)],
  });

async function pasteClass(page, rows) {
  await button(page, 'Add a child').click();
  await button(page.getByRole('dialog'), 'Paste a class').click();
  await page.getByLabel('One child on each line').fill(rows);
}

test('in a class of ten a new child plays within 8 clicks and 250 words, and a returning one within 3 and 60', async ({
  page,
}, info) => {
  await plugInCyton(page);
  // As for an installed app. Where the browser refuses, the home page has a warning more.
  await page.addInitScript(() =>
    Object.assign(navigator.storage, { persist: async () => true, persisted: async () => true }),
  );
  await page.goto('./');
  await openSetUp(page);
  await connectAmplifier(page);
  await button(page, 'Finish the set-up').click();
  await pasteClass(page, 'Nickname\tLanguage\nAna\tSpanish\nBo\nCy\nDi\nEd\nFlo\nGus\nJo\nKit\n');
  await button(page, 'Add 9 children').click();

  const first = countEffort(page);
  await expect(page.getByRole('region', { name: 'Due' })).toContainText('Kit');
  await first.screen(button(page, 'Add a child'));
  await expect(page.getByLabel('Nickname')).toBeFocused();
  await page.keyboard.type('Sam');
  await first.screen(button(page, 'Save'));
  await first.screen(page.getByLabel('I am the adult in charge'), button(page, 'Continue'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sam');
  await first.screen(button(page, 'Start'));
  await first.click(button(page, 'Play'));
  expect(first.words.join(' ')).not.toMatch(JARGON);
  expect(first.words).not.toContain('headset');

  // Back only pauses the game. The end of the session leads to the next child.
  await page.goBack();
  await finishEarly(page);
  await button(page, 'Next: Ana').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ana');
  expect(page.url()).toMatch(/#\/child\/[\da-f-]{36}$/);

  await page.clock.setFixedTime(Date.now() + 86_400_000);
  await page.goto('./');
  const again = countEffort(page);
  await again.screen(button(page, /^Sam/));
  await again.screen(button(page, 'Start'));
  await again.click(button(page, 'Play'));
  await expect(button(page, 'Play')).toBeHidden();

  const counted = [first, again].map(({ clicks, words }) => `${clicks} clicks, ${words.length} words`);
  info.annotations.push({ type: 'effort', description: counted.join('; ') });
  expect(first.clicks).toBeLessThanOrEqual(8);
  expect(first.words.length, first.words.join(' ')).toBeLessThanOrEqual(250);
  expect(again.clicks).toBeLessThanOrEqual(3);
  expect(again.words.length, again.words.join(' ')).toBeLessThanOrEqual(60);
});

test('a child in their own language cannot finish or see a note, and a session finished by mistake goes on', async ({
  page,
  context,
}) => {
  const unlock = (where) =>
    where
      .getByLabel('PIN', { exact: true })
      .fill('2468')
      .then(() => button(where, 'Unlock').click());
  await page.setViewportSize({ width: 640, height: 400 });
  await speedUp(page, 6);
  await addChild(page, 'Ana', 'es');
  await choose(page, SHORT, 'No EEG');
  const adult = await context.newPage();
  await adult.goto('./#/clinician/data');
  await setPin(adult, '2468');
  await adult.goto('./#live');
  await unlock(adult);
  await button(page, 'Start').click();
  await expect(page.locator('.caption')).toContainText('¡Hola, Ana!');
  await adult.getByRole('textbox', { name: 'Note' }).fill('Took 10 mg at 8');
  await button(adult, 'Add the note').click();
  await adult.close();
  await playUntil(page, page.getByText('Ronda 2 de 2'));

  await button(page, /^Pausa/).click();
  await expect(button(page, 'Seguir')).toBeFocused();
  await button(page, 'Finish now').click();
  await unlock(page);
  await button(page, 'Finish the session').click();
  await expect(resultsScreen(page)).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading')).toHaveText('¡Muy bien, Ana!');
  await expect(page.locator('body')).not.toContainText(/10 mg|Download|Export/);

  await button(page, 'Finished by mistake?').click();
  await button(page, 'Go on with this session').click();
  await playUntil(page, resultsScreen(page));
  await expect(button(page, 'Finished by mistake?')).toHaveCount(0);
  await button(page, 'Report').click();
  await unlock(page);
  await expect(page.getByText('Took 10 mg at 8').first()).toBeVisible();
  const { events, path } = await downloaded(page);
  expect(eventsOf(events, 'finish').map(({ completed }) => completed)).toEqual([false, true]);
  expect(runCli('report', path)).toMatchObject({ completed: true, rounds: 2 });
});

test('every page passes axe at 1024 × 600 and at 200% zoom, where nothing covers the question', async ({ page }) => {
  const faults = [];
  async function check(name, shown) {
    await expect(shown.first()).toBeVisible();
    faults.push(...(await faultsAtBothSizes(page)).map((fault) => `${name}, ${fault}`));
  }
  async function open(name, shown) {
    await button(page, name).first().click();
    await check(name, shown);
  }
  const words = (wanted) => page.getByText(wanted);
  await Promise.all([speedUp(page, 3), plugInCyton(page)]);
  await page.goto('./');
  await check('welcome', button(page, 'Start the demo'));
  await open('Replay a recording', page.getByRole('heading', { name: 'Replay a recording' }));
  await page.goBack();
  await open('Set-up', words('Which amplifier'));
  await open('Connect OpenBCI Cyton', page.getByRole('img', { name: /board and its two rows of pins/ }));
  await open('Save and go on', words('The signal is good.'));
  await open('Measure the lag', words('Sensor here'));

  await restoreClass(page);
  await check('data', words('Backup file'));
  for (const [tab, shown] of [
    ['Class', 'too little data'],
    ['Programmes', 'Assigned to'],
  ]) {
    await page.getByRole('tab', { name: tab }).click();
    await check(tab, words(shown));
  }
  await open('Copy: school', button(page, 'Save the programme'));
  await page.getByRole('tab', { name: 'Children' }).click();
  await check('children', words('Demos and replays'));
  await open(/^Zoë/, button(page, /^Report of/));
  await open(/^Report of/, words('In short'));
  await page.reload();
  await expect(words('In short')).toBeVisible();

  await wayHome(page).click();
  await pasteClass(page, 'Ana\tes\nBo\nKit');
  await check('a pasted class', words('Already here'));
  await open('Add 2 children', button(page, /^Ana/));
  await open('Add a child', page.getByLabel('Nickname'));
  const [hovered, plain, chosen] = [{ name: 'Koala' }, { name: 'Lion' }, { checked: true }].map((which) =>
    page.getByRole('radio', which),
  );
  const border = (tile) => tile.evaluate((element) => getComputedStyle(element).borderColor);
  await hovered.hover();
  expect(await border(hovered)).toBe(await border(plain));
  expect(await border(hovered)).not.toBe(await border(chosen));
  await button(page, 'Cancel').click();

  await open(/^Bo/, words('Before the first session'));
  await page.getByLabel('I am the adult in charge').check();
  await open('Continue', page.getByRole('img', { name: 'Good' }));
  await open('Change', words('For this session only'));
  await page.getByRole('combobox', { name: 'Programme' }).selectOption('arvaneh-2019');
  await button(page, 'Use these').click();
  await expect(words(/^Arvaneh 2019.* · about \d\d minutes/).locator('..')).toContainText(
    'ResearchNot the assigned programme',
  );
  await choose(page, SHORT, 'Simulated');
  await button(page, 'Start').click();
  await button(page, 'Play').click();
  await check('a question', page.locator('.choice').nth(1));
  await open(/^Pause/, button(page, 'Carry on'));
  await open('Finish now', words('session early?'));
  await page.getByLabel('I am the adult in charge').check();
  await open('Finish the session', words('Well done, Bo!'));
  await open('Report', words('In short'));
  await page.goto('./#live');
  await check('live', words('No session is running'));
  expect(faults).toEqual([]);
});
