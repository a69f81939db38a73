import { expect, test } from 'vitest';
import { mean, range } from '../../src/common/numbers';
import { simulatedPlayer } from '../../src/eeg/simulator/play';
import { distractionPlanSchema } from '../../src/session/distraction-plan';
import { builtInProgramme } from '../../src/session/programmes';
import { progressAfter } from '../../src/session/progress/fold';
import { eventsOf } from '../../src/session/protocol';
import { planForDay } from '../../src/session/todays-distractions';
import { habitatKinds, kinds } from '../../src/world/distractions';
import { habitats } from '../../src/world/habitats';
import { playWithoutEeg } from './play';

const school = builtInProgramme('school');
const atMiddleLevel = { ...school, adaptation: { ...school.adaptation, lowestLevel: 5, highestLevel: 5 } };
const player = simulatedPlayer();
const fortnight = range(10).map((seed) => {
  const { header, events } = playWithoutEeg({ programme: atMiddleLevel, player, seed });
  player.progress = progressAfter(header, events);
  return events;
});
const kindsIn = (events) => new Set(eventsOf(events, 'distraction-start').map(({ kind }) => kind));

test('at the middle level every day of school has at least 30 distractions, of three kinds that were not there yesterday', () => {
  for (const [day, events] of fortnight.entries()) {
    expect(eventsOf(events, 'distraction-start').length).toBeGreaterThanOrEqual(30);
    expect(kindsIn(events).size).toBe(3);
    expect([...kindsIn(fortnight[day - 1] ?? [])].filter((kind) => kindsIn(events).has(kind))).toEqual([]);
  }
});

test('in two weeks a child meets every kind of the classroom and of the habitats that they visit', () => {
  const visited = eventsOf(fortnight.flat(), 'habitat').map(({ habitat }) => habitats[habitat].distraction);
  const wanted = kinds.filter((kind) => !habitatKinds.includes(kind) || visited.includes(kind.name));
  expect(kindsIn(fortnight.flat())).toEqual(new Set(wanted.map(({ name }) => name)));
});

test('a distraction does not tell a child when a target is coming, or that one has been', () => {
  const flashes = fortnight.flatMap((events) => {
    const starts = eventsOf(events, 'distraction-start');
    return eventsOf(events, 'stimulus')
      .filter(({ trial }) => starts.some((start) => start.trial === trial))
      .map(({ time, target }) => ({ target, since: starts.map((start) => time - start.time) }));
  });
  const shareOfTargets = (some) => mean(some.map(({ target }) => Number(target)));
  const usual = shareOfTargets(flashes);
  for (const from of [-600, -300, 0, 300]) {
    const near = flashes.filter(({ since }) => since.some((ms) => ms >= from && ms < from + 300));
    expect(Math.abs(shareOfTargets(near) - usual)).toBeLessThan(3 * Math.sqrt((usual * (1 - usual)) / near.length));
  }
});

test('a kind with exact times plays every day, and another stands in for animals that are not yet freed', () => {
  const plan = distractionPlanSchema.parse({ kinds: { bell: { atMs: [0] }, car: {}, animals: {} }, kindsADay: 1 });
  const days = (pets) => range(2).map((day) => Object.keys(planForDay(plan, day, { pets }).kinds).join());
  expect(days([{}])).toEqual(['car,bell', 'bell,animals']);
  expect(days([])).toEqual(['car,bell', 'car,bell']);
});

test('a plan that does not ask for turns plays all its kinds every day', () => {
  const plan = distractionPlanSchema.parse('busy');
  for (const day of range(3)) expect(planForDay(plan, day)).toEqual(plan);
});
