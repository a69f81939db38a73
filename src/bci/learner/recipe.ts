import type { EpochRecipe } from '../epoch';
import { bandPass, type Filter, inSeries } from '../signal/filters';

/** Long enough for a young child's wave, which may peak at 700 ms. */
export const WINDOW_MS = 900;
export const POINTS = 36;
export const BIN_MS = WINDOW_MS / POINTS;

/** How many bins before the flash help to predict the noise after it. */
export const LEAD = 16;

export const recipe: EpochRecipe = {
  windowMs: WINDOW_MS,
  points: POINTS,
  // A stored response is in this band, so another band needs a new version of the state.
  createFilter: (rate) => bandPass(rate, 0.3, 12, 2),
  mendsChannels: true,
};

/** The size of the signal above the brain's slow waves and below the mains. */
export const muscleRecipe: EpochRecipe = {
  ...recipe,
  createFilter: (rate) => inSeries(bandPass(rate, 20, 40, 2), Math.abs),
};

/** Holds the signal back by one window, between samples where need be. */
function delay(rate: number): Filter {
  const span = (WINDOW_MS * rate) / 1000;
  const recent = new Float64Array(Math.floor(span) + 2);
  let newest = 0;
  const back = (samples: number): number => recent[(newest + recent.length - samples) % recent.length];
  return (value) => {
    newest = (newest + 1) % recent.length;
    recent[newest] = value;
    return (1 - (span % 1)) * back(recent.length - 2) + (span % 1) * back(recent.length - 1);
  };
}

/** The window that ends at the flash. */
export const leadRecipe: EpochRecipe = {
  ...recipe,
  createFilter: (rate) => inSeries(recipe.createFilter(rate), delay(rate)),
};
