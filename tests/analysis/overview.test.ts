import { expect, test } from 'vitest';
import { describeAttention, describeChange, describeCosts } from '../../src/analysis/describe/describe-overview';
import { overviewOf } from '../../src/analysis/history/overview';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { digestOf } from '../../src/analysis/report/digest';
import { dayOf, PAIRED_ROUNDS } from '../support/distractible';
import { scoredDigests } from '../support/scored-days';

const steady = scoredDigests({ seed: 2 }, 30);
const withRounds = (change, digests = steady) =>
  digests.map((digest, day) => ({
    ...digest,
    rounds: digest.rounds.map((round, place) => ({ ...round, ...change(day, place) })),
  }));
/** True for ever more of a day's eight quiet rounds. */
const rising = (day, place) => place < 1 + day / 5;

test('a child with no session, or one, is told so without figures that mean nothing', () => {
  const [none, one] = [0, 1].map((days) => overviewOf(steady.slice(0, days)));
  expect(describeAttention(none).headline).toBe('Too little data to say');
  expect(describeCosts(none)).toMatchObject({ headline: 'No distractions have been played yet', lines: [] });
  expect(describeAttention(one).headline).toMatch(/^Seen to be watching in \d of 8 quiet rounds$/);
  for (const describe of [describeChange, describeCosts]) {
    expect(describe(one).headline).toBe('Too little data to say');
    expect(JSON.stringify(describe(one))).not.toMatch(/NaN|−100 to \+?100/);
  }
});

test('a whole course of a steady child gives limits, with the kinds in their groups', () => {
  const overview = overviewOf(steady);
  expect(describeChange(overview).headline).toMatch(/^No change larger than \d+ points$/);
  expect(describeCosts(overview).headline).toMatch(/^No group costs more than \d+%/);
  expect(Object.fromEntries(overview.costs.map(({ group, kinds }) => [group, kinds]))).toEqual({
    seen: expect.arrayContaining(['car', 'plane']),
    heard: expect.arrayContaining(['knock', 'bell']),
    people: expect.arrayContaining(['talking', 'whisper']),
  });
});

test('a kind that pulls the child away leaves its group and comes first, with about its true cost', () => {
  const overview = overviewOf(scoredDigests({ seed: 2, distractedBy: 'car' }, 30));
  const [car, ...rest] = overview.costs;
  expect([car.kind, car.loss.low < 45, car.loss.high > 45]).toEqual(['car', true, true]);
  expect(rest.filter(({ kinds, verdict }) => kinds.includes('car') || verdict === 'effect')).toEqual([]);
  const { headline, lines } = describeCosts(overview);
  expect(headline).toBe('Pulled away by a car passing');
  expect(lines.map(({ title }) => title)).toContain('Other things seen');
});

test('a loss over whole rounds is found, and laid on no kind or group', () => {
  const { headline } = describeCosts(overviewOf(scoredDigests({ seed: 3, roundLoss: 0.5 }, 20)));
  expect(headline).toBe('Rounds with distractions go worse, but no one kind stands out');
});

test('a change in the EEG is a change in the child only where the answers bear it out', () => {
  const trendOf = (change) => overviewOf(withRounds(change)).attention.trend;
  const eeg = (day, place) => ({ watched: rising(day, place) });
  expect(trendOf(eeg)).toMatchObject({ verdict: 'too-little', unconfirmed: true });
  const both = trendOf((day, place) => ({ ...eeg(day, place), answers: 100 * rising(day, place) }));
  expect([both.verdict, both.change.value]).toEqual(['effect', expect.closeTo(68, -1.3)]);
});

test('a new pace starts a new line, and its step is no change', () => {
  const change = (day, place) => {
    const good = place < (day < 15 ? 2 : 7);
    return { task: day < 15 ? 'fast' : 'slow', watched: good, answers: 100 * good, level: 4 };
  };
  const { days, trend } = overviewOf(withRounds(change)).attention;
  expect([days[14].series, days[15].series, trend.verdict]).toEqual([0, 1, 'no-larger']);
});

test('a child who plays without EEG is followed by their answers', () => {
  const { attention } = overviewOf(withRounds((day, place) => ({ watched: null, answers: 100 * rising(day, place) })));
  expect([attention.measure, attention.days.length, attention.trend.verdict]).toEqual(['answers', 30, 'effect']);
});

test('the amplifier’s gain changes nothing that the overview reads, and looking away does', () => {
  const programme = { ...PAIRED_ROUNDS, blocks: [{ ...PAIRED_ROUNDS.blocks[0], rounds: 8 }] };
  const session = dayOf({ seed: 2, attention: 1 }, 0, programme);
  const halved = { ...session, signal: session.signal.map((row) => row.map((value) => value / 2)) };
  const [usual, faint, away] = [session, halved, dayOf({ seed: 2, attention: 0 }, 0, programme)].map((record) =>
    digestOf(measureSession(record)),
  );
  const watched = ({ rounds }) => rounds.filter((round) => round.watched).length;
  expect([usual, faint].map(watched)).toEqual([4, 4]);
  expect(watched(away)).toBeLessThanOrEqual(1);
  expect(faint.wholeRounds.attention.wd).toBeCloseTo(usual.wholeRounds.attention.wd, 1);
  expect(usual.answers.byChance).toBeGreaterThan(0);
});

test('one lucky round makes no headline', () => {
  const [first] = withRounds(() => ({ watched: true }));
  const { headline, details } = describeAttention(overviewOf([{ ...first, rounds: first.rounds.slice(0, 1) }]));
  expect([headline, details[0]]).toEqual(['Too little data to say', 'Seen to be watching in 1 of 1 quiet round.']);
});
