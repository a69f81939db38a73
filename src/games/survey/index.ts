import { z } from 'zod';
import { range } from '../../common/numbers';
import { text } from '../../text';
import { labels } from '../../text/labels';
import type { PictureName } from '../art';
import { defineGame } from '../game';
import { CENTRE, INK, panel, picture, row, words } from '../slide';
import type { Survey } from './round';

const about = labels(() => text.games.survey.settings);

const FOOT = 780;

interface Scale {
  values: number[];
  /** A face for each end, for a child who cannot read. */
  items: Partial<Record<keyof typeof text.games.survey.items, [PictureName, PictureName]>>;
}

const SCALES: Record<'state' | 'interest', Scale> = {
  state: {
    values: range(10).map((step) => step + 1),
    items: {
      tired: ['grinning-face', 'sleeping-face'],
      alert: ['sleeping-face', 'star-struck'],
      bored: ['grinning-face', 'yawning-face'],
      eyes: ['eyes', 'sleeping-face'],
    },
  },
  interest: { values: range(11).map((step) => 10 * step), items: { interest: ['neutral-face', 'star-struck'] } },
};

/** A staircase of buttons, from little to much. */
function itemsOf({ values, items }: Scale): Survey['items'] {
  const spacing = 1120 / values.length;
  const choices = row(CENTRE, values.length, spacing).map(({ x }, step) => {
    const height = 130 + 32 * step;
    return {
      x,
      y: FOOT - height / 2,
      width: spacing - 10,
      height,
      value: String(values[step]),
      label: String(values[step]),
    };
  });
  const stairs = choices.flatMap((choice) => [
    panel(choice, INK.card, 22),
    words(choice.label, { x: choice.x, y: FOOT - 60 }, 48, INK.night),
  ]);
  return Object.entries(items).map(([item, [least, most]]) => ({
    item,
    line: text.games.survey.items[item as keyof typeof text.games.survey.items],
    slide: {
      background: INK.night,
      items: [...stairs, picture(least, { x: 140, y: 520 }, 190), picture(most, { x: 1060, y: 200 }, 190)],
      choices,
    },
  }));
}

/** The papers' self-ratings: Arvaneh et al.'s four items, and Ganin et al.'s interest. */
export const survey = defineGame({
  name: () => text.games.survey.name,
  icon: 'speech-balloon',
  settings: z.strictObject({ about: z.enum(['state', 'interest']).default('state').meta(about('about')) }),
  trial: ({ about }, { past }) =>
    past.length > 0 ? null : { kind: 'survey', stimuliMs: 0, items: itemsOf(SCALES[about]) },
  aroundMs: 15_000,
});
