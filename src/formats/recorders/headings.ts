import { range } from '../../common/numbers';
import { parseDecimal } from '../text';
import { OPENBCI, type RecorderApp, recorderOf } from './recorders';

/** Headings for a table that has none, and the recorder that they are then read as. */
export interface Headed {
  names: string[];
  recorder: RecorderApp;
  /** Whether the columns of EEG are a guess. */
  isGuessed?: boolean;
}

interface Board {
  /** The column of its time stamps. That of its markers comes next, and last. */
  time: number;
  eeg: number | string[];
  rates: number[];
  /** The column of its counter, where that does not stand before the EEG. */
  counter?: number;
  /** The column of its first EEG, where other signals come before it. */
  from?: number;
  /** The name of an input after the EEG that can be switched on. Similar boards keep a battery or a status there. */
  spare?: string;
}

const MUSE = ['TP9', 'AF7', 'AF8', 'TP10'];
const UNICORN = range(8).map((index) => `EEG ${index + 1}`);

/** From brainflow_boards.cpp. Of two boards with as many columns, the one with more EEG comes first. */
const BOARDS: Record<string, Board> = {
  Cyton: { time: 22, eeg: 8, rates: [250, 500, 1000] },
  'Cyton with Daisy': { time: 30, eeg: 16, rates: [125, 250, 500, 1000] },
  Ganglion: { time: 13, eeg: 4, rates: [200] },
  'Ganglion with WiFi': { time: 23, eeg: 4, rates: [200, 400, 800, 1600] },
  Unicorn: { time: 17, eeg: UNICORN, rates: [250], counter: 15, from: 0 },
  'Muse 2 and S': { time: 6, eeg: MUSE, rates: [256, 250], spare: 'Right AUX' },
  'Muse 2016 and Enophone': { time: 5, eeg: 4, rates: [256, 250] },
  'Crown and Notion': { time: 10, eeg: 8, rates: [256, 250] },
  BrainBit: { time: 10, eeg: ['T3', 'T4', 'O1', 'O2'], rates: [250] },
  PiEEG: { time: 9, eeg: 8, rates: [250] },
  FreeEEG32: { time: 33, eeg: 32, rates: [512] },
  FreeEEG128: { time: 129, eeg: 128, rates: [] },
  Galea: { time: 19, eeg: 10, rates: [], from: 7 },
  'Galea 4': { time: 27, eeg: 16, rates: [], from: 9 },
  'eego 16': { time: 18, eeg: 16, rates: [] },
  'eego 32 and Explore+': { time: 34, eeg: 32, rates: [] },
  'eego 32 with EMG': { time: 58, eeg: 32, rates: [] },
  'eego 64': { time: 66, eeg: 64, rates: [] },
  'eego 64 with EMG': { time: 90, eeg: 64, rates: [] },
};
/** Of the Cyton with a Daisy, the Cyton and the Ganglion. */
const OPENBCI_CHANNELS = [16, 8, 4];

const exg = (count: number): string[] => range(count).map((index) => `EXG Channel ${index}`);
const namesOf = ({ eeg }: Board): string[] => (typeof eeg === 'number' ? exg(eeg) : eeg);
const isUnixTime = (field = ''): boolean => parseDecimal(field) > 1e9 && parseDecimal(field) < 4e9;

/** BrainFlow writes no header, so the place of its Unix time tells the board. Early versions end there, without markers. */
function brainFlowHeadings(rows: string[][]): Headed | undefined {
  const [row] = rows;
  const time = row.findLastIndex(isUnixTime);
  if (time < 3 || time < row.findLastIndex(Boolean) - 1) return;
  const alike = Object.values(BOARDS).filter((board) => board.time === time);
  const fills = (board: Board): boolean => rows.some((other) => parseDecimal(other[namesOf(board).length] ?? ''));
  const known = alike.find(fills) ?? alike.at(-1);
  const board: Board = known ?? { time, eeg: time - 1, rates: [] };
  const { counter = 0, from = 1, rates, spare } = board;
  if (!Number.isInteger(parseDecimal(row[counter]))) return;
  const names = row.map(() => '');
  const eeg = namesOf(board);
  names.splice(from, eeg.length, ...eeg);
  if (spare && new Set(rows.map((other) => other[from + eeg.length])).size > 2) names[from + eeg.length] = spare;
  Object.assign(names, { [counter]: 'Sample Index', [time]: 'Timestamp', [time + 1]: 'Marker' });
  return { names, recorder: { ...OPENBCI, name: 'BrainFlow', eeg: /./, rates }, isGuessed: !known };
}

/** Before version 5 the GUI wrote a count, the channels, three of the accelerometer and then the time of day. */
function oldOpenBciHeadings(preamble: string, [row]: string[][]): Headed {
  const stated = /number of channels\W{1,8}(\d{1,4})/i.exec(preamble)?.[1];
  const time = row.findIndex((field) => field.includes(':'));
  const numbers = time < 0 ? row.length : time;
  const count = stated ? Number(stated) : (OPENBCI_CHANNELS.find((channels) => channels < numbers) ?? 0);
  const leading = ['Sample Index', ...exg(count < numbers ? count : 0)];
  return { names: row.map((_, column) => leading[column] ?? (column === time ? 'Timestamp' : '')), recorder: OPENBCI };
}

/** As g.tec's interfaces hand them over. UnicornLSL and the first Unicorn Recorder pass them on without names. */
const UNICORN_ROW = [
  ...UNICORN,
  ...['ACC', 'GYR'].flatMap((sensor) => ['X', 'Y', 'Z'].map((axis) => `${sensor} ${axis}`)),
  ...['BAT', 'CNT', 'VALID', 'STATUS'],
];

/** The names of unnamed channels, where some samples in a row show a Unicorn's battery and counter in their places. */
export function unicornNames(rows: number[][]): string[] | undefined {
  const [battery, counter] = ['BAT', 'CNT'].map((name) => UNICORN_ROW.indexOf(name));
  const fitting = rows.filter(
    (row, at) => row[battery] >= 0 && row[battery] <= 100 && row[counter] === rows[at - 1]?.[counter] + 1,
  );
  const isUnicorn = fitting.length > rows.length / 2 && rows[0].length <= UNICORN_ROW.length;
  return isUnicorn ? UNICORN_ROW.slice(0, rows[0].length) : undefined;
}

function unicornHeadings(rows: string[][]): Headed | undefined {
  const names = unicornNames(rows.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1).map(parseDecimal)));
  const recorder = names && recorderOf(names);
  return recorder && { names, recorder };
}

export const isOpenBciTitle = (lines: string): boolean => /^[ "]*% *(OpenBCI|OBCI)/im.test(lines);

/** For the recorders that write no header. `rows` are some of the table's samples. */
export const headingsFor = (preamble: string, rows: string[][]): Headed | undefined =>
  isOpenBciTitle(preamble) ? oldOpenBciHeadings(preamble, rows) : (brainFlowHeadings(rows) ?? unicornHeadings(rows));

/** A row's headings. Emotiv's earlier software lists them in one field of its title. */
export function headingsIn(row: string[]): string[] {
  const listed = row.find((field) => /^labels: ?counter /i.test(field));
  return listed?.replace(/^labels: ?/i, '').split(' ') ?? row;
}
