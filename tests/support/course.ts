import { playCourse as playDays } from '../../src/eeg/simulator/course';
import { simulatedPlayer } from '../../src/eeg/simulator/play';
import { HATS } from '../../src/games/wardrobe';
import { builtInProgramme } from '../../src/session/programmes';
import { progressAfter } from '../../src/session/progress/fold';
import { courseSchema } from '../../src/session/progress/schema';
import { type HabitatName, habitats } from '../../src/world/habitats';
import { RESIDENTS_SPOTS } from '../../src/world/pets/spots';

/** Coarse, and with no decoder to fit, which changes only who is golden. */
const QUICKLY = { rate: 100, refreshHz: 10, trains: false };
/** A whole course's EEG would only fill the memory. */
const KEEPS_SIGNAL_UP_TO = 5;

/** One child's sessions, each starting from what the last left them. `optionsOn` says how they are on a day. */
export function playCourse(
  seed: number,
  days: number,
  optionsOn = (_day: number) => ({}),
  programme = builtInProgramme('school'),
) {
  return Array.from(
    playDays(programme, days, (day) => ({ ...QUICKLY, seed, ...optionsOn(day) })),
    (session) => ({
      ...session,
      signal: days > KEEPS_SIGNAL_UP_TO ? [] : session.signal,
      course: progressAfter(session.header, session.events).course,
    }),
  );
}

/** A child on the last day of a habitat, with every keepsake and as many residents as the room holds. */
export function veteran(habitat: HabitatName) {
  const everyone = Object.values(habitats).flatMap(({ animals }) => animals);
  const residents = RESIDENTS_SPOTS.map((_, index) => ({
    name: everyone[(7 * index) % everyone.length].name,
    hat: HATS[index % 5],
    golden: index % 3 === 0,
  }));
  const course = courseSchema.parse({
    habitat,
    finished: { [habitat]: 4 },
    residents,
    album: habitats[habitat].animals.slice(0, 10).map(({ name }) => ({ name })),
  });
  const player = simulatedPlayer();
  return { ...player, progress: { ...player.progress, stars: 1000, course } };
}
