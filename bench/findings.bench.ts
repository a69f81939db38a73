import { known, pairsOf } from '../src/analysis/effects/pairs';
import { type Overview, overviewOf } from '../src/analysis/history/overview';
import { type MeasuredSession, measureSession } from '../src/analysis/measures/measured-session';
import { type Analysis, analyse } from '../src/analysis/report/analysis';
import { type Digest, digestOf } from '../src/analysis/report/digest';
import { standardDeviation } from '../src/bci/maths/statistics';
import { mean, range } from '../src/common/numbers';
import type { ChildOptions } from '../src/eeg/simulator/child';
import type { Programme } from '../src/session/programme';
import { builtInProgramme } from '../src/session/programmes';
import { dayOf } from '../tests/support/distractible';
import { plansOn, type ScoredChild, scoredDays, scoredDigests } from '../tests/support/scored-days';
import { checkUpFigures } from './support/check-up-findings';
import { details, type Figure } from './support/figure';
import { average, share } from './support/interval';
import { worstTenth } from './support/worst-tenth';

/** The methods were built on seeds below this. */
const FIRST_SEED = 700_000;
const CHILDREN = { unaffected: 1000, cars: 500, other: 120, whole: 12, pupils: 20 };
const COURSE = 30;
const COURSES_A_PUPIL = 10;
const CARS = 40;
const POOLED = 5;
const RARELY = { most: 5 };

type Traits = Omit<ScoredChild, 'seed'>;

let seedsUsed = 0;
/** No two figures share a child. */
const seeds = (count: number): number[] => range(count).map(() => FIRST_SEED + seedsUsed++);

const rate = (name: string, flags: boolean[], target?: Pick<Figure, 'most' | 'least'>): Figure => ({
  name,
  ...share(flags.filter(Boolean).length, flags.length),
  ...target,
});

/** The child's page as it stands after each session of the course. */
function pagesOf(child: ScoredChild): Overview[] {
  const digests = scoredDigests(child, COURSE);
  return range(COURSE).map((day) => overviewOf(digests.slice(0, day + 1)));
}

/** For each test, and each of some new children, whether any of their pages passes it. */
function everShown(children: number, traits: Traits, ...tests: ((page: Overview) => boolean)[]): boolean[][] {
  const shown = seeds(children).map((seed) => {
    const pages = pagesOf({ ...traits, seed });
    return tests.map((test) => pages.some(test));
  });
  return tests.map((_, test) => shown.map((child) => child[test]));
}

const hasTrend = ({ attention }: Overview): boolean => attention.trend.verdict === 'effect';
const showsChange = (page: Overview): boolean => hasTrend(page) || page.attention.trend.unconfirmed;
const blames = ({ costs }: Overview): boolean => costs.some(({ verdict }) => verdict === 'effect');
const findsLoss = ({ wholeRounds }: Overview): boolean => wholeRounds?.verdict === 'effect';
const findsAnything = (page: Overview): boolean => hasTrend(page) || blames(page) || findsLoss(page);
const reportsAnything = ({ findings }: Analysis): boolean =>
  findings.distractions.length > 0 || findings.dips || findings.declines;

const reportsOn = (children: number, traits: Traits, sessions: number): Analysis[] =>
  seeds(children).map((seed) => analyse([...scoredDays({ ...traits, seed }, range(sessions))]));

function unaffected(): Figure[] {
  const [ever] = everShown(CHILDREN.unaffected, {}, (page) => findsAnything(page) || showsChange(page));
  const reported = (children: number, sessions: number): boolean[] =>
    reportsOn(children, {}, sessions).map(reportsAnything);
  return [
    rate(`Unaffected child: any finding on their page, looked at after each of ${COURSE} sessions`, ever, RARELY),
    rate('Unaffected child: any finding in one session’s report', reported(CHILDREN.unaffected, 1), RARELY),
    rate(
      `Unaffected child: any finding in a report of ${POOLED} sessions`,
      reported(2 * CHILDREN.other, POOLED),
      RARELY,
    ),
  ];
}

/** Days without a car say nothing about cars, and are not played. */
const CAR_DAYS = range(3 * COURSE).filter((day) => plansOn(day).some(({ kinds }) => 'car' in kinds));

