import type { Page } from '@playwright/test';
import { withApp } from '../scripts/open-app';
import { LEARNER_WINDOW_MS } from '../src/bci/learner';
import { mean, median, quantile, range, sum } from '../src/common/numbers';
import type { Trial } from '../src/games/round';
import { presets } from '../src/session/distraction-plan';
import { sampleRound } from '../src/session/programme';
import { type EventOf, eventsOf } from '../src/session/protocol';
import type { SessionRecord } from '../src/session/record';
import type { Timing } from '../src/session/rounds/flashes/present';
import { type HabitatName, habitatNames, habitats } from '../src/world/habitats';
import { framesBetween, recordFrames, THUMB } from '../tests/e2e/frame-recorder';
import { overhearLog } from '../tests/e2e/support';
import { EXEMPT_SHARE, unsafePixels } from '../tests/support/flash-check';
import { flashBareCanvas } from './support/bare-canvas';
import type { Figure } from './support/figure';
import { playInFullestRoom } from './support/frames';
import { changesOf, FLASH, GAME, ROOM } from './support/pixels';

const SHARE_OF_BARE = 0.98;
const JITTER_OVER_BARE_MS = 2;

const EVERYWHERE = range(THUMB.width * THUMB.height);

/** Two rounds at the fastest pace, with the ring. One has every distraction at full strength. */
const blockIn = (habitat: HabitatName) => ({
  ...(habitatNames.indexOf(habitat) % 2
    ? { game: 't-search', settings: { repetitions: 7 } }
    : { game: 'anispell', settings: { repetitions: 10 } }),
  rounds: 2,
  distractions: {
    kinds: {
      ...presets.chaotic.kinds,
      animals: { perMinute: 4, strength: 1 },
      [habitats[habitat].distraction]: { perMinute: 4, strength: 1 },
    },
  },
});

interface Shown {
  dropped: number;
  /** For each stimulus, in ms: how long after its logged onset, and after its planned one, its pixels existed. */
  afterLog: number[];
  afterPlan: number[];
  frameMs: number;
  roomRate: number;
  /** The share of the view that flashed over three times in a second. */
  unsafe: number;
}

/** One trial from the pixels alone, beside its log. A stimulus is planned for one pace after the one before it. */
async function shown(page: Page, logged: number[], { paceMs, litMs, frameMs }: Timing): Promise<Shown> {
  const [from, to] = [logged[0], logged[logged.length - 1] + paceMs];
  const frames = await framesBetween(page, from - 5000, to + 500);
  const changes = changesOf(frames, GAME, FLASH).filter((at) => at > from - 500);
  const onsets = litMs < paceMs ? changes.filter((_, index) => index % 2 === 0) : changes.slice(0, -1);
  return {
    dropped: Math.abs(logged.length - onsets.length),
    afterLog: logged.map((time, index) => onsets[index] - time),
    afterPlan: logged.slice(0, -1).map((time, index) => onsets[index + 1] - time - paceMs),
    frameMs,
    unsafe:
      unsafePixels(
        frames.filter(({ time }) => time > from - 500),
        EVERYWHERE,
      ).length / EVERYWHERE.length,
    roomRate: (1000 * changesOf(frames, ROOM).filter((at) => at > from && at < to).length) / (to - from),
  };
}

/** A lag that is the same in every flash of a trial is harmless, so it is taken out. */
function figuresOf(trials: Shown[]): { onFrame: number; jitterMs: number; lagMs: number } {
  const onFrame = trials.flatMap(({ afterLog, afterPlan, frameMs }) =>
    afterPlan.map((ms) => Number(Math.abs(ms - median(afterLog)) < frameMs / 2)),
  );
  const squares = trials.flatMap(({ afterLog }) => afterLog.map((ms) => (ms - median(afterLog)) ** 2));
  return {
    onFrame: 100 * mean(onFrame),
    jitterMs: Math.sqrt(mean(squares)),
    lagMs: median(trials.flatMap(({ afterLog }) => afterLog)),
  };
}

