import { range } from '../../src/common/numbers';
import { bytesOf } from '../support/recording-files';
import { writeEdf } from '../support/recording-writers';

// Files in the shapes that recorders write. Each holds the `kept` samples of one true signal, by their numbers.

export const SINCE = 1.7e9;
/** In µV. No two samples near one another are alike, so a misplaced one shows. */
export const truth = (sample, row = 0) =>
  Math.round(300 * Math.sin(sample / 2.3 + row) + 80 * Math.sin(sample / 17)) / 10;
/** A flash every 50 samples from the 100th. Every fourth is a target, 2. */
export const codeAt = (sample) => (sample >= 100 && sample % 50 === 0 ? 1 + Number(sample % 200 === 0) : 0);
export const without = (count, from = 0, to = 0) => range(count).filter((sample) => sample < from || sample >= to);

const eeg = (sample, count) => range(count).map((row) => truth(sample, row));
const zeros = (count) => Array(count).fill(0);
const numbered = (prefix, count, from = 0) => range(count).map((index) => `${prefix}${from + index}`);
export const lines = (rows, delimiter = ',') => `${rows.map((row) => [row].flat().join(delimiter)).join('\n')}\n`;
const dateAt = (seconds) => new Date(1000 * (SINCE + seconds)).toISOString().replace('T', ' ').slice(0, -1);
/** When a sample arrives, if the link hands over `size` at a time. */
export const arrival = (sample, rate, size) => (sample - (sample % size) + size - 1) / rate;

const BOARDS = {
  cyton: { rate: 250, channels: 8, others: 13, count: (sample) => sample % 256 },
  daisy: { rate: 125, channels: 16, others: 13, count: (sample) => (2 * sample) % 256 },
  ganglion: { rate: 200, channels: 4, others: 8, count: (sample) => Math.ceil((sample % 201) / 2) },
  quietGanglion: {
    rate: 200,
    channels: 4,
    others: 8,
    count: (sample) => sample % 201 && 100 + Math.ceil((sample % 201) / 2),
  },
  muse: { rate: 256, channels: 4, others: 1, count: (sample) => 7000 + Math.floor(sample / 12) },
  museWithAux: { rate: 256, channels: 5, others: 0, count: (sample) => Math.floor(sample / 12) },
  eego: { rate: 500, channels: 16, others: 1, count: (sample) => sample },
  crown: { rate: 256, channels: 8, others: 1, count: () => 0 },
  brainbit: { rate: 250, channels: 4, others: 5, count: (sample) => sample % 2048 },
  unknown: { rate: 250, channels: 2, others: 0, count: (sample) => sample % 256 },
};

function boardRows(kept, board, burst) {
  const { rate, channels, others, count } = BOARDS[board];
  return kept.map((at) => [
    count(at),
    ...eeg(at, channels),
    ...zeros(others),
    SINCE + arrival(at, rate, burst),
    codeAt(at),
  ]);
}

export const brainFlow = (kept, board = 'cyton', burst = 1) => lines(boardRows(kept, board, burst), '\t');

export const brainFlowUnicorn = (kept) =>
  lines(
    kept.map((at) => [...eeg(at, 8), ...zeros(6), 80, 9000 + at, 1, SINCE + at / 250, codeAt(at)]),
    '\t',
  );

export function openBci(kept, board = 'cyton', burst = 1) {
  const { rate, channels, others } = BOARDS[board];
  const header = ['Sample Index', ...numbered('EXG Channel ', channels), ...numbered('Other', others), 'Timestamp'];
  return lines(
    [
      `%OpenBCI Raw EXG Data\n%Number of channels = ${channels}\n%Sample Rate = ${rate} Hz`,
      [...header, 'Marker Channel', 'Timestamp (Formatted)'],
      ...boardRows(kept, board, burst).map((row) => [...row, dateAt(row.at(-2) - SINCE)]),
    ],
    ', ',
  );
}

export const oldOpenBci = (kept) =>
  lines(
    [
      '%OpenBCI Raw EEG Data\n%Sample Rate = 250.0 Hz\n%First Column = SampleIndex',
      ...kept.map((at) => [at % 256, ...eeg(at, 8), 0, 0, 1, dateAt(at / 250).slice(11), 1000 * SINCE + 4 * at]),
    ],
    ', ',
  );

