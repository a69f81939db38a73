import { expect } from '@playwright/test';
import { veteran } from '../support/course';
import { button } from './support';

/** On the page of the browser's only child: changes their record. */
export async function changeChild(page, changes) {
  await page.evaluate(`(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('p300-classroom'));
    const children = () => database.transaction('children', 'readwrite').objectStore('children');
    const [child] = await result(children().getAll());
    await result(children().put({ ...child, ...${JSON.stringify(changes)} }));
    database.close();
  })()`);
  await page.reload();
  await expect(button(page, 'Start')).toBeVisible();
}

/** Gives them the fullest room, on a habitat's last day. */
export const makeVeteran = (page, habitat) => changeChild(page, { baseline: veteran(habitat).progress });

export const storyOf = (blocks) => ({
  version: 2,
  name: 'Story',
  story: true,
  practice: false,
  calibration: { when: 'while-playing' },
  blocks,
});
