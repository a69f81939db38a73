import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { recordingReadings } from '../../src/formats/recording-epochs';
import { madeRecording } from '../support/made-signal';
import { filesOf } from '../support/recording-files';
import { CLI } from '../support/server';

const cwd = mkdtempSync(join(tmpdir(), 'p300-feedback-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const run = (line, env = {}) =>
  spawnSync(process.execPath, [CLI, 'feedback', ...line.split(' ')], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

const monday = madeRecording({ trials: 2 });
const friday = madeRecording({ seed: 2, trials: 1, rate: 250 });
const files = {
  ...filesOf('monday', monday),
  ...filesOf('friday', friday),
  ...filesOf('blind', { ...friday, flashes: friday.flashes.map((flash) => ({ ...flash, target: null })) }),
  ...filesOf('dead', { ...friday, channels: [{ name: 'Pz', samples: friday.channels[0].samples.map(() => 0) }] }),
  ...filesOf('huge', {
    ...friday,
    channels: [{ name: 'Pz', samples: friday.channels[0].samples.map((value) => 1e6 * value) }],
  }),
};
for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);

test('each sitting gets the live feedback, with what the one before taught', () => {
  const { runs } = JSON.parse(run('monday.vhdr friday.vhdr --channels pz --json').stdout);
  const montage = { decoded: ['Pz'], eog: null };
  const { readings } = recordingReadings(friday, { ...montage, start: recordingReadings(monday, montage).state });
  expect(runs).toHaveLength(2);
  expect(runs[1].rewards.length).toBeGreaterThan(0);
  expect(runs[1].rewards).toEqual(readings.filter(({ spark }) => spark).map(({ at }) => at / 250));
  expect(runs[1].meter).toEqual(readings.map(({ at, meter }) => [at / 250, meter]));
});

test('the summary has a line for each file, in either language, and names a dead electrode', () => {
  const { stdout, stderr } = run('dead.vhdr friday.vhdr');
  expect(stdout).toMatch(/Sparks.*\ndead\.vhdr +120 +120 +24 +0 .*\nfriday\.vhdr +120 +0 +24 +[1-9]/);
  expect(stderr).toMatch(/^Warning: The signal of Pz was too poor .* dead\.vhdr\. /m);
  expect(stderr).not.toContain('friday');
  expect(run('friday.vhdr', { P300_LANGUAGE: 'es' }).stdout).toContain('Chispas');
});

test('a recording a million times too large is told that its unit is wrong', () => {
  expect(run('huge.vhdr').stderr).toMatch(/^Warning: .*too large for EEG in µV: Pz.*Check the unit/);
  expect(JSON.parse(run('huge.vhdr --json').stdout).warnings[0]).toMatch(/too large for EEG/);
});

test.each([
  ['blind.vhdr', /blind\.vhdr has no targets/],
  ['monday.vhdr --channels Cz', /No Cz channel/],
  ['monday.vhdr missing.vhdr', /missing\.vhdr/],
])('%s is refused in one line', (line, cause) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toMatch(cause);
});
