import { expect } from '@playwright/test';
import { button } from './support';

const MOST_TABS = 200;

/** Presses Tab, or Shift+Tab where the target lies behind, until it has the keyboard. */
async function tabTo(target) {
  await expect(target).toBeVisible();
  await expect(target).toBeEnabled();
  const element = await target.elementHandle();
  const nextKey = () =>
    element.evaluate((wanted) => {
      if (wanted === document.activeElement) return null;
      return wanted.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING
        ? 'Shift+Tab'
        : 'Tab';
    });
  for (let presses = 0, key = await nextKey(); key; presses++, key = await nextKey()) {
    expect(presses, `the keyboard reaches ${target}`).toBeLessThan(MOST_TABS);
    await target.page().keyboard.press(key);
  }
}

export async function press(target, ...keys) {
  await tabTo(target);
  for (const key of keys.length > 0 ? keys : ['Enter']) await target.page().keyboard.press(key);
}

export const pressButton = (page, name) => press(button(page, name));

export async function type(target, words) {
  await press(target, 'ControlOrMeta+a');
  await target.page().keyboard.type(words);
}

/** Walks the clinician's tabs with the arrow keys. */
export async function openTab(page, name) {
  const names = await page
    .getByRole('tablist')
    .first()
    .waitFor()
    .then(() => page.getByRole('tab').allTextContents());
  const selected = page.getByRole('tab', { selected: true }).first();
  const steps = names.indexOf(name) - names.indexOf(await selected.textContent());
  if (steps !== 0) await press(selected, ...Array(Math.abs(steps)).fill(steps > 0 ? 'ArrowRight' : 'ArrowLeft'));
  await expect(selected).toHaveText(name);
}

/** Opens a file through a button and the browser's own dialog. */
export async function giveFile(page, name, file) {
  const chooser = page.waitForEvent('filechooser');
  await pressButton(page, name);
  await (await chooser).setFiles(file);
}

export async function savedBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), pressButton(page, name)]);
  return download.path();
}
