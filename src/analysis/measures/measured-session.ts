import type { Epoch } from '../../bci/epoch';
import { byClass, groupsOf } from '../../bci/examples';
import { meanVector } from '../../bci/maths/vectors';
import { fitLimits, isClean, mostAreGone } from '../../bci/rejection';
import { mean, range } from '../../common/numbers';
import { type EventOf, eventsOf } from '../../session/protocol';
import type { Header, SessionRecord } from '../../session/record';
import { covers, type Occurrence, occurrencesOf } from './distractions';
import { epochsByTrial, YARDSTICK } from './epochs';
import { followHead, type HeadState } from './head';
import { heldOutScores, showsWatching } from './scores';
import { type SignalEvidence, signalEvidenceOf } from './signal-evidence';
import { type PlayedStretch, stretchesOf } from './stretches';
import { type Trust, trustOf } from './trust';

/** A target is measured against the non-targets this close to it, which share whatever else is going on. */
const NEARBY_MS = 1500;
const QUARTERS = 4;

/** What was measured at one flash. Null is unknown. */
export interface Moment extends HeadState {
  time: number;
  /** For a clean target: how far its held-out score stands above the non-targets', in units of the noise. */
  attention: number | null;
  /** 100 where the epoch was rejected, else 0. */
  rejected: number | null;
}

export interface MeanWaves {
  target: Float64Array;
  nontarget: Float64Array;
  targets: number;
  nontargets: number;
}

/** A trial that was played to its end, and was not practice. */
export interface MeasuredRound {
  start: EventOf<'trial-start'>;
  /** Shared by the two rounds of a matched pair, and by no other round of the session. */
  unit: string;
  moments: Moment[];
  scheduled: Occurrence[];
  byHand: Occurrence[];
  /** Per cent. */
  answers: number | null;
  /** Whether the EEG of this round alone shows that the child watched. Null where there was too little clean signal. */
  watched: boolean | null;
  /** The mean clean waves at the first decoded channel, in µV, and the same for each quarter of the round. */
  waves: (MeanWaves & { quarters: MeanWaves[] }) | null;
}

/** All that reports need of one session, without its raw signal. */
export interface MeasuredSession {
  header: Header;
  rounds: MeasuredRound[];
  distractions: Occurrence[];
  notes: EventOf<'note'>[];
  trust: Trust;
  /** Null without EEG, or without flashes. */
  signal: SignalEvidence | null;
  stretches: PlayedStretch[];
}

function meanWaves(clean: Epoch[]): MeanWaves | null {
  const classes = byClass(clean.map(({ flash, channels }) => ({ target: flash.target, row: channels[0] })));
  if (classes.some(({ length }) => length === 0)) return null;
  const [target, nontarget] = classes.map((some) => meanVector(some.map(({ row }) => row)));
  return { target, nontarget, targets: classes[0].length, nontargets: classes[1].length };
}

function wavesOf(clean: Epoch[], shown: number): MeasuredRound['waves'] {
  const whole = mostAreGone(clean.length, shown) ? null : meanWaves(clean);
  const size = Math.ceil(clean.length / QUARTERS);
  const quarters = range(QUARTERS).flatMap((one) => meanWaves(clean.slice(one * size, (one + 1) * size)) ?? []);
  return whole && { ...whole, quarters };
}

function attentionAt(flashes: EventOf<'stimulus'>[], scores: (number | undefined)[], index: number): number | null {
  const [{ target, time }, score] = [flashes[index], scores[index]];
  if (!target || score === undefined) return null;
  const nearby = scores.filter(
    (other, place): other is number =>
      other !== undefined && flashes[place].target === false && Math.abs(flashes[place].time - time) <= NEARBY_MS,
  );
  return nearby.length > 0 ? score - mean(nearby) : null;
}

function unitOf({ trial, display, played }: EventOf<'trial-start'>): string {
  return played && played.pair !== null ? `${played.block}/${played.pair}/${display}` : `${trial}`;
}

export function measureSession(record: SessionRecord): MeasuredSession {
  const { header, events } = record;
  const completed = new Set(eventsOf(events, 'trial-end').flatMap((end) => (end.completed ? end.trial : [])));
  const starts = eventsOf(events, 'trial-start').filter(
    ({ trial, role }) => role !== 'practice' && role !== 'trick' && completed.has(trial),
  );
  const flashesOf = new Map(
    groupsOf(eventsOf(events, 'stimulus'), ({ trial }) => trial).map((all) => [all[0].trial, all]),
  );
  const answers = eventsOf(events, 'answer');
  const distractions = occurrencesOf(record);
  const headAt = followHead(eventsOf(events, 'pose'));

  const epochsOf = epochsByTrial(record);
  const cut = starts.map((start) => ({ start, unit: unitOf(start), all: epochsOf.get(start.trial) ?? [] }));
  const everyEpoch = cut.flatMap(({ all }) => all);
  const limits = everyEpoch.some(({ fault }) => !fault) ? fitLimits(everyEpoch, YARDSTICK) : [];
  const trials = cut.map((trial) => ({
    ...trial,
    epochs: trial.all.filter((epoch) => isClean({ decoder: YARDSTICK, limits }, epoch)),
  }));
  const games = groupsOf(trials, ({ start }) => `${start.game}/${start.display}`);
  const fits = games.map((own) => heldOutScores(own, games.filter((game) => game !== own).flat()));
  const everyScore = new Map(fits.flatMap(({ of }) => [...of]));
  const scores = new Map(fits.flatMap(({ of, beatChance }) => (beatChance ? [...of] : [])));

  const rounds = trials.flatMap(({ start, unit, all, epochs }): MeasuredRound | [] => {
    const flashes = flashesOf.get(start.trial);
    if (!flashes) return [];
    const clean = new Set(epochs);
    const ownScores = all.map((epoch) => scores.get(epoch));
    const scored = epochs.flatMap((epoch) => {
      const score = everyScore.get(epoch);
      return score === undefined ? [] : { target: epoch.flash.target, score };
    });
    const given = answers.filter(({ trial }) => trial === start.trial);
    const during = distractions.filter((one) => flashes.some(({ time }) => covers(one, time)));
    return {
      start,
      unit,
      moments: flashes.map(({ time }, index) => ({
        time,
        attention: attentionAt(flashes, ownScores, index),
        rejected: header.source && (clean.has(all[index]) ? 0 : 100),
        ...headAt(time),
      })),
      scheduled: during.filter(({ byHand }) => !byHand),
      byHand: during.filter(({ byHand }) => byHand),
      answers: given.length > 0 ? mean(given.map((answer) => (answer.given === answer.right ? 100 : 0))) : null,
      watched: mostAreGone(epochs.length, flashes.length) ? null : showsWatching(scored),
      waves: wavesOf(epochs, flashes.length),
    };
  });
  const flashed = trials.map(({ start, epochs }) => ({ flashes: flashesOf.get(start.trial)?.length ?? 0, epochs }));
  return {
    header,
    rounds,
    distractions,
    notes: eventsOf(events, 'note'),
    trust: trustOf(record, rounds),
    signal: header.source && rounds.length > 0 ? signalEvidenceOf(flashed, everyScore) : null,
    stretches: stretchesOf(events),
  };
}
