import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { type Band, powerMeter, type Window } from './power';
import { electrodeNote, phasesOf, type ReportedTrial, ratio, type Section, shareOf, trialsOf } from './section';

const ERP: Window = [150, 550];
const BASELINE: Window = [-150, 0];
const SLICES: Window[] = [
  [0, 200],
  [200, 400],
  [400, 600],
];
const RHYTHMS = ['theta', 'alpha', 'beta'] as const;

const onsets = (trials: ReportedTrial[], target: boolean): number[] =>
  trials.flatMap(({ flashes }) => flashes.filter((flash) => flash.target === target).map(({ sample }) => sample));

/** Non-targets that do not come straight after a target. */
const plainOnsets = (trials: ReportedTrial[]): number[] =>
  trials.flatMap(({ flashes }) =>
    flashes.filter(({ target }, index) => !target && !flashes[index - 1]?.target).map(({ sample }) => sample),
  );

/** The EEG figures of Arvaneh et al. (2015, 2019). Their "calibration" takes in the evaluation words. */
function changes(record: SessionRecord, trials: ReportedTrial[]): Section['rows'] {
  const words = text.outcomes.speller;
  const during = (pattern: RegExp): ReportedTrial[] => trials.filter(({ start }) => pattern.test(start.phase ?? ''));
  const stages = {
    calibration: during(/calibration|evaluation/),
    training: during(/training/),
    closing: during(/closing/),
  };
  if (!record.header.source || stages.training.length === 0) return [];
  const [power, atPz] = [powerMeter(record), powerMeter(record, ['Pz'])];
  const erp = (stage: ReportedTrial[], target: boolean): number => power(onsets(stage, target), 'all', ERP);
  const alpha = (stage: ReportedTrial[]): number => power(plainOnsets(stage), 'alpha', [0, 150]);
  const decibels = (stage: ReportedTrial[], target: boolean, band: Band, slice: Window): number =>
    10 * Math.log10(atPz(onsets(stage, target), band, slice) / atPz(onsets(stage, target), band, BASELINE));

  return [
    ...(['calibration', 'training', 'closing'] as const).map((stage) => ({
      label: words.snr(words.stages[stage]),
      value: ratio(erp(stages[stage], true) / erp(stages[stage], false)),
    })),
    ...(['training', 'closing'] as const).flatMap((stage) => [
      ...[true, false].map((target) => ({
        label: words.power(target, words.stages[stage]),
        value: ratio(erp(stages[stage], target) / erp(stages.calibration, target)),
      })),
      { label: words.alpha(words.stages[stage]), value: ratio(alpha(stages[stage]) / alpha(stages.calibration)) },
    ]),
    ...[true, false].flatMap((target) =>
      RHYTHMS.map((band) => ({
        label: words.rhythm(target, words.bands[band]),
        value: SLICES.map((slice) =>
          ratio(decibels(stages.training, target, band, slice) - decibels(stages.calibration, target, band, slice)),
        ).join(' / '),
      })),
    ),
  ];
}

export function spellerOutcomes(record: SessionRecord): Section[] {
  const words = text.outcomes.speller;
  const trials = trialsOf(record, 'speller');
  if (trials.length === 0) return [];
  const accuracies = phasesOf(
    trials.filter(({ outcome }) => outcome.right !== null),
    ({ start }) => start.phase ?? '',
  ).map(([phase, run]) => ({
    label: words.run(words.phase(phase), run[0].start.flashes / run[0].start.stimuli),
    value: shareOf(run.map(({ outcome }) => outcome.right === true)),
  }));
  const phases = trials.map(({ start }) => start.phase);
  const stopped = phases.includes('calibration') && !phases.includes('training-1');
  return [
    {
      title: text.games.speller.name,
      rows: [...accuracies, ...changes(record, trials)],
      notes: [
        ...(stopped ? [words.stopped] : []),
        text.outcomes.order,
        ...electrodeNote(record, words.electrodes),
        text.outcomes.oneSession,
      ],
    },
  ];
}
