import { strToU8 } from 'fflate';
import { InputError } from '../../common/input-error';
import { writeBrainVision } from '../../formats/brainvision/write';
import { upright } from '../../session/polarity';
import type { SessionRecord } from '../../session/record';
import type { SourceInfo } from '../../session/source';
import { english, text } from '../../text';
import { timedEvents, trialType } from './timed-events';

const words = english.reports.bids;
const UNKNOWN = 'n/a';
export const DESCRIPTION = 'dataset_description.json';

export type DatasetFiles = Record<string, Uint8Array>;
type Cell = string | number | null | undefined;

const json = (content: object): Uint8Array => strToU8(`${JSON.stringify(content, null, 2)}\n`);

function tsv(columns: string[], rows: Record<string, Cell>[]): Uint8Array {
  const lines = rows.map((row) => columns.map((column) => String(row[column] ?? UNKNOWN).replace(/[\t\r\n"]/g, ' ')));
  return strToU8([columns, ...lines].map((line) => `${line.join('\t')}\n`).join(''));
}

const seconds = (value: number | null): number | null => value && Number(value.toFixed(6));

function eventRows({ events, signal }: SessionRecord, rate: number) {
  const { flashes, distractions, trials } = timedEvents(events);
  const shown = flashes.map(({ sample, litMs, target, stimulus, trial, late, distractions: kinds }) => ({
    sample,
    durationMs: litMs,
    trial_type: trialType(target),
    stimulus,
    trial,
    late: Number(late),
    distraction: kinds.join('+') || null,
  }));
  const played = distractions.map(({ anchor, time, durationMs, trial, kind }) => ({
    sample: anchor && anchor.sample !== null ? anchor.sample + Math.round(((time - anchor.time) * rate) / 1000) : null,
    durationMs,
    trial_type: 'distraction',
    trial,
    distraction: kind,
  }));
  return [...shown, ...played]
    .flatMap(({ sample, durationMs, ...row }) => {
      if (sample === null || sample < 0 || sample >= signal[0].length) return [];
      const trial = trials.get(row.trial);
      const facts = {
        game: trial?.game,
        role: trial?.role,
        completed: Number(!!trial?.completed),
        level: trial?.played?.level,
      };
      return {
        ...row,
        ...facts,
        sample,
        onset: seconds(sample / rate),
        duration: seconds(durationMs && durationMs / 1000),
      };
    })
    .sort((one, other) => one.sample - other.sample);
}

function channelType(name: string, { eog, trigger }: SourceInfo): string {
  if (name === trigger) return 'TRIG';
  return name === eog || /eog/i.test(name) ? 'EOG' : 'EEG';
}

/** The files that every session of a dataset shares. */
export const bidsRoot = (simulated: boolean): DatasetFiles => ({
  [DESCRIPTION]: json({
    Name: words.name(simulated),
    BIDSVersion: '1.9.0',
    DatasetType: 'raw',
    GeneratedBy: [{ Name: english.app.name }],
  }),
  README: strToU8(`${simulated ? `${english.results.simulated}\n\n` : ''}${words.readme}\n`),
});

/** One session's files, by path within the dataset. They hold no nickname, note, date or programme name. */
export function bidsSession(stored: SessionRecord, subject: string, number: number): DatasetFiles {
  const record = upright(stored);
  const { source } = record.header;
  const { signal } = record;
  if (!source || !signal[0]?.length) throw new InputError(text.reports.export.noEeg);
  const { rate, simulated, channels, display, turnedOver = [] } = source;
  const task = simulated ? 'simulated' : 'classroom';
  const session = `ses-${String(number).padStart(2, '0')}`;
  const stem = `sub-${subject}_${session}_task-${task}`;
  const types = channels.map((name) => channelType(name, source));
  const count = (type: string): number => types.filter((other) => other === type).length;
  const events = eventRows(record, rate);

  const set = writeBrainVision(`${stem}_eeg`, {
    rate,
    channels: signal.map((samples, row) => ({ name: channels[row], samples })),
  });
  // The same events again, for readers that know BrainVision but not BIDS. Its positions count from 1.
  const markers = events.map(({ trial_type, sample }, index) => {
    const [type, label] =
      trial_type === 'distraction' ? ['Comment', trial_type] : ['Stimulus', trial_type ?? 'unknown'];
    return `Mk${index + 2}=${type},${label},${sample + 1},1,0\r\n`;
  });
  const markerFile = `${stem}_eeg.vmrk`;

  const files: DatasetFiles = {
    ...set,
    [markerFile]: strToU8(new TextDecoder().decode(set[markerFile]) + markers.join('')),
    [`${stem}_eeg.json`]: json({
      TaskName: task,
      TaskDescription: simulated ? english.results.simulated : words.task,
      ManufacturersModelName: source.kind,
      SamplingFrequency: rate,
      EEGReference: UNKNOWN,
      PowerLineFrequency: UNKNOWN,
      SoftwareFilters: UNKNOWN,
      RecordingDuration: signal[0].length / rate,
      RecordingType: 'continuous',
      EEGChannelCount: count('EEG'),
      EOGChannelCount: count('EOG'),
      TriggerChannelCount: count('TRIG'),
    }),
    [`${stem}_channels.tsv`]: tsv(
      ['name', 'type', 'units', ...(turnedOver.length > 0 ? ['description'] : [])],
      channels.map((name, row) => ({
        name,
        type: types[row],
        units: 'µV',
        description: turnedOver.includes(name) ? words.turnedOver : null,
      })),
    ),
    [`${stem}_events.tsv`]: tsv(['onset', 'duration', ...Object.keys(words.columns)], events),
    [`${stem}_events.json`]: json({
      ...Object.fromEntries(Object.entries(words.columns).map(([column, Description]) => [column, { Description }])),
      StimulusPresentation: {
        SoftwareName: english.app.name,
        ...(display && { DisplayLagMs: display.lagMs, DisplayJitterMs: display.jitterMs }),
      },
    }),
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [`sub-${subject}/${session}/eeg/${name}`, bytes]),
  );
}
