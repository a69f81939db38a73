import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leaderboardOf } from '../../src/records/leaderboard';
import { isNearlyFull } from '../../src/records/room';
import { overdueSessions } from '../../src/records/safety';
import { builtInProgramme } from '../../src/session/programmes';

const day = (date) => new Date(2026, 2, date, 10);
const WEDNESDAY = day(11);
const pupils = [...'abcdefgh'].map((id) => ({ id }));
const session = (childId, answerPoints, { date = 10, simulated = false, points = answerPoints } = {}) => ({
  childId,
  answerPoints,
  points,
  playedAt: day(date).toISOString(),
  header: { source: { simulated }, programme: builtInProgramme('school') },
});
const leadersOf = (sessions) => leaderboardOf(pupils, sessions, WEDNESDAY).leaders.map(({ child }) => child.id);

test('a good electrode, simulated EEG, a demo, last week and playing more often buy no place', () => {
  const sessions = [
    session('a', 50),
    session('b', 40, { points: 900 }),
    session('c', 900, { simulated: true }),
    session('', 900),
    session('d', 900, { date: 8 }),
    session('e', 30, { date: 9 }),
    session('e', 30),
  ];
  expect(leadersOf(sessions)).toEqual(['a']);
  expect(leaderboardOf(pupils, sessions, WEDNESDAY).total).toBe(150);
});

test('children with one score share a place', () => {
  const sessions = [90, 90, 70, 60, 50, 40].map((points, index) => session(pupils[index].id, points));
  expect(leaderboardOf(pupils, sessions, WEDNESDAY).leaders.map(({ place }) => place)).toEqual([1, 1, 3]);
});

test('the child who is last is never on the scoreboard below the others', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 2, maxLength: 8 }), (scores) => {
      fc.pre(new Set(scores).size > 1);
      const leaders = leadersOf(scores.map((points, index) => session(pupils[index].id, points)));
      expect(leaders).toContain(pupils[scores.indexOf(Math.max(...scores))].id);
      expect(leaders).not.toContain(pupils[scores.indexOf(Math.min(...scores))].id);
    }),
  );
});

test('an assistant is warned of an old backup only when a child’s session would be lost', () => {
  const sessions = [session('a', 0, { date: 2 }), session('a', 0, { date: 10 }), session('', 0, { date: 11 })].map(
    (one, id) => ({ ...one, id, events: 9 }),
  );
  const overdue = (held, backedUp, today) =>
    overdueSessions(sessions, held, backedUp && day(backedUp).toISOString(), day(today));
  expect([
    overdue({ 0: 9 }, 3, 11),
    overdue({ 0: 9 }, 5, 11),
    overdue({}, null, 11),
    overdue({}, null, 8),
    overdue({ 0: 9, 1: 9 }, 10, 30),
  ]).toEqual([1, 0, 2, 0, 0]);
  // One that has gone on since, and a backup that was made with the clock a year fast.
  expect([overdue({ 0: 9, 1: 8 }, 10, 30), overdue({ 0: 9 }, 368, 11)]).toEqual([1, 1]);
  expect(overdueSessions([], {}, null, WEDNESDAY)).toBe(0);
});

test('an assistant is warned while there is still room for the day', () => {
  expect([{ quota: 1e9, usage: 0.9e9 }, { quota: 1e9, usage: 0.1e9 }, {}].map(isNearlyFull)).toEqual([
    true,
    false,
    false,
  ]);
});
