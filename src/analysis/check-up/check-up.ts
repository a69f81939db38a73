import { STRETCHES } from '../../games/go-no-go';
import { kindsOn } from '../../session/distraction-plan';
import { kindOf } from '../../session/kind';
import type { Programme } from '../../session/programme';
import type { PlayedStretch } from '../measures/stretches';
import { type Figures, figuresOf } from './figures';

/** Beyond these shares the key or the lesson failed, and learning the rule later would pass for a gain. */
const MOST = { omissions: 0.75, falsePresses: 0.9 };

/** The figures of one sitting of the go/no-go test. */
export interface CheckUp {
  /** Sittings are compared only where this is the same: the display, the length and the distractions. */
  setup: string;
  /** Why it cannot be compared with any other. */
  flaw: 'unfinished' | 'offRule' | null;
  whole: Figures;
  early: number;
  /** Quiet, then distracted. */
  conditions: [Figures, Figures] | null;
  /** In the whole test each half is as much distracted as the other. */
  halves: [Figures, Figures] | null;
}

const over = (stretches: PlayedStretch[]): Figures => figuresOf(stretches.flatMap(({ pictures }) => pictures));

const split = (one: PlayedStretch[], other: PlayedStretch[]): [Figures, Figures] | null =>
  one.length > 0 && one.length === other.length ? [over(one), over(other)] : null;

function setupOf({ blocks }: Programme, stretches: PlayedStretch[]): string {
  const loads = blocks.map(({ game, rounds, distractions }) => [
    game,
    rounds,
    kindsOn(distractions).map(({ kind, settings: { strength, senses, atMs, perMinute } }) => [
      kind.name,
      strength,
      senses,
      atMs.length > 0 ? atMs : perMinute,
    ]),
  ]);
  return [[...new Set(stretches.map(({ display }) => display))], loads].join();
}

/** Null for a session with no finished stretch of the test. */
export function goNoGoOf(programme: Programme, stretches: PlayedStretch[]): CheckUp | null {
  if (stretches.length === 0) return null;
  const whole = over(stretches);
  const half = stretches.length / 2;
  const offRule = whole.omissions > MOST.omissions * whole.gos || whole.falsePresses > MOST.falsePresses * whole.noGos;
  return {
    setup: setupOf(programme, stretches),
    flaw: stretches.length < STRETCHES ? 'unfinished' : offRule ? 'offRule' : null,
    whole,
    early: stretches.flatMap(({ pictures }) => pictures).filter(({ early }) => early).length,
    conditions: split(
      stretches.filter(({ distracted }) => !distracted),
      stretches.filter(({ distracted }) => distracted),
    ),
    halves: half % 2 === 0 ? split(stretches.slice(0, half), stretches.slice(half)) : null,
  };
}

/** The test among other games is no check-up, and is never compared with one. */
export const checkUpOf = (programme: Programme, stretches: PlayedStretch[]): CheckUp | null =>
  kindOf(programme).flow === 'check-up' ? goNoGoOf(programme, stretches) : null;
