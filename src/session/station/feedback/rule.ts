import type { Reading } from '../../../bci/learner';
import type { EventOf, Untimed } from '../../protocol';
import type { SourceInfo } from '../../source';
import type { FlashReader } from '../session-epochs';
import type { Emit } from '../station';

/** The one way from what the station measures to what the child is shown. */
export interface Feedback {
  /** For a rule that needs the signal itself, from this sample of the session on. It hears each flash before `flash` does. */
  readFrom?(firstSample: number): FlashReader;
  /** The learner's reading of a flash in a trial that earns sparks. Its sample counts from the session's start. */
  flash(reading: Reading, trial: EventOf<'trial-start'>): void;
  /** A calibrated decoder's verdict on a round or a batch. */
  verdict(measured: Untimed<EventOf<'verdict'>>): void;
}

/** What a rule gives to `show` (`meter`, `spark` and `verdict` messages) goes to the stage, and is what the log keeps. */
export type FeedbackRule = (show: Emit, session: { source: SourceInfo; seed: number }) => Feedback;
