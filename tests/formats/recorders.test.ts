import { describe, expect, test } from 'vitest';
import { range } from '../../src/common/numbers';
import { chooseChannels } from '../../src/formats/channels';
import { findRecordings } from '../../src/formats/find-recordings';
import { readRecording } from '../../src/formats/read-recording';
import { xdf } from '../support/recording-writers';
import { gapsOf, onsetsOf, readBytes } from './every-format';
import * as made from './recorder-files';

const { codeAt, INSIGHT, MUSE, truth, UNICORN, without } = made;
const exg = (count) => range(count).map((index) => `EXG Channel ${index}`);
const namesOf = ({ channels }) => channels.map(({ name }) => name);
/** The samples of the last channel that are not the true signal's. */
const wrong = ({ channels }) =>
  [...channels.at(-1).samples].filter((value, at) => Math.abs(value - truth(at, channels.length - 1)) > 0.01);

const RECORDERS = [
  ['BrainFlow, Cyton', made.brainFlow, 250, exg(8)],
  ['BrainFlow, Cyton stamped in bursts', (kept) => made.brainFlow(kept, 'cyton', 120), 250, exg(8)],
  ['BrainFlow, Daisy', (kept) => made.brainFlow(kept, 'daisy'), 125, exg(16)],
  ['BrainFlow, Ganglion', (kept) => made.brainFlow(kept, 'ganglion'), 200, exg(4)],
  ['BrainFlow, Muse', (kept) => made.brainFlow(kept, 'muse', 12), 256, MUSE],
  [
    'BrainFlow, Muse with a fifth electrode',
    (kept) => made.brainFlow(kept, 'museWithAux', 12),
    256,
    [...MUSE, 'Right AUX'],
  ],
  ['BrainFlow, eego', (kept) => made.brainFlow(kept, 'eego'), 500, exg(16)],
  ['EEGEdu', made.eegEdu, 256, [0, 1, 2, 3, 'Aux'].map((input) => `ch${input}_4ms`)],
  ['BrainFlow, Crown', (kept) => made.brainFlow(kept, 'crown'), 256, exg(8)],
  ['BrainFlow, BrainBit', (kept) => made.brainFlow(kept, 'brainbit'), 250, ['T3', 'T4', 'O1', 'O2']],
  ['BrainFlow, Unicorn', made.brainFlowUnicorn, 250, UNICORN],
  ['OpenBCI GUI, Cyton', made.openBci, 250, exg(8)],
  ['OpenBCI GUI, Daisy stamped in bursts', (kept) => made.openBci(kept, 'daisy', 60), 125, exg(16)],
  ['OpenBCI GUI, Ganglion without its accelerometer', (kept) => made.openBci(kept, 'quietGanglion'), 200, exg(4)],
  ['OpenBCI GUI before version 5', made.oldOpenBci, 250, exg(8), 'no markers'],
  ['EmotivPRO, CSV', made.emotivCsv, 128, INSIGHT],
  ['EmotivPRO, EDF', made.emotivEdf, 128, INSIGHT],
  ['Mind Monitor', made.mindMonitor, 256, [...MUSE, 'AUX_RIGHT']],
  ['Mind Monitor, the first Muse', (kept) => made.mindMonitor(kept, 220, 4), 220, [...MUSE, 'AUX_RIGHT']],
  ['muse-lsl', made.museLsl, 256, [...MUSE, 'Right AUX']],
  ['OpenViBE', made.openVibe, 512, ['Cz', 'Pz']],
  ['OpenViBE before version 2', made.oldOpenVibe, 512, ['Cz', 'Pz'], 'no markers'],
  ['Unicorn Recorder, CSV', made.unicornCsv, 250, UNICORN],
  ['Unicorn Recorder, without its counter', (kept) => made.unicornCsv(kept, { books: ['DT'] }), 250, UNICORN],
  [
    'Unicorn Recorder, with long headings',
    (kept) => made.unicornCsv(kept, { books: ['Gyroscope X', 'Battery Level', 'Counter', 'Validation Indicator'] }),
    250,
    UNICORN,
  ],
  ['Unicorn Recorder, BDF', made.unicornBdf, 250, UNICORN],
] as const;

describe.each(RECORDERS)('%s', (_, write, rate, names, unmarked = undefined) => {
  /** An EDF file ends with its last whole second. */
  function expectTrue(kept) {
    const recording = readBytes(write(kept), unmarked ? {} : { target: ['2'] });
    const flashes = unmarked ? [] : kept.filter((at) => codeAt(at) && at < recording.length);
    expect(recording.length).toBeGreaterThan(kept.at(-1) - rate);
    expect([recording.rate, namesOf(recording), wrong(recording)]).toEqual([rate, names, []]);
    expect(recording.flashes.map(({ sample, target }) => [sample, target])).toEqual(
      flashes.map((at) => [at, codeAt(at) === 2]),
    );
    return recording;
  }

  test('gives its EEG, its rate and its flashes, with nothing to ask or warn of', () => {
    const recording = expectTrue(range(1440));
    expect([gapsOf(recording), recording.warnings]).toEqual([[], []]);
  });

  test.each([
    ['a few lost samples', 612, 636],
    ['a pause of many turns of any counter', 840, 2040],
  ])('%s are a gap, and what follows stays in its place', (_, from, to) => {
    const recording = expectTrue(without(to + 840, from, to));
    expect([gapsOf(recording), recording.warnings]).toEqual([[[from, to]], [expect.stringMatching(/Gaps in a: 1,/)]]);
  });
});

