// What new children of the simulated population get from `school`. It shows that the parts fit: `feedback` measures real recordings.
import { report, summarise } from '../src/analysis/report/report';
import { median, range } from '../src/common/numbers';
import { play } from '../src/eeg/simulator/play';
import { builtInProgramme } from '../src/session/programmes';
import { eventsOf } from '../src/session/protocol';
import type { Figure } from './support/figure';
import { worstTenth } from './support/worst-tenth';

const SEEDS = range(24).map((index) => 7000 + index);
/** The last moment that leaves 10 s of the demo's first round to see the ring fade in. */
const LOOKS_AWAY_MS = 16_500;

function school(attention?: number) {
  const sessions = SEEDS.map((seed) => {
    const session = play(builtInProgramme('school'), { seed, attention, population: true });
    const live = summarise(session.header, session.events);
    return { ...live, retraced: String(report(session).sparks) === String(live.sparks) };
  });
  const rates = sessions.map(({ sparks, flashingSeconds }) => (60 * sparks.length) / flashingSeconds);
  return { sessions, rates };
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
    {
      name: 'Children with no spark in their first session',
      value: firsts.filter((first) => first === Infinity).length,
    },
    { name: `Sparks a minute of flashing, attending, median of ${SEEDS.length}`, value: median(watching.rates) },
    { name: 'The mean of the worst tenth', value: worstTenth(watching.rates, 'lowest') },
    { name: 'The highest child’s', value: Math.max(...watching.rates) },
    { name: 'Sparks a minute of flashing, looking away, median', value: median(away.rates), most: 1 },
    { name: 'The mean of the worst tenth, looking away', value: worstTenth(away.rates, 'highest'), most: 1 },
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
