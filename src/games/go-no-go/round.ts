import type { Step, Timed } from '../round';
import type { Choice, Slide } from '../slide';

/** A picture of a go/no-go test, and the time from its onset to the next. */
export interface GoPicture {
  go: boolean;
  lastsMs: number;
}

/** A part of a go/no-go test. The next follows with no gap. */
export interface Stretch extends Timed {
  kind: 'stretch';
  /** From 0. */
  number: number;
  distracted: boolean;
  /** These three come before the first stretch. */
  lesson: Step[];
  practice: GoPicture[];
  remark(go: boolean, pressed: boolean): Step;
  choices: Choice[];
  pictures: GoPicture[];
  shownMs: number;
  slides: Record<'rest' | 'go' | 'noGo', Slide>;
}

declare module '../round' {
  interface RoundKinds {
    stretch: Stretch;
  }
}