test('Emotiv’s earlier CSV, whose headings are in its title, shows a loss by its counter alone', () => {
  const recording = readBytes(made.oldEmotivCsv(without(600, 255, 262)));
  expect([recording.rate, namesOf(recording), gapsOf(recording), wrong(recording)]).toEqual([
    128,
    INSIGHT,
    [[255, 262]],
    [],
  ]);
  expect(onsetsOf(recording)).toEqual(range(600).filter(codeAt));
});

test('Emotiv’s earlier EDF, with a date for its version, is read', () => {
  const bytes = Buffer.from(made.emotivEdf(range(256)));
  bytes.write('20150101');
  expect(readBytes(bytes)).toMatchObject({ rate: 128, length: 256, warnings: [] });
});

const isLost = (at) => Number(at >= 300 && at < 310);
test.each([
  ['EmotivPRO’s CSV', made.emotivCsv(range(512), { madeUp: isLost })],
  ['EmotivPRO’s EDF', made.emotivEdf(range(512), isLost)],
  ['Unicorn Recorder', made.unicornCsv(range(512), { valid: (at) => 1 - isLost(at) })],
])('samples that %s made up in place of lost ones are a gap', (_, content) => {
  const recording = readBytes(content);
  expect([gapsOf(recording), recording.warnings]).toEqual([[[300, 310]], [expect.stringMatching(/lost samples: 1/)]]);
});

test('a Unicorn that was started again leaves a gap, though nothing tells its length', () => {
  const content = made.unicornCsv([...range(400).map((at) => at + 500), ...range(300)], { books: ['CNT'] });
  expect(gapsOf(readBytes(content))).toEqual([[400, 401]]);
});

test('the end of an Emotiv interval is no flash, and its hardware markers are flashes only where no others are', () => {
  const onsetsWith = (markers) =>
    onsetsOf(readBytes(made.emotivCsv(range(200), { marker: (at) => markers[at] ?? ['', '', '', 0] })));
  const pulses = { 50: ['', '', '', 1], 90: ['', '', '', 1] };
  expect(onsetsWith({ 10: [1, 2, 7, 0], 30: [-1, 2, 7, 0], ...pulses })).toEqual([10]);
  expect(onsetsWith(pulses)).toEqual([50, 90]);
});

test('Emotiv’s stream in XDF gives only its EEG', () => {
  const samples = range(256).map((at) => [at / 128, made.SINCE, at % 128, 0, truth(at), 0]);
  const labels = ['Timestamp', 'Counter', 'Interpolate', 'Pz', 'HardwareMarker'];
  const recording = readBytes(xdf.file([xdf.header(1, { rate: 128, labels }), xdf.samples(1, samples)]));
  expect([namesOf(recording), recording.warnings]).toEqual([['Pz'], []]);
});

describe('channels that are not EEG', () => {
  const numbered = (count) => range(count).map((index) => `Ch${index + 1}`);
  const streamOf = (labels, kept, rowAt) =>
    readBytes(
      xdf.file([
        xdf.header(1, { rate: 250, labels, unit: '' }),
        xdf.samples(
          1,
          kept.map((at) => [at / 250, ...rowAt(at)]),
        ),
      ]),
    );

  test('are left out of a Unicorn’s stream and table, which name none, and its counter shows a loss', () => {
    const kept = without(600, 300, 303);
    const [stream, table] = [
      streamOf(Array(17).fill(''), kept, made.unicornRow),
      readBytes(made.lines(kept.map(made.unicornRow))),
    ];
    expect([namesOf(stream), namesOf(table)]).toEqual([numbered(8), UNICORN]);
    for (const one of [stream, table]) expect([one.rate, gapsOf(one), wrong(one)]).toEqual([250, [[300, 303]], []]);
  });

  test('are not looked for among seventeen unnamed electrodes', () => {
    const recording = streamOf(Array(17).fill(''), range(600), (at) => range(17).map((row) => truth(at, row)));
    expect([namesOf(recording), recording.warnings]).toEqual([numbered(17), []]);
  });

  test.each([
    [
      ['', '', ''],
      ['Ch1', 'Ch2'],
    ],
    [['Pz', 'ACC_X', 'Packet Counter'], ['Pz']],
  ])('are known in any stream by their steps or their names: %j', (labels, names) => {
    expect(namesOf(streamOf(labels, range(600), (at) => [truth(at), truth(at, 1), at]))).toEqual(names);
  });
});

