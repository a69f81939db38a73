import { ASSUMED, type Judged } from '../../src/analysis/check-up/change';
import { checkUpOf } from '../../src/analysis/check-up/check-up';
import { stretchesOf } from '../../src/analysis/measures/stretches';
import { standardDeviation } from '../../src/bci/maths/statistics';
import { mean, range } from '../../src/common/numbers';
import { seededRandom } from '../../src/common/random';
import { play } from '../../src/eeg/simulator/play';
import { USUAL_RESPONDER } from '../../src/games/go-no-go/player';
import { builtInProgramme } from '../../src/session/programmes';
import { type Course, courseOf, sittingOf } from '../../tests/support/check-ups';
import type { Figure } from './figure';
import { share } from './interval';

/** The rule was tuned on seeds below this. */
const FIRST_SEED = 600_000;
const CHILDREN = { withTarget: 4000, other: 1000 };
const WHOLE_SESSIONS = 12;
const LARGER_DAY_SD = 0.3;
const Z = 1.96;

/** How many children are told of a change at the middle or the end: of the true one, or of any where there is none. */
function called(name: string, course: Course, target?: Pick<Figure, 'most' | 'least'>): Figure {
  const size = course.change[1];
  const tells = ({ verdict }: Judged): boolean =>
    (verdict === 'better' && size >= 0) || (verdict === 'worse' && size <= 0);
  const children = range(target ? CHILDREN.withTarget : CHILDREN.other);
  const told = children.filter((index) => courseOf(FIRST_SEED + index, course).some(tells));
  return { name: `Check-up: ${name}`, ...share(told.length, children.length), ...target };
}

/** The figures above skip the session and draw its presses alone. */
function shortcut(): Figure {
  const programme = builtInProgramme('check-up');
  const whole = range(WHOLE_SESSIONS).flatMap((index) => {
    const { events } = play(programme, { seed: FIRST_SEED + index, attention: 1, rate: 125, refreshHz: 30 });
    return checkUpOf(programme, stretchesOf(events))?.whole.dPrime ?? [];
  });
  const random = seededRandom(FIRST_SEED);
  const drawn = range(CHILDREN.other).map(() => sittingOf(USUAL_RESPONDER, 0, random).checkUp.whole.dPrime);
  const value = mean(whole) - mean(drawn);
  const margin = Z * standardDeviation(drawn) * Math.sqrt(1 / whole.length + 1 / drawn.length);
  const unit = `${(value - margin).toFixed(2)} to ${(value + margin).toFixed(2)}`;
  return { name: 'Check-up: d′ in whole sessions, less that of the shortcut', value, unit };
}

export function checkUpFigures(): Figure[] {
  const { daySd } = ASSUMED;
  const larger = `d′ varies by ${LARGER_DAY_SD} a day`;
  return [
    called(`a false change, where d′ varies by ${daySd} a day`, { daySd, change: [0, 0] }, { most: 5 }),
    called('a gain of 1 in d′ from the middle on, found', { daySd, change: [1, 1] }, { least: 80 }),
    called('a loss of 1 in d′ from the middle on, found', { daySd, change: [-1, -1] }, { least: 80 }),
    called('a gain of 1 at the end alone, found', { daySd, change: [0, 1] }),
    called(`a false change, where ${larger}`, { daySd: LARGER_DAY_SD, change: [0, 0] }),
    called(`a gain of 1 from the middle on, where ${larger}`, { daySd: LARGER_DAY_SD, change: [1, 1] }),
    shortcut(),
  ];
}
