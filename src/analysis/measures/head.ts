import type { EventOf } from '../../session/protocol';

type Pose = EventOf<'pose'>;
type Head = NonNullable<Pose['head']>;

const AWAY_DEGREES = 25;
const LONGEST_GAP_MS = 1000;
/** A camera loses a face that turns far enough, so one that was last seen turned counts as turned for this long. */
const LOST_WHILE_AWAY_MS = 10_000;

export interface HeadState {
  /** Degrees a second: turning, plus shifting as seen from the screen. */
  movement: number | null;
  /** 100 while turned away, else 0. */
  away: number | null;
}

const isAway = ({ yaw, pitch }: Head): boolean => Math.hypot(yaw, pitch) > AWAY_DEGREES;

function degreesBetween(from: Head, to: Head): number {
  const shift = Math.atan2(Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z), Math.abs(from.z));
  const yaw = Math.abs(to.yaw - from.yaw) % 360;
  return Math.hypot(Math.min(yaw, 360 - yaw), to.pitch - from.pitch) + (shift * 180) / Math.PI;
}

/** Reads the head's state at times given in rising order. It is unknown where nobody was followed. */
export function followHead(poses: Pose[]): (time: number) => HeadState {
  let next = 0;
  let lastSeen: { time: number; head: Head } | null = null;
  return (time) => {
    for (; next < poses.length && poses[next].time <= time; next++) {
      const { head, time: seenAt } = poses[next];
      if (head) lastSeen = { time: seenAt, head };
    }
    if (!lastSeen) return { movement: null, away: null };
    const turned = isAway(lastSeen.head);
    if (!poses[next - 1].head || time - lastSeen.time > LONGEST_GAP_MS)
      return { movement: null, away: turned && time - lastSeen.time < LOST_WHILE_AWAY_MS ? 100 : null };
    const coming = poses[next];
    const gapMs = coming ? coming.time - lastSeen.time : Infinity;
    const known = coming?.head && gapMs <= LONGEST_GAP_MS ? coming.head : null;
    return { movement: known && (1000 * degreesBetween(lastSeen.head, known)) / gapMs, away: turned ? 100 : 0 };
  };
}