export const INSIGHT = ['AF3', 'T7', 'Pz', 'T8', 'AF4'];

export function emotivCsv(
  kept,
  { madeUp = (_) => 0, marker = (at) => (codeAt(at) ? [at, 1, codeAt(at), 0] : ['', '', '', 0]) } = {},
) {
  const each = (prefix) => INSIGHT.map((site) => prefix + site);
  return lines([
    'title:lesson 3, start timestamp:1700000000.5, sampling rate:mot_32;eeg_128;pow_8, version:2.2,',
    [
      'Timestamp,OriginalTimestamp,EEG.Counter,EEG.Interpolated',
      ...each('EEG.'),
      'EEG.RawCq,EEG.Battery,EEG.BatteryPercent',
    ].concat('MarkerIndex,MarkerType,MarkerValueInt,EEG.MarkerHardware', each('CQ.'), 'MOT.AccX,POW.Pz.Alpha'),
    ...kept.map((at) => [
      SINCE + at / 128,
      SINCE,
      at % 128,
      madeUp(at),
      ...eeg(at, 5),
      900,
      4,
      97,
      ...marker(at),
      4,
      4,
      4,
      4,
      4,
      '',
      at % 16 ? '' : 2,
    ]),
  ]);
}

export const oldEmotivCsv = (kept) =>
  lines([
    `title:a, sampling:128, subject:, labels:COUNTER  INTERPOLATED ${INSIGHT.join(' ')} RAW_CQ GYROX MARKER, chan:10, units:emotiv`,
    ...kept.map((at) => [at % 129, 0, ...eeg(at, 5), 900, 1650, codeAt(at)]),
  ]);

/** Each of `columns` gives a channel's value at a sample. They are whole numbers, but for the EEG. */
function edfOf(kept, rate, names, columns, bits = 16) {
  const top = 2 ** (bits - 1) - 1;
  const channels = [
    ...names.map((name, row) => ({ name, range: 100, samples: kept.map((at) => truth(at, row)) })),
    ...Object.entries<(at: number) => number>(columns).map(([name, at]) => ({
      name,
      range: top,
      samples: kept.map(at),
    })),
  ];
  return writeEdf({ rate, channels }, { bits });
}

export const emotivEdf = (kept, madeUp = (_) => 0) =>
  edfOf(kept, 128, INSIGHT, {
    TIME_STAMP_s: (at) => Math.floor(at / 128),
    TIME_STAMP_ms: (at) => Math.round(((at % 128) * 1000) / 128),
    COUNTER: (at) => at % 128,
    INTERPOLATED: madeUp,
    BATTERY: () => 4,
    MarkerIndex: (at) => codeAt(at) && at,
    MarkerValueInt: codeAt,
    MARKER_HARDWARE: () => 0,
    CQ_Pz: () => 4,
  });

export const UNICORN = numbered('EEG ', 8, 1);

export const unicornBdf = (kept) =>
  edfOf(
    kept,
    250,
    UNICORN,
    { 'ACC X': () => 1, CNT: (at) => at + 1, BAT: () => 80, VALID: () => 1, STATUS: codeAt },
    24,
  );

export function unicornCsv(kept, { books = ['CNT', 'BAT', 'VALID', 'DT'], valid = (_) => 1 } = {}) {
  const entries = (at, index) => {
    const [CNT, DT] = [at + 1, 4 * (at - (kept[index - 1] ?? -1))];
    const all = { CNT, Counter: CNT, DT, VALID: valid(at), 'Validation Indicator': valid(at) };
    return books.map((book) => all[book] ?? 80);
  };
  return lines([
    [...UNICORN, ...books, 'STATUS'],
    ...kept.map((at, index) => [...eeg(at, 8), ...entries(at, index), codeAt(at) || codeAt(at - 1)]),
  ]);
}

/** A Unicorn's sample as its interfaces give it: EEG, motion, battery, counter and validity. */
export const unicornRow = (at) => [...eeg(at, 8), 0.01, 0.98, 0.1, ...eeg(at + 9, 3), 86.7, at + 1, 1];

