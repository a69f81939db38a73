import { between, pick, seededRandom, wholeBetween } from '../../common/random';
import { type GameName, games } from '../../games';
import { atLevel, LEVELS } from '../../games/game';
import { respond, USUAL_RESPONDER } from '../../games/go-no-go/player';
import { PRESENTS } from '../../games/mind-trick';
import type { EventOf, StageMessage } from '../../session/protocol';
import type { Chunk, SourceInfo } from '../../session/source';
import type { Prompt } from '../../session/stage/state';
import { kinds } from '../../world/distractions';
import { type KindName, lengthMs } from '../../world/distractions/kind';
import { type Body, createBody, type Trick } from './body';
import { createBrain } from './brain';
import type { Sitting } from './traits';

/** A change in the P300: ms added to its latency, and a share added to its size, so that a gain of -0.3 leaves 70%. */
interface P300Change {
  latencyMs: number;
  gain: number;
}

export interface ChildOptions extends Omit<Sitting, 'day'> {
  /** The share of the time that they attend once calibration is over. */
  attention?: number;
  rate?: number;
  /** Tells one sitting of the same child from another. */
  day?: string;
  /** Reached linearly over 15 minutes, and then held. */
  drift?: P300Change;
  /** There from the start. */
  shift?: P300Change;
  /** At half the events of this kind they turn to look, and notice no target until a little after it ends. */
  distractedBy?: KindName;
  /** Times the size of all of their EEG. */
  gain?: number;
  /** What they try while stimuli run: just after each target that they notice, or else about once a second. */
  trick?: { kind: Trick; timed: boolean };
  /** False leaves off the EOG electrode. */
  eog?: boolean;
}

export interface SimulatedChild {
  info: SourceInfo;
  /** While true, the child attends to nothing. */
  lookingAway: boolean;
  /** The stimulus that they watch in the mind trick, from 1. */
  readonly secret: number;
  observe(message: StageMessage): void;
  /** The signal from the last call up to a session time. */
  signalUntil(time: number): Chunk;
  /** A child whose pose is asked for also glances about now and then. */
  poseAt: Body['poseAt'];
  answer(prompt: Prompt): { value: string; afterMs: number };
}

const USUAL_ATTENTION = 0.9;
const CALIBRATION_ATTENTION = 0.95;
/** Attention holds or lapses for spells of about this long. */
const SPELL_MS = { least: 1500, most: 5000 };
const LAPSE = { share: 0.5, startMs: [200, 500], lingerMs: [500, 2000] } as const;
/** The usual time from a target to a movement, from a fourteen-year-old to a six-year-old. */
const REACTION_MS = [330, 600] as const;
const DRIFT_MS = 15 * 60_000;
/** A spark is rare and wanted, so it evokes a wave like a target's, a little sooner and larger. */
const SPARK_RESPONSE = { delayMs: -50, gain: 1.3 };
const NO_CHANGE: P300Change = { latencyMs: 0, gain: 0 };

export function simulatedChild({
  seed,
  attention = USUAL_ATTENTION,
  rate = 256,
  day = 'session',
  drift = NO_CHANGE,
  shift = NO_CHANGE,
  distractedBy,
  gain = 1,
  trick,
  eog = true,
  ...sitting
}: ChildOptions): SimulatedChild {
  const brain = createBrain({ ...sitting, seed, day }, rate, gain);
  const mind = seededRandom(seed, day, 'mind');
  const whim = seededRandom(seed, day, 'whim');
  const body = createBody(brain, whim, between(seededRandom(seed, 'reaction'), ...REACTION_MS));
  const lure = kinds.find(({ name }) => name === distractedBy);
  let trial: EventOf<'trial-start'> | null = null;
  let spell = { until: 0, attending: true };
  let targets = { shown: 0, noticed: 0 };
  let made = 0;
  let pressMs: number | null = null;

  function p300At(time: number, game: string): { delayMs: number; gain: number } {
    const usual = games[game as GameName]?.simulatedP300 ?? { delayMs: 0, gain: 1 };
    const drifted = Math.min(1, time / DRIFT_MS);
    return {
      delayMs: usual.delayMs + shift.latencyMs + drifted * drift.latencyMs,
      gain: usual.gain * Math.max(0, 1 + shift.gain + drifted * drift.gain),
    };
  }

  const looks = (time: number): boolean => !child.lookingAway && !body.isTurned(time) && !body.eyesAreShut(time);
  const attends = (time: number): boolean => spell.attending && looks(time);

  function renewSpell(time: number, share: number): void {
    if (time >= spell.until)
      spell = { until: time + between(mind, SPELL_MS.least, SPELL_MS.most), attending: mind() < share };
  }

  const child: SimulatedChild = {
    info: {
      kind: 'simulator',
      simulated: true,
      rate,
      channels: eog ? ['Pz', 'EOG'] : ['Pz'],
      decoded: ['Pz'],
      eog: eog ? 'EOG' : null,
      trigger: null,
      display: null,
    },
    lookingAway: false,
    secret: wholeBetween(seededRandom(seed, day, 'secret'), 1, PRESENTS.length),
    poseAt: body.poseAt,
    observe(message) {
      if (message.type === 'distraction-start' && message.kind === lure?.name && whim() < LAPSE.share) {
        const from = message.time + between(whim, ...LAPSE.startMs);
        body.turn(from, message.time + lengthMs(lure) + between(whim, ...LAPSE.lingerMs));
      }
      if (message.type === 'spark-shown' && looks(message.time)) brain.see(message.time, SPARK_RESPONSE);
      if (message.type === 'trial-start') {
        trial = message;
        spell = { until: 0, attending: true };
        targets = { shown: 0, noticed: 0 };
      }
      if (message.type === 'picture') {
        renewSpell(message.time, attention);
        pressMs = respond(USUAL_RESPONDER, message.go, attends(message.time), mind);
      }
      if (message.type !== 'stimulus' || !trial) return;
      renewSpell(message.time, trial.role === 'calibration' ? CALIBRATION_ATTENTION : attention);
      const noticed =
        (trial.role === 'trick' ? message.stimulus === child.secret : message.target === true) && attends(message.time);
      targets.shown += Number(message.target);
      targets.noticed += Number(noticed);
      if (!body.eyesAreShut(message.time)) brain.see(message.time, noticed ? p300At(message.time, trial.game) : null);
      if (trick?.timed && noticed) body.react(trick.kind, message.time);
      if (trick && !trick.timed) body.fidget(trick.kind, message.time);
    },
    signalUntil(time) {
      const count = Math.max(0, Math.floor((time * rate) / 1000) - made);
      made += count;
      return brain.next(count, attends(time)).slice(0, child.info.channels.length);
    },
    answer({ choices, right }) {
      if (choices[0]?.timed) return { value: choices[0].value, afterMs: pressMs ?? Infinity };
      const skill = atLevel(trial?.played?.level ?? LEVELS.first, 1, 0.5);
      const knows = mind() < (skill * targets.noticed) / Math.max(1, targets.shown);
      return { value: knows ? right : pick(mind, choices).value, afterMs: between(mind, 2500, 4500) };
    },
  };
  return child;
}