/** From the last sample of each spark's epoch to its message, which the stage has at once. */
const sparkDelays = ({ events, header }: SessionRecord): number[] =>
  eventsOf(events, 'spark').map(
    ({ time, flash }) => time - (1000 * flash) / (header.source?.rate ?? NaN) - LEARNER_WINDOW_MS,
  );

/** Each habitat in a browser of its own, with the bare canvas straight after it. */
const playIn = (habitat: HabitatName) =>
  withApp(async (page) => {
    await Promise.all([recordFrames(page), overhearLog(page)]);
    const record = await playInFullestRoom(page, habitat, blockIn(habitat));
    const starts = (eventsOf(record.events, 'trial-start') as Required<EventOf<'trial-start'>>[]).sort(
      (one, other) => Number(one.played.quiet) - Number(other.played.quiet),
    );
    const trials: Shown[] = [];
    for (const { trial, played } of starts) {
      const logged = eventsOf(record.events, 'stimulus').flatMap((event) => (event.trial === trial ? event.time : []));
      trials.push(await shown(page, logged, played));
    }
    const { played } = starts[0];
    const trial = sampleRound(record.header.programme.blocks[0]) as Trial;
    const bare = await shown(page, await flashBareCanvas(page, trial, played), played);
    const [own, limit] = [trials[0], bare].map((one) => figuresOf([one]).onFrame.toFixed(0));
    console.log(
      `${habitat}: ${played.quality} quality at ${Math.round(1000 / played.frameMs)} Hz; ${own}% on their frame with distractions, ${limit}% bare; ${trials[0].roomRate.toFixed(0)} redraws a second`,
    );
    return { distracted: trials[0], quiet: trials[1], bare, delays: sparkDelays(record) };
  });

export async function measure(): Promise<Figure[]> {
  const runs = [];
  for (const habitat of habitatNames) runs.push(await playIn(habitat));
  const [distracted, quiet, bare] = (['distracted', 'quiet', 'bare'] as const).map((kind) =>
    runs.map((run) => run[kind]),
  );
  const limit = figuresOf(bare);
  const against = (name: string, trials: Shown[]): Figure[] => {
    const { onFrame, jitterMs, lagMs } = figuresOf(trials);
    return [
      {
        name: `${name}: on their planned frame`,
        value: onFrame,
        unit: '%',
        least: Number((SHARE_OF_BARE * limit.onFrame).toFixed(2)),
      },
      {
        name: `${name}: jitter (SD)`,
        value: jitterMs,
        unit: 'ms',
        most: Number((limit.jitterMs + JITTER_OVER_BARE_MS).toFixed(2)),
      },
      { name: `${name}: constant lag`, value: lagMs, unit: 'ms', detail: true },
    ];
  };
  const delays = runs.flatMap((run) => run.delays);
  return [
    { name: 'Bare canvas: on their planned frame', value: limit.onFrame, unit: '%' },
    { name: 'Bare canvas: jitter (SD)', value: limit.jitterMs, unit: 'ms' },
    ...against('With distractions', distracted),
    ...against('Quiet rounds', quiet),
    {
      name: 'Stimuli dropped',
      value: sum([...distracted, ...quiet, ...bare].map(({ dropped }) => dropped)),
      most: 0,
    },
    {
      name: 'Room redraws with distractions, slowest trial',
      value: Math.min(...distracted.map(({ roomRate }) => roomRate)),
      unit: 'a second',
      least: 10,
    },
    {
      name: 'Share of the view that breaks the flash limit, worst trial',
      value: 100 * Math.max(...[...distracted, ...quiet].map(({ unsafe }) => unsafe)),
      unit: '%',
      most: Number((100 * EXEMPT_SHARE).toFixed(2)),
    },
    { name: 'Sparks', value: delays.length, least: 1, detail: true },
    { name: 'From an epoch’s last sample to its spark, median', value: median(delays), unit: 'ms' },
    { name: 'From an epoch’s last sample to its spark, worst', value: quantile(delays, 1), unit: 'ms', most: 50 },
  ];
}
