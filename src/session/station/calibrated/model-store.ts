import type { Epoch } from '../../../bci/epoch';
import type { Model } from '../../../bci/model';
import type { Programme } from '../../programme';
import type { EventOf } from '../../protocol';
import type { SourceInfo } from '../../source';
import { holdsUp } from './checks';
import { KEPT_MODEL_VERSION, type KeptModel, keptFor, packTrial, unpackTrial } from './kept-model';

/** More than one pace differs by when rounded to the frames of two displays, and less than one frame at 60 Hz. */
const SAME_PACE_MS = 14;
/** A model that is passed over once more than this has been outgrown, and gives way even to a weaker one. */
const MOST_PASSED_OVER = 2;

export const isSamePace = (firstMs: number, secondMs: number): boolean => Math.abs(firstMs - secondMs) < SAME_PACE_MS;

export interface KeptModels {
  programme: Programme;
  source: SourceInfo;
  kept: KeptModel[];
  keep(model: KeptModel): void;
}

/** The place in a child's store for one game, decoder, montage, display and pace. */
export interface ModelStore {
  /** What was there when the session began. */
  last: { model: Model; trials: Epoch[][] } | null;
  /** The last model has passed today's check. */
  confirm(): void;
  /** Stores a model that earns points, unless it is clearly worse than the one there. */
  offer(model: Model, trials: Epoch[][], origin: 'fresh' | 'updated'): void;
}

export function openModelStore(
  { programme, source, kept, keep }: KeptModels,
  { game, display }: EventOf<'trial-start'>,
  playedPaceMs: number,
): ModelStore {
  const timedBy = source.trigger === null ? 'clock' : 'trigger';
  const keyAt = (paceMs: number): string =>
    [game, programme.decoder, source.kind, source.decoded.join('+'), timedBy, display, paceMs].join('/');
  const stored = kept.find(({ key, paceMs }) => key === keyAt(paceMs) && isSamePace(paceMs, playedPaceMs));
  const found = stored && keptFor(source, stored);
  const paceMs = found?.paceMs ?? Math.round(playedPaceMs);
  // Updates do not move the standard, or a poor day could lower it step by step.
  let standard = found?.model;

  return {
    last: found ? { model: found.model, trials: found.trials.map(unpackTrial) } : null,
    confirm() {
      if (found?.passedOver) keep({ ...found, passedOver: 0 });
    },
    offer(model, trials, origin) {
      const outgrown = origin === 'fresh' && (found?.passedOver ?? 0) >= MOST_PASSED_OVER;
      if (!standard || outgrown || holdsUp(model, standard)) {
        if (origin === 'fresh') standard = model;
        const key = keyAt(paceMs);
        const { turnedOver } = source;
        keep({
          version: KEPT_MODEL_VERSION,
          key,
          paceMs,
          model,
          trials: trials.map(packTrial),
          passedOver: 0,
          turnedOver,
        });
      } else if (found && origin === 'fresh') keep({ ...found, passedOver: found.passedOver + 1 });
    },
  };
}
