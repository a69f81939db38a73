import type { Epoch, Flash } from '../epoch';
import { createEpochStream, type EpochStream, type EpochStreamOptions } from '../epoch-stream';
import { leadRecipe, muscleRecipe, recipe } from './recipe';

export type SignalLayout = Omit<EpochStreamOptions, 'recipe'>;

/** What followed one flash. */
export interface Epochs {
  brain: Epoch;
  /** The same signal in the window before the flash. */
  before: Epoch;
  /** The size of the muscles' crackle at the same electrodes. */
  muscles: Epoch;
  eyes: Epoch | null;
}

/** Four epoch streams of one window, which therefore keep in step. */
export function createEpochs(signal: SignalLayout) {
  const brain = createEpochStream({ ...signal, recipe });
  const before = createEpochStream({ ...signal, recipe: leadRecipe });
  const muscles = createEpochStream({ ...signal, eog: null, recipe: muscleRecipe });
  const eyes = signal.eog === null ? null : createEpochStream({ ...signal, decoded: [signal.eog], eog: null, recipe });
  function fromEach(feed: (stream: EpochStream) => Epoch[]): Epochs[] {
    const [ofBefore, ofMuscles, ofEyes] = [feed(before), feed(muscles), eyes && feed(eyes)];
    return feed(brain).map((epoch, index) => ({
      brain: epoch,
      before: ofBefore[index],
      muscles: ofMuscles[index],
      eyes: ofEyes?.[index] ?? null,
    }));
  }
  return {
    push: (chunk: Float32Array[]) => fromEach((stream) => stream.push(chunk)),
    mark: (flash: Flash) => fromEach((stream) => stream.mark(flash)),
  };
}
