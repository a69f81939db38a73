import { type MeasuredSession, measureSession } from '../../src/analysis/measures/measured-session';
import { range } from '../../src/common/numbers';
import type { ChildOptions } from '../../src/eeg/simulator/child';
import { play } from '../../src/eeg/simulator/play';
import { distractionPlanSchema, presets } from '../../src/session/distraction-plan';
import type { Programme } from '../../src/session/programme';
import { builtInProgramme, inAnyHabitat } from '../../src/session/programmes';
import type { SessionRecord } from '../../src/session/record';

const school = builtInProgramme('school');

/** Twelve paired rounds of `school`, at the fastest pace, with the same mixture of kinds every day. Reports need no live model. */
export const PAIRED_ROUNDS: Programme = {
  ...school,
  childPace: false,
  blocks: school.blocks.map((block, index) => ({
    ...block,
    rounds: 4,
    breakAfterSeconds: 0,
    distractions: distractionPlanSchema.parse(inAnyHabitat(index === 0 ? presets.busy : presets.lively)),
  })),
  practice: false,
  calibration: { when: 'afterwards' },
};

/** One day of a simulated child with head tracking, made cheaply. Each day has its own schedule. */
export const dayOf = (child: ChildOptions, day: number, programme = PAIRED_ROUNDS): SessionRecord =>
  play(programme, {
    rate: 100,
    ...child,
    day: `day ${day}`,
    sessionSeed: 1000 * child.seed + day,
    refreshHz: 10,
    tracked: true,
    trains: false,
  });

export const studiesOf = (child: ChildOptions, days: number): MeasuredSession[] =>
  range(days).map((day) => measureSession(dayOf(child, day)));

/** The same session, labelled as an amplifier's would be. */
export const asIfReal = ({ header, ...rest }: SessionRecord): SessionRecord => ({
  ...rest,
  header: { ...header, source: header.source && { ...header.source, kind: 'cyton', simulated: false } },
});
