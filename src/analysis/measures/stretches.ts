import { mean, range } from '../../common/numbers';
import { type Display, eventsOf, type SessionEvent } from '../../session/protocol';
import { SOONEST_PRESS_MS } from '../../session/rounds/stretch';
import { followHead } from './head';

/** The head's speed is sampled at these steps, which span the shortest time that a picture lasts. */
const HEAD = { everyMs: 200, times: 6 };

/** One picture of the go/no-go test, and what the child did. */
export interface Answered {
  go: boolean;
  /** From the frame that drew it. Null where no press answered it. */
  pressMs: number | null;
  /** Whether a press came too soon to be an answer. */
  early: boolean;
  /** Degrees a second. Null where the head was not followed. */
  movement: number | null;
}

export interface PlayedStretch {
  distracted: boolean;
  display: Display;
  pictures: Answered[];
}

/** The stretches that ran to their end. One that a pause or a crash broke was played again. */
export function stretchesOf(events: SessionEvent[]): PlayedStretch[] {
  const headAt = followHead(eventsOf(events, 'pose'));
  const finished: PlayedStretch[] = [];
  let running: PlayedStretch | null = null;
  for (const event of events) {
    if (event.type === 'stretch') running = { distracted: event.distracted, display: event.display, pictures: [] };
    if (!running) continue;
    const latest = running.pictures.at(-1);
    if (event.type === 'picture') {
      const speeds = range(HEAD.times).flatMap((step) => headAt(event.time + step * HEAD.everyMs).movement ?? []);
      const movement = speeds.length > 0 ? mean(speeds) : null;
      running.pictures.push({ go: event.go, pressMs: null, early: false, movement });
    } else if (event.type === 'press' && latest) {
      if (event.afterMs < SOONEST_PRESS_MS) latest.early = true;
      else latest.pressMs ??= event.afterMs;
    } else if (event.type === 'round-end') {
      finished.push(running);
      running = null;
    }
  }
  return finished;
}
