import { decoders } from '../../bci/decoders';
import type { Epoch } from '../../bci/epoch';
import { upright } from '../../session/polarity';
import type { SessionRecord } from '../../session/record';
import { feedRecord } from '../../session/station/feed-record';
import { epochReader, type FlashReader, feedReaders } from '../../session/station/session-epochs';

/** Reports measure every session in one way, whichever decoder gave its points. */
export const YARDSTICK = 'pz-svm';
export const yardstick = decoders[YARDSTICK];

/** Each trial's epochs, the right way up and in the order of its flashes. The last are missing where the signal broke off. */
export function epochsByTrial(record: SessionRecord): Map<number, Epoch[]> {
  const { source } = record.header;
  const trials = new Map<number, Epoch[]>();
  if (!source) return trials;
  const cutFrom = (sample: number): FlashReader =>
    feedReaders(source, sample, [
      epochReader(source, YARDSTICK, (epoch) => trials.get(epoch.flash.trial)?.push(epoch)),
    ]);
  let reader = cutFrom(0);
  feedRecord(upright(record), {
    samples: (chunk) => reader.push(chunk),
    event(event) {
      if (event.type === 'trial-start') trials.set(event.trial, []);
      if (event.type === 'recording') reader = cutFrom(event.sample);
      if (event.type !== 'stimulus' || event.sample === null) return;
      const { sample, stimulus, trial, target } = event;
      reader.mark({ sample, stimulus, trial, target });
    },
  });
  return trials;
}
