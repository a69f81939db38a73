import { seededRandom, wholeBetween } from '../../common/random';
import type { Programme } from '../../session/programme';
import { progressAfter } from '../../session/progress/fold';
import type { SessionRecord } from '../../session/record';
import { type PlayOptions, play, simulatedPlayer } from './play';

/** A Monday morning. Fixed, so that one seed always gives the same course. */
const FIRST_DAY = Date.UTC(2026, 0, 5, 9);
const DAY_MS = 86_400_000;

/** On Mondays, Wednesdays and Fridays. */
const startOf = (day: number): string =>
  new Date(FIRST_DAY + (7 * Math.floor(day / 3) + 2 * (day % 3)) * DAY_MS).toISOString();

/**
 * One simulated child's first sessions, each starting from the progress and the models that the last one left.
 * The first is the session that `play` gives. `optionsOn` says how the child is on a day, counted from 0.
 */
export function* playCourse(
  programme: Programme,
  days: number,
  optionsOn: (day: number) => PlayOptions,
): Generator<SessionRecord> {
  const store: PlayOptions['store'] = new Map();
  let player = simulatedPlayer();
  for (let day = 0; day < days; day++) {
    const options = optionsOn(day);
    const later = { day: `day ${day}`, sessionSeed: wholeBetween(seededRandom(options.seed, 'day', day), 0, 2 ** 31) };
    const { header, ...rest } = play(programme, { ...(day > 0 && later), player, store, ...options });
    player = { ...player, progress: progressAfter(header, rest.events) };
    yield { ...rest, header: { ...header, startedAt: startOf(day) } };
  }
}
