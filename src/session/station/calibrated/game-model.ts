import { calibrate } from '../../../bci/calibrate';
import type { Epoch } from '../../../bci/epoch';
import type { Model } from '../../../bci/model';
import { InputError } from '../../../common/input-error';
import { explain } from '../../../text/explain';
import { kindOf } from '../../kind';
import type { Programme } from '../../programme';
import type { EventOf } from '../../protocol';
import { beatsChance, holdsUp } from './checks';
import { packTrial } from './kept-model';
import type { ModelStore } from './model-store';

/** A game that starts from another game's rounds needs fewer of its own. */
const LEAST_ROUNDS_WITH_BORROWED = 2;
const CHECK_ROUNDS = 2;
/** Split between the looks, so that chance passes the whole check at most once in 100. */
const CHECK_SIGNIFICANCE = 0.01 / CHECK_ROUNDS;
/** A scored trial is learnt from only where the child plainly attended to it. */
const ATTENDED_SIGNIFICANCE = 0.01;
const RECENT_TRIALS = 8;

/** How the calibration of one game on one display stands. */
export type CalibrationState = Pick<EventOf<'calibration'>, 'origin' | 'outcome' | 'trials' | 'model' | 'problem'>;

const fingerprint = (trial: Epoch[]): string =>
  JSON.stringify(packTrial(trial.filter(({ fault }) => !fault).slice(0, 1)));

/** Shorter batches are harder to pass, so they wait for the next session: a better model must not cost a child points. */
function withBatchesOf({ reward: first }: Model, model: Model): Model {
  const { reward } = model;
  if (!first || !reward || reward.repetitions >= first.repetitions) return model;
  return { ...model, reward: { ...first, threshold: Math.max(first.threshold, reward.threshold) } };
}

/** The model of one game on one display, through a session. */
export class GameModel {
  private readonly rounds: Epoch[][] = [];
  private attended: Epoch[][] = [];
  /** The first model that earned today, which every update is held to. */
  private first: { model: Model; kept: boolean } | null = null;

  constructor(
    private readonly programme: Programme,
    private readonly channels: string[],
    private readonly store: ModelStore | null,
  ) {}

  get ready(): boolean {
    return this.first !== null;
  }

  /** The trials that the next model is fitted on. */
  recent(): Epoch[][] {
    const earlier = (this.first?.kept && this.store?.last?.trials) || [];
    // After a crash the store already holds some of today's trials.
    const distinct = new Map([...earlier, ...this.rounds, ...this.attended].map((one) => [fingerprint(one), one]));
    return [...distinct.values()].slice(-RECENT_TRIALS);
  }

  addRound(epochs: Epoch[]): void {
    this.rounds.push(epochs);
    // With no last round to give up at, a fit would otherwise grow all through a session.
    if (kindOf(this.programme).learning.sparks && this.rounds.length > RECENT_TRIALS) this.rounds.shift();
  }

  /** Takes a trial that `scorer` has scored, and says whether it is worth learning from. */
  addScored(epochs: Epoch[], scorer: Model): boolean {
    if (!beatsChance(scorer, epochs, ATTENDED_SIGNIFICANCE)) return false;
    this.attended = [...this.attended, epochs].slice(-RECENT_TRIALS);
    return true;
  }

  note({ outcome, origin, model }: CalibrationState): void {
    if (outcome === 'ready' && model) this.first ??= { model, kept: origin === 'kept' };
  }

  /** After a calibration round: the kept model if it still works, or else a fresh one. Null while it is too early. */
  afterRound({ least, most }: { least: number; most: number }, borrowed: Epoch[]): CalibrationState | null {
    const { rounds, store } = this;
    const trials = rounds.length;
    const last = store?.last;
    const checking = last && this.earns(last.model) && trials <= CHECK_ROUNDS;
    if (checking && beatsChance(last.model, rounds.flat(), CHECK_SIGNIFICANCE)) {
      store.confirm();
      return { origin: 'kept', outcome: 'ready', trials, model: last.model, problem: null };
    }
    if (trials < Math.min(least, borrowed.length > 0 ? LEAST_ROUNDS_WITH_BORROWED : Infinity)) return null;

    const fitted = this.fit(rounds, borrowed.concat(last?.trials.flat() ?? []));
    if (!this.earns(fitted.model)) return { ...fitted, origin: 'fresh', outcome: trials < most ? 'more' : 'failed' };
    store?.offer(fitted.model, this.recent(), 'fresh');
    return { ...fitted, origin: 'fresh', outcome: 'ready' };
  }

  /** A model of the recent trials, or null where the one in use should stay. */
  update(borrowed: Epoch[]): CalibrationState | null {
    const recent = this.recent();
    const fitted = this.fit(recent, borrowed);
    if (!this.first || !this.earns(fitted.model) || !holdsUp(fitted.model, this.first.model)) return null;
    this.store?.offer(fitted.model, recent, 'updated');
    return { ...fitted, model: withBatchesOf(this.first.model, fitted.model), origin: 'updated', outcome: 'ready' };
  }

  /** A verdict on a whole round needs no rule for batches. */
  private earns(model: Model | null): model is Model {
    return !!model?.usable && (kindOf(this.programme).learning.sparks || model.reward !== null);
  }

  figures(): CalibrationState {
    return { ...this.fit(this.rounds, []), origin: 'fresh', outcome: 'figures' };
  }

  private fit(trials: Epoch[][], borrowed: Epoch[]): Omit<CalibrationState, 'origin' | 'outcome'> {
    // Trials of different days may have had one number.
    const epochs = trials.flatMap((one, trial) => one.map((epoch) => ({ ...epoch, flash: { ...epoch.flash, trial } })));
    try {
      const model = calibrate(epochs, { decoder: this.programme.decoder, channels: this.channels, borrowed });
      return { trials: trials.length, model, problem: null };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { trials: trials.length, model: null, problem: explain(error) };
    }
  }
}
