import { sum } from '../../common/numbers';
import type { Wave } from '../examples';
import { addScaled, joined } from '../maths/vectors';
import type { Basis, ResponseSum } from './basis';
import { type Hypothesis, modelAverage, posterior } from './posterior';

/** Targets join what is known in batches of this many, each about half a minute of play. */
export const BATCH = 24;
/** What is known is never worth more targets than this, so that it follows a slow change. */
const MOST_TARGETS = 400;
const HEAD_START = 150;
/** Batches that showed no known response are remembered up to this many targets, in case they show another. */
const MOST_UNEXPLAINED = 120;
/** The chance that a batch shows no response, by how the last one went. So a long absence does not dilute what is known. */
const AWAY = { afterAttending: 0.15, afterAway: 0.97 };
/** How strongly any other batch shows the known response: the child half attended, or attended. */
const STRENGTHS = [
  { strength: 0.5, chance: 0.18 },
  { strength: 1, chance: 0.82 },
];
/** The chance that what is known is upside down, and the chance that it no longer holds at all. */
const OVERRULED = { inFirstBatch: 0.04, later: 0.001 };

/** A negative factor turns the response upside down. */
const scaled = ({ total, targets }: ResponseSum, by: number): ResponseSum => ({
  total: total.map((row) => row.map((value) => value * by)),
  targets: targets * Math.abs(by),
});
const atMost = (response: ResponseSum, most: number): ResponseSum =>
  response.targets > most ? scaled(response, most / response.targets) : response;

const added = (first: ResponseSum, second: ResponseSum, strength = 1): ResponseSum => ({
  total: first.total.map((row, channel) => addScaled(row, second.total[channel], strength)),
  targets: first.targets + strength ** 2 * second.targets,
});

/**
 * Estimates this child's response r by averaging over hypotheses about the latest batch of targets: that it shows s r,
 * for a strength s of 0, 0.5 or 1, or that r has changed. Each has the evidence P(hypothesis) p(past, batch) / p(past).
 * So a batch with no response in it teaches nothing, and one that clearly shows another response overrules the past.
 */
export function createResponseEstimate(start: ResponseSum) {
  const nothing = scaled(start, 0);
  let known = atMost(start, HEAD_START);
  let [batch, unexplained] = [nothing, nothing];
  let away = AWAY.afterAttending;
  let overruled = OVERRULED.inFirstBatch;

  /** Each way to explain the batch, with what would then be known. The first is that the child was away. */
  function hypothesesOf(basis: Basis) {
    const given = ({ total, targets }: ResponseSum) =>
      posterior(basis, joined(basis.project(total.map(basis.whiten))), targets);
    function hypothesis(before: Hypothesis, response: ResponseSum, chance: number, overrules: boolean) {
      const { mean, logEvidence } = given(response);
      return { response, overrules, mean, logEvidence: logEvidence - before.logEvidence + Math.log(chance) };
    }
    const past = given(known);
    return [
      { response: known, overrules: false, mean: past.mean, logEvidence: Math.log(away) },
      ...STRENGTHS.map(({ strength, chance }) =>
        hypothesis(past, added(known, batch, strength), (1 - away) * chance, false),
      ),
      ...[scaled(known, -1), nothing].map((left) =>
        hypothesis(given(left), added(left, added(unexplained, batch)), overruled, true),
      ),
    ];
  }

  /** What is known once the batch has joined it, and the chance that the child was away. */
  function settle(basis: Basis): { response: ResponseSum; wasAway: number } {
    const hypotheses = hypothesesOf(basis);
    const all = modelAverage(hypotheses).probabilities;
    const winner = hypotheses.find(({ overrules }, index) => overrules && all[index] > 0.5);
    if (winner) return { response: winner.response, wasAway: 0 };
    const [wasAway, ...probabilities] = modelAverage(hypotheses.filter(({ overrules }) => !overrules)).probabilities;
    const meanStrength = (power: number) =>
      sum(STRENGTHS.map(({ strength }, index) => probabilities[index] * strength ** power));
    const response = {
      ...added(known, batch, meanStrength(1)),
      targets: known.targets + meanStrength(2) * batch.targets,
    };
    return { response: atMost(response, MOST_TARGETS), wasAway };
  }

  return {
    settled: (basis: Basis): ResponseSum => settle(basis).response,
    expected: (basis: Basis): Float64Array => modelAverage(hypothesesOf(basis)).mean,
    learn(basis: Basis, deviation: Wave, weight: number): void {
      batch = added(batch, scaled({ total: deviation, targets: 1 }, weight));
      if (batch.targets < BATCH) return;
      const { response, wasAway } = settle(basis);
      known = response;
      unexplained = atMost(scaled(added(unexplained, batch), wasAway), MOST_UNEXPLAINED);
      batch = nothing;
      away = wasAway * AWAY.afterAway + (1 - wasAway) * AWAY.afterAttending;
      overruled = OVERRULED.later;
    },
    dropBatch(): void {
      batch = nothing;
    },
  };
}
