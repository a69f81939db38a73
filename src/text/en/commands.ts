interface DetectionCounts {
  groups: number;
  detected: number;
  rejected: number;
}

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ERR_FS_FILE_TOO_LARGE: 'it is over 2 GB',
};
const WHERE_EVENTS_COME_FROM = 'Put its _events.tsv beside it, or name its markers with --target and --nontarget.';

export const commands = {
  program: 'Attention games in a 3D classroom, scored from one EEG electrode.',
  warning: (message: string) => `Warning: ${message}`,
  unexpected: (cause: string) =>
    `p300-classroom met a fault of its own (${cause}). Please report it, with the command that you ran.`,
  cannotRead: (path: string, code: string) => `Cannot read ${path}: ${REASONS[code] ?? code}. Choose another file.`,
  cannotWrite: (path: string, code: string) => `Cannot write ${path}: ${REASONS[code] ?? code}. Choose another place.`,
  reading: (path: string) => `Reading ${path}…`,
  noValue: 'n/a',
  help: 'display help for command',
  version: 'output the version number',
  /** Rewrites the headings and errors that the command parser words itself, in English. */
  fromParser: (output: string) => output,

  options: {
    recording: 'an EDF, BDF, BrainVision, XDF, BCI2000, OpenBCI or CSV file, or a BIDS folder',
    json: 'print one JSON object',
    target: 'the markers, or values of trial_type, that are targets, such as "S 2,S 4"',
    nontarget: 'those that are non-targets (default: every other stimulus)',
    eog: 'the EOG reference, or "none" (default: a channel whose name holds EOG)',
    rate: 'the sampling rate in Hz, for a CSV file without a time column',
    stream: 'the stream to read from an XDF file (default: the largest of type EEG)',
    needsARate: 'Give the samples in a second, such as 250.',
    needsAName: 'Give one or more names, with commas between.',
    needsAWholeNumber: 'Give a whole number of 1 or more.',
  },

  inspect: {
    description: 'describe a recording: its rate, channels and events',
    signal: (name: string, rate: number, samples: number) =>
      `${name}: ${samples} samples at ${rate} Hz (${(samples / rate).toFixed(1)} s)`,
    events: (counts: { flashes: number; targets: number; nontargets: number; stimuli: number; trials: number }) =>
      `Flashes: ${counts.flashes} (${counts.targets} target, ${counts.nontargets} non-target). Stimuli: ${counts.stimuli}. Trials: ${counts.trials}.`,
    labels: (file: string, counts: [label: string, count: number][], more: number) =>
      `Labels in ${file}: ${counts.map(([label, count]) => `"${label.slice(0, 40)}" ×${count}`).join(', ')}${more > 0 ? ` and ${more} more` : ''}.`,
    noEvents: `No events. ${WHERE_EVENTS_COME_FROM}`,
    columns: ['Channel', 'Mean (µV)', 'SD (µV)', 'Missing samples'],
  },

  train: {
    description: 'calibrate a decoder on labelled recordings, and test it on held-out trials',
    files: 'one or more recordings, or a folder of one person’s recordings',
    out: 'where to save the model, as JSON',
    decoder: 'pz-svm (the default), multichannel for several electrodes, or a paper’s own, such as rohani',
    channels: 'the channels to decode: Pz (the default), a list such as Cz,Pz, or all',
    noSuchDecoder: (name: string, known: readonly string[]) =>
      `There is no decoder "${name}". Give --decoder one of: ${known.join(', ')}.`,
    noTargets: (file: string) => `${file} has no targets to train on. ${WHERE_EVENTS_COME_FROM}`,
    noNontargets: (file: string) => `${file} has no non-targets to train on. ${WHERE_EVENTS_COME_FROM}`,
    fileTwice: (file: string) =>
      `${file} is given twice, which would spoil the held-out test. Give each recording once.`,
    outIsARecording: (path: string) =>
      `${path} is the name of a recording's file. Give --out a name such as model.json.`,
    fitting: (decoder: string, epochs: number) => `Fitting ${decoder} to ${epochs} epochs…`,
    saved: (path: string) => `Saved the model as ${path}.`,
  },

  score: {
    description: 'score each run of repetitions of each stimulus; needs no labels',
    model: 'a model saved by train',
    average: 'the repetitions in a run',
    channels: "this recording's names for the model's channels, in the same order",
    channelCount: (channels: string[]) =>
      `The model decodes ${channels.join(', ')}. Give --channels one different name for each.`,
    noEvents: (file: string) => `${file} has no events to score. ${WHERE_EVENTS_COME_FROM}`,
    noRuns: (file: string, average: number) =>
      `No stimulus of ${file} is shown ${average} times within a trial. Give a smaller --average.`,
    notUsable: (model: string) => `${model} did not beat chance in calibration, so these scores may mean nothing.`,
    allRejected: (file: string) =>
      `Every run of ${file} was flat, missing or far outside the calibration's range. Check the channel and its unit.`,
    scoring: (flashes: number) => `Scoring ${flashes} flashes…`,
    columns: ['Trial', 'Stimulus', 'Score', 'Detected'],
    verdict: (detected: boolean): string => (detected ? 'yes' : 'no'),
    rejected: 'rejected',
    total: (all: DetectionCounts, average: number) =>
      `Runs of ${average}: ${all.groups}, with ${all.detected} detected and ${all.rejected} rejected.`,
    againstLabels: (targets: DetectionCounts, others: DetectionCounts) =>
      `Detected ${targets.detected} of ${targets.groups} target runs, and ${others.detected} of ${others.groups} non-target runs.`,
  },
  feedback: {
    description: "replay one child's sittings through the live feedback, knowing nothing at first",
    files: 'recordings with targets and non-targets, or folders of them, in the order in which they were made',
    noTargets: (file: string) => `${file} has no targets to give feedback on. ${WHERE_EVENTS_COME_FROM}`,
    noNontargets: (file: string) => `${file} has no non-targets to compare its targets with. ${WHERE_EVENTS_COME_FROM}`,
    replaying: (file: string) => `Replaying ${file}…`,
    poor: (file: string, channels: string[]) =>
      `The signal of ${channels.join(', ')} was too poor to judge in much of ${file}. Check each electrode, or choose others with --channels.`,
    columns: ['File', 'Flashes', 'Rejected', 'Flashing, s', 'Sparks', 'A minute', 'First after, s', 'Mean meter'],
  },
};
