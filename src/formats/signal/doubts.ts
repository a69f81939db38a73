import { median, range } from '../../common/numbers';
import { text } from '../../text';
import { isUnnamed } from '../channels';
import type { Signal, StoredChannel } from '../recording';
import { microvoltsIn } from './voltages';

/** A channel is judged by a few short excerpts, so that a long recording is not decoded for it. */
const EXCERPTS = 15;
const EXCERPT_SAMPLES = 128;
const FEWEST_SAMPLES = 32;
/** In µV. EEG keeps between these over half a second, with all its mains hum. */
const SPREAD = { inVolts: 1e-3, least: 0.1, most: 1500 };
/** In µV. No electrode's offset reaches a volt. */
const MOST_OFFSET = 1e6;

const DOUBTS = ['tooLarge', 'inVolts', 'inMillivolts', 'counts', 'flat'] as const;
type Doubt = (typeof DOUBTS)[number];

function excerptsOf({ count, valueAt, unit }: StoredChannel, rate: number): number[][] {
  const scale = microvoltsIn(unit) ?? 1;
  const length = Math.min(count, EXCERPT_SAMPLES);
  const stride = Math.max(1, Math.min(Math.round(rate / 250), Math.floor(count / length)));
  return range(EXCERPTS)
    .map((excerpt) => Math.floor(((count - length * stride) * (excerpt + 0.5)) / EXCERPTS))
    .map((first) => range(length).map((index) => scale * valueAt(first + index * stride)))
    .map((values) => values.filter(Number.isFinite))
    .filter((values) => values.length >= FEWEST_SAMPLES);
}

function doubtOf(excerpts: number[][]): Doubt | undefined {
  if (excerpts.length === 0) return;
  const levels = excerpts.map(median);
  const spread = median(
    excerpts.map((values, index) => median(values.map((value) => Math.abs(value - levels[index])))),
  );
  const steps = excerpts.flatMap((values) => values.slice(1).map((value, index) => value - values[index]));
  const step = median(steps);
  const isSteady = steps.filter((other) => Math.abs(other - step) <= Math.abs(step) / 100).length > 0.95 * steps.length;
  if (spread > SPREAD.most || Math.abs(median(levels)) > MOST_OFFSET) return 'tooLarge';
  if (isSteady && step === 0) return 'flat';
  if (spread > 0 && spread < SPREAD.least) return spread < SPREAD.inVolts ? 'inVolts' : 'inMillivolts';
  return isSteady && excerpts[0].length === EXCERPT_SAMPLES ? 'counts' : undefined;
}

/** A warning for each way in which some of these channels cannot be EEG in µV. */
export function doubtsAbout(file: string, channels: StoredChannel[], rate: number): string[] {
  const doubts = channels.map((channel) => doubtOf(excerptsOf(channel, rate)));
  return DOUBTS.flatMap((doubt) => {
    const names = channels.filter((_, index) => doubts[index] === doubt).map(({ name }) => name);
    return names.length > 0 ? text.files.doubts[doubt](file, names) : [];
  });
}

/** Where a file names no channel, only their values can show a device's counters and clocks. Those are left out. */
export function withoutUnnamedExtras(file: string, { stored, rate, warnings }: Signal): StoredChannel[] {
  if (!stored.every(({ name }) => isUnnamed(name))) return stored;
  const extras = stored.filter((channel) => doubtOf(excerptsOf(channel, rate)) === 'counts');
  if (extras.length === 0 || extras.length === stored.length) return stored;
  warnings.push(
    text.files.notVoltages(
      file,
      extras.map(({ name }) => name),
    ),
  );
  return stored.filter((channel) => !extras.includes(channel));
}
