import { type HabitatName, habitatNames } from '../world/habitats';
import type { Programme } from './programme';
import type { Role } from './protocol';

/** How the EEG comes to earn anything. */
export interface Learning {
  /** The learner gives sparks from the first flash, and a decoder only passes whole rounds. */
  sparks: boolean;
  /** What a round is for until its game has a decoder. */
  roleUntilReady: Role;
  /** When a decoder is fitted: after each round between two counts, when the game asks, at the end, or before the session. */
  fits: { least: number; most: number } | 'when-told' | 'at-the-end' | 'in-rehearsal';
}

/** All that depends on what sort of session a programme makes. Code asks this, and never a programme's flags. */
export interface SessionKind {
  /** The script that leads the child through it: see `play-session.ts`. */
  flow: 'games' | 'story' | 'demo' | 'check-up';
  /** It is the child's turn for the day and earns points. One that is not only measures them, and needs no EEG. */
  trains: boolean;
  /** The child sees points, stars and streaks. */
  showsScore: boolean;
  /** Its rounds wake animals, in a habitat. */
  wakes: boolean;
  /** Where it is always set. */
  habitat?: HabitatName;
  /** What it takes besides its rounds and breaks. */
  aroundMs: number;
  /** It starts by itself and explains little, for a visitor who watches a simulated child. */
  forVisitors: boolean;
  learning: Learning;
}

const FLOWS = {
  games: { trains: true, showsScore: true, wakes: false, aroundMs: 0 },
  story: { trains: true, showsScore: false, wakes: true, aroundMs: 160_000 },
  demo: { trains: true, showsScore: false, wakes: true, aroundMs: 45_000, habitat: habitatNames[0] },
  'check-up': { trains: false, showsScore: false, wakes: false, aroundMs: 0 },
};

function flowOf({ blocks, story, forVisitors }: Programme): SessionKind['flow'] {
  if (blocks.length > 0 && blocks.every(({ game }) => game === 'go-no-go')) return 'check-up';
  return story ? (forVisitors ? 'demo' : 'story') : 'games';
}

function learningOf({ calibration }: Programme): Learning {
  if (calibration.when === 'first-rounds') return { sparks: false, roleUntilReady: 'calibration', fits: calibration };
  return (
    {
      'while-playing': { sparks: true, roleUntilReady: 'scored', fits: { least: 1, most: Infinity } },
      told: { sparks: false, roleUntilReady: 'calibration', fits: 'when-told' },
      afterwards: { sparks: false, roleUntilReady: 'answers', fits: 'at-the-end' },
      beforehand: { sparks: false, roleUntilReady: 'answers', fits: 'in-rehearsal' },
    } as const
  )[calibration.when];
}

export function kindOf(programme: Programme): SessionKind {
  const [flow, learning] = [flowOf(programme), learningOf(programme)];
  return { flow, ...FLOWS[flow], learning, forVisitors: !!programme.forVisitors || learning.fits === 'in-rehearsal' };
}
