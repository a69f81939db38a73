import { clamp } from '../common/numbers';
import { games } from '../games';
import { type Adjustment, atLevel } from '../games/game';
import { stimuliMs } from '../games/round';
import { kindOf } from './kind';
import { type Adaptation, type Block, type Programme, sampleRound, trialMs } from './programme';

/** The shortest trials that every game allows. */
export const FEWEST_REPETITIONS = 2;
const WANTED_SHARE_RIGHT = 0.75;
/** Levels moved for a share of right answers that is off by one: a perfect stretch climbs a level and a quarter. */
const GAIN = 5;
/** With fewer questions than this to go by, the level moves less, or one slip would cost several. */
const FULL_EVIDENCE = 4;

export const withinLimits = (level: number, { lowestLevel, highestLevel }: Adaptation): number =>
  clamp(level, lowestLevel, highestLevel);

/** Follows the answers alone: the decoder's verdicts are too noisy to steer by. */
export const nextLevel = (level: number, right: number, asked: number, limits: Adaptation): number =>
  withinLimits(
    Math.round(10 * (level + GAIN * Math.min(1, asked / FULL_EVIDENCE) * (right / asked - WANTED_SHARE_RIGHT))) / 10,
    limits,
  );

/** How much of the programme's distraction plan a level gets, up to all of it. */
export const distractionIntensity = (level: number, { leastDistraction }: Adaptation): number =>
  atLevel(level, leastDistraction, 1);

/** The pace and length that a block's rounds get for a child of this pace. */
export function pacing(
  { childPace, longestFlashingSeconds }: Programme,
  block: Block,
  childPaceMs: number,
): Adjustment {
  const paceMs = childPace ? childPaceMs : undefined;
  if (!longestFlashingSeconds) return { paceMs };
  const round = sampleRound(block, { paceMs });
  if (round?.kind !== 'trial') return { paceMs };
  const fitting = Math.floor((round.repetitions * 1000 * longestFlashingSeconds) / stimuliMs(round));
  return fitting < round.repetitions ? { paceMs, repetitions: Math.max(FEWEST_REPETITIONS, fitting) } : { paceMs };
}

/** A round of the story has a choice, one question and a leap. */
const AROUND_A_WAKING_MS = 20_000;

const roundMs = (programme: Programme, block: Block, adjustment?: Adjustment): number =>
  trialMs(block, adjustment) +
  (kindOf(programme).wakes && games[block.game].wakes ? AROUND_A_WAKING_MS : games[block.game].aroundMs);

/** About how long a block takes, and at most where its game ends by itself. */
export const blockMs = (programme: Programme, block: Block): number =>
  block.rounds * roundMs(programme, block, pacing({ ...programme, childPace: false }, block, 0));

/** Where a slower pace makes rounds longer, a child plays fewer of them in about the same time. */
export function roundsAtPace(programme: Programme, block: Block, paceMs: number): number {
  if (!programme.childPace) return block.rounds;
  const fitting = blockMs(programme, block) / roundMs(programme, block, pacing(programme, block, paceMs));
  return clamp(Math.round(fitting), 1, block.rounds);
}
