import { describe, expect, test } from 'vitest';
import { headlinesOf } from '../../src/analysis/describe/describe-headlines';
import { describeAttention } from '../../src/analysis/describe/describe-overview';
import { describeSignalReview } from '../../src/analysis/describe/describe-signal-review';
import { overviewOf } from '../../src/analysis/history/overview';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { separationsOf } from '../../src/analysis/measures/signal-evidence';
import { analyse } from '../../src/analysis/report/analysis';
import { digestOf } from '../../src/analysis/report/digest';
import { reviewSignal } from '../../src/analysis/signal-review/review';
import { withFairWatching } from '../../src/analysis/signal-review/watching';
import { waveIn } from '../../src/analysis/signal-review/wave';
import { range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { whatWasSeen } from '../../src/console/clinician/children/parents/what-was-seen';
import { sessionRows } from '../../src/console/clinician/records/results-rows';
import { play } from '../../src/eeg/simulator/play';
import { builtInProgramme } from '../../src/session/programmes';
import { english } from '../../src/text';
import { dateOf } from '../support/scored-days';

/** A session of 16 rounds, whose separations are as noisy as those of real rounds. */
function session({ separation = 0, right = 12, spoilt = 50, random = seededRandom(1, separation) }) {
  const drawn = () => separationsOf(range(16).map(() => separation + 0.27 * gaussian(random)));
  return {
    signal: { flashes: 1000, spoilt, heldOut: drawn(), templates: range(6).map(drawn) },
    answers: { right, asked: 16, byChance: 4 },
    rounds: [{ watched: false }],
  };
}
const days = (count, options, random = seededRandom(1, 'days')) =>
  range(count).map(() => session({ ...options, random }));
const verdictOf = (sessions) => reviewSignal(sessions).verdict;

test.each([
  ['clear', { separation: 0.8 }, [], true],
  ['faint', { separation: 0.25 }, ['slow-pace', 'add-electrodes'], false],
  ['no-wave', {}, ['play-for-answers', 'add-electrodes'], false],
  ['poor-contact', { spoilt: 800 }, ['refit'], false],
  ['not-attending', { right: 4 }, ['talk'], true],
  ['not-attending', { separation: 0.2, right: 6 }, ['talk'], true],
  ['not-attending', { spoilt: 800, right: 4 }, ['talk', 'refit'], false],
  ['clear', { separation: 0.8, spoilt: 900 }, [], true],
  ['not-attending', { separation: 0.6, right: 6 }, ['talk'], true],
  ['clear', { separation: 1.3, right: 4 }, [], true],
])('three sessions are called %s where they have %j', (verdict, options, steps, showsWatching) => {
  const sessions = days(3, options);
  expect(reviewSignal(sessions)).toMatchObject({ verdict, steps });
  expect(withFairWatching(sessions)[0].rounds[0].watched).toBe(showsWatching ? false : null);
});

test('a wave that only a template finds gives no figure for watching, since it does not judge the rounds', () => {
  const faint = days(3, { separation: 0.15 });
  const sessions = days(3, { separation: 0.8 }).map((day, index) => ({
    ...day,
    signal: { ...day.signal, heldOut: faint[index].signal.heldOut },
  }));
  expect([verdictOf(sessions), withFairWatching(sessions)[0].rounds[0].watched]).toEqual(['clear', null]);
});

test('no session, or one bad day, settles nothing about the child', () => {
  expect([[], days(1, {}), days(1, { right: 4 })].map(verdictOf)).toEqual(['too-early', 'too-early', 'too-early']);
  expect(JSON.stringify(describeSignalReview(reviewSignal([])))).not.toMatch(/NaN|null/);
});

test('a refit ends the call for one, and days of poor contact are not taken for a missing wave', () => {
  const loose = days(3, { spoilt: 800 });
  expect(verdictOf([...loose, ...days(1, {})])).toBe('too-early');
  expect(verdictOf([...loose, ...days(1, { separation: 0.8 })])).toBe('clear');
});

test('a child with no wave keeps that verdict once they play for answers alone', () => {
  expect(verdictOf([...days(3, {}), ...days(9, {}).map((day) => ({ ...day, signal: null }))])).toBe('no-wave');
});

test('noise is seldom taken for a wave, and an attentive child seldom for an inattentive one', () => {
  const random = seededRandom(2, 'children');
  const reviews = range(500).map(() =>
    reviewSignal(range(3).map(() => session({ random, right: range(16).filter(() => random() < 0.78).length }))),
  );
  expect(reviews.filter(({ wave }) => wave.separation !== null).length).toBeLessThanOrEqual(10);
  expect(reviews.filter(({ verdict }) => verdict === 'not-attending').length).toBeLessThanOrEqual(5);
  expect(reviews.filter(({ verdict }) => verdict === 'no-wave').length).toBeGreaterThan(450);
});

describe('from the EEG of a simulated child', () => {
  const QUICKLY = { seed: 3, population: true, rate: 100, refreshHz: 10, trains: false };
  const measured = (options) => measureSession(play(builtInProgramme('school'), { ...QUICKLY, ...options }));

  test('a wave is judged against their own noise, however large their EEG', () => {
    const [own, larger] = [1, 3].map((gain) => reviewSignal([digestOf(measured({ gain }))]));
    expect([own.verdict, larger.verdict]).toEqual(['clear', 'clear']);
    expect(larger.spoiltPercent).toBeGreaterThan(own.spoiltPercent);
  });

  test('poor contact is found on the first day, and a dead electrode too', () => {
    const record = play(builtInProgramme('school'), { ...QUICKLY, seed: 4, poorContact: true });
    const dead = { ...record, signal: record.signal.map((row) => row.map(() => 0)) };
    for (const one of [record, dead]) expect(verdictOf([digestOf(measureSession(one))])).toBe('poor-contact');
  });

  test('with no wave, no report, page, sheet or table gives a figure for watching', () => {
    const sessions = range(3).map((day) => measured({ wave: 0, day: `${day}`, sessionSeed: day }));
    expect(waveIn(sessions.map(({ signal }) => signal)).strength).toBe('none');
    for (const some of [sessions.slice(0, 1), sessions]) {
      expect(analyse(some).watched).toEqual({ rounds: 0, of: 0 });
      expect(headlinesOf(analyse(some))[0].label).toBe('Rounds played');
    }

    const digests = sessions.map((one, day) => ({ ...digestOf(one), startedAt: dateOf(day) }));
    const overview = overviewOf(digests);
    expect([overview.review.verdict, overview.attention.measure]).toEqual(['no-wave', 'answers']);
    const { headline, details } = describeAttention(overview);
    expect([headline, details, whatWasSeen(overview, digests, english)].join()).not.toMatch(/watching|electrode/);

    const stored = digests.map(({ startedAt }) => ({ id: startedAt, childId: 'one', header: { startedAt } }));
    const rows = sessionRows(
      { children: [{ id: 'one' }], sessions: stored, notes: [] },
      new Map(digests.map((digest) => [digest.startedAt, digest])),
    );
    expect(rows.map(({ results }) => [results.quiet_rounds_watched, results.answers_asked > 0])).toEqual(
      range(3).map(() => [null, true]),
    );
  });
});
