import { expect, test } from 'vitest';
import { range } from '../../../src/common/numbers';
import { attendanceOf, visitsIn } from '../../../src/console/clinician/children/attendance';
import { dateAxis } from '../../../src/console/clinician/children/date-axis';
import { builtInProgramme } from '../../../src/session/programmes';

/** Days after Monday 2 March 2026. The clocks change within the next five weeks in many places. */
const day = (days: number) => new Date(2026, 2, 2 + days, 10);
const on = (days: number[]) => days.map((days) => ({ at: day(days), checkUp: false }));
const stored = (days: number, { simulated = false, name = 'school', ...rest } = {}) => ({
  playedAt: day(days).toISOString(),
  header: { source: { simulated }, programme: builtInProgramme(name) },
  ...rest,
});

test('a missed week shows as missed, and the weeks to come as planned', () => {
  const { weeks, sessions, inAWeek } = attendanceOf(on([0, 2, 4, 14, 16, 28]), day(29));
  expect(weeks.map(({ done }) => done)).toEqual([3, 0, 2, 0, 1, ...Array(weeks.length - 5).fill(null)]);
  expect([sessions, inAWeek]).toEqual([6, 6 / 5]);
  expect(weeks.map(({ days }) => days[0].date.getDay())).toEqual(weeks.map(() => 1));
});

test('a child who has stopped coming is not said to keep up the pace', () => {
  const visits = on([0, 2, 4, 7, 9, 11]);
  expect(attendanceOf(visits, day(14)).inAWeek).toBe(3);
  expect(attendanceOf(visits, day(29)).inAWeek).toBe(1.5);
});

test('a check-up, a try on simulated EEG and a start with no round are no sessions; one left out is', () => {
  const all = [
    stored(0, { name: 'check-up' }),
    stored(1, { simulated: true }),
    stored(2, { rounds: 0 }),
    stored(3, { leftOut: true }),
  ];
  const { sessions, weeks } = attendanceOf(visitsIn(all), day(4));
  expect(sessions).toBe(1);
  expect(weeks[0].days.slice(0, 4)).toMatchObject([
    { checkUp: true },
    ...[false, false, true].map((session) => ({ session })),
  ]);
});

test.each([0, 1, 12, 30, 60])('each of %i weekly sessions is on the calendar or counted as earlier', (count) => {
  for (const wait of [0, 30, 400]) {
    const { weeks, earlier } = attendanceOf(on(range(count).map((week) => 7 * week)), day(7 * count + wait));
    expect(earlier + weeks.filter(({ done }) => done === 1).length).toBe(count);
    expect(earlier).toBeLessThan(Math.max(1, count));
  }
});

test.each([[[0]], [[6, 7]], [[3, 200]]])('an axis of dates reaches days %j', (days) => {
  const { ticks } = dateAxis(days.map(day).map(Number), 'en');
  expect(ticks[0]).toBeLessThanOrEqual(+day(days[0]));
  expect(ticks.at(-1)).toBeGreaterThan(+day(days.at(-1)));
  expect(ticks.length).toBeLessThanOrEqual(6);
});
