import { describe, expect, test } from 'vitest';
import { staysOnFloor } from '../../src/analysis/history/floor';
import { range } from '../../src/common/numbers';
import { seededRandom } from '../../src/common/random';
import { games } from '../../src/games';
import { stimuliMs } from '../../src/games/round';
import { pacing } from '../../src/session/adaptation';
import { storedSession } from '../../src/session/child/stored-session';
import { builtInProgramme } from '../../src/session/programmes';
import { eventsOf } from '../../src/session/protocol';
import { habitats } from '../../src/world/habitats';
import { playCourse } from '../support/course';

const school = builtInProgramme('school');
const wakesIn = (sessions) => sessions.flatMap(({ events }) => eventsOf(events, 'wake'));
const freedIn = (sessions) => wakesIn(sessions).filter(({ freed }) => freed);
const listed = (sessions) =>
  sessions.map(({ header, events }, day) => storedSession({ id: `${day}`, childId: 'sam', header }, events));

test('a child with no wave frees as many animals as they would with no electrode, golden ones among them', () => {
  const [wired, bare] = [{ wave: 0 }, { eeg: false }].map((options) => freedIn(playCourse(5, 3, () => options)));
  expect(bare.length).toBeGreaterThan(30);
  expect(wired.length).toBeGreaterThanOrEqual(0.9 * bare.length);
  expect(wired.some(({ look }) => look.golden)).toBe(true);
});

test('a child who looks away frees little more than their lucky guesses, and the clinician hears that they stay on the floor', () => {
  const away = playCourse(5, 3, () => ({ attention: 0 }));
  expect(freedIn(away).length).toBeLessThanOrEqual(wakesIn(away).filter(({ right }) => right).length + 2);
  expect([1, 3].map((days) => staysOnFloor(listed(away.slice(0, days))))).toEqual([false, true]);
  expect(staysOnFloor(listed(playCourse(5, 3, () => ({ eeg: false }))))).toBe(false);
});

describe.each(school.blocks)('the floor of $game', (block) => {
  const [sleeper, ...others] = Object.values(habitats).flatMap(({ animals }) => animals);
  const roundAt = (level, seed, paceMs = 300) =>
    games[block.game].trial(
      block.settings,
      { level, ...pacing(school, block, paceMs) },
      {
        cast: { sleeper, others, scenery: [] },
        random: seededRandom(seed),
        past: [],
        decoder: 'none',
        seed,
        unitsPerDegree: 1,
      },
    );

  test.each([200, 300, 600])('has shorter rounds with fewer pictures at a pace of %i ms', (paceMs) => {
    const [floor, above] = [roundAt(1, 0, paceMs), roundAt(2.5, 0, paceMs)];
    const pictures = ({ stimuli }) => Math.min(...stimuli.map(({ slide }) => slide.items.length));
    expect(stimuliMs(floor)).toBeLessThan(0.7 * stimuliMs(above));
    expect(pictures(floor)).toBeLessThan(pictures(above));
  });

  test('asks about a hat that the animal always wears, with four to choose from', () => {
    const rounds = range(40).map((seed) => roundAt(1, seed));
    for (const { questions, wore } of rounds) {
      expect(questions).toMatchObject([{ kind: 'last', right: wore, slide: { choices: { length: 4 } } }]);
      const shown = questions[0].reveal.items.filter(
        ({ y, name }) => y < 500 && questions[0].slide.choices.some(({ value }) => value === name),
      );
      expect(new Set(shown.map(({ name }) => name))).toEqual(new Set([wore]));
    }
    expect(new Set(rounds.map(({ wore }) => wore)).size).toBe(4);
  });
});
