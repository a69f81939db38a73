import { clamp } from '../../common/numbers';
import type { Distraction } from '../room-state';
import type { Kind, Moment } from './kind';

export const emptyMoment = (reducedMotion: boolean, onMonitor = true): Moment => ({
  seconds: 0,
  strength: 0,
  side: 'left',
  reducedMotion,
  variant: 0,
  onMonitor,
});

/** Sets `moment` to where a playing distraction is at a session time. One cut short plays all its parts, faster. */
export function follow(moment: Moment, kind: Kind, playing: Distraction, time: number): Moment {
  moment.seconds = kind.seconds * clamp((time - playing.startMs) / playing.durationMs, 0, 1);
  moment.strength = playing.strength;
  moment.side = playing.side;
  // Start times fall on frames and so share factors. Hashing them spreads the variants evenly.
  moment.variant = Math.imul(playing.startMs, 0x9e3779b1) >>> 20;
  return moment;
}

/** The distraction of a kind that is reaching one sense now, if any. It allocates nothing. */
export function playingNow(all: readonly Distraction[], kind: Kind, sense: 'seen' | 'heard'): Distraction | undefined {
  for (let i = all.length - 1; i >= 0; i--) if (all[i].kind === kind.name && all[i][sense]) return all[i];
  return undefined;
}
