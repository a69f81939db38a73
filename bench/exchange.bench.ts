// A new computer joins a group of 30 children with 30 whole sessions each, and then takes in new sessions one at a time.
// The shared folder is a real one on this computer's disk, in the browser's private file system.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { withApp } from '../scripts/open-app';
import { median, range } from '../src/common/numbers';
import { play } from '../src/eeg/simulator/play';
import { newGroupKey } from '../src/formats/backup/group-key';
import { writePart } from '../src/formats/backup/part-file';
import { writeSessionMember } from '../src/formats/backup/zip';
import { keyOf, stampedAt } from '../src/merging/decisions';
import { versionOf } from '../src/merging/parts';
import { newChild } from '../src/records/new-child';
import { decidedAbout } from '../src/session/child/child';
import { storedSession } from '../src/session/child/stored-session';
import { builtInProgramme } from '../src/session/programmes';
import { text } from '../src/text';
import { answerFolderDialog, PASSPHRASE } from '../tests/e2e/school';
import { veteran } from '../tests/support/course';
import type { Figure } from './support/figure';

const SIZES = { whole: { children: 30, sessions: 30 }, tenth: { children: 10, sessions: 9 } };
const NEW_SESSIONS = 7;
const FIRST_DAY = Date.parse('2026-01-12T10:00:00Z');

const store = new Map();
const played = play(builtInProgramme('school'), {
  seed: 1,
  rate: 250,
  refreshHz: 30,
  tracked: true,
  player: veteran('farm'),
  store,
});
const source = played.header.source && { ...played.header.source, kind: 'cyton', simulated: false };
const session = { ...played, header: { ...played.header, source } };
const key = await newGroupKey('school', 'School', PASSPHRASE);
const listing = storedSession({ id: '', childId: 'c', header: session.header }, session.events);

/** A child's part of the records after some sessions, as another computer writes it. */
async function partOf(number: number, sessions: number): Promise<[string, Uint8Array]> {
  const childId = `c${number}`;
  const child = {
    ...newChild(`Pupil ${number}`, 'en', []),
    noticeConfirmedAt: '2026-01-01',
    answersOnly: true,
    groupId: key.id,
  };
  const listings = range(sessions).map((day) => {
    const startedAt = new Date(FIRST_DAY + day * 86_400_000).toISOString();
    return {
      ...listing,
      id: `${childId}-${day}`,
      childId,
      playedAt: startedAt,
      header: { ...listing.header, startedAt },
    };
  });
  const edits = Object.fromEntries(listings.map(({ id }) => [keyOf('session', id), { childId }]));
  const models = [...store].map(([name, kept]) => ({ childId, key: name, kept, at: sessions }));
  const part = {
    decisions: stampedAt({ ...edits, [keyOf('child', childId)]: decidedAbout(child) }, FIRST_DAY),
    listings,
    models,
  };
  return [`records/${childId}.${versionOf(part)}.other.age`, await writePart(part, key)];
}

/** A session's file does not hold its id, so the same bytes serve under every name. */
const sessionPaths = (number: number, days: number[]): string[] =>
  days.map((day) => `sessions/c${number}-${day}.${listing.events}.other.age`);

async function putInFolder(page: Page, paths: string[], bytes: Uint8Array): Promise<void> {
  await page.route('**/bytes', (route) => route.fulfill({ body: Buffer.from(bytes) }), { times: 1 });
  await page.evaluate(`(async () => {
    const content = await (await fetch('bytes')).blob();
    for (const path of ${JSON.stringify(paths)}) {
      const names = ['USB stick', 'p300-classroom', '${key.id}', ...path.split('/')];
      let folder = await navigator.storage.getDirectory();
      for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
      const stream = await (await folder.getFileHandle(names.at(-1), { create: true })).createWritable();
      await stream.write(content);
      await stream.close();
    }
  })()`);
}

