import { describe, expect, test } from 'vitest';
import { describeModel } from '../../src/analysis/describe/describe-model';
import { calibrate } from '../../src/bci/calibrate';
import { decoderNames } from '../../src/bci/decoders';
import { modelSchema } from '../../src/bci/model';
import { createGroupScorer, isClean } from '../../src/bci/score';
import { InputError } from '../../src/common/input-error';
import { mean, range } from '../../src/common/numbers';
import { recordingEpochs } from '../../src/formats/recording-epochs';
import { explained } from '../support/explained';
import { balancedError, epochsOf, madeEpochs, madeRecording, T_SEARCH } from '../support/made-signal';

const fit = (epochs, options = {}) => calibrate(epochs, { decoder: 'pz-svm', channels: ['Pz'], ...options });
const relabelled = (epochs, change) =>
  epochs.map((epoch) => ({ ...epoch, flash: { ...epoch.flash, ...change(epoch.flash) } }));

describe.each(decoderNames)('%s', (decoder) => {
  const epochs = madeEpochs({ trials: 3, p300: 10 }, decoder);
  const model = fit(epochs, { decoder });

  test.each([125, 1000])('a child’s P300 is found in later signal at %i Hz', (rate) => {
    expect(model.usable).toBe(true);
    expect(balancedError(model, madeEpochs({ seed: 2, rate, p300: 10 }, decoder))).toBeLessThan(0.25);
  });

  test('a stored model is the same model, and trial numbers make no difference', () => {
    const renumbered = relabelled(epochs, ({ trial }) => ({ trial: 90 - 7 * trial }));
    expect(modelSchema.parse(JSON.parse(JSON.stringify(fit(renumbered, { decoder }))))).toStrictEqual(model);
  });

  test('a clinician reads figures, never NaN', () => {
    expect(
      describeModel(model)
        .map(({ value }) => value)
        .join(),
    ).not.toMatch(/NaN|undefined|Infinity/);
    expect(describeModel(model)[1].value).toBe('90 target and 270 non-target epochs from 3 trials; 0 dropped');
  });

  test('a child with no P300 gets a model that is not usable and gives no rewards', () => {
    expect(fit(madeEpochs({ trials: 2, p300: 0 }, decoder), { decoder })).toMatchObject({
      usable: false,
      reward: null,
    });
  });

  test('a second electrode is decoded with the first', () => {
    const [calibration, play] = [1, 2].map((seed) => {
      const recording = madeRecording({ seed, trials: 3, p300: 14 });
      recording.channels.push({
        name: 'Cz',
        samples: madeRecording({ seed: seed + 9, trials: 3, p300: 0 }).channels[0].samples,
      });
      return [...recordingEpochs(recording, { decoder, decoded: ['Cz', 'Pz'], eog: null })];
    });
    expect(balancedError(modelSchema.parse(fit(calibration, { decoder, channels: ['Cz', 'Pz'] })), play)).toBeLessThan(
      0.25,
    );
  });
});

test('the held-out p is honest: noise alone falls below 0.1 about one time in ten', () => {
  const chances = range(60).map((seed) => fit(madeEpochs({ seed, trials: 3, repetitions: 5, p300: 0 })).heldOut.p);
  expect(mean(chances.map((chance) => Number(chance < 0.1)))).toBeLessThan(0.17);
  expect(mean(chances.map((chance) => Number(chance < 0.5)))).toBeGreaterThan(0.3);
});

describe('a second game', () => {
  const borrowed = madeEpochs({ seed: 3, trials: 5 });

  test('earns nothing on the strength of the first', () => {
    const model = fit(madeEpochs({ ...T_SEARCH, trials: 2, p300: 0 }), { borrowed });
    expect(model).toMatchObject({ usable: false, reward: null, heldOut: { targets: 80, nontargets: 160 } });
  });

  test('is helped by the first, even from one trial with a later P300', () => {
    const gains = range(10).map((seed) => {
      const own = madeEpochs({ ...T_SEARCH, seed, trials: 1, latency: 0.4 });
      return fit(own, { borrowed: madeEpochs({ seed: seed + 100 }) }).heldOut.auc - fit(own).heldOut.auc;
    });
    expect(mean(gains)).toBeGreaterThan(0);
    expect(fit(madeEpochs({ ...T_SEARCH, trials: 1, p300: 10 }), { borrowed }).reward).not.toBe(null);
  });
});

test('a child with large EEG keeps their epochs, and loses one that is far outside their own range', () => {
  const epochs = madeEpochs({ trials: 2, noise: 60, p300: 60 });
  const model = fit(epochs);
  expect(model.heldOut.dropped).toBe(0);
  expect(isClean(model, { ...epochs[0], channels: [epochs[0].channels[0].map((value) => 20 * value)] })).toBe(false);
});

test('a group is scored from its clean epochs, and is null when most are gone', () => {
  const epochs = madeEpochs({ trials: 2 });
  const model = fit(epochs);
  const run = epochs.filter(({ flash }) => flash.stimulus === 3).slice(0, 5);
  const verdicts = (some) => some.map(createGroupScorer(model, some.length));
  const losing = (count) => run.map((epoch, index) => (index < count ? { ...epoch, fault: 'gap' } : epoch));
  expect(verdicts(losing(2))).toEqual([null, null, null, null, verdicts(run.slice(2)).at(-1)]);
  expect(verdicts(losing(3)).at(-1)).toEqual({ trial: 0, stimulus: 3, score: null, detected: false });
});

test('an adult is told why a calibration cannot be fitted', () => {
  const epochs = madeEpochs({ trials: 2 });
  const flat = madeRecording({ trials: 1 });
  flat.channels[0].samples.fill(0);
  expect(() => fit([])).toThrow(InputError);
  expect(explained(() => fit(epochsOf(flat)))).toMatch(/120 were flat.*check the electrodes/);
  expect(explained(() => fit(relabelled(epochs, () => ({ target: false }))))).toMatch(/0 target and 240 non-target/);
  expect(explained(() => fit(relabelled(epochs, ({ trial }) => ({ target: trial === 0 }))))).toMatch(
    /nothing can be held out/,
  );
  expect(explained(() => fit(madeEpochs({ repetitions: 4 }, 'rohani'), { decoder: 'rohani' }))).toMatch(
    /averages of five/,
  );
});
