const MOST_LISTED = 20;
const LONGEST_QUOTE = 60;
const LONGEST_ITEM = 200;

const cut = (value: string, most: number) => (value.length > most ? `${value.slice(0, most)}…` : value);
const quoted = (value: string) => `"${cut(value, LONGEST_QUOTE)}"`;
const listed = (items: readonly (string | number)[]) =>
  items
    .slice(0, MOST_LISTED)
    .map((item) => cut(String(item), LONGEST_ITEM))
    .join(', ') + (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '');

export const files = {
  notFound: (file: string) => `There is no file ${file}. Check its name and folder.`,
  notARecording: (file: string) =>
    `${file} is not a recording that can be read. Choose an EDF, BDF, XDF, BCI2000, OpenBCI or CSV file, or a BrainVision header (.vhdr) with its other files beside it.`,
  onlyEvents: (file: string) => `${file} is a table of events. Choose the recording that it belongs to.`,
  packed: (file: string) => `${file} is a compressed archive. Unpack it, and choose the recording inside.`,
  foreign: (file: string, format: string, line: string) =>
    `${file} is in the ${format} format, which is not read. Convert it to EDF with MNE-Python (pip install mne edfio), in Python: ${line}`,
  noRecordings: (folder: string) => `There is no recording in ${folder}. Choose another folder, or one file.`,
  severalRecordings: (folder: string, paths: string[]) =>
    `${folder} holds ${paths.length} recordings: ${listed(paths)}. Choose one of them.`,
  severalPeople: (folder: string, people: string[]) =>
    `${folder} holds recordings of several people: ${listed(people)}. Choose one person's folder, or name the files.`,

  tooLarge: (file: string, megabytes: number) =>
    `${file} is over the limit of ${megabytes} MB. Check that it is the right file, or export a part of it.`,
  tooMany: {
    channels: (file: string, most: number) => `${file} has over ${most} channels, which is the limit. Export fewer.`,
    samples: (file: string, most: number) =>
      `${file} is over the limit of ${most} samples in a channel. Export a part of it.`,
    values: (file: string, most: number) =>
      `${file} is over the limit of ${most} samples in all its channels. Export a part of it.`,
    markers: (file: string, most: number) =>
      `${file} has over ${most} events, which is the limit. Export a part of it.`,
    listed: (file: string, most: number) =>
      `${file} is over the limit of ${most} samples for its format. Export a part of it.`,
    blankLines: (file: string, most: number) =>
      `${file} has over ${most} blank lines, which is the limit. Check that it is the right file, or remove them.`,
    lineLength: (file: string, most: number) =>
      `${file} has a line of over ${most} characters, which is the limit. Check that it is the right file.`,
    streams: (file: string, most: number) => `${file} has over ${most} streams, which is the limit. Export fewer.`,
    files: (file: string, most: number) => `${file} holds over ${most} files, which is the limit. Choose a part of it.`,
    nesting: (file: string, most: number) =>
      `${file} is nested over ${most} deep, which is the limit. Check that it is the right file.`,
    folderDepth: (file: string, most: number) =>
      `${file} has folders over ${most} deep, which is the limit. Choose a folder nearer the recordings.`,
  },
  damagedMember: (file: string, member: string) =>
    `${file} is damaged: ${quoted(member)} in it is no longer as it was saved. Use another copy, or download it again.`,
  otherPacking: (file: string, member: string) =>
    `In ${file}, ${quoted(member)} is damaged, or packed in a way that cannot be read. Use the file as the app saved it.`,
  twoRates: (file: string, stated: number, held: number) =>
    `${file} is damaged: its session states ${stated} Hz, but its EEG ${held} Hz. Download the session again.`,
  eventTooLate: 'it is over a year from the start of the session',
  longProgramme: (name: string, hours: number) =>
    `The programme ${quoted(name)} takes about ${hours} hours, which is far more than one sitting. Check its rounds and their settings.`,
  falseClaim: (file: string, claimed: number, held: number) =>
    `The header of ${file} claims ${claimed} bytes of signal, but there are only ${held}. Copy or export the recording again.`,
  falseGaps: (file: string) =>
    `By its times, ${file} is almost all gaps, so those times must be wrong. Export the recording again.`,

  headerCutOff: (file: string) => `The header of ${file} claims more than the file holds. Copy or export it again.`,
  badHeader: (file: string, field: string, value: string) =>
    `The header of ${file} has ${quoted(value)} as its ${field}, which cannot be right. Export the recording again.`,
  badRate: (file: string, rate: number) =>
    `${file} has a sampling rate of ${Number(rate.toPrecision(4))} Hz, which cannot be right for EEG. Check its times, or export it again.`,
  noChannels: (file: string) => `${file} has no channel of signal. Choose the recording itself.`,
  noUnits: (file: string, names: string[]) =>
    `Channels of ${file} that state no unit were read as µV: ${listed(names)}.`,
  badChannels: (file: string, names: string[]) => `${file} marks these channels as bad: ${listed(names)}.`,
  noChannelDescribed: (file: string) =>
    `${file} names none of the recording's channels, so it is not used. Check its column "name".`,
  gaps: (file: string, count: number, seconds: number) =>
    `Gaps in ${file}: ${count}, lasting ${Number(seconds.toFixed(3))} s in all. Flashes that meet a gap are not used.`,
  markedGaps: (file: string, count: number) =>
    `Places where ${file} marks a pause or lost samples: ${count}. Flashes that meet one are not used.`,
  doubts: {
    tooLarge: (file: string, names: string[]) =>
      `Channels of ${file} that are too large for EEG in µV: ${listed(names)}. They are probably in nV or the amplifier's raw counts, or their electrodes were off. Check the unit and number format in the header.`,
    inVolts: (file: string, names: string[]) =>
      `Channels of ${file} that were read as µV, but are small enough to be volts: ${listed(names)}. If they are, say so in the header, as in "Pz (V)", or export them in µV.`,
    inMillivolts: (file: string, names: string[]) =>
      `Channels of ${file} that are too small for EEG in µV: ${listed(names)}. They are probably in mV, or no EEG. If in mV, say so in the header, as in "Pz (mV)", or export them in µV.`,
    counts: (file: string, names: string[]) =>
      `Channels of ${file} that move in even steps, as EEG never does: ${listed(names)}. They are probably counters or clocks, so do not decode them.`,
    flat: (file: string, names: string[]) =>
      `Channels of ${file} that hardly ever change: ${listed(names)}. They were probably switched off, unplugged or at their limit, or are no EEG, so do not decode them.`,
  },
  stepsBack: (file: string, at: number, seconds: number) =>
    `The time stamps of ${file} step back by ${Number(seconds.toFixed(3))} s in all, first at ${at.toFixed(1)} s. Every later event that has a time of its own may be misplaced by that much. Use only the part before it, or record again.`,
  twoClocks: (file: string, signal: string, names: string[]) =>
    `In ${file}, the signal ${quoted(signal)} and the markers of ${listed(names.map(quoted))} are stamped on two different clocks, so those markers cannot be placed. One is probably in Unix time. Set its program to use the clock of LSL, and record again.`,
  sharedCodes: (file: string, used: string, other: string, example: string) =>
    `In ${file}, ${quoted(used)} and ${quoted(other)} have the same marker codes, so only the first was taken for the stimuli. To use the other, name its target as in ${quoted(example)}.`,

  edfFields: {
    signals: 'number of signals',
    samples: 'number of samples in a record',
    records: 'number of records',
    duration: 'duration of a record',
  },
  moreRecords: (file: string, claimed: number, held: number) =>
    `${file} holds ${held} records where its header states ${claimed}, as happens after a crash. All were read.`,
  recordWithoutTime: (file: string, record: number) =>
    `${file} is discontinuous, and its record ${record} does not say when it begins. Export the recording again.`,
  noRanges: (file: string, names: string[]) =>
    `Channels of ${file} without a usable physical and digital range cannot be read: ${listed(names)}. Export the recording again if you need them.`,
  slowerChannels: (file: string, names: string[], rate: number) =>
    `Slower channels of ${file} were interpolated to ${rate} Hz: ${listed(names)}.`,

  endsEarly: (file: string) => `${file} is cut off. What it holds was read.`,
  damagedPart: (file: string) => `A damaged part of ${file} was passed over.`,
  noSignalStream: (file: string, names: string[]) =>
    `No stream of ${file} holds evenly sampled signal (it has ${listed(names) || 'none'}). Record again with the EEG stream selected.`,
  noSuchStream: (file: string, name: string, names: string[]) =>
    `No signal stream ${quoted(name)} in ${file} (it has ${listed(names)}). Choose one with --stream.`,
  severalStreams: (file: string, names: string[]) =>
    `${file} has several signal streams, of which the first was read: ${listed(names)}. Choose another under Stream in the app, or with --stream.`,
  otherPace: (file: string, stated: number, measured: number) =>
    `${file} states ${stated} Hz, but its samples came at ${measured.toFixed(1)} Hz. The amplifier was probably set to another rate, or lost samples throughout. Check its settings and its connection.`,

  noRate: (file: string) =>
    `${file} has no time column, so its sampling rate is unknown. Give it with --rate, or add a column "time" in seconds.`,
  unclearTime: (file: string, column: string) =>
    `The column ${quoted(column)} of ${file} does not show the sampling rate. Give it with --rate, or name the column's unit, as in "time (ms)".`,
  ownRate: (file: string, rate: number) => `${file} gives its own sampling rate, ${rate} Hz, which was used.`,
  timeInMilliseconds: (file: string) =>
    `The times of ${file} were read as milliseconds. If they are not, name their unit, as in "time (s)".`,
  rowWithoutTime: (file: string, line: number) =>
    `Line ${line} of ${file} has no time that can be read. Give it as a number, or as in 2024-05-03 09:00:00.000.`,
  timeGoesBack: (file: string, line: number) =>
    `The time goes back at line ${line} of ${file}. If another recording begins there, save it as a file of its own.`,
  timesNotUsed: (file: string, line: number) =>
    `Line ${line} of ${file} has no time, so the file's times were not used and a pause may have gone unseen. Correct that line.`,
  statedRateNotUsed: (file: string, stated: number, used: number) =>
    `${file} states ${stated} Hz, but its times show ${used} Hz, which was used. If that is wrong, check the unit of its times.`,
  unusualRate: (file: string, used: number, recorder: string, rates: number[]) =>
    `${file} was read at ${used} Hz, but ${recorder} records this device at ${rates.join(' or ')} Hz. Either samples were lost throughout, or the rate that was given is wrong.`,
  thinnedOut: (file: string) =>
    `${file} holds only a sample now and then, which is too few for a P300. Set Mind Monitor's Recording Interval to Constant, and record again.`,
  unknownBoard: (file: string) =>
    `${file} seems to be from BrainFlow, but its board is not known, so some channels may not be EEG. Choose those that are by name.`,
  unclearNumber: (file: string, line: number, value: string) =>
    `${file} mixes decimal points and commas, so ${quoted(value)} on line ${line} could be either of two numbers. Save it without marks between thousands.`,

  noDataFile: (header: string, file: string) =>
    `${header} needs its signal, ${file}, which is missing. Put the two together.`,
  noMarkerFile: (header: string, file: string) => `${header} names the marker file ${file}, which is missing.`,
  renamed: (header: string, stated: string, used: string) =>
    `${header} names ${stated}, but the set seems to have been renamed, so ${used} was read.`,
  badSetting: (file: string, key: string, value: string | undefined, allowed: string) =>
    `In ${file}, ${key} is ${value === undefined ? 'missing' : quoted(value)}, but must be ${allowed}. Correct it, or export the recording again.`,
  oneOf: (choices: readonly string[]) => choices.join(' or '),
  aWholeNumber: 'a whole number',
  anInterval: 'the microseconds between samples, such as 3906.25',
  aChannelEntry: 'a name, reference, resolution and unit, such as Pz,,0.1,µV',
  theChannelsListed: (count: number) => `the number of channels under [Channel Infos], where there are ${count}`,
  noSamples: (file: string) => `${file} holds no samples. Copy or export the recording again.`,
  cutOff: (file: string, seconds: number) => `${file} is cut off. Its first ${seconds.toFixed(1)} s were read.`,
  vectorizedCutOff: (file: string) =>
    `${file} is cut off, and stores one channel after another, so its channels are not whole. Copy or export it again.`,
  moreThanStated: (file: string, points: number) =>
    `${file} holds more than the ${points} samples that its header states. The rest was left out.`,
  lastChannelsCutOff: (file: string) =>
    `${file} is cut off, and stores one channel after another, so its last channels have gaps.`,
  noVoltages: (file: string, unit: string) =>
    `No channel of ${file} is in V, mV, µV or nV, so ${quoted(unit)} was read as µV. Sizes may be wrong.`,
  notVoltages: (file: string, names: string[]) =>
    `Channels of ${file} that are not voltages were left out: ${listed(names)}.`,
  notANumber: (file: string, line: number, value: string) =>
    `Line ${line} of ${file} has ${quoted(value)} where a number belongs. Correct that line.`,
  wrongFieldCount: (file: string, line: number, found: number, expected: number) =>
    `Line ${line} of ${file} has ${found} values where ${expected} belong. Correct that line.`,

  noOnsetColumn: (file: string) =>
    `${file} has no column "onset". It needs a header of onset, trial_type, stimulus and trial, with tabs between.`,
  columnTwice: (file: string, column: string) => `${file} has two columns named ${column}. Remove or rename one.`,
  unclosedQuote: (file: string, line: number) =>
    `Line ${line} of ${file} opens a quotation that never closes. Correct that line.`,
  badField: (file: string, line: number, column: string, value: string, whole: boolean) =>
    `Line ${line} of ${file} has ${quoted(value)} as its ${column}, which must be ${whole ? 'a whole number' : 'a number of seconds'}. Correct that line.`,
  otherTypes: (file: string, types: string[]) =>
    `Rows of ${file} that are neither target nor nontarget were left out: ${listed(types.map(quoted))}. Name any that are with --target and --nontarget.`,
  incompleteRows: (file: string, lines: number[]) =>
    `Rows of ${file} without an onset, stimulus or trial were left out: line ${listed(lines)}.`,
  markersWithoutPlace: (file: string, count: number) =>
    `Markers of ${file} without a position were left out: ${count}.`,
  noSuchMarker: (file: string, label: string, present: string[]) =>
    `No marker ${quoted(label)} in ${file} (it has ${listed(present) || 'none'}). Name one that it has, or put an events table beside it.`,
  noSuchType: (file: string, label: string, present: string[]) =>
    `No trial_type ${quoted(label)} in ${file} (it has ${listed(present) || 'none'}), and no such marker. Name one that it has.`,
  labelInBothClasses: (label: string) => `${quoted(label)} is named as both a target and a non-target. Name it once.`,
  tableNotUsed: (file: string) => `The named markers were used in place of ${file}.`,
  eventsOutside: (file: string, outside: number, all: number, seconds: number) =>
    `Events outside the ${seconds.toFixed(1)} s of signal in ${file} were left out: ${outside} of ${all}. Check that the recording is whole and that onsets are in seconds.`,
  onlyTargets: (file: string) =>
    `${file} has targets but no non-targets. Probably only targets were marked, or the others have a label that was left out. Choose it as a non-target in the app, or name it with --nontarget.`,
  eventsAtOneTime: (file: string, count: number) =>
    `Events of ${file} at the same instant as another: ${count}. Check for repeated rows.`,

  noChannel: (file: string, name: string, names: string[]) =>
    `No ${name} channel in ${file} (it has ${listed(names)}). Choose one with --channels.`,
  noEogChannel: (file: string, name: string, names: string[]) =>
    `No ${name} channel in ${file} (it has ${listed(names)}). Choose one with --eog, or use --eog none.`,
  ambiguousChannel: (file: string, name: string, matches: string[]) =>
    `More than one channel of ${file} could be ${name}: ${listed(matches)}. Give its exact name, or rename one in the header.`,
  nothingToDecode: (file: string, names: string[]) =>
    `No EEG channel of ${file} is chosen (it has ${listed(names)}). Choose one with --channels.`,
  eogIsDecoded: (name: string) => `${name} cannot be both decoded and the EOG reference. Change --channels or --eog.`,

  notAModel: (file: string) => `${file} is not a model, or is cut off. Make one with the train command.`,
  newerModel: (file: string, version: number, known: number) =>
    `${file} is a model of version ${version}, and this release reads up to version ${known}. Update p300-classroom.`,
  unknownDecoder: (file: string, decoder: string, known: readonly string[]) =>
    `${file} needs the decoder ${quoted(decoder)}, and this release has ${listed(known)}. Update p300-classroom, or train again.`,
  damagedModel: (file: string, field: string) =>
    `The model ${file} is damaged at ${field}. Restore it from a copy, or train again.`,
};
