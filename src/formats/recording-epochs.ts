import { type DecoderName, decoders } from '../bci/decoders';
import type { Epoch, Flash } from '../bci/epoch';
import { createEpochStream } from '../bci/epoch-stream';
import { createLearner, LEARNER_WINDOW_MS, type LearnerState, type Reading } from '../bci/learner';
import type { Recording } from './recording';

type Playable = Pick<Recording, 'rate' | 'channels' | 'flashes'>;
type Montage = { decoded: string[]; eog: string | null };
type Stream<Result> = { push(chunk: Float32Array[]): Result[]; mark(flash: Flash): Result[] };

/** Channels that are never asked for are never decoded. */
const usedChannels = ({ channels }: Playable, { decoded, eog }: Montage) =>
  channels.filter(({ name }) => name === eog || decoded.includes(name));

/** Plays a whole recording through the live path. Every flash gives a result: a gap, where the signal ends too soon. */
function* playThrough<Result>(stream: Stream<Result>, windowMs: number, { rate, channels, flashes }: Playable) {
  let played = 0;
  for (const flash of flashes) {
    yield* stream.push(channels.map(({ samples }) => samples.subarray(played, flash.sample)));
    played = flash.sample;
    yield* stream.mark(flash);
  }
  yield* stream.push(channels.map(({ samples }) => samples.subarray(played)));
  const silence = new Float32Array(Math.ceil((windowMs * rate) / 1000)).fill(NaN);
  yield* stream.push(channels.map(() => silence));
}

/** A decoder's epoch for each flash of a recording. */
export function recordingEpochs(
  recording: Playable,
  { decoder, ...montage }: Montage & { decoder: DecoderName },
): Generator<Epoch> {
  const { rate, flashes } = recording;
  const channels = usedChannels(recording, montage);
  const recipe = decoders[decoder];
  const stream = createEpochStream({ ...montage, recipe, rate, channels: channels.map(({ name }) => name) });
  return playThrough(stream, recipe.windowMs, { rate, channels, flashes });
}

/** The learner's reading of each flash of a recording, and what it knows at the end. */
export function recordingReadings(
  recording: Playable,
  options: Montage & { start?: LearnerState | null },
): { readings: Reading[]; state: LearnerState } {
  const { rate, flashes } = recording;
  const channels = usedChannels(recording, options);
  const learner = createLearner({ ...options, rate, channels: channels.map(({ name }) => name) });
  const readings = [...playThrough(learner, LEARNER_WINDOW_MS, { rate, channels, flashes })];
  return { readings, state: learner.state() };
}
