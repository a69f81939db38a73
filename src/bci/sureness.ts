import { separationOf } from './maths/statistics';
import type { Model } from './model';

/**
 * The odds against "nobody is attending" that count as sure. 20 to 1 would hold chance to 5% if ranks were independent
 * and normal. Real epochs overlap, and their noise comes in bursts, so the bar is higher.
 */
export const LOG_SURE_ODDS = Math.log(30);
/** Keeps the separation above 0, so that even a model at chance picks the highest ranks when the flashes run out. */
const LEAST_SEPARATION = 0.1;

/** How many standard deviations a target flash stood above the others, on held-out trials. */
export const expectedSeparation = ({ heldOut }: Model): number => Math.max(LEAST_SEPARATION, separationOf(heldOut.auc));
