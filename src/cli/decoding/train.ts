import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeModel } from '../../analysis/describe/describe-model';
import { calibrate } from '../../bci/calibrate';
import { type DecoderName, decoderNames } from '../../bci/decoders';
import type { Epoch } from '../../bci/epoch';
import { byClass } from '../../bci/examples';
import { InputError } from '../../common/input-error';
import { detect } from '../../formats/detect';
import { writeModel } from '../../formats/model-file';
import { recordingEpochs } from '../../formats/recording-epochs';
import { HEAD_BYTES } from '../../formats/text';
import { text } from '../../text';
import { readStart, writeOutput } from '../files';
import type { RecordingOptions } from '../options';
import { figureLines, printResult, showProgress } from '../output';
import { recordingsAt } from './folder';
import { channelsOf, openRecording, refuse } from './open-recording';

interface TrainOptions extends RecordingOptions {
  out: string;
  decoder?: string;
  channels?: string[];
}

function decoderNamed(name: string = decoderNames[0]): DecoderName {
  const decoder = decoderNames.find((known) => known === name.toLowerCase());
  if (!decoder) throw new InputError(text.commands.train.noSuchDecoder(name, decoderNames));
  return decoder;
}

/** The epochs of all the files, with trials numbered afresh, since a trial is known by its file and number. */
function gather(files: string[], decoder: DecoderName, options: TrainOptions) {
  let channels = options.channels ?? ['Pz'];
  const epochs: Epoch[] = [];
  const warnings: string[] = [];
  const trials = new Map<string, number>();
  for (const [index, file] of files.entries()) {
    const recording = openRecording(file, options);
    const chosen = channelsOf(recording, channels.join().toLowerCase() === 'all' ? 'all' : channels, options);
    if (index === 0) channels = chosen.decoded;
    const [targets, nontargets] = byClass(recording.flashes);
    if (targets.length === 0) refuse(recording, text.commands.train.noTargets(file));
    if (nontargets.length === 0) refuse(recording, text.commands.train.noNontargets(file));
    warnings.push(...recording.warnings);
    for (const epoch of recordingEpochs(recording, { decoder, ...chosen })) {
      const key = `${index}/${epoch.flash.trial}`;
      const trial = trials.get(key) ?? trials.size;
      trials.set(key, trial);
      epochs.push({ ...epoch, flash: { ...epoch.flash, trial } });
    }
  }
  return { channels, epochs, warnings };
}

/** By its name, or by what is there already. */
function isPartOfARecording(path: string): boolean {
  if (/\.([av]hdr|[av]mrk|eeg|tsv|csv|edf|bdf|xdf)$/i.test(path)) return true;
  return existsSync(path) && statSync(path).isFile() && detect(readStart(path, HEAD_BYTES)) !== undefined;
}

export function train(paths: string[], options: TrainOptions): void {
  const words = text.commands.train;
  const decoder = decoderNamed(options.decoder);
  if (isPartOfARecording(options.out)) throw new InputError(words.outIsARecording(options.out));
  const files = paths.flatMap(recordingsAt);
  // A copy of a held-out trial among the training trials would make any model look usable.
  const repeated = files.find((file, index) => files.slice(0, index).some((other) => resolve(other) === resolve(file)));
  if (repeated) throw new InputError(words.fileTwice(repeated));

  const { channels, epochs, warnings } = gather(files, decoder, options);
  showProgress(words.fitting(decoder, epochs.length));
  const model = calibrate(epochs, { decoder, channels });
  writeOutput(options.out, writeModel(model));

  const { usable, heldOut, reward } = model;
  const figures = describeModel(model);
  printResult(
    options,
    { out: options.out, decoder: model.decoder, channels, usable, heldOut, reward, figures, warnings },
    () => [...figureLines(figures), '', words.saved(options.out)],
  );
}
