import type { Step, Timed } from '../round';
import type { Choice, Slide } from '../slide';

/** Something to answer while it lasts, in a stream that never stops. */
export interface WatchTarget {
  waitMs: number;
  lastsMs: number;
  right: string;
  strength: number;
  /** What a simulated player does about it. */
  simulated: { value: string; afterMs: number };
}

/** A round of watching a stream for targets. */
export interface TargetWatch extends Timed {
  kind: 'target-watch';
  phase: string;
  /** Empty after the block's first round. */
  lesson: Step[];
  intro: Step;
  choices: Choice[];
  signals: WatchTarget[];
  stepMs: number;
  /** Moves the stream on by one step. */
  step(signal: WatchTarget | null): Slide;
  /** What the teacher says, in practice. */
  remarks?: Record<'hit' | 'wrong' | 'miss' | 'early', string>;
}

declare module '../round' {
  interface RoundKinds {
    'target-watch': TargetWatch;
  }
}
