import { sum } from '../../common/numbers';
import { type Estimate, FEWEST_UNITS, withMargin } from './estimate';

/** What one independent unit says about a difference, and how much that counts. */
export interface Share {
  difference: number;
  weight: number;
}

/**
 * A difference between with and without, as sums over its units, so that those of many sessions simply add up.
 * With w for a unit's weight and d for its difference, `weight` is Σw, `wd` is Σwd, `wwd` is Σw²d, and so on.
 */
export interface Contrast {
  units: number;
  /** The measurements with the cause. */
  count: number;
  weight: number;
  /** The level without the cause, times `weight`. */
  level: number;
  wd: number;
  ww: number;
  wwd: number;
  wwdd: number;
}

export function contrastOf(shares: Share[], without: number, count: number): Contrast {
  const total = (term: (w: number, d: number) => number): number =>
    sum(shares.map(({ weight, difference }) => term(weight, difference)));
  return {
    units: shares.length,
    count,
    weight: total((w) => w),
    level: total((w) => w * without),
    wd: total((w, d) => w * d),
    ww: total((w) => w * w),
    wwd: total((w, d) => w * w * d),
    wwdd: total((w, d) => (w * d) ** 2),
  };
}

export function joined(contrasts: Contrast[]): Contrast {
  const all = { units: 0, count: 0, weight: 0, level: 0, wd: 0, ww: 0, wwd: 0, wwdd: 0 };
  for (const name of Object.keys(all) as (keyof Contrast)[]) for (const one of contrasts) all[name] += one[name];
  return all;
}

export const levelOf = ({ level, weight }: Contrast): number => level / weight;
export const changeOf = ({ wd, weight }: Contrast): number => wd / weight;
/** The degrees of freedom: the effective number of units, given their unequal weights, less one. */
export const freedomOf = ({ weight, ww }: Contrast): number => weight ** 2 / ww - 1;

/**
 * The weighted mean difference, with an interval of `critical` standard errors. A few units can agree exactly by chance,
 * as right answers often do, so the spread is taken as if one more unit had differed from them by `doubt`.
 */
export function differenceOf(
  contrast: Contrast,
  doubt: number,
  critical: (freedom: number) => number,
): Estimate | null {
  const { units, weight, ww, wwd, wwdd } = contrast;
  const freedom = freedomOf(contrast);
  if (units < FEWEST_UNITS || !(freedom >= 1)) return null;
  const value = changeOf(contrast);
  const scatter = Math.max(0, wwdd - 2 * value * wwd + value ** 2 * ww) + (doubt ** 2 * ww) / (freedom + 1);
  const error = Math.sqrt((scatter * (freedom + 1)) / freedom) / weight;
  return withMargin({ value, error, units }, critical(freedom));
}
