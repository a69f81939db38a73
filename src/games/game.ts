import type { z } from 'zod';
import type { Random } from '../common/random';
import type { AnyPicture } from './art';
import type { Outcome, Round } from './round';
import type { Scenery, Species } from './species';

export const LEVELS = { lowest: 1, first: 4, highest: 10 } as const;

/** Below level 2 the story's rounds are shorter, show fewer pictures, and ask the easiest question. */
export const isFloor = (level: number = LEVELS.first): boolean => level < LEVELS.lowest + 1;

/** A round on the floor has this share of its repetitions. */
const FLOOR_LENGTH = 0.6;

export const repetitionsAt = (level: number | undefined, usual: number, fewest: number): number =>
  isFloor(level) ? Math.max(fewest, Math.round(FLOOR_LENGTH * usual)) : usual;

/** The pace that a child's own is measured against. */
export const USUAL_PACE_MS = 200;

/** A setting's value at a level, on the line from its easiest value to its hardest. */
export function atLevel(level: number, easiest: number, hardest: number): number {
  const share = (level - LEVELS.lowest) / (LEVELS.highest - LEVELS.lowest);
  // In this form the ends are exact, so that rounding never takes a setting past its limit.
  return (1 - share) * easiest + share * hardest;
}

/** Who and what a round of the story shows. None of it may change when a target appears. */
export interface Cast {
  sleeper: Species;
  /** Enough to fill any grid: the habitat's other animals first, then visitors. */
  others: Species[];
  scenery: readonly Scenery[];
}

export interface TrialContext {
  /** Present in the story. */
  cast?: Cast;
  level?: number;
  random: Random;
  colourBlind: boolean;
  /** How the block's earlier rounds went. A game keeps no state of its own, so a session can go on after a crash. */
  past: Outcome[];
  /** The same through a block, for what lasts over its rounds. */
  seed: number;
  /** `none` without EEG, `failed` where the decoder could not be calibrated. */
  decoder: 'none' | 'learning' | 'ready' | 'failed';
  /** A ring will show where the target is. Without one the story marks it plainly. */
  ringed?: boolean;
  /** How many units of a slide span one degree, seen from the child's seat. */
  unitsPerDegree: number;
}

/** What the session may change about a programme's settings. */
export interface Adjustment {
  level?: number;
  paceMs?: number;
  repetitions?: number;
}

interface Count {
  done: number;
  of: number;
}

/** Why a game does not read some of its settings: the story draws it otherwise, or another setting rules them out. */
type Ignored<Settings> = Partial<Record<keyof Settings, 'story' | 'protocol'>>;

interface GameDefinition<Settings> {
  name(): string;
  icon: AnyPicture;
  settings: z.ZodType<Settings>;
  adjust?(settings: Settings, adjustment: Adjustment): Settings;
  ignores?(settings: Settings, inStory: boolean): Ignored<Settings>;
  /** For a game that spells a setting, one letter a round: how many letters it has. */
  spells?(settings: Settings): Partial<Record<keyof Settings, number>>;
  /** The block's next round, or null once the game is over. */
  trial(settings: Settings, context: TrialContext): Round | null;
  /** Where a child thinks of many rounds as one, such as a puzzle: how many of those are over, and of how many. */
  count?(settings: Settings, past: Outcome[]): Count;
  /** Whether it has levels. */
  adapts?: boolean;
  /** Whether, given a cast, its rounds wake an animal. */
  wakes?: boolean;
  /** What a round takes besides its stimuli, in ms: the cue, the questions and the stars. */
  aroundMs: number;
  /** The P300 of a simulated player, against that of a plain oddball. A game without flashes has none. */
  simulatedP300?: { delayMs: number; gain: number };
}

export interface Game
  extends Omit<GameDefinition<Record<string, unknown>>, 'adjust' | 'ignores' | 'spells' | 'trial' | 'count'> {
  adjusted(settings: unknown, adjustment: Adjustment): Record<string, unknown>;
  ignores(settings: unknown, inStory: boolean): Ignored<Record<string, unknown>>;
  spells(settings: unknown): Partial<Record<string, number>>;
  count(settings: unknown, past: Outcome[]): Count | undefined;
  trial(settings: unknown, adjustment: Adjustment, context: TrialContext): Round | null;
}

/** Hides a game's own type of settings, so that all games fit one list. Adjusted settings are checked like any others. */
export function defineGame<Settings extends Record<string, unknown>>({
  adjust = (same) => same,
  ignores = () => ({}),
  spells = () => ({}),
  trial,
  count,
  ...game
}: GameDefinition<Settings>): Game {
  const adjusted = (settings: unknown, adjustment: Adjustment): Settings =>
    game.settings.parse(adjust(game.settings.parse(settings), adjustment));
  return {
    ...game,
    adjusted,
    ignores: (settings, inStory) => ignores(game.settings.parse(settings), inStory),
    spells: (settings) => spells(game.settings.parse(settings)),
    count: (settings, past) => count?.(game.settings.parse(settings), past),
    trial: (settings, adjustment, context) =>
      trial(adjusted(settings, adjustment), { ...context, level: adjustment.level }),
  };
}

/** Whether a decoder has anything to learn from it. */
export const evokesP300 = (game: Game): boolean => game.simulatedP300 !== undefined;
