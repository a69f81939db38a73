// Thirty sessions of `school` for each of ten children of the simulated population, and the mind trick on real recordings.
import { summarise } from '../src/analysis/report/report';
import { mean, median, range, sum } from '../src/common/numbers';
import { eventsOf, type SessionEvent } from '../src/session/protocol';
import { playCourse } from '../tests/support/course';
import type { Figure } from './support/figure';
import { adultsAtAGamesPace } from './support/people';
import { trickOn } from './support/real-trick';
import { worstTenth } from './support/worst-tenth';

const DAYS = 30;
const SEED = 8101;
const LONG_GAP_MS = 45_000;
const CHILDREN = 10;
/** These play only three sessions, to see how often the mind trick is offered. */
const NEWCOMERS = 20;

type Sessions = ReturnType<typeof playCourse>;

const percent = (flags: boolean[]): number => 100 * mean(flags.map(Number));
const freed = (sessions: Sessions): number =>
  percent(sessions.flatMap(({ events }) => eventsOf(events, 'wake').map((wake) => wake.freed)));
const reportsOf = (sessions: Sessions) => sessions.map(({ header, events }) => summarise(header, events));

const isGood = (event: SessionEvent): boolean =>
  event.type === 'spark-shown' ||
  event.type === 'present' ||
  (event.type === 'answer' && event.given === event.right) ||
  (event.type === 'wake' && event.freed);

const gapsIn = ({ events }: Sessions[number]): number[] =>
  events.filter(isGood).map(({ time }, index, all) => time - (all[index - 1]?.time ?? 0));

/** How many sessions bring a name that no earlier one did. */
function withNews(sessions: Sessions, namesIn: (events: SessionEvent[]) => string[]): number {
  const known = new Set<string>();
  return sessions.filter(({ events }) => {
    const before = known.size;
    for (const name of namesIn(events)) known.add(name);
    return known.size > before;
  }).length;
}
const speciesFreed = (events: SessionEvent[]): string[] =>
  eventsOf(events, 'wake').flatMap((wake) => (wake.freed ? wake.look.name : []));
const speciesMet = (events: SessionEvent[]): string[] => eventsOf(events, 'wake').map(({ look }) => look.name);
const thingsSeen = (events: SessionEvent[]): string[] => [
  ...speciesMet(events),
  ...eventsOf(events, 'present').map(({ name }) => name),
];

function sparkRate(sessions: Sessions): number {
  const reports = reportsOf(sessions);
  return (60 * sum(reports.map((one) => one.sparks.length))) / sum(reports.map((one) => one.flashingSeconds));
}

function attentive(name: string, across: (of: (sessions: Sessions) => number) => number): Figure[] {
  return [
    { name: `${name}: sparks a minute`, value: across(sparkRate) },
    { name: `${name}: rounds that free an animal`, value: across(freed), unit: '%', least: 70, most: 95 },
    {
      name: `${name}: sessions that free a new species`,
      value: across((own) => withNews(own, speciesFreed)),
      least: DAYS,
    },
    {
      name: `${name}: species in the album`,
      value: across((own) => own[DAYS - 1].course?.album.length ?? 0),
      least: 60,
    },
    {
      name: `${name}: gaps between good things under 45 s`,
      value: across((own) => percent(own.flatMap(gapsIn).map((ms) => ms < LONG_GAP_MS))),
      unit: '%',
      least: 95,
    },
  ];
}

const playPupil = (seed: number, days: number, optionsOn = (_day: number): object => ({})): Sessions =>
  playCourse(seed, days, (day) => ({ population: true, ...optionsOn(day) }));

export function measure(): Figure[] {
  const children = range(CHILDREN).map((child) => playPupil(SEED + child, DAYS));
  // The first child again, who looks away always, for the first four rounds of each session, or on every third day.
  const away = playPupil(SEED, DAYS, () => ({ attention: 0 }));
  const slowStart = playPupil(SEED, DAYS, () => ({
    onFrame: ({ state }, child) => Object.assign(child, { lookingAway: state.tally.rounds < 4 }),
  }));
  const daysOff = playPupil(SEED, DAYS, (day) => (day % 3 ? {} : { attention: 0 }));
  const fewest = Math.min(...children.map(freed));

  const everySession = [...children, away].flat();
  const reports = reportsOf(everySession);
  const choices = everySession.map(
    ({ events }) => eventsOf(events, 'choice').filter(({ kind }) => kind !== 'play').length,
  );
  const usual = range(NEWCOMERS).flatMap((child) => playPupil(SEED + CHILDREN + child, 3));
  const tricks = (sessions: Sessions) => sessions.flatMap(({ events }) => eventsOf(events, 'trick'));
  const simulated = tricks([...usual, ...everySession.slice(0, -DAYS)]);
  const everyone = adultsAtAGamesPace().map(trickOn);
  const real = everyone.filter(({ offered }) => offered).map(({ right }) => right);

  return [
    ...attentive('Median', (of) => median(children.map(of))),
    ...attentive('Worst tenth', (of) => worstTenth(children.map(of), 'lowest')),
    {
      name: 'Rounds that free an animal, looking away and guessing',
      value: freed(away),
      unit: '%',
      most: Number((fewest / 3).toFixed(1)),
    },
    {
      name: 'The first child’s, looking away for four rounds a session',
      value: freed(slowStart),
      unit: '%',
      most: Number(freed(children[0]).toFixed(1)),
    },
    {
      name: 'The first child’s, looking away every third day',
      value: freed(daysOff),
      unit: '%',
      most: Number(freed(children[0]).toFixed(1)),
    },
    { name: 'Sessions with something new, looking away', value: withNews(away, thingsSeen), least: DAYS },
    { name: 'Shortest session', value: Math.min(...reports.map(({ minutes }) => minutes)), unit: 'min', least: 13 },
    { name: 'Longest session', value: Math.max(...reports.map(({ minutes }) => minutes)), unit: 'min', most: 17 },
    {
      name: 'Least share of flashing',
      value: Math.min(...reports.map((one) => (100 * one.flashingSeconds) / 60 / one.minutes)),
      unit: '%',
      least: 40,
    },
    { name: 'Fewest choices, apart from free play', value: Math.min(...choices), least: 10 },
    {
      name: `Mind trick offered, in ${usual.length} sessions of ${NEWCOMERS} children`,
      value: (100 * tricks(usual).length) / usual.length,
      unit: '%',
      least: 80,
    },
    {
      name: `Mind trick right, of ${simulated.length}`,
      value: percent(simulated.map(({ guess, secret }) => guess === secret)),
      unit: '%',
      least: 80,
    },
    {
      name: `Mind trick offered, to ${everyone.length} real people`,
      value: real.length,
      least: 0.8 * everyone.length,
    },
    {
      name: `Mind trick right on their recordings, of ${real.flat().length}`,
      value: percent(real.flat()),
      unit: '%',
      least: 80,
    },
    { name: 'The same, had it been offered to all', value: percent(everyone.flatMap(({ right }) => right)), unit: '%' },
  ];
}
