import { z } from 'zod';
import { decoders } from '../../../bci/decoders';
import type { Epoch } from '../../../bci/epoch';
import { modelSchema } from '../../../bci/model';
import { negated } from '../../../common/numbers';
import { opposedIn } from '../../polarity';
import { type SourceInfo, sourceInfoSchema } from '../../source';

export const KEPT_MODEL_VERSION = 1;
const STEPS_PER_MICROVOLT = 100;

const keptTrialSchema = z.array(
  z.object({
    stimulus: z.number(),
    target: z.boolean().nullable(),
    fault: z.enum(['gap', 'railed']).nullable(),
    /** In hundredths of a µV. */
    channels: z.array(z.array(z.int())),
  }),
);
type KeptTrial = z.infer<typeof keptTrialSchema>;

/** What is carried from one of a child's sessions to the next. */
export const keptModelSchema = z
  .object({
    version: z.literal(KEPT_MODEL_VERSION),
    /** Tells apart a child's models: by game, decoder, montage, display and pace. */
    key: z.string(),
    paceMs: z.number().positive(),
    model: modelSchema,
    /** What the model was fitted on, oldest first. */
    trials: z.array(keptTrialSchema),
    /** Sessions in a row in which it failed its check while a weaker, fresh model passed. */
    passedOver: z.int().min(0),
    /** As in the source that it was kept from. */
    turnedOver: sourceInfoSchema.shape.turnedOver,
  })
  .refine(
    ({ model, trials }) =>
      trials
        .flat()
        .every(
          ({ channels }) =>
            channels.length === model.channels.length &&
            channels.every(({ length }) => length === decoders[model.decoder].points),
        ),
    { path: ['trials'] },
  );
export type KeptModel = z.infer<typeof keptModelSchema>;

export const packTrial = (epochs: Epoch[]): KeptTrial =>
  epochs.map(({ flash: { stimulus, target }, fault, channels }) => ({
    stimulus,
    target,
    fault,
    // JSON has neither NaN nor −0.
    channels: channels.map((row) => Array.from(row, (value) => Math.round(value * STEPS_PER_MICROVOLT) || 0)),
  }));

export const unpackTrial = (trial: KeptTrial): Epoch[] =>
  trial.map(({ stimulus, target, fault, channels }) => ({
    flash: { stimulus, target, sample: 0, trial: 0 },
    fault,
    channels: channels.map((row) => Float64Array.from(row, (steps) => steps / STEPS_PER_MICROVOLT)),
  }));

/** The same model and trials, for a source that may have some of their channels the other way up. */
export function keptFor(source: SourceInfo, kept: KeptModel): KeptModel {
  const { model, trials } = kept;
  const names = opposedIn(model.channels, kept, source);
  if (names.length === 0) return kept;
  const turns = model.channels.map((name) => names.includes(name));
  return {
    ...kept,
    turnedOver: source.turnedOver,
    model: { ...model, opposed: turns.map((turn, channel) => turn !== !!model.opposed?.[channel]) },
    trials: trials.map((trial) =>
      trial.map((epoch) => ({
        ...epoch,
        channels: epoch.channels.map((row, channel) => (turns[channel] ? negated(row) : row)),
      })),
    ),
  };
}
