import type { Progress } from './player';
import type { EventOf, SessionEvent, StageMessage } from './protocol';
import { courseAfter } from './progress/course';
import { courseSchema } from './progress/schema';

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

/** A child's progress after these events. What simulated EEG earned is not theirs to keep. */
export function progressAfter(before: Progress, events: (SessionEvent | StageMessage)[], simulated: boolean): Progress {
  const after = { ...before, levels: { ...before.levels }, practised: [...before.practised] };
  const tally = emptyTally();
  for (const event of events) {
    if (event.type === 'practised') after.practised.push(event.game);
    if (event.type === 'round-end' && event.nextLevel !== null) after.levels[event.game] = event.nextLevel;
    if (simulated && isFromEeg(event)) continue;
    count(tally, simulated && event.type === 'round-end' ? { ...event, attentionStar: false } : event);
  }
  // A false start is no step on the course, so the story is still told next time.
  const played = events.some(({ type }) => type === 'wake' || type === 'round-end');
  if (!simulated && played && events.some(({ type }) => type === 'habitat'))
    after.course = courseAfter(before.course ?? courseSchema.parse({}), events);
  after.stars += tally.stars;
  after.bestPoints = Math.max(before.bestPoints, tally.points);
  after.bestStreak = Math.max(before.bestStreak, tally.bestStreak);
  return after;
}
