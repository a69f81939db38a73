// What a new, simulated child gets from `school`. It shows that the parts fit: `feedback` measures real recordings.
import { report, summarise } from '../src/analysis/report/report';
import { median, range, sum } from '../src/common/numbers';
import { play } from '../src/eeg/simulator/play';
import { builtInProgramme } from '../src/session/programmes';
import { eventsOf } from '../src/session/protocol';
import type { Figure } from './support/figure';

const SEEDS = range(20).map((index) => 7000 + index);
/** The last moment that leaves 10 s of the demo's first round to see the ring fade in. */
const LOOKS_AWAY_MS = 16_500;

function school(attention?: number) {
  const sessions = SEEDS.map((seed) => {
    const session = play(builtInProgramme('school'), { seed, attention });
    const live = summarise(session.header, session.events);
    return { ...live, retraced: String(report(session).sparks) === String(live.sparks) };
  });
  const minutes = sum(sessions.map(({ flashingSeconds }) => flashingSeconds)) / 60;
  const rates = sessions.map(({ sparks, flashingSeconds }) => (60 * sparks.length) / flashingSeconds);
  return { sessions, rates, rate: sum(sessions.map(({ sparks }) => sparks.length)) / minutes };
}

function demo(seed: number): { sparkSeconds: number; fadeSeconds: number } {
  let fadedAt = Infinity;
  const { events } = play(builtInProgramme('demo'), {
    seed,
    onFrame({ state: { time, ring }, stop }, child) {
      child.lookingAway = time > LOOKS_AWAY_MS;
      if (!child.lookingAway || !ring || ring.glow > 0.3) return;
      fadedAt = time;
      stop();
    },
  });
  return {
    sparkSeconds: (eventsOf(events, 'spark-shown')[0]?.time ?? Infinity) / 1000,
    fadeSeconds: (fadedAt - LOOKS_AWAY_MS) / 1000,
  };
}

export function measure(): Figure[] {
  const [watching, away] = [school(), school(0)];
  const demos = SEEDS.map((seed) => demo(seed + 100));
  const firsts = watching.sessions.map(({ sparks }) => sparks[0] ?? Infinity);
  const retraced = [...watching.sessions, ...away.sessions].filter((one) => one.retraced).length;
  return [
    { name: 'From Start to the first spark, median', value: median(firsts), unit: 's', most: 75 },
    { name: 'Sparks a minute of flashing, attending', value: watching.rate, least: 4, most: 12 },
    { name: 'The lowest child’s', value: Math.min(...watching.rates) },
    { name: 'The highest child’s', value: Math.max(...watching.rates) },
    { name: 'Sparks a minute of flashing, looking away', value: away.rate, most: 1 },
    { name: 'Sessions whose report finds the same sparks', value: retraced, least: 2 * SEEDS.length },
    {
      name: 'The demo’s first spark, slowest',
      value: Math.max(...demos.map((one) => one.sparkSeconds)),
      unit: 's',
      most: 20,
    },
    {
      name: 'The ring fades on looking away, slowest',
      value: Math.max(...demos.map((one) => one.fadeSeconds)),
      unit: 's',
      most: 10,
    },
  ];
}
