import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { standardDeviation } from '../../bci/maths/statistics';
import { mean } from '../../common/numbers';
import type { Answered } from '../measures/stretches';

export interface Figures {
  gos: number;
  omissions: number;
  noGos: number;
  falsePresses: number;
  dPrime: number;
  /** The mean and SD over right presses. */
  reactionMs: number | null;
  variabilityMs: number | null;
  movement: number | null;
}

const FEWEST_PRESSES = 5;

/** A rate kept off 0 and 1 (Hautus 1995). Both kinds of picture are corrected alike, so pressing for all gives d′ = 0. */
const rateOf = (count: number, of: number, pictures: number): number =>
  (count / of + 1 / pictures) / (1 + 2 / pictures);
const probit = (rate: number): number => normalQuantile(rate, 0, 1);

/**
 * The variance that one d′ has from the number of its pictures alone (Gourevitch & Galanter 1967). The runs are
 * equally long, and are assumed to share their true rates.
 */
export function countingVariance(runs: Figures[]): number {
  const part = (count: 'omissions' | 'falsePresses', of: 'gos' | 'noGos'): number => {
    const rate = mean(runs.map((run) => rateOf(run[count], run[of], run.gos + run.noGos)));
    return (rate * (1 - rate) * 2 * Math.PI * Math.exp(probit(rate) ** 2)) / runs[0][of];
  };
  return part('omissions', 'gos') + part('falsePresses', 'noGos');
}

/** Takes at least one picture of each kind. */
export function figuresOf(pictures: Answered[]): Figures {
  const gos = pictures.filter(({ go }) => go);
  const noGos = pictures.length - gos.length;
  const times = gos.flatMap(({ pressMs }) => pressMs ?? []);
  const falsePresses = pictures.filter(({ go, pressMs }) => !go && pressMs !== null).length;
  const movements = pictures.flatMap(({ movement }) => movement ?? []);
  const timed = times.length >= FEWEST_PRESSES;
  return {
    gos: gos.length,
    omissions: gos.length - times.length,
    noGos,
    falsePresses,
    dPrime:
      probit(rateOf(times.length, gos.length, pictures.length)) - probit(rateOf(falsePresses, noGos, pictures.length)),
    reactionMs: timed ? mean(times) : null,
    variabilityMs: timed ? standardDeviation(times) : null,
    movement: movements.length >= pictures.length / 2 ? mean(movements) : null,
  };
}
