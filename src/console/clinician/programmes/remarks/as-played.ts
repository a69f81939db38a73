import { range } from '../../../../common/numbers';
import { seededRandom } from '../../../../common/random';
import { games } from '../../../../games';
import type { Adjustment } from '../../../../games/game';
import { type Outcome, type Round, stimuliMs } from '../../../../games/round';
import { FEWEST_REPETITIONS, pacing, roundsAtPace } from '../../../../session/adaptation';
import { kindOf } from '../../../../session/kind';
import { PACE_MS } from '../../../../session/player';
import { type Block, MOST_ROUNDS, type Programme, sampleRound } from '../../../../session/programme';

const CHILDRENS_PACES = range(1 + (PACE_MS.slowest - PACE_MS.fastest) / PACE_MS.step).map(
  (steps) => PACE_MS.fastest + steps * PACE_MS.step,
);

/** What a programme makes of a block, over all the paces that a child can have. */
export interface AsPlayed {
  adjustments: Adjustment[];
  /** How long a round's stimuli run. */
  shortestMs: number;
  longestMs: number;
  fewestRounds: number;
  kind: Round['kind'] | undefined;
  /** The EEG picks an option, and there is no ring. */
  selects: boolean;
  /** After how many rounds the game ends by itself, if every pick is right and if none is. */
  ends: { best: number; worst: number };
  /** Whether some round asks for the decoder to be fitted. */
  saysWhen: boolean;
}

function roundAfter({ game, settings }: Block, rounds: number, right: boolean | null): Round | null {
  const past = Array<Outcome>(rounds).fill({ right, picked: null, unsure: false, rightAfter: [] });
  const context = { random: seededRandom(0), seed: 0, colourBlind: false, past, unitsPerDegree: 1 };
  const decoder = right === null ? 'learning' : 'ready';
  return games[game].trial(settings, { repetitions: FEWEST_REPETITIONS }, { ...context, decoder });
}

function endOf(block: Block, right: boolean): number {
  if (roundAfter(block, MOST_ROUNDS, right)) return Infinity;
  let [goesOn, over] = [0, MOST_ROUNDS];
  while (over - goesOn > 1) {
    const middle = Math.floor((goesOn + over) / 2);
    if (roundAfter(block, middle, right)) goesOn = middle;
    else over = middle;
  }
  return over;
}

function saysWhen(block: Block): boolean {
  for (const played of range(block.rounds)) {
    const round = roundAfter(block, played, null);
    if (round?.kind !== 'trial') return false;
    if (round.calibrates) return true;
  }
  return false;
}

function workOut(programme: Programme, block: Block): AsPlayed {
  const paces = programme.childPace ? CHILDRENS_PACES : [PACE_MS.usual];
  const adjustments = paces.map((paceMs) => pacing(programme, block, paceMs));
  const rounds = adjustments.map((adjustment) => sampleRound(block, adjustment));
  const lengths = rounds.map((round) => (round ? stimuliMs(round) : 0));
  const [first] = rounds;
  return {
    adjustments,
    shortestMs: Math.min(...lengths),
    longestMs: Math.max(...lengths),
    fewestRounds: Math.min(...paces.map((paceMs) => roundsAtPace(programme, block, paceMs))),
    kind: first?.kind,
    selects: first?.kind === 'trial' && !!first.selection,
    ends: { best: endOf(block, true), worst: endOf(block, false) },
    saysWhen: kindOf(programme).learning.fits === 'when-told' && saysWhen(block),
  };
}

let known = new Map<string, AsPlayed>();

/** For each block. It takes dozens of sample rounds, so a block that the last keystroke left alone is not done again. */
export function asPlayed(programme: Programme): AsPlayed[] {
  const { childPace, longestFlashingSeconds } = programme;
  const entries = programme.blocks.map((block): [string, AsPlayed] => {
    const { game, settings, rounds } = block;
    const key = JSON.stringify([game, settings, rounds, childPace, longestFlashingSeconds, kindOf(programme)]);
    return [key, known.get(key) ?? workOut(programme, block)];
  });
  known = new Map(entries);
  return entries.map(([, played]) => played);
}
