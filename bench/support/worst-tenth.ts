import { mean } from '../../src/common/numbers';

/** The mean of the worst tenth of the children, and of at least one. */
export function worstTenth(values: number[], worst: 'lowest' | 'highest'): number {
  const sorted = values.toSorted((one, other) => (worst === 'lowest' ? one - other : other - one));
  return mean(sorted.slice(0, Math.ceil(values.length / 10)));
}
