import type { Random } from '../../common/random';
import type { text } from '../../text';
import type { Figure, Pose } from '../figure';
import type { PersonPose } from '../people/person';
import type { Vec3 } from '../solid';
import type { Clip } from './synth/clip';

export type KindName = keyof typeof text.distractions.names;
export type Side = 'left' | 'right';
/** What mostly draws the child to it: a sight, a noise, or other people. Reports pool the kinds of a group. */
export type KindGroup = 'seen' | 'heard' | 'people';
/** The usual choice comes first. */
export const SENSES = ['both', 'seen', 'heard'] as const;

/** One instant of one distraction. */
export interface Moment {
  /** From 0 to the kind's `seconds`. */
  seconds: number;
  /** From 0 to 1. */
  strength: number;
  side: Side;
  reducedMotion: boolean;
  /** A whole number that stays the same throughout, for choosing among looks. */
  variant: number;
  /** A monitor's view is narrower than a headset's, and from higher up. */
  onMonitor: boolean;
}

/** A figure that a distraction moves. Each pose starts from rest, and must not allocate. Two kinds may share a figure. */
export interface Puppet<Joint extends string = string> {
  figure: Figure<Joint>;
  play(pose: Pose<Joint>, moment: Moment): void;
  /** Its pose between distractions, which `play` starts from. Without this, the figure shows only while it plays. */
  rest?(pose: Pose<Joint>): void;
}

/** What classmates do to cause a distraction. Those of `seats` who sit on its side play it, and the rest turn to look. */
export interface Role {
  seats: readonly number[];
  /** The pose is seated, and may be part of the way through another role. */
  play(pose: PersonPose, moment: Moment, seat: number): void;
}

/** How scripts/make-sounds.ts makes a sound's file. */
export interface SoundRecipe {
  /** Of its loudest 400 ms, in LUFS. */
  loudness: number;
  /** `pitch` is near 1, and differs from take to take. */
  make(random: Random, pitch: number): Clip;
}

/** All that there is to know about one kind of distraction. */
export interface Kind {
  name: KindName;
  group: KindGroup;
  seconds: number;
  sides: readonly Side[];
  /** Where its sound comes from, in room coordinates. */
  source(moment: Moment): Vec3;
  sound: SoundRecipe;
  /** Empty if it has no figure of its own. */
  puppets: readonly Puppet[];
  role?: Role;
}

export const lengthMs = (kind: Kind): number => Math.round(1000 * kind.seconds);

/** The sign of x on that side. */
export const signOf = (side: Side): number => (side === 'left' ? -1 : 1);

/** A scale for gestures, from 0 to 1. */
export const liveliness = ({ strength, reducedMotion }: Moment): number =>
  (0.45 + 0.55 * strength) * (reducedMotion ? 0.35 : 1);
