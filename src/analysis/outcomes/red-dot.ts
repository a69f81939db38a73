import { calibrate } from '../../bci/calibrate';
import type { Epoch } from '../../bci/epoch';
import { createSelector } from '../../bci/selection';
import { InputError } from '../../common/input-error';
import { mean, range } from '../../common/numbers';
import { recordingEpochs } from '../../formats/recording-epochs';
import { kindOf } from '../../session/kind';
import type { SessionRecord } from '../../session/record';
import type { SourceInfo } from '../../session/source';
import { text } from '../../text';
import { bitsPerMinute } from './bit-rate';
import { angleNote, electrodeNote, phasesOf, type ReportedTrial, type Section, shareOf, trialsOf } from './section';

const FOLDS = 4;

/** For each trial, whether a decoder fitted on the other folds is right after one sequence, after two, and so on. */
function crossValidated({ header, signal }: SessionRecord, source: SourceInfo, trials: ReportedTrial[]): boolean[][] {
  const { decoder } = header.programme;
  const channels = signal.map((samples, row) => ({ name: source.channels[row], samples }));
  const epochs = [
    ...recordingEpochs(
      { rate: source.rate, channels, flashes: trials.flatMap(({ flashes }) => flashes) },
      { decoder, ...source },
    ),
  ];
  const epochsOf = ({ start }: ReportedTrial): Epoch[] => epochs.filter(({ flash }) => flash.trial === start.trial);

  return range(FOLDS).flatMap((fold) => {
    const tested = trials.filter((_, index) => Math.floor((FOLDS * index) / trials.length) === fold);
    const model = calibrate(trials.filter((trial) => !tested.includes(trial)).flatMap(epochsOf), {
      decoder,
      channels: source.decoded,
    });
    return tested.map((trial) => {
      const { selection, stimuli } = trial.start;
      const selector = createSelector(model, selection?.options ?? []);
      return epochsOf(trial).flatMap((epoch, index) => {
        selector.add(epoch);
        return (index + 1) % stimuli === 0 ? selector.best().option === selection?.target : [];
      });
    });
  });
}

function againstSequences(record: SessionRecord, look: string, trials: ReportedTrial[]): Section['rows'] {
  const { source, programme } = record.header;
  const { flashes, stimuli, selection, played } = trials[0].start;
  const live = { label: look, value: shareOf(trials.flatMap(({ outcome }) => outcome.right ?? [])) };
  if (!source || kindOf(programme).learning.fits !== 'at-the-end' || trials.length < FOLDS) return [live];
  try {
    const rightAfter = crossValidated(record, source, trials);
    return range(flashes / stimuli).map((sequence) => {
      const flags = rightAfter.map((trial) => trial[sequence] === true);
      const bits = bitsPerMinute(
        selection?.options.length ?? 1,
        mean(flags.map(Number)),
        ((sequence + 1) * stimuli * (played?.paceMs ?? NaN)) / 1000,
      );
      return {
        label: text.outcomes.redDot.sequences(look, sequence + 1),
        value: text.outcomes.redDot.rate(shareOf(flags), bits),
      };
    });
  } catch (error) {
    if (error instanceof InputError) return [live];
    throw error;
  }
}

/** Wu et al.'s (2020) accuracy and bit rate, with and without the dot. */
export function redDotOutcomes(record: SessionRecord): Section[] {
  const words = text.outcomes.redDot;
  const trials = trialsOf(record, 'red-dot');
  if (trials.length === 0) return [];
  const rows = phasesOf(trials, ({ start }) => (start.phase === 'dot' ? words.dot : words.plain)).flatMap(
    ([look, some]) => againstSequences(record, look, some),
  );
  return [
    {
      title: text.games.redDot.name,
      rows,
      notes: [words.method, text.outcomes.order, ...electrodeNote(record, words.electrodes), ...angleNote(trials)],
    },
  ];
}
