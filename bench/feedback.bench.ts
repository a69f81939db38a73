// Live feedback on real EEG, with no calibration: the learner meets each person knowing nothing.
import { isDeepStrictEqual } from 'node:util';
import type { LearnerState, Reading } from '../src/bci/learner';
import { areaUnderCurve } from '../src/bci/maths/statistics';
import { mean, sum } from '../src/common/numbers';
import { chooseChannels } from '../src/formats/channels';
import type { Recording } from '../src/formats/recording';
import { recordingReadings } from '../src/formats/recording-epochs';
import { cutAt, flashesByTrial, ignoring, upsideDown } from './support/altered';
import type { Electrodes } from './support/decoding';
import { about, type Figure } from './support/figure';
import { HARDSHIPS } from './support/hardships';
import { adultsAtAGamesPace, pupils, recordingOf } from './support/people';

const PZ = ['Pz'];
/** None is a whole number of repetitions. */
const LABEL_SHIFTS = [29, 41, 53, 77, 101];
const TURN_SECONDS = 15;
/** What the meter is given to notice that a turn has begun. */
const GRACE_SECONDS = 5;
const CUT_SECONDS = 70;

const SETUPS = [
  { name: 'Pz', electrodes: PZ, first: 18, attending: 8, afterwards: 0.7, meter: 0.78 },
  { name: '8 channels', electrodes: 'all', first: 18, attending: 20, afterwards: 1, meter: 0.92 },
  { name: 'Pz upside down', electrodes: PZ, alter: upsideDown, first: 25, attending: 7, afterwards: 0.7, meter: 0.78 },
];

const replay = (recording: Recording, electrodes: Electrodes, start: LearnerState | null = null) =>
  recordingReadings(recording, { ...chooseChannels(recording, electrodes), start });

const sparksIn = (readings: Reading[]): Reading[] => readings.filter(({ spark }) => spark);

const flashingMinutes = (recording: Recording): number =>
  sum(flashesByTrial(recording).map((trial) => trial[trial.length - 1].sample - trial[0].sample)) / recording.rate / 60;

const whenIgnoring = (recording: Recording, measure: (altered: Recording) => number): number =>
  mean(LABEL_SHIFTS.map((places) => measure(ignoring(recording, places))));

/** The person attends in the odd turns or in the even ones, and ignores the game in the rest. */
function inTurns(play: Recording, attendsIn: 0 | 1, read: (recording: Recording) => Reading[]) {
  const turnsAt = (sample: number): number => (sample - play.flashes[0].sample) / play.rate / TURN_SECONDS;
  const attends = (sample: number): boolean => Math.floor(turnsAt(sample)) % 2 === attendsIn;
  const isSettled = (sample: number): boolean => (turnsAt(sample) % 1) * TURN_SECONDS >= GRACE_SECONDS;
  const ignored = ignoring(play, LABEL_SHIFTS[0]).flashes;
  const readings = read({
    ...play,
    flashes: play.flashes.map((flash, at) => (attends(flash.sample) ? flash : ignored[at])),
  });

  const moments = play.flashes.map(({ sample }) => sample).filter(isSettled);
  const meterAt = (sample: number): number => readings.findLast(({ at }) => at <= sample)?.meter ?? 0;
  const [high, low] = [true, false].map((state) => moments.filter((at) => attends(at) === state).map(meterAt));
  const sparks = sparksIn(readings).flatMap(({ at }) => (isSettled(at) ? at : []));
  return { auc: areaUnderCurve(high, low), sparks: sparks.length, stray: sparks.filter((at) => !attends(at)).length };
}

function adult([first, play]: Recording[], electrodes: Electrodes) {
  const meeting = replay(first, electrodes);
  const later = (recording: Recording): Reading[] => replay(recording, electrodes, meeting.state).readings;
  const laterRate = (recording: Recording): number => sparksIn(later(recording)).length / flashingMinutes(play);
  const turns = ([0, 1] as const).map((attendsIn) => inTurns(play, attendsIn, later));
  // Someone who earns no spark is counted as waiting for the whole recording.
  const firstSpark = sparksIn(meeting.readings)[0]?.at ?? first.length;
  return {
    first: (firstSpark - first.flashes[0].sample) / first.rate,
    attending: laterRate(play),
    afterwards: whenIgnoring(play, laterRate),
    throughout:
      whenIgnoring(first, (one) => sparksIn(replay(one, electrodes).readings).length) / flashingMinutes(first),
    meter: mean(turns.map(({ auc }) => auc)),
    stray: sum(turns.map(({ stray }) => stray)) / Math.max(1, sum(turns.map(({ sparks }) => sparks))),
  };
}

