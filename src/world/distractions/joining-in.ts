import { SEATS } from '../layout';
import { turnTo } from '../people/gestures';
import type { PersonPose } from '../people/person';
import type { Distraction, RoomState } from '../room-state';
import type { Vec3 } from '../solid';
import { during } from './curve';
import { type Kind, type Moment, signOf } from './kind';
import { follow, playingNow } from './moment';

const TURN_SECONDS = 0.35;
/** Nobody notices at once, and not all together. */
const reactionSeconds = (seat: number): number => 0.3 + 0.05 * ((seat * 3) % 5);

/** Makes a function that adds a classmate's reaction to the visible distractions to their pose. It overwrites `moment`. */
export function createJoiningIn(kinds: readonly Kind[], moment: Moment) {
  const sights = kinds.map(() => ({ of: undefined as Distraction | undefined, at: [0, 0, 0] as Vec3 }));

  /** They look at one spot and hold still, since a head that followed would be redrawn on every frame. */
  function sightOf(index: number, playing: Distraction): Vec3 {
    const sight = sights[index];
    if (sight.of !== playing) {
      sight.of = playing;
      sight.at = kinds[index].source(follow(moment, kinds[index], playing, playing.startMs + playing.durationMs / 2));
    }
    return sight.at;
  }

  const causes = ({ role }: Kind, { side }: Distraction, seat: number): boolean =>
    !!role?.seats.includes(seat) && SEATS[seat][0] * signOf(side) > 0;

  return (pose: PersonPose, { distractions, time }: RoomState, seat: number): void => {
    if (distractions.length === 0) return;
    for (let index = 0; index < kinds.length && !moment.reducedMotion; index++) {
      const kind = kinds[index];
      const playing = playingNow(distractions, kind, 'seen');
      if (!playing || causes(kind, playing, seat)) continue;
      const at = sightOf(index, playing);
      const { seconds } = follow(moment, kind, playing, time);
      const looking = during(seconds, reactionSeconds(seat), kind.seconds, TURN_SECONDS);
      turnTo(pose, at[0] - SEATS[seat][0], at[2] - SEATS[seat][2], looking);
    }
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const playing = playingNow(distractions, kind, 'seen');
      if (playing && causes(kind, playing, seat)) kind.role?.play(pose, follow(moment, kind, playing, time), seat);
    }
  };
}
