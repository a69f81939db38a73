import type { Locator, Page } from '@playwright/test';
import { withApp } from '../scripts/open-app';
import { median, range } from '../src/common/numbers';
import { play } from '../src/eeg/simulator/play';
import { newChild } from '../src/records/new-child';
import type { Child } from '../src/session/child/child';
import { builtInProgramme } from '../src/session/programmes';
import type { SessionRecord } from '../src/session/record';
import { text } from '../src/text';
import { asIfReal } from '../tests/support/distractible';
import type { Figure } from './support/figure';
import { pagesOf, rowsFrom, store } from './support/school-year';

const [CHILDREN, SESSIONS, MINUTES, RUNS] = [30, 40, 20, 3];

/** Resolves with the page's clock once a frame has been drawn with that many matches of a selector. */
const DRAWN = `window.drawn = async (selector, count) => {
  while (document.querySelectorAll(selector).length < count) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now();
};
window.listed = drawn('.tile', ${CHILDREN});`;

async function secondsAfter(pressed: Locator, selector: string, count: number): Promise<number> {
  await pressed.evaluate((element) => Object.assign(globalThis, { pressed: element }) && null);
  return pressed.page().evaluate(`(async () => {
    const began = performance.now();
    pressed.click();
    return ((await drawn(${JSON.stringify(selector)}, ${count})) - began) / 1000;
  })()`);
}

function longSession(): SessionRecord {
  const school = builtInProgramme('school');
  const blocks = school.blocks.map((block, place) => ({ ...block, rounds: block.rounds + (place === 0 ? 4 : 2) }));
  const programme = { ...school, blocks };
  return asIfReal(play(programme, { seed: 1, rate: 250, refreshHz: 30, tracked: true, distractedBy: 'car' }));
}

/** Lists and progress pages read no signal, so only the session whose report is opened has one stored. */
async function fillSchool(page: Page, record: SessionRecord): Promise<void> {
  const children = range(CHILDREN).map(
    (number): Child => ({
      ...newChild(`Pupil ${number}`, 'en', []),
      id: `c${number}`,
    }),
  );
  const rowsOf = rowsFrom(record);
  await page.goto('./');
  await page.getByRole('button', { name: text.clinic.title }).click();
  await page.getByText(text.clinic.children.none).waitFor();
  await store(page, 'children', children);
  for (const child of children) {
    const rows = range(SESSIONS).map((day) => rowsOf(child, day));
    await store(
      page,
      'sessions',
      rows.map(({ session }) => session),
    );
    await store(
      page,
      'digests',
      rows.map(({ digest }) => digest),
    );
  }
  await store(page, 'pages', pagesOf(`c0-${SESSIONS - 1}`, record));
}

async function visit(page: Page): Promise<number[]> {
  const button = (name: string | RegExp): Locator => page.getByRole('button', { name }).first();
  await page.goto('./');
  const home = (await page.evaluate<number>('listed')) / 1000;
  const list = await secondsAfter(button(text.clinic.title), '[role=tabpanel] .tile', CHILDREN);
  const child = await secondsAfter(button(/^Pupil 0/), '.answers h3, .answers svg[role=img]', 6);
  const report = await secondsAfter(
    button(text.reports.sessions.openOf('')),
    '.report .headlines, .report svg[role=img]',
    4,
  );
  const tab = page.getByRole('tab', { name: text.clinic.tabs.class });
  return [home, list, child, await secondsAfter(tab, 'section tbody tr', CHILDREN), report];
}

export async function measure(): Promise<Figure[]> {
  const record = longSession();
  const runs = await withApp(async (page) => {
    await page.addInitScript(DRAWN);
    await fillSchool(page, record);
    const visits: number[][] = [];
    for (const _ of range(RUNS)) visits.push(await visit(page));
    return visits;
  });
  const timed = (name: string, index: number, most: number): Figure => ({
    name,
    value: median(runs.map((run) => run[index])),
    unit: 's',
    most,
  });
  return [
    timed(`The home page with ${CHILDREN} children, from a reload`, 0, 0.5),
    timed('The clinician’s list of them', 1, 0.5),
    timed(`A child’s progress over ${SESSIONS} sessions`, 2, 0.5),
    timed(`The class’s progress over ${CHILDREN * SESSIONS} sessions`, 3, 0.5),
    timed('A session’s report, from its raw EEG', 4, 2),
    {
      name: 'That session’s length',
      value: record.events[record.events.length - 1].time / 60_000,
      unit: 'min',
      least: MINUTES,
    },
  ];
}