/** Opens another page, which starts an exchange. Gives the seconds until this many sessions are listed and whole. */
const secondsUntilHolding = (page: Page, sessions: number): Promise<number> =>
  page.evaluate(`(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('p300-classroom'));
    const count = (table) => result(database.transaction(table).objectStore(table).count());
    const began = performance.now();
    location.hash = location.hash === '#/child/c0' ? '#/child/c1' : '#/child/c0';
    while ((await count('sessions')) < ${sessions} || (await count('awaited')) > 0) await new Promise((go) => setTimeout(go, 25));
    database.close();
    const seconds = (performance.now() - began) / 1000;
    await navigator.locks.request('p300-classroom-exchange', () => {});
    return seconds;
  })()`);

/** The largest that any of the browser's page processes has been, workers included. Linux keeps that figure. */
async function peakMegabytes(page: Page): Promise<number> {
  const browser = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await browser?.send('SystemInfo.getProcessInfo')) ?? {};
  const peakOf = (id: number): number =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakOf(id)));
}

async function joinAndFollow(page: Page, { children, sessions }: (typeof SIZES)['whole']) {
  const file = await writeSessionMember(session, key);
  await answerFolderDialog(page);
  await page.goto('./#/clinician/data');
  await putInFolder(page, ['key.other.age'], key.locked);
  for (const number of range(children)) {
    const [path, bytes] = await partOf(number, sessions);
    await putInFolder(page, [path], bytes);
    await putInFolder(page, sessionPaths(number, range(sessions)), file);
  }

  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: typeof name === 'string' });
  await button(text.exchange.groups.join).click();
  await page.getByLabel(text.exchange.groups.passphrase, { exact: true }).fill(PASSPHRASE);
  const began = performance.now();
  await page.keyboard.press('Enter');
  await page.getByRole('group', { name: key.name }).waitFor();
  await page.getByRole('link', { name: text.clinic.home }).click();
  await button(/^Pupil 0$/).click({ timeout: 120_000 });
  await page.getByRole('group', { name: text.results.labels.animals }).waitFor();
  await button(text.app.start.start).click({ trial: true });
  const startSeconds = (performance.now() - began) / 1000;
  await secondsUntilHolding(page, children * sessions);
  const allSeconds = (performance.now() - began) / 1000;

  const takings: number[] = [];
  for (const number of range(NEW_SESSIONS)) {
    const [path, bytes] = await partOf(number + 2, sessions + 1);
    await page.waitForTimeout(2000);
    await putInFolder(page, sessionPaths(number + 2, [sessions]), file);
    await putInFolder(page, [path], bytes);
    takings.push(await secondsUntilHolding(page, children * sessions + number + 1));
  }
  const gigabytes = (children * sessions * file.length) / 1e9;
  return { startSeconds, allSeconds, gigabytes, taking: median(takings), peak: await peakMegabytes(page) };
}

export async function measure(): Promise<Figure[]> {
  async function run(size: (typeof SIZES)['whole']) {
    const profile = mkdtempSync(join(tmpdir(), 'p300-exchange-'));
    return withApp((page) => joinAndFollow(page, size), [], profile).finally(() =>
      rmSync(profile, { recursive: true }),
    );
  }
  const [tenth, whole] = [await run(SIZES.tenth), await run(SIZES.whole)];
  return [
    { name: 'Taking in one new session, with 30 children of 30 sessions', value: whole.taking, unit: 's' },
    { name: 'The same, with 10 children of 9 sessions', value: tenth.taking, unit: 's' },
    { name: 'The first against the second', value: whole.taking / tenth.taking, unit: 'times', most: 1.5 },
    {
      name: 'From the passphrase to a child’s Start button, on a new computer',
      value: whole.startSeconds,
      unit: 's',
      most: 10,
    },
    {
      name: `Until all ${whole.gigabytes.toFixed(1)} GB of EEG has arrived`,
      value: whole.allSeconds / 60,
      unit: 'min',
    },
    { name: 'Peak memory of the page and its workers', value: whole.peak, unit: 'MB', most: 500 },
  ];
}