/** A code stays for a frame of the lesson, and the space bar's key code for as long as it is held. */
export const eegEdu = (kept) =>
  lines([
    ['Timestamp (ms),Marker,SpaceBar,TouchMarker', ...[0, 1, 2, 3, 'Aux'].map((input) => `ch${input}_4ms`), 'info'],
    ...kept.map((at) => [
      Math.round(1000 * (SINCE + at / 256)),
      codeAt(at) || codeAt(at - 1),
      at % 200 < 30 ? 32 : 0,
      at < 500 ? 0 : 255,
      ...eeg(at, 5),
      '[object Object]',
    ]),
  ]);

export const MUSE = ['TP9', 'AF7', 'AF8', 'TP10'];

/** The app leaves the last column off its samples, and gives events rows of their own. */
export function mindMonitor(kept, rate = 256, burst = 12) {
  const header = [
    'TimeStamp',
    'Delta_TP9',
    ...MUSE.map((site) => `RAW_${site}`),
    'AUX_RIGHT',
    'HSI_TP9',
    'Battery',
    'Elements',
  ];
  const event = (seconds, label) => dateAt(seconds) + ','.repeat(header.length - 1) + label;
  return lines([
    header,
    event(-0.2, '/muse/event/connected Muse-1A2B'),
    ...kept.flatMap((at) => [
      [dateAt(arrival(at, rate, burst)), 0.5, ...eeg(at, 5), 1, 80],
      ...(codeAt(at) ? [event(at / rate, `/Marker/${codeAt(at)}`)] : []),
      ...(at % 170 === 9 ? [event(at / rate, '/muse/elements/blink')] : []),
    ]),
  ]);
}

/** The column of markers, which has no heading, begins with the first of them. */
export const museLsl = (kept, markedFrom = 60) =>
  lines([
    ['timestamps', ...MUSE, 'Right AUX'],
    ...kept.map((at) => [(SINCE + at / 256).toFixed(3), ...eeg(at, 5), ...(at < markedFrom ? [] : [codeAt(at)])]),
  ]);

/** `codesAt` gives a sample's stimulations. They are listed on a row before their time. */
export function openVibe(kept, codesAt = (at) => (codeAt(at) ? [codeAt(at)] : [])) {
  const events = (at) =>
    [codesAt(at), codesAt(at).map(() => at / 512), codesAt(at).map(() => 0)].map((all) => all.join(':'));
  return lines([
    'Time:512Hz,Epoch,Cz,Pz,Event Id,Event Date,Event Duration',
    ...kept.map((at) => [at / 512, at >> 5, ...eeg(at, 2), ...events(at + 3)]),
  ]);
}

export const oldOpenVibe = (kept) =>
  lines(['Time (s);Cz;Pz;Sampling Rate', ...kept.map((at) => [at / 512, ...eeg(at, 2), at === 0 ? 512 : ''])], ';');

/** A BrainVision set named `a`, of Pz at 250 Hz. A V-Amp's has a word of its own after each sample. */
export function brainVisionSet(count, markers, isVAmp = false) {
  const [header, marks] = isVAmp ? ['ahdr', 'amrk'] : ['vhdr', 'vmrk'];
  const values = range(count).flatMap((at) => (isVAmp ? [truth(at), 1e16] : [truth(at)]));
  return {
    [`a.${header}`]: bytesOf(`Brain Vision ${isVAmp ? 'V-Amp Data' : 'Data Exchange'} Header File Version 1.0
      [Common Infos]\nDataFile=a.eeg\nMarkerFile=a.${marks}\nNumberOfChannels=1\nSamplingInterval=4000
      [Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\n[Channel Infos]\nCh1=Pz,,1,µV`),
    [`a.${marks}`]: bytesOf(lines(['[Marker Infos]', ...markers.map((marker, index) => `Mk${index + 1}=${marker}`)])),
    'a.eeg': new Uint8Array(Float32Array.from(values).buffer),
  };
}

/** Four seconds of BDF, whose Status is `statusAt` of each sample. */
export const bioSemi = (statusAt) => edfOf(range(1000), 250, ['Pz'], { Status: statusAt }, 24);
