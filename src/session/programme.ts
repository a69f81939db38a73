import { z } from 'zod';
import { decoderNames } from '../bci/decoders';
import { seededRandom } from '../common/random';
import { gameNames, games } from '../games';
import { type Adjustment, LEVELS } from '../games/game';
import { type Round, stimuliMs } from '../games/round';
import { text } from '../text';
import { labels } from '../text/labels';
import { distractionPlanSchema, overruns, presets } from './distraction-plan';

const about = labels(() => text.programmes.fields);

export const MOST_ROUNDS = 200;

const gameBlock = z
  .strictObject({
    game: z.enum(gameNames).meta(about('game')),
    rounds: z.int().min(1).max(MOST_ROUNDS).meta(about('rounds')),
    settings: z.record(z.string(), z.unknown()).default({}),
    distractions: distractionPlanSchema.default(presets.none),
    breakAfterSeconds: z.number().min(0).max(600).default(0).meta(about('breakAfterSeconds')),
  })
  .transform((block, context) => {
    const settings = games[block.game].settings.safeParse(block.settings);
    const issues = settings.success
      ? overruns(block.distractions, trialMs(block)).map((issue) => ({
          ...issue,
          path: ['distractions', ...issue.path],
        }))
      : settings.error.issues.map((issue) => ({ ...issue, path: ['settings', ...issue.path] }));
    for (const { path, message } of issues) context.addIssue({ code: 'custom', path, message });
    return { ...block, settings: settings.data ?? {} };
  });

type Played = { game: keyof typeof games; settings: unknown };

/** A round as a block would play it, for its size alone. */
export const sampleRound = ({ game, settings }: Played, adjustment: Adjustment = {}): Round | null =>
  games[game].trial(settings, adjustment, {
    random: seededRandom(0),
    seed: 0,
    colourBlind: false,
    past: [],
    decoder: 'ready',
    unitsPerDegree: 1,
  });

/** How long the stimuli of one of a block's trials run. */
export function trialMs(block: Played, adjustment: Adjustment = {}): number {
  const round = sampleRound(block, adjustment);
  return round ? stimuliMs(round) : 0;
}

const level = z.number().min(LEVELS.lowest).max(LEVELS.highest);

const calibration = z.discriminatedUnion('when', [
  z
    .strictObject({
      when: z.literal('first-rounds'),
      least: z.int().min(1).default(3).meta(about('leastRounds')),
      most: z.int().min(1).default(6).meta(about('mostRounds')),
    })
    .refine(({ least, most }) => least <= most, { path: ['most'], error: () => text.programmes.below('least') }),
  z.strictObject({ when: z.literal('beforehand') }),
  z.strictObject({ when: z.literal('afterwards') }),
  z.strictObject({ when: z.literal('told') }),
  z.strictObject({ when: z.literal('while-playing') }),
]);

const adaptation = z
  .strictObject({
    lowestLevel: level.default(LEVELS.lowest).meta(about('lowestLevel')),
    highestLevel: level.default(LEVELS.highest).meta(about('highestLevel')),
    leastDistraction: z.number().min(0).max(1).default(0.4).meta(about('leastDistraction')),
  })
  .refine(({ lowestLevel, highestLevel }) => lowestLevel <= highestLevel, {
    path: ['highestLevel'],
    error: () => text.programmes.below('lowestLevel'),
  });

/** Version 2 adds `while-playing` and the optional settings. Without them a programme plays as in version 1. */
export const PROGRAMME_VERSION = 2;

export const programmeSchema = z.strictObject({
  version: z.literal([1, PROGRAMME_VERSION]),
  name: z.string().trim().min(1).max(60).meta(about('name')),
  blocks: z.array(gameBlock).min(1).max(20),
  decoder: z.enum(decoderNames).default('pz-svm').meta(about('decoder')),
  calibration: calibration.prefault({ when: 'first-rounds' }).meta(about('calibration')),
  adaptation: adaptation.nullable().default(null).meta(about('adaptation')),
  stopWhenSure: z.boolean().default(false).meta(about('stopWhenSure')),
  practice: z.boolean().default(true).meta(about('practice')),
  childPace: z.boolean().default(false).meta(about('childPace')),
  longestFlashingSeconds: z.number().min(10).max(120).optional().meta(about('longestFlashingSeconds')),
  story: z.boolean().optional().meta(about('story')),
  hideRing: z.boolean().optional().meta(about('hideRing')),
  forVisitors: z.boolean().optional().meta(about('forVisitors')),
});
/** A replayed session has no blocks of its own. */
export const storedProgrammeSchema = programmeSchema.extend({ blocks: z.array(gameBlock) });
export type Programme = z.output<typeof programmeSchema>;
export interface StoredProgramme {
  id: string;
  programme: Programme;
}
export type Block = Programme['blocks'][number];
export type Adaptation = NonNullable<Programme['adaptation']>;
