import type { Random } from '../../common/random';
import type { Colour, Solid } from '../solid';

export interface Paints {
  wall: Colour;
  /** The wall below the rail. */
  dado: Colour;
  ceiling: Colour;
  trim: Colour;
  pelmet: Colour;
  /** Two or more tones. */
  planks: readonly Colour[];
}

/** All that can differ between one classroom and another. The furniture, the people and the road stay. */
export interface Decor {
  paints: Paints;
  /** Tints the light indoors. Keep it pale, since the people are not tinted. */
  light: Colour;
  ornaments(): Solid[];
  /** The sky pales to `haze` at the horizon. */
  land: { ground: Colour; sky: Colour; haze: Colour };
  /** Nothing tall may stand between the school and the road's far side. */
  landscape(random: Random): Solid[];
}
