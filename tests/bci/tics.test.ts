import { describe, expect, test } from 'vitest';
import { mean, range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { tricks } from '../../src/eeg/simulator/body';
import { recordingReadings } from '../../src/formats/recording-epochs';
import { madeRecording } from '../support/made-signal';
import { playWithLearner, sparkRate } from '../support/rounds';

/** Eight children from across the ages, for three minutes of flashing each. */
const readingsOf = (options) =>
  range(8).flatMap((seed) => playWithLearner({ seed: seed + 1, rate: 100, ...options }).readings);
/** Sparks a minute. Chance sparks are so few that one or two more is no difference. */
const BY_CHANCE = 0.3;

describe.each([
  ['with', true],
  ['without', false],
])('%s an EOG electrode', (_, eog) => {
  const quiet = readingsOf({ eog });
  const away = sparkRate(readingsOf({ eog, attention: 0 }));

  test('a child who sits still is never taken for one with a tic', () => {
    expect(quiet.some(({ tic }) => tic)).toBe(false);
    expect(away).toBeLessThan(1 - BY_CHANCE);
  });

  test.each(tricks)('to %s at any time earns about what looking away does', (kind) => {
    // Constant blinking with no EOG earns a little more, but under one spark a minute.
    const most = kind === 'blink' && !eog ? 1 : away + BY_CHANCE;
    expect(sparkRate(readingsOf({ eog, attention: 0, trick: { kind, timed: false } }))).toBeLessThan(most);
  });

  // A child who blinks at each target is paid for noticing it.
  test.each(tricks.filter((kind) => kind !== 'blink'))(
    'to %s at each target earns less than attending quietly',
    (kind) => {
      expect(sparkRate(readingsOf({ eog, trick: { kind, timed: true } }))).toBeLessThan(sparkRate(quiet));
    },
  );

  test('the brain’s answer to sparks, however many, earns no more than looking away', () => {
    expect(sparkRate(readingsOf({ eog, attention: 0, freeSparks: 0.15 }))).toBeLessThan(away + BY_CHANCE);
  });
});

describe('blinks that are timed to the targets', () => {
  const trick = { kind: 'blink', timed: true };
  /** Of the later half of the flashes. */
  const doubted = (readings) =>
    mean(readings.filter(({ flash }) => flash.trial >= 4).map((one) => Number(one.maybeBlinks)));

  test('are paid at Pz alone, and doubted', () => {
    const readings = readingsOf({ eog: false, trick });
    expect(sparkRate(readings)).toBeGreaterThan(4);
    expect(doubted(readings)).toBeGreaterThan(0.3);
  });

  test('are taken out by an EOG, so they earn nothing and leave no doubt', () => {
    const readings = readingsOf({ trick, wave: 0 });
    expect(sparkRate(readings)).toBeLessThan(1);
    expect(doubted(readings)).toBe(0);
  });

  test.each([true, false])('are not suspected of a child with a large wave (EOG: %s)', (eog) => {
    const readings = readingsOf({ eog, wave: 3 });
    expect(doubted(readings)).toBeLessThan(0.02);
    expect(sparkRate(readings)).toBeGreaterThan(15);
  });

  test.each([
    ['three times as large at Fz are doubted', 3, 1],
    ['no larger at Fz are a P300', 0.7, 0],
  ])('waves that are %s', (_, atFz, share) => {
    const [front, back] = [1, 2].map((seed) => madeRecording({ seed, trials: 8, p300: 0 }));
    const random = seededRandom(1, 'reactions');
    for (const { sample } of back.flashes.filter(({ target }) => target)) {
      const peak = 0.5 + 0.08 * gaussian(random);
      for (const step of range(back.rate)) {
        const wave = 25 * Math.exp(-(((step / back.rate - peak) / 0.06) ** 2) / 2);
        back.channels[0].samples[sample + step] += wave;
        front.channels[0].samples[sample + step] += atFz * wave;
      }
    }
    const channels = [{ name: 'Fz', samples: front.channels[0].samples }, ...back.channels];
    const { readings } = recordingReadings({ ...back, channels }, { decoded: ['Fz', 'Pz'], eog: null });
    expect(doubted(readings)).toBeCloseTo(share, 1);
  });
});
