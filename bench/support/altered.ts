// Real recordings with one thing changed, to show what a result depends on.
import type { Flash } from '../../src/bci/epoch';
import { groupsOf } from '../../src/bci/examples';
import { between, gaussian, type Random, seededRandom } from '../../src/common/random';
import type { Recording } from '../../src/formats/recording';

export const flashesByTrial = ({ flashes }: Recording): Flash[][] => groupsOf(flashes, ({ trial }) => trial);

const withSamples = (recording: Recording, change: (samples: Float32Array) => Float32Array): Recording => ({
  ...recording,
  channels: recording.channels.map(({ name, kind, samples }) => ({ name, kind, samples: change(samples) })),
});

export const amplified = (recording: Recording, gain: number): Recording =>
  withSamples(recording, (samples) => samples.map((value) => gain * value));

export const upsideDown = (recording: Recording): Recording => amplified(recording, -1);

/** The brain answers each flash this much later, give or take an SD of `spreadMs`. */
export function slower(recording: Recording, delayMs: number, spreadMs = 0): Recording {
  const random = seededRandom(recording.length, 'delay');
  const flashes = recording.flashes.map((flash) => ({
    ...flash,
    sample: flash.sample - Math.round(((delayMs + spreadMs * gaussian(random)) * recording.rate) / 1000),
  }));
  return { ...recording, flashes: flashes.sort((one, other) => one.sample - other.sample) };
}

/** In µV, at a time in seconds. */
type Artefact = (seconds: number) => number;

export const withArtefact = (recording: Recording, artefact: Artefact): Recording =>
  withSamples(recording, (samples) => samples.map((value, index) => value + artefact(index / recording.rate)));

/** An artefact that lasts `length` seconds comes once in every `period`, at any place in it. `draw` makes each one. */
export function withBursts(
  recording: Recording,
  { length, period }: { length: number; period: number },
  draw: (random: Random) => Artefact,
): Recording {
  const random = seededRandom(recording.length, 'bursts');
  const bursts = Array.from({ length: Math.ceil(recording.length / recording.rate / period) }, (_, index) => ({
    from: index * period + between(random, 0, period - length),
    artefact: draw(random),
  }));
  return withArtefact(recording, (seconds) => {
    const { from, artefact } = bursts[Math.floor(seconds / period)];
    return seconds >= from && seconds < from + length ? artefact(seconds - from) : 0;
  });
}

/** It keeps only the flashes whose epochs are whole. */
export function cutAt(recording: Recording, seconds: number): Recording {
  const length = Math.round(seconds * recording.rate);
  const flashes = recording.flashes.filter(({ sample }) => sample + 1.5 * recording.rate < length);
  return { ...withSamples(recording, (samples) => samples.slice(0, length)), length, flashes };
}

/** Someone who ignores the game: each trial's labels are turned round by `places`, so the EEG no longer follows them. */
export function ignoring(recording: Recording, places: number): Recording {
  const flashes = flashesByTrial(recording).flatMap((trial) =>
    trial.map(({ sample }, index) => ({ ...trial[(index + places) % trial.length], sample })),
  );
  return { ...recording, flashes };
}

/** In each trial, two stimuli that the person ignored are called the targets. */
export function mislabelled(recording: Recording): Recording {
  const flashes = flashesByTrial(recording).flatMap((trial) => {
    const posing = [...new Set(trial.flatMap(({ stimulus, target }) => (target ? [] : stimulus)))].slice(3, 5);
    return trial.map((flash) => ({ ...flash, target: posing.includes(flash.stimulus) }));
  });
  return { ...recording, flashes };
}

/** The recording over and over for `length` samples, each time as new trials. */
export function repeatedFor(recording: Recording, length: number): Recording {
  const trials = Math.max(...recording.flashes.map(({ trial }) => trial));
  const flashes = Array.from({ length: Math.ceil(length / recording.length) }, (_, copy) =>
    recording.flashes.map((flash) => ({
      ...flash,
      sample: flash.sample + copy * recording.length,
      trial: flash.trial + copy * trials,
    })),
  );
  return {
    ...withSamples(recording, (once) => new Float32Array(length).map((_, index) => once[index % once.length])),
    length,
    flashes: flashes.flat().filter(({ sample }) => sample < length),
  };
}
