import type { EventOf, SessionEvent, StageMessage } from './protocol';

export interface Tally {
  points: number;
  /** The part of the points that was earned from EEG. */
  attentionPoints: number;
  sparks: number;
  /** Freed in the story. */
  animals: number;
  stars: number;
  rounds: number;
  /** Right answers in a row. */
  streak: number;
  bestStreak: number;
  answers: { right: number; asked: number };
  /** Batches, under their name in `report --json`. An unclear one had too poor a signal to judge, and never counts against the child. */
  blocks: { rewarded: number; missed: number; unclear: number };
}

export const emptyTally = (): Tally => ({
  points: 0,
  attentionPoints: 0,
  sparks: 0,
  animals: 0,
  stars: 0,
  rounds: 0,
  streak: 0,
  bestStreak: 0,
  answers: { right: 0, asked: 0 },
  blocks: { rewarded: 0, missed: 0, unclear: 0 },
});

/** The events that earn points for attention. */
const isFromEeg = (event: SessionEvent | StageMessage): event is EventOf<'verdict' | 'spark'> =>
  event.type === 'verdict' || event.type === 'spark';

export function count(tally: Tally, event: SessionEvent | StageMessage): Tally {
  if (event.type === 'answer' && event.worth > 0) {
    const right = event.given === event.right;
    tally.answers.asked++;
    tally.answers.right += Number(right);
    tally.points += right ? event.worth : 0;
    tally.streak = right ? tally.streak + 1 : 0;
    tally.bestStreak = Math.max(tally.bestStreak, tally.streak);
  } else if (isFromEeg(event)) {
    if (event.type === 'spark') tally.sparks++;
    else tally.blocks[event.evidence === null ? 'unclear' : event.rewarded ? 'rewarded' : 'missed']++;
    tally.points += event.points;
    tally.attentionPoints += event.points;
  } else if (event.type === 'wake') tally.animals += Number(event.freed);
  else if (event.type === 'round-end') {
    tally.rounds++;
    tally.stars += event.stars + Number(event.attentionStar);
  }
  return tally;
}

export const tallyOf = (events: (SessionEvent | StageMessage)[]): Tally => events.reduce(count, emptyTally());