/** The sessions up to the last pair of rounds that does not take the cars past `most`. */
function untilCars(studies: Iterable<MeasuredSession>, most: number): Digest[] {
  const digests: Digest[] = [];
  let cars = 0;
  for (const study of studies) {
    const pairs = pairsOf([study]).filter((pair) => {
      cars += pair.flatMap(({ scheduled }) => scheduled).filter(({ kind }) => kind === 'car').length;
      return cars <= most;
    });
    digests.push(digestOf({ ...study, rounds: pairs.flat() }));
    if (cars >= most) break;
  }
  return digests;
}

const namesCar = (digests: Digest[]): boolean => overviewOf(digests).costs.some(({ kind }) => kind === 'car');

function lapses(): Figure[] {
  const named = (children: number, tracked: boolean, cars: number): boolean[] =>
    seeds(children).map((seed) =>
      namesCar(untilCars(scoredDays({ seed, distractedBy: 'car', tracked }, CAR_DAYS), cars)),
    );
  const blamesOther = ({ costs }: Overview): boolean =>
    costs.some(({ verdict, kinds }) => verdict === 'effect' && !kinds.includes('car'));
  const [other] = everShown(CHILDREN.other, { distractedBy: 'car' }, blamesOther);
  return [
    rate(`Lapses at half the cars: named once ${CARS} have passed`, named(CHILDREN.cars, true, CARS), { least: 80 }),
    rate('Lapses at half the cars: the same without head tracking', named(CHILDREN.cars, false, CARS)),
    rate(`Lapses at half the cars: without tracking, after ${4 * CARS}`, named(CHILDREN.other, false, 4 * CARS)),
    rate('Lapses at half the cars: anything else ever blamed', other, RARELY),
  ];
}

function wholeRounds(): Figure[] {
  const traits = { roundLoss: 0.5 };
  const [blamed, found] = everShown(CHILDREN.other, traits, blames, findsLoss);
  const reported = reportsOn(CHILDREN.other, traits, POOLED).map(({ findings }) =>
    findings.distractions.some(({ kind }) => kind !== null),
  );
  const subject = 'Half of attention lost over whole rounds';
  return [
    rate(`${subject}: ever blamed on a kind or group`, blamed, RARELY),
    rate(`${subject}: blamed on a kind in a report of ${POOLED} sessions`, reported, RARELY),
    rate(`${subject}: found as such`, found),
  ];
}

const ramp = (from: number, to: number) => (day: number) => from + ((to - from) * day) / (COURSE - 1);

function trends(): Figure[] {
  const [byGain] = everShown(CHILDREN.other, { gain: ramp(0.6, 1.2) }, hasTrend);
  const [bySparks] = everShown(CHILDREN.other, { sparks: ramp(0, 0.5) }, findsAnything);
  const [found, seen] = everShown(CHILDREN.other, { attention: ramp(0.4, 0.9) }, hasTrend, showsChange);
  return [
    rate('Only the electrode changes, doubling the response against the noise: ever a trend', byGain, RARELY),
    rate('Only sparks change, from none to one at every second target: ever a finding', bySparks, RARELY),
    rate('Attention rises from 40% to 90% of the time: a change shown in the EEG', seen),
    rate('Attention rises from 40% to 90% of the time: confirmed by the answers, and called a trend', found),
  ];
}

/** A whole session of `school`, EEG and all. Without `sparks` no learner runs, so no spark evokes a wave. */
function wholeDay(child: ChildOptions, day: number, sparks = false): MeasuredSession {
  const school = builtInProgramme('school');
  const programme: Programme = {
    ...school,
    blocks: school.blocks.map((block, index) => ({
      ...block,
      distractions: plansOn(day)[index],
      breakAfterSeconds: 0,
    })),
    practice: false,
    calibration: sparks ? school.calibration : { when: 'afterwards' },
  };
  return measureSession(dayOf(child, day, programme));
}

const scoresIn = ({ rounds }: MeasuredSession): number[] =>
  known(rounds.flatMap(({ moments }) => moments.map(({ attention }) => attention)));
const watchedIn = ({ rounds }: MeasuredSession): number =>
  100 * mean(known(rounds.map(({ watched }) => watched)).map(Number));

