import type { Epoch } from '../../../bci/epoch';
import type { Model } from '../../../bci/model';
import { kindOf } from '../../kind';
import type { Display, EventOf, Untimed } from '../../protocol';
import { type CalibrationState, GameModel } from './game-model';
import { isSamePace, type KeptModels, openModelStore } from './model-store';

export type Calibration = Untimed<EventOf<'calibration'>>;

export interface PlayedTrial {
  start: EventOf<'trial-start'>;
  epochs: Epoch[];
  /** The model that scored it. */
  model: Model | null;
}

export interface Trainer {
  /** Takes a completed trial, and says how its game's calibration stands where that has changed. */
  add(trial: PlayedTrial): Calibration | null;
  /** Takes up the trials and the calibrations from before a crash, and fits nothing. */
  recall(trials: PlayedTrial[], logged: Calibration[]): void;
  /** Fits a game's decoder on all its trials so far, because the game says that it is time. */
  fitNow(place: Place): Calibration;
  /** The figures of a programme that calibrates afterwards. */
  finish(): Calibration[];
}

interface Place {
  game: string;
  display: Display;
}

/** The two displays differ in lag and size, so a game has a model for each. */
export const placeKey = ({ game, display }: Place): string => `${game}/${display}`;

interface Training extends Place {
  /** Null in a replay, which is neither kept nor updated, so that its verdicts are those of `score`. */
  paceMs: number | null;
  gameModel: GameModel;
}

export function createTrainer(keptModels: KeptModels): Trainer {
  const { programme, source } = keptModels;
  const { fits, sparks } = kindOf(programme).learning;
  /** The rounds after which a fit is first tried and last tried, where the decoder learns as the session goes. */
  const tries = typeof fits === 'object' ? fits : null;
  /** A trial that no model has judged yet. With sparks it earns all the same. */
  const calibrates = ({ start: { role }, model }: PlayedTrial): boolean =>
    role === 'calibration' || (sparks && role === 'scored' && !model);
  const trainings = new Map<string, Training>();

  function beginTraining(start: PlayedTrial['start']): Training {
    const follows = tries && source.kind !== 'replay';
    const paceMs = follows && start.played ? start.played.paceMs : null;
    const store = paceMs === null ? null : openModelStore(keptModels, start, paceMs);
    const gameModel = new GameModel(programme, source.decoded, store);
    const training = { game: start.game, display: start.display, paceMs, gameModel };
    trainings.set(placeKey(start), training);
    return training;
  }

  /** Files a trial with its training, and returns that where there is something to learn. */
  function file(trial: PlayedTrial): Training | null {
    const { start, epochs, model } = trial;
    const known = trainings.get(placeKey(start));
    const atPace = known?.paceMs == null || isSamePace(known.paceMs, start.played?.paceMs ?? 0);
    const keepsAll = fits === 'at-the-end' || fits === 'when-told';
    if (keepsAll ? start.role !== 'practice' : calibrates(trial)) {
      const training = known && atPace ? known : beginTraining(start);
      training.gameModel.addRound(epochs);
      return training;
    }
    const learns = start.role === 'scored' && known?.paceMs != null && atPace;
    return learns && model && known.gameModel.addScored(epochs, model) ? known : null;
  }

  const borrowedFor = (training: Training): Epoch[] =>
    [...trainings.values()]
      .filter((other) => other !== training && other.display === training.display && other.gameModel.ready)
      .flatMap(({ gameModel }) => gameModel.recent().flat());

  function announce({ game, display, gameModel }: Training, standing: CalibrationState): Calibration {
    gameModel.note(standing);
    return { type: 'calibration', game, display, ...standing };
  }

  return {
    add(trial) {
      const training = file(trial);
      if (!training || !tries) return null;
      const borrowed = borrowedFor(training);
      const standing = !calibrates(trial)
        ? training.gameModel.update(borrowed)
        : training.gameModel.afterRound(tries, borrowed);
      return standing && announce(training, standing);
    },
    recall(trials, logged) {
      trials.forEach(file);
      for (const standing of logged) trainings.get(placeKey(standing))?.gameModel.note(standing);
    },
    fitNow({ game, display }) {
      const gameModel =
        trainings.get(placeKey({ game, display }))?.gameModel ?? new GameModel(programme, source.decoded, null);
      const fitted = gameModel.figures();
      return { type: 'calibration', game, display, ...fitted, outcome: fitted.model?.usable ? 'ready' : 'failed' };
    },
    finish: () =>
      fits === 'at-the-end'
        ? [...trainings.values()].map((training) => announce(training, training.gameModel.figures()))
        : [],
  };
}
