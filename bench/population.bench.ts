// A hundred children drawn from the spread of real pupils play their first three sessions of `school`. A quarter of them
// then play again in each of four other ways, and those with no wave play again with no EEG.
import { fork } from 'node:child_process';
import type { SignalVerdict } from '../src/analysis/signal-review/review';
import { mean, median, range, sum } from '../src/common/numbers';
import { hasWave } from '../src/eeg/simulator/traits';
import type { Figure } from './support/figure';
import type { Outcome, Run } from './support/population-worker';
import { worstTenth } from './support/worst-tenth';

/** Nothing was tuned on these. */
const SEEDS = range(100).map((index) => 90_001 + index);
const SESSIONS = 3;
const WORKERS = 2;

const quarter = (number: number): number[] =>
  SEEDS.filter((_, index) => Math.floor((4 * index) / SEEDS.length) === number);
const runsOf = (group: string, seeds: number[], child = {}, { sessions = SESSIONS, withEeg = true } = {}): Run[] =>
  seeds.map((seed) => ({ group, child: { seed, ...child }, sessions, withEeg }));

const RUNS = [
  ...runsOf('attentive', SEEDS),
  ...runsOf('away', quarter(0), { attention: 0 }),
  ...runsOf('lapsing', quarter(1), { attention: 0.25 }),
  ...runsOf('loose', quarter(2), { poorContact: true }),
  ...runsOf('larger', quarter(3).filter(hasWave), { gain: 3 }, { sessions: 1 }),
  ...runsOf(
    'no EEG',
    SEEDS.filter((seed) => !hasWave(seed)),
    {},
    { withEeg: false },
  ),
];

/** Each worker takes the next run as soon as it is free. */
async function playAll(runs: Run[]): Promise<Outcome[]> {
  const waiting = [...runs];
  const outcomes: Outcome[] = [];
  const work = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const worker = fork(new URL('./support/population-worker.ts', import.meta.url));
      function next(): void {
        const run = waiting.shift();
        if (run) worker.send(run);
        else worker.disconnect();
      }
      worker.on('message', (outcome: Outcome) => {
        outcomes.push(outcome);
        next();
      });
      worker.on('exit', (code) => (code === 0 ? resolve() : reject(new Error(`A worker ended with ${code}.`))));
      next();
    });
  await Promise.all(range(WORKERS).map(work));
  return outcomes;
}

const percent = (flags: boolean[]): number => 100 * mean(flags.map(Number));
const freedIn = (some: Outcome[]): number => sum(some.map(({ freed }) => freed));
const freedPercent = (some: Outcome[]): number => (100 * freedIn(some)) / sum(some.map(({ rounds }) => rounds));
const sparkRate = ({ sparks, flashingMinutes }: Outcome): number => sum(sparks) / flashingMinutes;
const firstSparks = (some: Outcome[]): number => sum(some.map(({ sparks }) => sparks[0]));

const reviewed = (who: string, some: Outcome[], ...right: SignalVerdict[]): Figure => ({
  name: `The signal review is right by session ${SESSIONS}, for ${some.length} children ${who}`,
  value: percent(some.map(({ verdicts }) => right.includes(verdicts[SESSIONS - 1]))),
  unit: '%',
  least: 85,
});

export async function measure(): Promise<Figure[]> {
  const outcomes = await playAll(RUNS);
  const group = (name: string): Outcome[] => outcomes.filter((outcome) => outcome.group === name);
  const [attentive, away, loose, larger] = ['attentive', 'away', 'loose', 'larger'].map(group);
  const [waved, waveless] = [true, false].map((has) => attentive.filter(({ child }) => hasWave(child.seed) === has));
  const ownSize = attentive.filter(({ child }) => larger.some((other) => other.child.seed === child.seed));
  const freed = attentive.map((one) => freedPercent([one]));
  return [
    {
      name: `Rounds that free an animal, median of ${attentive.length} attentive children`,
      value: median(freed),
      unit: '%',
    },
    { name: 'The mean of their worst tenth', value: worstTenth(freed, 'lowest'), unit: '%', least: 60 },
    { name: `Sparks a minute, median of the ${waved.length} with a wave`, value: median(waved.map(sparkRate)) },
    { name: 'The mean of the tenth with the fewest', value: worstTenth(waved.map(sparkRate), 'lowest') },
    {
      name: `Sparks a minute when looking away, mean of the worst tenth of ${away.length} children`,
      value: worstTenth(away.map(sparkRate), 'highest'),
      most: 1,
    },
    { name: 'Rounds that free an animal, looking away and guessing', value: freedPercent(away), unit: '%', most: 30 },
    reviewed('with poor contact', loose, 'poor-contact'),
    reviewed('with no wave', waveless, 'no-wave'),
    reviewed('who never attend', away, 'not-attending'),
    reviewed('who attend a quarter of the time', group('lapsing'), 'not-attending'),
    reviewed('with a wave', waved, 'clear', 'faint'),
    {
      name: `An attentive child is called inattentive after any session, of ${attentive.length + loose.length}`,
      value: percent([...attentive, ...loose].map(({ verdicts }) => verdicts.includes('not-attending'))),
      unit: '%',
      most: 2,
    },
    {
      name: `Sparks in a first session with EEG three times larger, against their own, for ${larger.length} children`,
      value: (100 * firstSparks(larger)) / firstSparks(ownSize),
      unit: '%',
      least: 90,
    },
    {
      name: `Animals freed by ${waveless.length} children with no wave, against their own with no EEG`,
      value: (100 * freedIn(waveless)) / freedIn(group('no EEG')),
      unit: '%',
      least: 90,
    },
  ];
}
