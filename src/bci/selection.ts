import type { Epoch } from './epoch';
import { createEvidence, logMean } from './maths/bayes-factor';
import type { Model } from './model';
import { mostAreGone } from './rejection';
import { rankEpoch } from './score';
import { expectedSeparation, LOG_SURE_ODDS } from './sureness';

const SURE_PROBABILITY = 0.95;
/** The odds, before any flash, that the child attends to none of the options. */
const PRIOR_ODDS_OF_NOBODY = 1 / 9;

export interface Selection {
  /** The index of the likeliest option. */
  option: number;
  /** The probability that the child attends to this option, rather than to another or to none. */
  probability: number;
  /** Whether to stop. It may be asked after every flash. */
  sure: boolean;
  /** How many epochs were added, clean or not. */
  flashes: number;
}

export interface Selector {
  add(epoch: Epoch): void;
  best(): Selection;
}

/** Gathers one selection's evidence. `options` lists, for each option, the stimuli that light it. Labels are never read. */
export function createSelector(model: Model, options: number[][]): Selector {
  const separation = expectedSeparation(model);
  const evidence = options.map(() => createEvidence(separation));
  let clean = 0;
  let flashes = 0;

  return {
    add(epoch) {
      flashes++;
      const rank = rankEpoch(model, epoch);
      if (rank === null) return;
      clean++;
      for (const [option, stimuli] of options.entries())
        evidence[option].add(rank, stimuli.includes(epoch.flash.stimulus));
    },
    best() {
      const factors = evidence.map((option) => option.logBayesFactor());
      const highest = Math.max(...factors);
      const anybody = logMean(factors);
      const probability =
        Math.exp(highest - anybody) / options.length / (1 + PRIOR_ODDS_OF_NOBODY * Math.exp(-anybody));
      const trusted = model.usable && !mostAreGone(clean, flashes);
      const sure = trusted && anybody >= LOG_SURE_ODDS && probability >= SURE_PROBABILITY;
      return { option: factors.indexOf(highest), probability, sure, flashes };
    },
  };
}
