import { expect, test } from 'vitest';
import { exportable } from '../../src/analysis/export/exportable';
import { builtInProgramme } from '../../src/session/programmes';

const SOURCES = {
  real: { simulated: false, decoded: ['Pz'] },
  simulated: { simulated: true, decoded: ['Pz'] },
  none: null,
};

test.each([
  ['none real real', [2, 1]],
  ['simulated real none real', [3, 1]],
  ['none simulated none', [2, 0]],
])('a session of another sort does not take away the export of the rest: %s', (sorts, expected) => {
  const sessions = sorts.split(' ').map((sort, id) => ({
    id,
    childId: 'sam',
    closed: true,
    rounds: 4,
    playedAt: '2026-03-02',
    header: { source: SOURCES[sort], programme: builtInProgramme('school') },
  }));
  expect(exportable(sessions).map(({ id }) => id)).toEqual(expected);
});