test.each([10, 30])('muse-lsl’s stamps, which settle in the first seconds of %d, raise no false alarm', (seconds) => {
  const error = (time) => 0.8 * Math.exp(-time / 1.2);
  const rows = range(256 * seconds).map((at) => [
    made.SINCE + at / 256 + error(at / 256),
    ...range(4).map((row) => truth(at, row)),
  ]);
  expect(readBytes(made.lines([['timestamps', ...MUSE], ...rows]))).toMatchObject({
    rate: 256,
    length: rows.length,
    warnings: [],
  });
});

test('electrodes answer to their sites and to their headings, and `all` passes over AUX', () => {
  expect(chooseChannels(readBytes(made.emotivCsv(range(50))), ['Pz', 'EEG.T7']).decoded).toEqual(['Pz', 'T7']);
  const muse = readBytes(made.mindMonitor(range(600)), { target: ['/Marker/2'] });
  expect([chooseChannels(muse, ['RAW_TP9']).decoded, chooseChannels(muse, 'all').decoded]).toEqual([['TP9'], MUSE]);
});

test('muse-lsl’s markers are read though they begin far down the file', () => {
  expect(onsetsOf(readBytes(made.museLsl(range(1400), 1280)))).toEqual([1300, 1350]);
});

test('Mind Monitor at its usual sample a second is read or refused with the setting to change', () => {
  expect(readBytes(made.mindMonitor(range(60), 2, 1)).warnings).toEqual([
    expect.stringMatching(/Interval to Constant/),
  ]);
  expect(() => readBytes(made.mindMonitor(range(60), 0.98, 1))).toThrow(/Interval to Constant/);
});

test.each([
  ['a title above BrainFlow’s rows', made.brainFlow, (content) => `Lesson 3\t\t\n\n${content}`],
  ['a row of units under Emotiv’s header', made.emotivCsv, (content) => content.replace('Alpha\n', 'Alpha\n-,%,-\n')],
  [
    'a column of remarks after Mind Monitor’s',
    made.mindMonitor,
    (content) => content.replace(/(Elements|\/.*)$/gm, '$1,seen'),
  ],
])('%s makes no difference', (_, write, change) => {
  expect(readBytes(change(write(range(400))))).toEqual(readBytes(write(range(400))));
});

test('an unknown board of BrainFlow is read without its counter and its clock, with a warning', () => {
  const recording = readBytes(made.brainFlow(range(300), 'unknown'));
  expect([recording.rate, namesOf(recording)]).toEqual([250, exg(2)]);
  expect(recording.warnings).toEqual([expect.stringMatching(/board is not known/)]);
});

test('a folder from the OpenBCI GUI holds its recording once, not also BrainFlow’s copy', () => {
  const paths = {
    'a/OpenBCI-RAW.txt': 'openbci',
    'a/BrainFlow-RAW_0.csv': 'csv',
    'b/BrainFlow-RAW_0.csv': 'csv',
  } as const;
  expect(findRecordings(new Map(Object.entries(paths)))).toEqual(['a/OpenBCI-RAW.txt', 'b/BrainFlow-RAW_0.csv']);
});

describe('OpenViBE’s speller', () => {
  const [TRIAL, FLASH, FLASH_END, ROW, TARGET, NONTARGET] = [32773, 32779, 32780, 33025, 33285, 33286];
  const flashesOf = (codes, labels = {}) =>
    readBytes(
      made.openVibe(range(400), (at) => codes[at] ?? []),
      labels,
    ).flashes.map(Object.values);

  test.each([{}, { target: ['33285'] }])('gives one flash for all the codes of an instant, with %j', (labels) => {
    const codes = {
      10: [TRIAL],
      50: [TARGET, ROW, FLASH],
      80: [FLASH_END],
      190: [TRIAL],
      200: [NONTARGET, ROW + 1, FLASH],
    };
    expect(flashesOf(codes, labels)).toEqual([
      [50, ROW, 1, true],
      [200, ROW + 1, 2, false],
    ]);
  });

  test('gives its rows and columns as stimuli in free spelling, but not the letter that it asks for', () => {
    expect(flashesOf({ 10: [ROW + 3], 50: [ROW, FLASH], 80: [FLASH_END] })).toEqual([[50, ROW, 1, null]]);
  });
});

test.each(['a.ahdr', 'a.amrk', 'a.eeg'])('a V-Amp’s set is read from %s, without its extra values', (name) => {
  const files = made.brainVisionSet(500, ['Stimulus,S  1,101,1,0'], true);
  const recording = readRecording(name, (file) => files[file]);
  expect([recording.length, wrong(recording), onsetsOf(recording), recording.warnings]).toEqual([500, [], [100], []]);
});
