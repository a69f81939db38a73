import { prizeBench } from '../keepsakes/places';
import { group, type Solid } from '../solid';
import { ceilingFittings } from './ceiling';
import type { Decor } from './decor';
import { pupilsDesks, teachersDesk } from './desks';
import { furnishings } from './furnishings';
import { outdoors } from './outdoors';
import { plain } from './plain';
import { corridor, shell } from './shell';
import { windows } from './windows';

/** All that stands still indoors. Near things come first, so that fewer pixels are painted twice. */
export const indoors = ({ paints, ornaments }: Decor = plain): Solid =>
  group([
    ...ceilingFittings(),
    ...pupilsDesks(),
    prizeBench(),
    teachersDesk(),
    ...furnishings(),
    windows(paints.pelmet),
    ...ornaments(),
    ...shell(paints),
  ]);

/** All that shows through the door and the windows. */
export const surroundings = (decor: Decor = plain): Solid => group([corridor(), outdoors(decor)]);
