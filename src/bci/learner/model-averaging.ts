import { range, sum } from '../../common/numbers';
import type { Wave } from '../examples';
import { joined } from '../maths/vectors';
import type { Basis } from './basis';
import { modelAverage, posterior } from './posterior';
import { added, atMost, delayed, type ResponseSum, scaled } from './response-sum';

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
/** The odds that what is known has turned upside down, and also that it no longer holds at all. */
const CHANGE = { betweenSittings: 0.1, betweenBatches: 0.001 };
/** Between sittings the response may move by up to `most` bins. Each bin further multiplies the odds by `odds`. */
const DELAY = { most: 5, odds: 0.4 };
/** After each batch, a candidate less probable than this is dropped. */
const NEGLIGIBLE = 0.002;

/** One view of what the response has been so far. */
interface Candidate {
  known: ResponseSum;
  logOdds: number;
  /** The chance that the next batch shows no response. */
  away: number;
}

const candidate = (known: ResponseSum, logOdds: number): Candidate => ({ known, logOdds, away: AWAY.afterAttending });

/** In the basis's coordinates, with all of its values in one row. */
const projected = (basis: Basis, { total, targets }: ResponseSum): ResponseSum => ({
  total: [joined(basis.project(total.map(basis.whiten)))],
  targets,
});

const given = (basis: Basis, { total, targets }: ResponseSum) => posterior(basis, total[0], targets);

/** What an earlier sitting's response may be today. */
function candidatesFrom(start: ResponseSum): Candidate[] {
  if (start.targets === 0) return [candidate(start, 0)];
  const delays = range(2 * DELAY.most + 1).map((index) => index - DELAY.most);
  return [
    ...delays.map((bins) => candidate(delayed(start, bins), Math.abs(bins) * Math.log(DELAY.odds))),
    ...[-1, 0].map((factor) => candidate(scaled(start, factor), Math.log(CHANGE.betweenSittings))),
  ];
}

/** Averages over the strengths at which a batch may show a candidate's response, and gives the candidate after it. */
function weigh(basis: Basis, { known, logOdds, away }: Candidate, batch: ResponseSum, projectedBatch: ResponseSum) {
  const before = projected(basis, known);
  const past = given(basis, before);
  const { mean, logEvidence, probabilities } = modelAverage([
    { mean: past.mean, logEvidence: logOdds + Math.log(away) },
    ...STRENGTHS.map(({ strength, chance }) => {
      const both = given(basis, added(before, projectedBatch, strength));
      const logPrior = logOdds + Math.log((1 - away) * chance);
      return { mean: both.mean, logEvidence: logPrior + both.logEvidence - past.logEvidence };
    }),
  ]);
  const [wasAway, ...chances] = probabilities;
  const moment = (power: number) => sum(STRENGTHS.map(({ strength }, index) => chances[index] * strength ** power));
  return { mean, logEvidence, wasAway, known: atMost(added(known, batch, moment(1), moment(2)), MOST_TARGETS) };
}

/**
 * Estimates this child's response r by Bayesian model averaging over a few candidates for what it has been so far. The
 * latest batch of targets shows s r, for a strength s of 0, 0.5 or 1, and multiplies a candidate's odds by
 *   Σₛ P(s) p(past, batch | s) / p(past).
 * So a batch with no response in it teaches nothing, and one that clearly shows another response overrules the past.
 */
export function createResponseEstimate(start: ResponseSum) {
  const nothing = scaled(start, 0);
  let candidates = candidatesFrom(atMost(start, HEAD_START));
  let [batch, unexplained] = [nothing, nothing];

  /** The likeliest comes first. */
  function weighed(basis: Basis) {
    const projectedBatch = projected(basis, batch);
    return candidates
      .map((one) => weigh(basis, one, batch, projectedBatch))
      .sort((one, other) => other.logEvidence - one.logEvidence);
  }

  function settle(basis: Basis): void {
    const all = weighed(basis);
    const { probabilities } = modelAverage(all);
    const [best] = all;
    unexplained = atMost(scaled(added(unexplained, batch), best.wasAway), MOST_UNEXPLAINED);
    batch = nothing;
    const kept = all.map(({ known, wasAway }, index) => ({
      known,
      logOdds: Math.log(probabilities[index]),
      away: wasAway * AWAY.afterAway + (1 - wasAway) * AWAY.afterAttending,
    }));
    const changed = [-1, 0].map((factor) => {
      const left = scaled(best.known, factor);
      const known = added(left, unexplained);
      const [both, alone] = [known, left].map((one) => given(basis, projected(basis, one)).logEvidence);
      return candidate(known, Math.log(CHANGE.betweenBatches) + both - alone);
    });
    candidates = [...kept.filter((_, index) => probabilities[index] > NEGLIGIBLE), ...changed];
  }

  return {
    settled: (basis: Basis): ResponseSum => weighed(basis)[0].known,
    expected: (basis: Basis): Float64Array => modelAverage(weighed(basis)).mean,
    learn(basis: Basis, response: Wave, weight: number): void {
      batch = added(batch, scaled({ total: response, targets: 1 }, weight));
      if (batch.targets >= BATCH) settle(basis);
    },
    dropBatch(): void {
      batch = nothing;
    },
  };
}
