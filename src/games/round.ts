import type { Box, Point, Slide } from './slide';
import type { Hat } from './wardrobe';

/** A slide, and what the teacher says about it. */
export interface Step {
  slide: Slide;
  line: string;
}

export interface Question extends Step {
  kind: string;
  /** The value of the right choice. */
  right: string;
  points: number;
  /** The slide again, showing what was really there. */
  reveal: Slide;
}

interface Stimulus {
  /** Which row, column or picture, from 1. */
  stimulus: number;
  /** Null where the child alone knows the target. */
  target: boolean | null;
  slide: Slide;
}

/** How a selection went. */
export interface Outcome {
  /** Null where nothing was decided, as in calibration. */
  right: boolean | null;
  /** The option that was picked. Null where the decoder was not sure, or did not choose. */
  picked: number | null;
  /** The decoder looked, and was never sure. */
  unsure: boolean;
  /** Whether the decoder would have been right after one repetition, after two, and so on. */
  rightAfter: boolean[];
}

/** Makes a trial one in which the EEG picks one of several options. */
interface Selection {
  /** The stimuli that light each option. */
  options: number[][];
  target: number;
  /** For picking the target. Zero where the child is to get no feedback. */
  points: number;
  /** What the child is then shown, and the stars that it brings. */
  feedback(outcome: Outcome): { steps: Step[]; stars: number };
}

/** A round of flashes. */
export interface Trial {
  kind: 'trial';
  /** The part of a paper's protocol that it belongs to. */
  phase?: string;
  /** Shown before a child's first, practice trial. */
  lesson: Step[];
  /** The kind of its question, with a worked example for a child who has not met it. */
  rule?: { name: string; example: Step };
  /** Waits for the child to start the trial, by its slide's one choice. */
  begin?: Step;
  cue: Step & { leastMs?: number };
  /** Shown before, between and after the stimuli. */
  rest: Slide;
  /** What the ring goes round: the target, where it is in plain view and stays put. By default, the whole board. */
  ringAround?: Box;
  /** Makes the ring a circle that rides on one of the moving bodies. */
  ringRides?: number;
  /** In the story: the last hat that the target wore. */
  wore?: Hat;
  stimuli: Stimulus[];
  repetitions: number;
  /** From one onset to the next. */
  paceMs: number;
  /** How long a stimulus stays. Equal to the pace where one follows another with no rest. */
  litMs: number;
  questions: Question[];
  selection?: Selection;
  /** Where the programme leaves calibration to the game: first fit the decoder on all its trials so far. */
  calibrates?: boolean;
  /** For a game whose sizes are angles: the share of them that fitted on the projector. */
  angleShare?: number;
  /** The places of the things that items ride on, at a time that never goes back. A new list whenever they have moved. */
  bodiesAt?(ms: number): Point[];
}

export interface Timed {
  /** How long its stimuli run. */
  stimuliMs: number;
}

/** A game that has a kind of round of its own adds it here from its folder. `session/rounds` plays each kind. */
export interface RoundKinds {
  trial: Trial;
}
export type Round = RoundKinds[keyof RoundKinds];

export const stimuliMs = (round: Round): number =>
  round.kind === 'trial' ? round.stimuli.length * round.paceMs : round.stimuliMs;