/** What the figures above rest on, by both ways of simulating. */
function compared(way: string, steady: MeasuredSession[], lapsing: Digest[][]): Figure[] {
  const scores = steady.map(scoresIn).filter(({ length }) => length > 0);
  const cars = lapsing.flatMap((digests) => digests.flatMap(({ kinds }) => kinds.filter(({ kind }) => kind === 'car')));
  const changes = (measure: 'attention' | 'away'): number[] =>
    known(cars.map((car) => car[measure])).map(({ wd, weight }) => wd / weight);
  return [
    { name: `${way}, a target’s score`, ...average(scores.map(mean)) },
    ...details({ name: `${way}, its spread`, ...average(scores.map(standardDeviation)) }),
    { name: `${way}, per cent of rounds watched`, ...average(steady.map(watchedIn), 0) },
    { name: `${way}, a car’s change in the score`, ...average(changes('attention')) },
    ...details({ name: `${way}, a car’s change in turning away`, ...average(changes('away'), 0) }),
  ];
}

function* wholeCarDays(seed: number): Generator<MeasuredSession> {
  for (const day of CAR_DAYS) yield wholeDay({ seed, distractedBy: 'car' }, day);
}

function wholeSessions(): Figure[] {
  const children = seeds(CHILDREN.whole);
  const [plain, sparked] = [false, true].map((sparks) => children.map((seed, day) => wholeDay({ seed }, day, sparks)));
  const lapsing = seeds(CHILDREN.whole).map((seed) => untilCars(wholeCarDays(seed), CARS));
  const drawn = seeds(CHILDREN.other);
  return [
    rate(
      'Whole sessions, with sparks, any finding in a report',
      sparked.map((study) => reportsAnything(analyse([study]))),
    ),
    {
      name: 'Whole sessions, what sparks add to the per cent of rounds watched',
      ...average(
        sparked.map((study, index) => watchedIn(study) - watchedIn(plain[index])),
        0,
      ),
    },
    rate(`Whole sessions, lapses named once ${CARS} cars have passed`, lapsing.map(namesCar)),
    ...compared('Whole sessions', plain, lapsing),
    ...compared(
      'The shortcut',
      drawn.flatMap((seed) => [...scoredDays({ seed }, [0])]),
      drawn.map((seed) => untilCars(scoredDays({ seed, distractedBy: 'car' }, CAR_DAYS), CARS)),
    ),
  ];
}

/** A whole session gives the size of each pupil's response against their noise. The shortcut then plays courses at that size. */
function pupils(): Figure[] {
  const sizeOf = (study: MeasuredSession): number => Math.max(0, mean(scoresIn(study)) || 0);
  const usual = mean(range(CHILDREN.other).flatMap((seed) => [...scoredDays({ seed }, [0])].map(sizeOf)));
  const gains = seeds(CHILDREN.pupils).map((seed, day) => sizeOf(wholeDay({ seed, population: true }, day)) / usual);
  const named = gains.map((gain) =>
    seeds(COURSES_A_PUPIL).map((seed) =>
      namesCar(untilCars(scoredDays({ seed, distractedBy: 'car', gain: () => gain }, CAR_DAYS), CARS)),
    ),
  );
  const wrongly = gains.flatMap(
    (gain) => everShown(COURSES_A_PUPIL, { gain: () => gain }, (page) => findsAnything(page) || showsChange(page))[0],
  );
  const shares = named.map((courses) => 100 * mean(courses.map(Number)));
  const who = `${CHILDREN.pupils} pupils`;
  return [
    {
      name: `${who}, unaffected, ever a finding on their page`,
      value: 100 * mean(wrongly.map(Number)),
      unit: '%',
      ...RARELY,
    },
    { name: `${who}, lapses named once ${CARS} cars have passed`, value: mean(shares), unit: '%', least: 80 },
    { name: 'The same, for their worst tenth', value: worstTenth(shares, 'lowest'), unit: '%' },
  ];
}

export async function measure(): Promise<Figure[]> {
  return [
    ...unaffected(),
    ...lapses(),
    ...wholeRounds(),
    ...trends(),
    ...wholeSessions(),
    ...checkUpFigures(),
    ...pupils(),
  ];
}
