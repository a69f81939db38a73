import { dot } from '../maths/vectors';

const TAPS = 3;
const TAP_SPACING_MS = 8;
/** How much eye activity the filter remembers, in seconds. */
const MEMORY_SECONDS = 30;
/** Below this, in µV, the EOG electrode carries mostly brain signal, and learning from it would cancel the P300. */
const EYE_ACTIVITY = 40;
/** Above this, in µV, an electrode has moved: no eye gives so much. */
const ELECTRODE_FAULT = 1000;
/** The weights start at 0, with a prior worth this much EOG energy in µV²·s: about a tenth of a blink. */
const PRIOR_ENERGY = 200;

/**
 * Cancels the EOG's leak into one EEG channel by recursive least squares (He, Wilson & Russell 2004).
 * Takes one band-passed sample of each, in µV, and gives the cleaned EEG.
 */
export function createEogCanceller(rate: number): (eeg: number, eog: number) => number {
  const spacing = Math.max(1, Math.round((TAP_SPACING_MS * rate) / 1000));
  const forgetting = 1 - 1 / (MEMORY_SECONDS * rate);
  const startingDoubt = 1 / (PRIOR_ENERGY * rate);
  const history = new Float64Array((TAPS - 1) * spacing + 1);
  const taps = new Float64Array(TAPS);
  const weights = new Float64Array(TAPS);
  const gain = new Float64Array(TAPS);
  const inverseCovariance = Array.from(taps, (_, row) => taps.map((_, column) => (row === column ? startingDoubt : 0)));
  let newest = 0;

  function learn(error: number): void {
    let doubt = 0;
    for (let i = 0; i < TAPS; i++) {
      gain[i] = dot(inverseCovariance[i], taps);
      doubt += inverseCovariance[i][i];
    }
    // Stop forgetting once the uncertainty is back at its starting value, or an unvarying EOG would grow it without bound.
    const kept = doubt < TAPS * startingDoubt ? forgetting : 1;
    const divisor = kept + dot(gain, taps);
    for (let i = 0; i < TAPS; i++) {
      weights[i] += (gain[i] * error) / divisor;
      for (let j = 0; j < TAPS; j++) {
        inverseCovariance[i][j] = (inverseCovariance[i][j] - (gain[i] * gain[j]) / divisor) / kept;
      }
    }
  }

  return (eeg, eog) => {
    newest = (newest + 1) % history.length;
    history[newest] = eog;
    for (let i = 0; i < TAPS; i++) taps[i] = history[(newest + history.length - i * spacing) % history.length];
    const cleaned = eeg - dot(weights, taps);
    if (Math.abs(eog) > EYE_ACTIVITY && Math.max(Math.abs(eog), Math.abs(eeg)) < ELECTRODE_FAULT) learn(cleaned);
    return cleaned;
  };
}
