import type { AnyPicture } from '../../games/art';
import type { Scenery, Species } from '../../games/species';
import type { Kind, KindName } from '../distractions/kind';
import type { Decor } from '../room/decor';

/** One place on the map. */
export interface Habitat {
  icon: AnyPicture;
  /** The background of its pages in the map and the album. White text must be readable on it. */
  colour: string;
  /** Twelve, in the order in which the child meets them. */
  animals: readonly Species[];
  /** From back to front. It is drawn dim. */
  scenery: readonly Scenery[];
  /** How it changes the room. It is fetched when it is needed. */
  room(): Promise<{ decor: Decor }>;
  /** The kinds of distraction that it adds to those that any plan may use. */
  kinds: readonly Kind[];
  /** The habitat's own distraction, which the story plays nowhere else. */
  distraction?: KindName;
}
