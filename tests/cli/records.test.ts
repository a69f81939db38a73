import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../e2e/cli';

const [FIRST, SECOND] = ['backup-v1.zip', 'backup-v2-course.zip'].map((name) => `tests/fixtures/${name}`);
const rows = ({ children }) => children.map(({ nickname, sessions, stars }) => [nickname, sessions, stars]);

test('backups of both earlier releases merge, in either order and however often, with every star and animal', () => {
  const listed = runCli('records', FIRST, SECOND);
  expect(rows(listed)).toEqual([
    ['Ben', 1, 12],
    ['Cy', 2, 15],
    ['Kit', 1, 3],
    ['Wren', 2, 36],
    ['Zoë', 1, 1],
  ]);
  expect(listed.children[1].species).toEqual(['crab', 'jellyfish', 'seal', 'tropical-fish', 'turtle']);
  expect(runCli('records', SECOND, FIRST, SECOND)).toEqual(listed);
});

test.each([
  ['tests/fixtures/session-v2.zip', /session-v2.zip .*not a backup/],
  ['package.json', /package.json .*not a backup/],
  ['none.zip', /none\.zip/],
  ['tests', /tests/],
])('%s fails with one line that names the cause', (path, cause) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'records', FIRST, path], { encoding: 'utf8' });
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
  expect(stderr).toMatch(cause);
});
