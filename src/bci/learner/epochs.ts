import type { Epoch, Flash } from '../epoch';
import { createEpochStream, type EpochStream, type EpochStreamOptions } from '../epoch-stream';
import { muscleRecipe, recipe } from './recipe';

export type SignalLayout = Omit<EpochStreamOptions, 'recipe'>;

/** What followed one flash. */
export interface Epochs {
  brain: Epoch;
  /** The size of the muscles' crackle at the same electrodes. */
  muscles: Epoch;
  eyes: Epoch | null;
}

/** Three epoch streams of one window, which therefore keep in step. */
export function createEpochs(signal: SignalLayout) {
  const brain = createEpochStream({ ...signal, recipe });
  const muscles = createEpochStream({ ...signal, eog: null, recipe: muscleRecipe });
  const eyes = signal.eog === null ? null : createEpochStream({ ...signal, decoded: [signal.eog], eog: null, recipe });
  function fromEach(feed: (stream: EpochStream) => Epoch[]): Epochs[] {
    const [ofMuscles, ofEyes] = [feed(muscles), eyes && feed(eyes)];
    return feed(brain).map((epoch, index) => ({
      brain: epoch,
      muscles: ofMuscles[index],
      eyes: ofEyes?.[index] ?? null,
    }));
  }
  return {
    push: (chunk: Float32Array[]) => fromEach((stream) => stream.push(chunk)),
    mark: (flash: Flash) => fromEach((stream) => stream.mark(flash)),
  };
}
