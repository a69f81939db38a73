import { bell } from '../../bci/decoders/denoise';
import type { Epoch } from '../../bci/epoch';
import { byClass } from '../../bci/examples';
import { blockToeplitz } from '../../bci/maths/block-toeplitz';
import { shrunkCovariance } from '../../bci/maths/discriminant';
import { solve } from '../../bci/maths/matrix';
import { standardDeviation } from '../../bci/maths/statistics';
import { binned, dot, mapVector, meanVector, ratio, subtract } from '../../bci/maths/vectors';
import { mostAreGone, swing } from '../../bci/rejection';
import { mean, median, range, sum } from '../../common/numbers';
import { yardstick } from './epochs';

/** From an adult's peak to a six-year-old's. */
const TEMPLATE_PEAKS_MS = [300, 380, 460, 540, 620, 700];
const TEMPLATE_WIDTH_MS = 90;
/** In real pupils the median share of epochs that swing this far is 5%, and the largest 42%. */
const WILD_SWING_UV = 150;

/**
 * Each round gives one separation: how far its targets score above its other flashes, in SDs of the session's scores.
 * These are their count, sum and sum of squares, so that sessions add up.
 */
export interface Separations {
  rounds: number;
  total: number;
  squares: number;
}

/** What one session's EEG says about the signal itself. */
export interface SignalEvidence {
  flashes: number;
  /** Those whose epoch was lost, rejected or wild. */
  spoilt: number;
  /** By a fit to the child that never saw the round, whatever their wave's shape and electrodes. */
  heldOut: Separations;
  /** By a fixed P300 at each latency, at the first electrode. These find a wave that is too faint to be learnt in a day. */
  templates: Separations[];
}

interface CutRound {
  flashes: number;
  /** The clean ones. */
  epochs: Epoch[];
}

export const separationsOf = (byRound: number[]): Separations => ({
  rounds: byRound.length,
  total: sum(byRound),
  squares: sum(byRound.map((value) => value ** 2)),
});

function separationsBy(scores: Map<Epoch, number>, rounds: CutRound[]): Separations {
  const spread = standardDeviation([...scores.values()]);
  return separationsOf(
    rounds.flatMap(({ epochs }) => {
      const scored = epochs.flatMap((epoch) => {
        const score = scores.get(epoch);
        return score === undefined ? [] : { target: epoch.flash.target, score };
      });
      const [targets, others] = byClass(scored).map((some) => some.map(({ score }) => score));
      return targets.length > 0 && others.length > 0 ? ratio(mean(targets) - mean(others), spread) : [];
    }),
  );
}

function templateAt(peakMs: number): Float64Array {
  const filter = yardstick.createFilter(1000);
  const samples = range(yardstick.windowMs).map((ms) => filter(bell(ms - peakMs, TEMPLATE_WIDTH_MS)));
  return binned(samples, yardstick.points);
}

/** Each epoch's noise-whitened match with each template. No label is used, so nothing needs holding out. */
function templateScores(epochs: Epoch[]): Map<Epoch, number>[] {
  if (epochs.length === 0) return TEMPLATE_PEAKS_MS.map(() => new Map());
  const average = meanVector(epochs.map(({ channels }) => channels[0]));
  const deviations = epochs.map(({ channels }) => subtract(channels[0], average));
  const usualEnergy = median(deviations.map((row) => dot(row, row)));
  // As under heavy tails, an epoch counts for less the more it holds beyond the child's usual noise.
  const tamed = deviations.map((row) => {
    const weight = ratio(2 * usualEnergy, Math.max(2 * usualEnergy, dot(row, row)));
    return mapVector(row, (value) => weight * value);
  });
  const noise = blockToeplitz(shrunkCovariance(tamed), tamed[0].length);
  return TEMPLATE_PEAKS_MS.map((peakMs) => {
    const weights = solve(noise, templateAt(peakMs));
    return new Map(epochs.map((epoch, index) => [epoch, dot(weights, tamed[index])]));
  });
}

export function signalEvidenceOf(rounds: CutRound[], heldOutScores: Map<Epoch, number>): SignalEvidence {
  const flashes = sum(rounds.map((round) => round.flashes));
  const calm = rounds.flatMap(({ epochs }) => epochs).filter(({ channels }) => swing(channels[0]) <= WILD_SWING_UV);
  const readable = rounds.filter((round) => !mostAreGone(round.epochs.length, round.flashes));
  return {
    flashes,
    spoilt: flashes - calm.length,
    heldOut: separationsBy(heldOutScores, readable),
    templates: templateScores(readable.flatMap(({ epochs }) => epochs)).map((scores) =>
      separationsBy(scores, readable),
    ),
  };
}
