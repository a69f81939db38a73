import { expect } from '@playwright/test';
import { veteran } from '../support/course';
import { button } from './support';

/** On the page of the browser's only child: gives them the fullest room, on a habitat's last day. */
export async function makeVeteran(page, habitat) {
  await page.evaluate(`(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('p300-classroom'));
    const children = () => database.transaction('children', 'readwrite').objectStore('children');
    const [child] = await result(children().getAll());
    await result(children().put({ ...child, baseline: ${JSON.stringify(veteran(habitat).progress)} }));
    database.close();
  })()`);
  await page.reload();
  await expect(button(page, 'Start')).toBeVisible();
}

export const storyOf = (blocks) => ({
  version: 2,
  name: 'Story',
  story: true,
  practice: false,
  calibration: { when: 'while-playing' },
  blocks,
});
