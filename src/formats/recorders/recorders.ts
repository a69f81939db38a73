/** Columns in which a recorder keeps its books. */
export const BOOKS = [
  /** Each sample's time stamp. */
  'time',
  /** The stamp's part below a second, where it has a column of its own. */
  'milliseconds',
  /** The milliseconds since the sample before. */
  'interval',
  /** Counts samples or packets, and leaps where some were lost. */
  'counter',
  /** Above 0 in a sample that was lost and made up. */
  'madeUp',
  /** 0 in a sample that was lost. */
  'valid',
  /** The times of a row's events, which fall between samples. */
  'eventTime',
  /** Below 0 where a row's event is the end of an earlier one. */
  'eventIndex',
] as const;
export type Book = (typeof BOOKS)[number];

/** What a recorder writes. Each pattern is for the heading of a column or the label of a channel. */
export interface RecorderApp {
  name: string;
  /** A file is this recorder's if each of these fits one of its headings. */
  knownBy: RegExp[];
  /** The only columns that are EEG. A group in the pattern is the channel's name. */
  eeg?: RegExp;
  /** Columns that are no EEG, where the EEG may have any name. */
  notEeg?: RegExp;
  events: RegExp;
  /** An input whose pulses are the stimuli only in a file without other events. */
  spareEvents?: RegExp;
  books: Partial<Record<Book, RegExp>>;
  /** In Hz. Empty where it works at any rate. */
  rates: number[];
  /** Finds the rate in or above the header. */
  statesRate?: RegExp;
  /** Whether a code may fill several rows. Otherwise each row with a code is an event. */
  holdsCodes?: boolean;
  /** Whether events have rows of their own, which are no samples. */
  hasEventRows?: boolean;
  /** Whether it keeps only a sample now and then, unless it is set to keep all. */
  thinsOut?: boolean;
  hasOpenVibeCodes?: boolean;
  /** The heading of a last column that may begin only further down. */
  unheaded?: string;
}

const MUSE_RATES = [256, 220];

/** DataWriterODF.pde in its source. Tables without a header get its headings: see headings.ts. */
export const OPENBCI: RecorderApp = {
  name: 'OpenBCI GUI',
  knownBy: [/^exg channel/i],
  eeg: /^e[ex]g\b/i,
  events: /^marker/i,
  books: { time: /^time ?stamp/i, counter: /^sample ?index$/i },
  rates: [],
};

const RECORDERS: RecorderApp[] = [
  OPENBCI,
  // "Exporting an EEG data recording" in the EmotivPRO manual. Its CSV, its EDF and its LSL stream spell names differently.
  {
    name: 'EmotivPRO',
    knownBy: [
      /^((eeg\.)?counter|markerValueInt|cq[._]\w+)$/i,
      /^(eeg\.\w+|interpolated?|raw_cq|markerValueInt|cq[._]\w+)$/i,
    ],
    eeg: /^(?:eeg\.)?((?:[acfiopt][cfop]?|ft)(?:z|\d\d?h?)|[lr][a-q])$/i,
    events: /^marker( ?value ?int)?$/i,
    spareEvents: /^((eeg\.)?marker_?hardware|hardwareMarker)$/i,
    books: {
      time: /^(timestamp|time_stamp_s)$/i,
      milliseconds: /^time_stamp_ms$/i,
      counter: /^(eeg\.)?counter$/i,
      madeUp: /^(eeg\.)?interpolated?$/i,
      eventIndex: /^markerIndex$/i,
    },
    rates: [128, 256],
    statesRate: /\bsampling(?: rate)?: ?(?:[^,\n]{0,80}eeg_)?(\d+)/i,
  },
  // The app's own files, and those of its author's receiver for OSC.
  {
    name: 'Mind Monitor',
    knownBy: [/^raw_tp9$/i],
    eeg: /^(?:raw_|(?=aux))(.+)$/i,
    events: /^(elements|marker)$/i,
    books: { time: /^timestamp$/i },
    rates: MUSE_RATES,
    hasEventRows: true,
    thinsOut: true,
  },
  // record.py in its source. It saves as it goes, and adds the column of markers only once there is one.
  {
    name: 'muse-lsl',
    knownBy: [/^timestamps$/i, /^tp9$/i, /^af7$/i, /^af8$/i, /^tp10$/i],
    events: /^(markers?\d*|stim)$/i,
    books: { time: /^timestamps$/i },
    rates: MUSE_RATES,
    unheaded: 'Marker',
  },
  // EEGEduEvoked.js in its source. A code stays for as long as its circle is shown.
  {
    name: 'EEGEdu',
    knownBy: [/^timestamp \(ms\)$/i, /^ch0_[\d.]+ms$/i],
    eeg: /^ch(?:\d|aux)_[\d.]+ms$/i,
    events: /^marker$/i,
    books: { time: /^timestamp/i },
    rates: MUSE_RATES,
    holdsCodes: true,
  },
  // "CSV File format description" on its site. Before version 2, the first row alone ended with the rate.
  {
    name: 'OpenViBE',
    knownBy: [/^time(:\d[\d.]* ?hz| \(s\))$/i, /^(epoch|sampling rate)$/i, /^(time:.*|sampling rate)$/i],
    notEeg: /^(epoch|event duration|sampling rate)$/i,
    events: /^event id$/i,
    books: { time: /^time[: ]/i, eventTime: /^event date$/i },
    rates: [],
    statesRate: /\btime:(\d[\d.]*) ?hz/i,
    hasOpenVibeCodes: true,
  },
  // Its manual lists the short headings. Earlier versions spell them out, and any but the EEG can be switched off.
  {
    name: 'Unicorn RecorderApp',
    knownBy: [/^eeg ?1$/i, /^eeg ?8$/i, /^(cnt|bat|valid|dt|(acc|gyr)\w* x|battery level|validation indicator)$/i],
    notEeg: /^((acc|gyr)\w* [xyz]|bat|battery level)$/i,
    events: /^(status|trig(ger)?|marker)$/i,
    books: { counter: /^(cnt|counter)$/i, valid: /^valid(ation indicator)?$/i, interval: /^(dt|delta time)$/i },
    rates: [250],
    holdsCodes: true,
  },
];

export const recorderOf = (headings: string[]): RecorderApp | undefined =>
  RECORDERS.find(({ knownBy }) => knownBy.every((pattern) => headings.some((heading) => pattern.test(heading))));