function adultFigures({ name, electrodes, alter = (same: Recording) => same, ...limits }): Figure[] {
  const people = adultsAtAGamesPace().map((person) =>
    adult([recordingOf(person, 'calibration'), recordingOf(person, 'play')].map(alter), electrodes),
  );
  const each = (key: keyof (typeof people)[number]): number[] => people.map((person) => person[key]);
  return about(name, [
    { name: 'first flash to first spark', value: mean(each('first')), unit: 's', most: limits.first },
    { name: 'sparks a minute, attending', value: mean(each('attending')), least: limits.attending },
    { name: 'the lowest person’s', value: Math.min(...each('attending')) },
    { name: 'ignoring, after attending', value: mean(each('afterwards')), most: limits.afterwards },
    { name: 'ignoring from the start', value: mean(each('throughout')), most: 0.7 },
    { name: `the meter’s AUC, in turns of ${TURN_SECONDS} s`, value: mean(each('meter')), least: limits.meter },
    { name: `share of sparks over ${GRACE_SECONDS} s into ignoring`, value: mean(each('stray')), most: 0.2 },
  ]);
}

/** Each adult meets the hardship at Pz in both sittings, and the second counts. */
function hardshipFigures(): Figure[] {
  const people = adultsAtAGamesPace().map((person) =>
    [recordingOf(person, 'calibration'), recordingOf(person, 'play')].map((recording) => ({
      ...recording,
      channels: recording.channels.filter(({ name }) => PZ.includes(name)),
    })),
  );
  function rates(alter: (typeof HARDSHIPS)[number]['alter']) {
    const each = people.map((sittings) => {
      const [first, play] = sittings.map(alter);
      const { state } = replay(first, PZ);
      const rate = (one: Recording): number => sparksIn(replay(one, PZ, state).readings).length / flashingMinutes(play);
      return { attending: rate(play), ignoring: whenIgnoring(play, rate) };
    });
    return { attending: mean(each.map((one) => one.attending)), ignoring: mean(each.map((one) => one.ignoring)) };
  }
  const clean = rates((same) => same).attending;
  const results = HARDSHIPS.map((hardship) => ({ ...hardship, ...rates(hardship.alter) }));
  return [
    ...results.map(({ name, keeps, attending }) => ({
      name: `${name}, share of sparks kept`,
      value: attending / clean,
      least: keeps,
    })),
    {
      name: 'Sparks a minute when ignoring, under the worst of those',
      value: Math.max(...results.map(({ ignoring }) => ignoring)),
      most: 0.7,
    },
  ];
}

function pupilFigures(): Figure[] {
  const runs = pupils().map((pupil) => recordingOf(pupil, 'play'));
  const rate = (run: Recording): number =>
    (100 * sparksIn(replay(run, PZ).readings).length) / run.flashes.filter(({ target }) => target).length;
  const attending = runs.map(rate);
  return [
    { name: `Sparks for 100 targets, ${runs.length} pupils attending`, value: mean(attending), least: 12 },
    { name: 'The same, ignoring', value: mean(runs.map((run) => whenIgnoring(run, rate))), most: 2 },
    { name: 'Pupils who earn none', value: attending.filter((sparks) => sparks === 0).length },
  ];
}

function looksAhead(person: string): boolean {
  const whole = recordingOf(person, 'calibration');
  const early = replay(cutAt(whole, CUT_SECONDS), PZ).readings;
  return early.length === 0 || !isDeepStrictEqual(early, replay(whole, PZ).readings.slice(0, early.length));
}

export const measure = (): Figure[] => [
  ...SETUPS.flatMap(adultFigures),
  ...pupilFigures(),
  ...hardshipFigures(),
  {
    name: 'People whose feedback changes when the later signal is cut off',
    value: adultsAtAGamesPace().filter(looksAhead).length,
    most: 0,
  },
];
