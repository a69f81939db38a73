import { expect, test } from 'vitest';
import { describeTrust, summaryOf } from '../../src/analysis/describe/describe-analysis';
import { describeDecoder, describeStanding } from '../../src/analysis/describe/describe-report';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { analyse } from '../../src/analysis/report/analysis';
import { paperSections } from '../../src/analysis/report/papers';
import { summarise } from '../../src/analysis/report/report';
import { play } from '../../src/eeg/simulator/play';
import { programmeOf } from '../session/play';
import { dayOf, PAIRED_ROUNDS } from '../support/distractible';
import { fixture } from '../support/records';

const EIGHT_ROUNDS = { ...PAIRED_ROUNDS, blocks: [{ ...PAIRED_ROUNDS.blocks[0], rounds: 8 }] };
const session = dayOf({ seed: 1, attention: 1 }, 0, EIGHT_ROUNDS);
const analysisOf = (record) => analyse([measureSession(record)]);

/** The same session with other EEG at Pz: a hump of 8 µV at a time after each target, on faint noise. */
function withHumps(latencyMs, heightUv = 8) {
  const pz = session.signal[0].map((value) => value / 20);
  for (const { type, target, sample } of session.events) {
    if (type === 'stimulus' && target)
      for (let at = 0; at < 80; at++) pz[sample + at] += heightUv * Math.exp(-(((10 * at - latencyMs) / 70) ** 2));
  }
  return { ...session, signal: [pz, session.signal[1].map(() => 0)] };
}

test.each([400, 510, 640])('the P300’s latency, size and interval follow a wave put into the EEG at %i ms', (ms) => {
  const [small, large] = [withHumps(ms), withHumps(ms, 16)].map((record) => analysisOf(record).waves[0]);
  expect(Math.abs(small.latencyMs.value - ms)).toBeLessThan(25);
  // The hump's mean over 300 to 700 ms is 2.5 µV, of which the high-pass filter's undershoot takes up to a half.
  expect(small.sizeUv.value).toBeGreaterThan(1.1);
  expect(small.sizeUv.value).toBeLessThan(2.5);
  expect(large.sizeUv.value / small.sizeUv.value).toBeCloseTo(2, 0);
  expect([small.interval.fromMs < ms, small.interval.toMs > ms]).toEqual([true, true]);
});

test('EEG with no response gives no measure of attention and no latency, and the report says so', () => {
  const analysis = analysisOf({ ...session, signal: session.signal.map((row) => row.toReversed()) });
  expect([analysis.trust.scoredRounds, analysis.waves[0].latencyMs]).toEqual([0, null]);
  expect(summaryOf(analysis)[1]).toContain('could not be measured');
  expect(summaryOf(analysisOf(session))[1]).toContain('clear response');
});

test('a jolt too small to be rejected cannot pass for great attention', () => {
  const { sample, time } = session.events.filter(({ type, target }) => type === 'stimulus' && target)[40];
  const pz = session.signal[0].map((value, at) => value + 35 * Math.exp(-(((at - sample - 40) / 7) ** 2)));
  const moments = measureSession({ ...session, signal: [pz, session.signal[1]] }).rounds.flatMap(
    (round) => round.moments,
  );
  const jolted = moments.find((moment) => moment.time === time);
  expect(jolted.rejected).toBe(0);
  expect(jolted.attention).toBeLessThan(3);
});

test('gaps in the signal and late frames are counted for the reader', () => {
  const first = session.events.find(({ type }) => type === 'stimulus');
  const signal = session.signal.map((row) => row.slice().fill(NaN, first.sample, first.sample + 150));
  const events = session.events.map((event) => (event === first ? { ...event, late: true } : event));
  const analysis = analysisOf({ ...session, signal, events });
  expect(analysis.trust.rejected).toBeGreaterThanOrEqual(7);
  expect(describeTrust(analysis)).toEqual(
    expect.arrayContaining([
      { label: 'Gaps in the signal', value: '1, 1.5 s in all' },
      { label: 'Stimuli drawn late', value: '1 of 960 (0.1%)' },
    ]),
  );
});

test.each([
  [{}, /judged every \d+ repetitions/, true],
  [{ stopsWhenSure: true }, /as soon as the decoder was sure/, false],
  [{ selection: { points: 10 } }, /after the last flash/, false],
  [{ selection: { points: 10 }, stopsWhenSure: true }, /each choice as soon as it was sure/, false],
  [{ selection: { points: 0 } }, /no later round offered points/, false],
  [{ role: 'calibration' }, /no later round offered points/, false],
])('after a trial with %j, the report says how points were really decided', (start, sentence, showsRule) => {
  const model = { ...JSON.parse(fixture('model-pz-svm-v1.json').toString()), reward: { repetitions: 5 } };
  const events = [
    { type: 'calibration', time: 0, game: 'speller', outcome: 'ready', model },
    { type: 'trial-start', time: 1, game: 'speller', role: 'scored', ...start },
  ];
  const [game] = summarise(session.header, events).games;
  expect(describeStanding(game)).toMatch(sentence);
  expect(describeDecoder(game).some(({ value }) => value.startsWith('Every 5'))).toBe(showsRule);
});

test('a session without flashes has its own figures, and is not called empty', () => {
  const blocks = [{ game: 'dots', rounds: 1, settings: { practices: false, targets: 4 }, distractions: 'busy' }];
  const dots = play(programmeOf(blocks), { seed: 1, rate: 100, refreshHz: 10 });
  expect(summaryOf(analysisOf(dots))).toEqual([expect.stringContaining('without flashes')]);
  expect(paperSections(dots).map(({ title }) => title)).toEqual(['Drifting Dots']);
});

test('a session with a paper’s decoder says where it departs from the paper, and a school session has no such part', () => {
  const { header } = session;
  const notesWith = (decoder, decoded) =>
    paperSections({
      ...session,
      header: { ...header, programme: { ...header.programme, decoder }, source: { ...header.source, decoded } },
    }).flatMap(({ notes }) => notes);
  expect(notesWith('best', ['Pz'])).toEqual([]);
  expect(notesWith('rohani', ['TP9']).join(' ')).toMatch(/order of flashes.*decoded TP9.*P300 interval/);
  expect(notesWith('lda-arvaneh-2019', ['Pz']).join(' ')).toContain('single flashes');
});

test('a child’s ordinary hump in six trials is found', () => {
  const study = measureSession(session);
  const [{ interval }] = analyse([{ ...study, rounds: study.rounds.slice(0, 6) }]).waves;
  expect(interval).toMatchObject({ fromMs: expect.any(Number) });
});

test('targets stand out nowhere only where there are trials enough to rule a wave out', () => {
  const study = measureSession({
    ...session,
    signal: session.signal.map((row) => row.toReversed().map((value) => value / 2)),
  });
  const intervals = [3, 8].map(
    (trials) => analyse([{ ...study, rounds: study.rounds.slice(0, trials) }]).waves[0].interval,
  );
  expect(intervals).toEqual([null, 'none']);
});
