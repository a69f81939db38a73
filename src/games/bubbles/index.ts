import { z } from 'zod';
import { text } from '../../text';
import { labels } from '../../text/labels';
import { atPace, litWithinPace } from '../flash-limit';
import { atLevel, defineGame } from '../game';
import { FEWEST_REPETITIONS, trial } from './trial';

const about = labels(() => text.story.bubbles.settings);

const settings = z
  .strictObject({
    paceMs: z.number().min(200).max(600).default(200).meta(about('paceMs')),
    litMs: z.number().min(50).max(400).default(130).meta(about('litMs')),
    repetitions: z.int().min(FEWEST_REPETITIONS).max(24).default(24).meta(about('repetitions')),
    speed: z.number().min(0).max(200).default(70).meta(about('speed')),
  })
  .superRefine(litWithinPace);

/** The moving balls of Ganin et al.'s (2013) Billiard Puzzle, each carrying an animal. */
export const bubbles = defineGame({
  name: () => text.story.bubbles.name,
  icon: 'bubbles',
  settings,
  adjust: (base, { level, paceMs = base.paceMs, repetitions = base.repetitions }) => ({
    ...atPace(base, paceMs),
    repetitions: Math.max(FEWEST_REPETITIONS, repetitions),
    speed: level === undefined ? base.speed : atLevel(level, 35, 150),
  }),
  trial,
  adapts: true,
  wakes: true,
  aroundMs: 20_000,
  simulatedP300: { delayMs: 0, gain: 1 },
});
