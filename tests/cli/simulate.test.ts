import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CLI, runCli } from '../e2e/cli';

const folder = mkdtempSync(join(tmpdir(), 'simulate-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('one seed gives one file, and report arrives at the same points from it', () => {
  const paths = ['a.zip', 'b.zip', 'c.zip'].map((name) => join(folder, name));
  const [{ points, attentionPoints }] = [7, 7, 8].map((seed, run) =>
    runCli('simulate', '--programme', 'demo', '--seed', String(seed), '--out', paths[run]),
  );
  const [first, again, other] = paths.map((path) => readFileSync(path));
  expect([first.equals(again), first.equals(other)]).toEqual([true, false]);
  expect(attentionPoints).toBeGreaterThan(0);
  expect(runCli('report', paths[0])).toMatchObject({ points, attentionPoints, simulated: true });
});

const unsafe = join(folder, 'unsafe.json');
writeFileSync(
  unsafe,
  JSON.stringify({ version: 1, name: 'Fast', blocks: [{ game: 'anispell', rounds: 1, settings: { paceMs: 80 } }] }),
);

test.each([
  [['simulate', '--programme', 'shcool'], /no programme or file named shcool.*school/],
  [['simulate', '--attention', '2'], /from 0 to 1/],
  [['simulate', '--wave', '-1'], /from 0 to 10/],
  [['simulate', '--sessions', '0'], /from 1 to 100/],
  [['simulate', '--seed', 'x'], /whole number/],
  [['simulate', '--programme', unsafe], /paceMs/],
  [['report', unsafe], /not a whole zip/],
  [['report', join(folder, 'none.zip')], /none\.zip/],
])('%j fails with one line that names the cause', (words, cause) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], { encoding: 'utf8' });
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toMatch(cause);
});

test('a made-up child’s first sessions are a backup in which they count, and the first is the single session', () => {
  const [path, short] = [join(folder, 'course.zip'), join(folder, 'short.json')];
  const blocks = [{ game: 'bubbles', rounds: 2, settings: { repetitions: 10 } }];
  writeFileSync(
    short,
    JSON.stringify({ version: 2, name: 'Short', story: true, calibration: { when: 'while-playing' }, blocks }),
  );
  const child = ['simulate', '--programme', short, '--seed', '3', '--attention', '1'];
  const { sessions } = runCli(...child, '--sessions', '2', '--out', path);
  expect(sessions).toMatchObject(
    [runCli(...child), { rounds: 2 }].map(({ rounds, points }) => (points ? { rounds, points } : { rounds })),
  );
  const [listed] = runCli('records', path, path).children;
  expect(listed).toMatchObject({ simulated: true, sessions: 2, stars: sessions[0].stars + sessions[1].stars });
  expect(listed.species).toHaveLength(sessions[0].animals + sessions[1].animals);
  expect(runCli(...child, '--no-eeg')).toMatchObject({ simulated: true, source: null, attentionPoints: 0, rounds: 2 });
});
