import type { Classifier } from '../../bci/decoders/rohani/fit';
import { msAt } from '../../bci/decoders/rohani/timing';
import { matthews } from '../../bci/maths/confusion';
import type { Model } from '../../bci/model';
import { text } from '../../text';

export interface Figure {
  label: string;
  value: string;
}

/** The paper's Table 1. */
function describeTable({ table, p300, chosen }: Classifier): Figure[] {
  const words = text.decoding.table;
  const { hits, misses, falseAlarms, correctRejections } = table.tuned;
  const targets = hits + misses;
  const nontargets = falseAlarms + correctRejections;
  const rows = targets + nontargets;
  const lines = [
    [words.template, table.templateOutOfFold ? words.templateOutOfFold : words.templateFromFirstTrials],
    [words.interval, words.intervalValue(msAt(p300.start), msAt(p300.end), p300.significant)],
    [words.features, chosen.map((place) => place + 1).join(', ')],
    [words.crossValidatedPhi, words.overAverages(table.crossValidatedPhi, table.trainingRows)],
    [words.untunedError, words.share(table.untuned.misses + table.untuned.falseAlarms, rows)],
    [words.sigma, text.app.number(table.sigma.toFixed(2))],
    [words.cost, text.app.number(table.cost.toFixed(2))],
    [words.tunedError, words.share(misses + falseAlarms, rows)],
    [words.phi, words.overAverages(matthews(table.tuned), rows)],
    [words.auc, words.overClasses(table.auc, targets, nontargets)],
    [words.sensitivity, words.share(hits, targets)],
    [words.specificity, words.share(correctRejections, nontargets)],
  ];
  return lines.map(([label, value]) => ({ label, value }));
}

/** A model's figures in words, each with the counts behind it. */
export function describeModel({ decoder, channels, limits, usable, heldOut, reward, classifier }: Model): Figure[] {
  const words = text.decoding.model;
  const noReward = usable ? words.rewardTooRare : words.rewardNotUsable;
  const broken = channels.filter((_, channel) => limits[channel] === 0);
  return [
    { label: words.decoder, value: words.decoderAt(decoder, channels) },
    { label: words.calibration, value: words.epochs(heldOut) },
    ...(broken.length > 0 ? [{ label: words.broken, value: words.brokenChannels(broken) }] : []),
    { label: words.heldOut, value: words.ranking(heldOut) },
    { label: words.usable, value: usable ? words.beatChance : words.didNotBeatChance },
    { label: words.reward, value: reward ? words.rewardRule(reward) : noReward },
    ...(decoder === 'rohani' ? describeTable(classifier as Classifier) : []),
  ];
}
