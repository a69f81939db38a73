import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { bidsSession } from '../../src/analysis/export/bids';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { analyse } from '../../src/analysis/report/analysis';
import { digestOf } from '../../src/analysis/report/digest';
import { report } from '../../src/analysis/report/report';
import { decoders } from '../../src/bci/decoders';
import { createGroupScorer, rankEpoch } from '../../src/bci/score';
import { mean, negated, range } from '../../src/common/numbers';
import { seededRandom } from '../../src/common/random';
import { readSession, writeSession } from '../../src/formats/session-file';
import { upsideDown } from '../../src/session/polarity';
import { eventsOf } from '../../src/session/protocol';
import { keptFor, keptModelSchema } from '../../src/session/station/calibrated/kept-model';
import { tallyOf } from '../../src/session/tally';
import { fixture } from '../support/records';
import { rounds, sit } from '../support/sitting';

const json = (name) => JSON.parse(fixture(name).toString());

// The points are those that the first release reported.
describe.each([
  { kind: 'cyton', points: 30, decoder: 'pz-svm', turned: 8 },
  { kind: 'muse', points: 50, decoder: 'lda', turned: 3 },
])('what the first release stored from a $kind', ({ kind, points, decoder, turned }) => {
  const zip = fixture(`session-${kind}-v1.zip`);
  const session = readSession('v1.zip', zip);
  const { channels, decoded } = session.header.source;
  const row = channels.indexOf(decoded[0]);

  test('keeps its points, and shows a positive P300 in its report and its digest', () => {
    const { averages, ...figures } = report(session);
    expect(figures).toMatchObject({ points, blocks: tallyOf(session.events).blocks });
    const late = ({ wave }) => mean(wave.slice(0.375 * wave.length, 0.75 * wave.length));
    expect(late(averages.target) - late(averages.nontarget)).toBeGreaterThan(1);
    const study = measureSession(session);
    const source = { ...session.header.source, turnedOver: [] };
    const asStored = measureSession({ ...session, header: { ...session.header, source } });
    const sizes = (one) => [analyse([one]).waves[0].sizeUv.value, ...digestOf(one).rounds.map(({ sizeUv }) => sizeUv)];
    expect(sizes(study)[0]).toBeGreaterThan(0);
    expect(sizes(study)).toEqual(negated(sizes(asStored)));
    expect(digestOf(study).version).toBeGreaterThan(1);
  });

  test('is saved again with the same raw file, and a note of what is upside down', () => {
    const files = unzipSync(writeSession(session));
    expect(Buffer.compare(files['eeg.eeg'], unzipSync(zip)['eeg.eeg'])).toBe(0);
    expect(strFromU8(files['UPSIDE-DOWN.txt'])).toContain(decoded[0]);
  });

  test('is the right way up in EEG-BIDS, which says what was turned', () => {
    const files = Object.entries(bidsSession(session, '1', 1));
    const file = (end) => files.find(([name]) => name.endsWith(end))?.[1];
    const exported = new Float32Array(file('.eeg').slice().buffer).filter((_, at) => at % channels.length === row);
    expect(exported).toHaveLength(session.signal[row].length);
    expect(exported.every((value, sample) => value === -session.signal[row][sample])).toBe(true);
    expect(strFromU8(file('channels.tsv')).match(/times -1/g)).toHaveLength(turned);
  });

  test('gives a model that still earns on the corrected signal, today and the day after', () => {
    const info = { kind, simulated: false, channels: [decoded[0], 'EOG'], decoded, turnedOver: decoded };
    // The child whom the first release's model was fitted on had an adult's early, clear wave.
    const child = { seed: 1, shift: { latencyMs: -120, gain: 0 }, wave: 1.3 };
    const play = (day, kept) => sit(rounds(3), { ...child, attention: 1, day, kept, info, programme: { decoder } });
    const today = play('today', [keptModelSchema.parse(json(`kept-model-${kind}-v1.json`))]);
    const tomorrow = play(
      'tomorrow',
      today.stored.map((model) => keptModelSchema.parse(model)),
    );
    for (const day of [today, tomorrow]) {
      expect(eventsOf(day.events, 'calibration').map(({ origin }) => origin)).toEqual(
        expect.arrayContaining(['kept', 'updated']),
      );
      const earned = tallyOf(day.events).points;
      expect(earned).toBeGreaterThan(0);
      expect(report(readSession('day.zip', writeSession(day))).points).toBe(earned);
    }
  });
});

test.each(['pz-svm', 'rohani', 'multichannel', 'blda'])(
  'a kept %s model scores a corrected signal exactly as it did the old one',
  (decoder) => {
    const model = json(`model-${decoder}-v1.json`);
    const old = { model, trials: [] };
    const turned = keptFor({ turnedOver: model.channels.slice(0, 1) }, old);
    const random = seededRandom(1);
    const channels = model.channels.map(() => Float64Array.from(range(decoders[decoder].points), () => random()));
    const epoch = { flash: { trial: 1, stimulus: 1 }, fault: null, channels };
    const corrected = { ...epoch, channels: channels.with(0, negated(channels[0])) };
    const scores = (model, epoch) => [rankEpoch(model, epoch), createGroupScorer(model, 1)(epoch).score];
    expect(scores(turned.model, corrected)).toEqual(scores(model, epoch));
    expect(scores(model, corrected)).not.toEqual(scores(model, epoch));
    expect(scores(keptFor({}, turned).model, epoch)).toEqual(scores(model, epoch));
  },
);

test.each([
  [{ kind: 'cyton', channels: ['Pz', 'EOG', 'Photodiode'], trigger: 'Photodiode' }, ['Pz', 'EOG']],
  [{ kind: 'cyton', channels: ['Pz', 'EOG'], turnedOver: ['Pz', 'EOG'] }, []],
  [{ kind: 'muse', channels: ['TP9', 'AF7', 'AF8', 'TP10', 'Pz'] }, ['TP9', 'TP10']],
  [{ kind: 'muse', channels: ['Pz', 'AF7', 'AF8', 'TP10'] }, ['Pz', 'TP10']],
  [{ kind: 'lsl', channels: ['TP9', 'AF7', 'TP10', 'TP9+TP10'], decoded: ['TP9+TP10'] }, ['TP9', 'TP10', 'TP9+TP10']],
  [{ kind: 'lsl', channels: ['TP9', 'TP10', 'Pz'] }, []],
  [{ kind: 'unicorn', channels: ['Cz', 'Pz'] }, []],
])('a stored source %j has %j upside down', (source, channels) => {
  expect(upsideDown({ decoded: ['Pz'], trigger: null, ...source })).toEqual(channels);
});
