import type { Averages } from '../bci/averages';
import { rehearse } from '../eeg/simulator/play';
import type { SessionEvent, StationMessage, Untimed } from '../session/protocol';
import type { Recorder } from '../session/record';
import type { Chunk } from '../session/source';
import { createDecoding, type DecodingSetup } from '../session/station/decoding';
import type { Kept } from '../session/station/kept';
import { loadLanguage } from '../text';

const AVERAGES_EVERY_MS = 400;

/** All goes through one listener, which keeps it in order. */
export type DecoderNews = { message: Untimed<StationMessage> } | { averages: Averages } | { kept: Kept };

/** What the decoding worker offers. It keeps filtering, scoring and training off the thread that draws the stimuli. */
export class DecodingWorker {
  private decoding?: Recorder;
  readonly rehearse = rehearse;
  readonly loadLanguage = loadLanguage;

  start(setup: DecodingSetup, tell: (news: DecoderNews) => void): void {
    const decoding = createDecoding(
      setup,
      (message) => tell({ message }),
      (kept) => tell({ kept }),
    );
    this.decoding = decoding;
    setInterval(() => tell({ averages: decoding.averages }), AVERAGES_EVERY_MS);
  }

  samples(chunk: Chunk): void {
    this.decoding?.samples(chunk);
  }

  event(event: SessionEvent): void {
    this.decoding?.event(event);
  }
}
