import { describe, expect, test } from 'vitest';
import { commaList } from '../../src/cli/options';
import { range } from '../../src/common/numbers';
import { seededRandom } from '../../src/common/random';
import { readRecording } from '../../src/formats/read-recording';
import { xdf } from '../support/recording-writers';
import { readBytes } from './every-format';
import { brainVisionSet, lines, SINCE, truth } from './recorder-files';

const classesOf = ({ flashes }) => [true, false].map((target) => flashes.filter((one) => one.target === target).length);
const code = (index) => (index % 4 === 3 ? '2' : '1');
const flashes = (label = code, from = 1) => range(12).map((index) => [from + index, label(index)]);

/** Forty seconds at 100 Hz, and streams of markers by name. */
const recorded = (streams, stampOf = (time) => time) =>
  xdf.file([
    xdf.header(1, { rate: 100 }),
    xdf.samples(
      1,
      range(4000).map((at) => [stampOf(at / 100), truth(at)]),
    ),
    ...streams.flatMap(([name, markers], index) => [
      xdf.header(index + 2, { name, type: 'Markers', format: 'string' }),
      xdf.samples(index + 2, markers),
    ]),
  ]);

describe('streams that share codes', () => {
  const pad = ['Pad', range(5).map((index) => [1.5 + index, index < 2 ? '1' : '2'])];
  const file = recorded([pad, ['Game', flashes()]]);

  test('are not mixed, and the user is told how to choose the other', () => {
    const recording = readBytes(file, { target: ['2'] });
    expect([classesOf(recording), recording.warnings]).toEqual([[3, 9], [expect.stringMatching(/"Game".*"Pad\/1"/)]]);
    expect(classesOf(readBytes(file, { target: ['Pad/2'] }))).toEqual([3, 2]);
  });

  test('give way to one that is named for stimuli', () => {
    expect(
      classesOf(
        readBytes(
          recorded([
            ['Game', flashes()],
            ['Stimuli', pad[1]],
          ]),
          { target: ['2'] },
        ),
      ),
    ).toEqual([3, 2]);
  });

  test('are one where a sender was started again', () => {
    const recording = readBytes(
      recorded([
        ['Game', flashes()],
        ['Game', flashes(code, 20)],
      ]),
      { target: ['2'] },
    );
    expect([classesOf(recording), recording.warnings]).toEqual([[6, 18], []]);
  });

  test('are like columns that do', () => {
    const rows = range(400).map((at) => [
      at / 100,
      truth(at),
      at % 100 ? 0 : 2,
      at % 20 === 5 ? code((at - 5) / 20) : 0,
    ]);
    expect(classesOf(readBytes(lines(['time,Pz,Marker0,Marker1', ...rows]), { target: ['2'] }))).toEqual([5, 15]);
  });
});

test('streams with codes of their own are read together', () => {
  const streams = [
    ['A', flashes(() => '1')],
    ['B', flashes(() => '2', 20)],
  ];
  expect(classesOf(readBytes(recorded(streams), { target: ['2'] }))).toEqual([12, 12]);
});

test.each([
  ['p300,s,4,3,3', [3, 9]],
  ['p300,s,4,3,3, p300,s,4,3,0', [6, 6]],
])('labels that hold commas are named as they are listed: %s', (typed, classes) => {
  const remarks = [0.5, 20].flatMap((time) => [
    [time, 'Trial Started'],
    [time + 0.1, 'Trial Ends'],
  ]);
  const file = recorded([['Unity', [...remarks, ...flashes((index) => `p300,s,4,3,${index % 4}`)]]]);
  expect(classesOf(readBytes(file, { target: commaList(typed) }))).toEqual(classes);
});

test.each([
  ['the signal', recorded([['Game', flashes()]], (time) => SINCE + time)],
  ['the markers', recorded([['Game', flashes(code, SINCE)]])],
])('Unix time on %s alone is named as the cause', (_, file) => {
  expect(readBytes(file).warnings[0]).toMatch(/"Amp" and the markers of "Game" are stamped on two different clocks/);
});

test.each([0.1, 0.6, 3])('stamps that step back by %d s put every later event in doubt', (step) => {
  const recording = readBytes(recorded([['Game', flashes()]], (time) => time - (time < 20 ? 0 : step)));
  expect([recording.length, recording.warnings]).toEqual([
    4000,
    [expect.stringContaining(`step back by ${step} s in all, first at 20.0 s. Every later event`)],
  ]);
});

test.each([1, 2, 3])('chunks that are each stamped late by chance are no step back: seed %d', (seed) => {
  const random = seededRandom(seed, 'chunks');
  const delays = range(160).map(() => 0.2 * random());
  const { warnings } = readBytes(recorded([], (time) => time + delays[Math.floor(4 * time)]));
  expect(warnings.join()).not.toMatch(/step back/);
});

describe('BrainVision’s types', () => {
  const typed = (type, from = 101) => range(8).map((index) => `${type},  ${code(index)},${from + 100 * index},1,0`);
  const read = (markers, target) => {
    const files = brainVisionSet(1000, ['New Segment,,1,1,0', ...markers]);
    return classesOf(readRecording('a.vhdr', (file) => files[file], { target: [target] }));
  };

  test.each(['Event', 'Trigger', 'Toggle'])('%s holds the stimuli where no marker is a Stimulus', (type) => {
    expect(read([...typed(type), ...typed('Response', 150), ...typed('Comment', 170)], '2')).toEqual([2, 6]);
  });

  test('beside Stimulus, another type counts only when a target is named in it', () => {
    const markers = [...typed('Stimulus').slice(0, 4), ...typed('Event', 150)];
    expect([read(markers, '2'), read(markers, 'Event/2')]).toEqual([
      [1, 3],
      [2, 6],
    ]);
  });
});
