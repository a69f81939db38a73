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
  [['simulate', '--seed', 'x'], /whole number/],
  [['simulate', '--programme', unsafe], /paceMs/],
  [['report', unsafe], /not a whole zip/],
  [['report', join(folder, 'none.zip')], /none\.zip/],
])('%j fails with one line that names the cause', (words, cause) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], { encoding: 'utf8' });
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toMatch(cause);
});
