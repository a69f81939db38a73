import { range } from '../../common/numbers';
import { text } from '../../text';
import { isUnnamed } from '../channels';
import { isTriggerName } from '../events/triggers';
import { COUNTER, type Columns, NOT_EEG, sortColumns } from '../recorders/columns';
import { unicornNames } from '../recorders/headings';
import { recorderOf } from '../recorders/recorders';
import type { StoredChannel } from '../recording';
import { type Stream, valuesOf } from './streams';

const SAMPLES_LOOKED_AT = 100;

export type StreamChannel = Omit<StoredChannel, 'decode'> & { type: string };

/** Unnamed channels may show their device by their values. */
function namesOf(channels: StreamChannel[]): string[] {
  const names = channels.map(({ name }) => name);
  if (!names.every(isUnnamed)) return names;
  const first = range(Math.min(SAMPLES_LOOKED_AT, channels[0].count));
  return unicornNames(first.map((index) => channels.map(({ valueAt }) => valueAt(index)))) ?? names;
}

/** What each channel of a stream of signal holds. */
export function channelsOf(file: string, view: DataView, stream: Stream, warnings: string[]): Columns<StreamChannel> {
  const count = stream.stamps.length;
  const all = stream.channels.map((channel, row) => ({ ...channel, count, valueAt: valuesOf(view, stream, row) }));
  const names = namesOf(all);
  const named = all.map((channel, row) => ({ ...channel, name: names[row], row }));
  const typed = named.filter(({ type }) => isTriggerName(type));
  const sorted = sortColumns(
    named.filter((channel) => !typed.includes(channel)),
    recorderOf(names),
  );
  const counter = sorted.books.counter ?? sorted.measures.find(({ name }) => COUNTER.test(name));
  const others = sorted.measures.filter(({ name }) => NOT_EEG.test(name));
  if (others.length > 0)
    warnings.push(
      text.files.notVoltages(
        file,
        others.map(({ name }) => name),
      ),
    );
  return {
    ...sorted,
    measures: sorted.measures
      .filter((channel) => channel !== counter && !others.includes(channel))
      // Unnamed EEG keeps its number, by which a saved model knows it.
      .map(({ row, ...channel }) => (isUnnamed(all[row].name) ? all[row] : channel)),
    events: [...typed, ...sorted.events],
    books: { ...sorted.books, counter },
  };
}
