import { expect, test } from 'vitest';
import { summaryOf } from '../../src/analysis/describe/describe-analysis';
import { comparisonRows, describeKinds } from '../../src/analysis/describe/describe-comparisons';
import { followHead } from '../../src/analysis/measures/head';
import { analyse } from '../../src/analysis/report/analysis';
import { range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';

const [FLASHES, FLASH_MS, ROUND_MS, EVENT_MS] = [60, 400, 40_000, 4000];

/** A session of matched pairs, each with a car and a pencil. `change` says what they do to attention at a time. */
function studyOf(pairs, change = (_time, _car) => 0, { seed = 1, simulated = true, byHand = false } = {}) {
  const random = seededRandom(seed);
  const rounds = range(pairs).flatMap((pair) => {
    const quietOne = Number(random() < 0.5);
    return range(2).map((place) => {
      const [trial, quiet] = [2 * pair + place, place === quietOne];
      const began = trial * ROUND_MS;
      const [car, pencil] = ['car', 'pencil'].map((kind) => {
        const start = began + random() * (FLASHES * FLASH_MS - 2 * EVENT_MS);
        return { kind, trial, start, end: start + EVENT_MS, byHand: byHand && kind === 'car', exact: false };
      });
      const played = quiet ? [] : [car, pencil];
      const mood = 0.2 * gaussian(random);
      return {
        start: {
          trial,
          time: began,
          game: 'anispell',
          display: 'monitor',
          role: 'scored',
          played: { quiet, level: 4 },
        },
        unit: String(pair),
        moments: range(FLASHES).map((flash) => {
          const time = began + flash * FLASH_MS;
          const attention = 1 + mood + 0.3 * gaussian(random) + change(time, quiet ? null : car);
          return { time, attention, rejected: 0, movement: null, away: null };
        }),
        scheduled: played.filter((one) => !one.byHand),
        byHand: played.filter((one) => one.byHand),
        answers: 100,
        waves: null,
      };
    });
  });
  const trust = {
    rounds: rounds.length,
    finishedRounds: rounds.length,
    roundsWithoutFlashes: 0,
    scoredRounds: rounds.length,
    epochs: 1,
    rejected: 0,
  };
  return { header: { source: { simulated, decoded: ['Pz'] } }, rounds, distractions: [], notes: [], trust };
}

const lapse = (afterMs) => (time, car) => (car && time >= car.start && time < car.end + afterMs ? -1 : 0);
const differenceFor = ({ comparisons }, wanted) =>
  comparisons.find(({ kind, measure }) => kind === wanted && measure === 'attention').difference;
const namedIn = ({ findings }) => findings.distractions.flatMap(({ kind }) => kind ?? []);

test('the kind that costs attention is named with its size, and one that overlaps it is not blamed', () => {
  const analysis = analyse([studyOf(20, lapse(1000))]);
  expect(differenceFor(analysis, 'car')).toMatchObject({ value: expect.closeTo(-1, 0.7), units: 20 });
  expect(differenceFor(analysis, 'pencil').value).toBeCloseTo(0, 0.7);
  expect(namedIn(analysis)).toEqual(['car']);
  expect(summaryOf(analysis)).toContain('A car passing: attention fell.');
});

test('a lapse that lingers for seconds is not blamed on the next kind to come', () => {
  for (const seed of range(4)) expect(namedIn(analyse([studyOf(30, lapse(3000), { seed })]))).toEqual(['car']);
});

test('attention is given apart for the time that a kind turned the head', () => {
  const study = studyOf(20);
  for (const { moments, scheduled, unit } of study.rounds) {
    for (const moment of moments) {
      const turned = unit % 2 === 0 && lapse(-1000)(moment.time, scheduled[0]) < 0;
      Object.assign(moment, { away: turned ? 100 : 0, attention: moment.attention - Number(turned) });
    }
  }
  const { comparisons, findings } = analyse([study]);
  const split = comparisons.filter(({ kind, measure }) => kind === 'car' && /^attention./.test(measure));
  expect(split.map(({ difference }) => difference.value)).toEqual([expect.closeTo(-1, 0.5), expect.closeTo(0, 0.5)]);
  expect(findings.distractions.find(({ kind }) => kind === 'car').measures).toContain('attentionTurned');
});

test('an unaffected child rarely has a finding, and better attention is never one', () => {
  const found = range(20).filter((seed) => {
    const { distractions, declines } = analyse([studyOf(8, undefined, { seed })]).findings;
    return distractions.length > 0 || declines;
  });
  expect(found.length).toBeLessThanOrEqual(2);
  expect(namedIn(analyse([studyOf(20, (time, car) => -lapse(1000)(time, car))]))).toEqual([]);
});

test('three pairs are too little data however plain the effect, and pooling mends that', () => {
  const few = analyse([studyOf(3, lapse(1000))]);
  expect(few.findings.distractions).toEqual([]);
  expect(new Set(comparisonRows(few, null).map(({ cells }) => cells[3]))).toEqual(new Set(['too little data']));
  expect(describeKinds(few)).toEqual({ tables: [], rest: expect.stringContaining('A car passing, 3 times') });
  expect(summaryOf(few).join(' ')).toContain('too little data');
  expect(namedIn(analyse(range(5).map((seed) => studyOf(3, lapse(1000), { seed }))))).toEqual(['car']);
});

test('what an adult set off by hand is left out, and is not laid at another kind’s door', () => {
  const analysis = analyse([studyOf(20, lapse(1000), { byHand: true })]);
  expect(analysis.kinds).toEqual([{ kind: 'pencil', events: 20 }]);
  expect(analysis.findings.distractions).toEqual([]);
});

test.each([1000, 3000])('a lapse that outlasts its cause by %i ms gives that time to recover', (afterMs) => {
  expect(analyse([studyOf(30, lapse(afterMs))]).recovery.seconds.value).toBeCloseTo(afterMs / 1000, 0);
});

test('a decline with time on task is given for ten minutes, and with no dip there is no time to recover', () => {
  const { timeOnTask, findings, recovery } = analyse([studyOf(15, (time) => (-0.4 * time) / 600_000)]);
  expect(timeOnTask.value).toBeCloseTo(-0.4, 0.5);
  expect([findings.declines, recovery.seconds]).toEqual([true, null]);
});

test('simulated sessions are never pooled with real ones', () => {
  expect(() => analyse([studyOf(1), studyOf(1, undefined, { simulated: false })])).toThrow(/cannot be pooled/);
});

test('a face lost while turned counts as turned away, and one lost while facing the screen as unknown', () => {
  const pose = (time, yaw) => ({ time, head: yaw === null ? null : { x: 0, y: 0, z: 0.6, yaw, pitch: 0 } });
  const headAt = followHead([pose(0, 0), pose(500, 40), pose(700, null), pose(3000, 0), pose(3200, null)]);
  expect([100, 2000, 4000].map(headAt)).toEqual([
    { movement: 80, away: 0 },
    { movement: null, away: 100 },
    { movement: null, away: null },
  ]);
});

test('a kind with an exact time is not blamed for a slump that comes at that time in every round', () => {
  const slump = (time) => (time % ROUND_MS >= 6000 && time % ROUND_MS < 11_000 ? -1 : 0);
  const study = studyOf(20, slump);
  for (const { scheduled, start } of study.rounds)
    if (scheduled[0]) Object.assign(scheduled[0], { start: start.time + 6000, end: start.time + 10_000, exact: true });
  expect(differenceFor(analyse([study]), 'car').value).toBeCloseTo(0, 0.7);
});
