import { median } from '../common/numbers';
import { seededRandom } from '../common/random';
import { type DecoderName, decoders } from './decoders';
import type { Epoch } from './epoch';
import { allBut, byClass, type Example, foldsOf, groupsOf } from './examples';
import { crossValidatedRankTest } from './maths/statistics';
import { MODEL_VERSION, type Model } from './model';
import { cleanWave, fitLimits } from './rejection';
import { fitRewardRule } from './reward-rule';
import { Undecodable } from './undecodable';

const SEED = 300;
const FEWEST_OF_A_CLASS = 5;
const SIGNIFICANCE = 0.01;

export interface CalibrationOptions {
  decoder: DecoderName;
  /** The names of the epochs' rows. */
  channels: string[];
  /** Another game's epochs. They may help the fit, but are never evidence that the model works in this game. */
  borrowed?: Epoch[];
  /** The length of the trials that will be played. By default, that of the calibration's. */
  repetitions?: number;
}

const examplesOf = (epochs: Epoch[], decoder: DecoderName, limits: number[]): Example[] =>
  epochs.flatMap((epoch) => {
    const { stimulus, trial, target } = epoch.flash;
    const wave = cleanWave({ decoder, limits }, epoch);
    return wave && target !== null ? { wave, stimulus, trial, target } : [];
  });

function requireBothClasses(kept: { target: boolean | null }[], shown: number): void {
  const [targets, nontargets] = byClass(kept).map(({ length }) => length);
  if (Math.min(targets, nontargets) >= FEWEST_OF_A_CLASS) return;
  const dropped = shown - targets - nontargets;
  throw new Undecodable('tooFewEpochs', { targets, nontargets, dropped, fewest: FEWEST_OF_A_CLASS });
}

/** How often a target stimulus is shown in a usual trial. */
function repetitionsOf(epochs: Epoch[]): number {
  const [targets] = byClass(epochs.map(({ flash }) => flash));
  return Math.round(
    median(groupsOf(targets, ({ trial, stimulus }) => `${trial}/${stimulus}`).map(({ length }) => length)),
  );
}

function fit(epochs: Epoch[], options: CalibrationOptions, significance: number): Model {
  const decoder = decoders[options.decoder];
  const labelled = epochs.filter(({ flash }) => flash.target !== null);
  const sound = labelled.filter(({ fault }) => !fault).map(({ flash }) => flash);
  requireBothClasses(sound, labelled.length);
  const limits = fitLimits(labelled, options.decoder);
  const own = examplesOf(labelled, options.decoder, limits);
  requireBothClasses(own, labelled.length);
  const borrowed = examplesOf(options.borrowed ?? [], options.decoder, limits);

  const folds = foldsOf(own).map((examples, index, parts) => {
    const others = allBut(parts, index);
    if (byClass(others).some(({ length }) => length === 0)) throw new Undecodable('classInOneFold', {});
    return { examples, ranker: decoder.fitRanker(others, borrowed) };
  });
  const ranked = folds.flatMap(({ examples, ranker }) =>
    examples.map(({ wave, ...flash }) => ({ ...flash, rank: decoder.rank(ranker, wave) })),
  );
  const [targets, nontargets] = byClass(ranked).map((some) => some.map(({ rank }) => rank));
  const test = crossValidatedRankTest(targets, nontargets);
  const usable = test.p < significance;
  const calibrated = repetitionsOf(labelled);

  const model: Model = {
    version: MODEL_VERSION,
    decoder: options.decoder,
    channels: options.channels,
    usable,
    heldOut: {
      ...test,
      targets: targets.length,
      nontargets: nontargets.length,
      dropped: labelled.length - own.length,
      trials: new Set(own.map(({ trial }) => trial)).size,
    },
    reward: usable
      ? fitRewardRule(ranked, calibrated, options.repetitions ?? calibrated, seededRandom(SEED, 'reward'))
      : null,
    limits,
    ranker: decoder.fitRanker(own, borrowed),
    classifier: decoder.fitClassifier(folds, seededRandom(SEED, 'classifier')),
  };
  // JSON has no −0, and a model in use must equal the same model once stored.
  return JSON.parse(JSON.stringify(model));
}

/** How far above chance a model ranks, where an epoch that it dropped counts as a guess. */
function merit({ heldOut: { auc, targets, nontargets, dropped } }: Model): number {
  return ((auc - 0.5) * (targets + nontargets)) / (targets + nontargets + dropped);
}

function fitBest(epochs: Epoch[], options: CalibrationOptions): Model {
  if (options.channels.length === 1) return fit(epochs, { ...options, decoder: 'pz-svm' }, SIGNIFICANCE);
  // Two decoders are tried, so each is tested at half the significance level (Bonferroni).
  const attempt = (decoder: DecoderName) => fit(epochs, { ...options, decoder }, SIGNIFICANCE / 2);
  const multichannel = attempt('multichannel');
  try {
    const template = attempt('pz-svm');
    return merit(template) > merit(multichannel) ? template : multichannel;
  } catch (error) {
    // A broken electrode leaves pz-svm nothing to fit.
    if (error instanceof Undecodable) return multichannel;
    throw error;
  }
}

/**
 * Fits a model to labelled epochs in time order, and tests it on held-out trials. The same epochs give the same model.
 * For `best`, the model names the decoder that won.
 */
export const calibrate = (epochs: Epoch[], options: CalibrationOptions): Model =>
  options.decoder === 'best' ? fitBest(epochs, options) : fit(epochs, options, SIGNIFICANCE);
