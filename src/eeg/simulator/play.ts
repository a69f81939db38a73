import { presets } from '../../session/distraction-plan';
import { kindOf } from '../../session/kind';
import { playSession } from '../../session/play-session';
import { type Player, playerSchema } from '../../session/player';
import type { Programme } from '../../session/programme';
import { type EventOf, eventsOf, type SessionEvent, type Untimed } from '../../session/protocol';
import { type Header, joinChunks, SESSION_VERSION, type SessionRecord } from '../../session/record';
import type { Chunk } from '../../session/source';
import { createRunner, type Runner } from '../../session/stage/runner';
import { createDecoding } from '../../session/station/decoding';
import { headStart } from '../../session/station/head-start';
import type { Kept } from '../../session/station/kept';
import { startStation } from '../../session/station/station';
import { text } from '../../text';
import { type ChildOptions, type SimulatedChild, simulatedChild } from './child';
import { answerFor, childFor, simulatorSource } from './source';

export interface PlayOptions extends ChildOptions {
  player?: Player;
  refreshHz?: number;
  /** Draws the stimuli and distractions. By default it is the child's seed. */
  sessionSeed?: number;
  /** False plays for answers alone. */
  eeg?: boolean;
  /** Logs the head's pose, as a webcam would. */
  tracked?: boolean;
  /** False fits no model, which is much quicker. For programmes that calibrate afterwards. */
  trains?: boolean;
  /** The child's models by key, from earlier sessions and for later ones. */
  store?: Map<string, Kept>;
  /** Called before each frame, to watch or to meddle. */
  onFrame?(runner: Runner, child: SimulatedChild): void;
}

const FRAMES_PER_CHUNK = 3;
const POSE_EVERY_MS = 200;
const REHEARSAL_ROUNDS = 10;

export const simulatedPlayer = (): Player => playerSchema.parse({ nickname: text.app.simulatedName, avatar: 'fox' });

/** Plays a whole programme with a simulated child, as fast as the computer can. One seed gives one result. */
export function play(
  programme: Programme,
  {
    player = simulatedPlayer(),
    refreshHz = 60,
    sessionSeed,
    eeg = true,
    tracked = false,
    trains = true,
    store,
    onFrame,
    ...options
  }: PlayOptions,
): SessionRecord {
  const usual = childFor(programme);
  const child = simulatedChild({ ...usual, ...options, attention: options.attention ?? usual.attention });
  const header: Header = {
    version: SESSION_VERSION,
    startedAt: null,
    seed: sessionSeed ?? options.seed,
    programme,
    player,
    ...(eeg ? { source: child.info } : { source: null, simulated: true }),
  };
  const events: SessionEvent[] = [];
  const chunks: Chunk[] = [];
  const frame = { time: 0, frameMs: 1000 / refreshHz, quality: 'none', settled: true, speaking: false };
  const clock = { now: () => frame.time };
  let deliver = (): void => {};

  const { logged, ...learnt } = headStart(programme, child.info, [...(store?.values() ?? [])]);
  const runner = createRunner(
    (stage) => playSession(stage, header),
    (message) => {
      // With EEG the child sees the stage through their source.
      if (!eeg) child.observe(message);
      station.receive(message);
    },
    clock.now,
  );
  const station = startStation({
    clock,
    recorder: { event: (event) => events.push(event), samples: (chunk) => chunks.push(chunk) },
    toStage: runner.receive,
    eeg: !eeg
      ? undefined
      : {
          source: simulatorSource(child, (tick) => {
            deliver = tick;
            return () => {
              deliver = () => {};
            };
          }),
          decode: (emit) =>
            createDecoding({ programme, source: child.info, shownBy: header, trains, ...learnt }, emit, (kept) =>
              store?.set(kept.key, kept),
            ),
          known: [...logged, ...rehearse(programme, options)],
        },
  });

  const answer = answerFor(child, runner);
  const framesPerPose = Math.ceil(POSE_EVERY_MS / frame.frameMs);
  for (let number = 1; !runner.state.finished; number++) {
    frame.time = number * frame.frameMs;
    onFrame?.(runner, child);
    if (tracked && number % framesPerPose === 0) runner.pose(child.poseAt(frame.time), frame.time);
    runner.frame(frame);
    answer();
    if (number % FRAMES_PER_CHUNK === 0) deliver();
  }
  return { header, events, signal: joinChunks(chunks) };
}

/** Where a programme calibrates beforehand, the same simulated child plays some rounds of each game unseen. */
export function rehearse(
  programme: Programme,
  { seed, rate, population, wave, gain, poorContact }: ChildOptions,
): Untimed<EventOf<'calibration'>>[] {
  if (kindOf(programme).learning.fits !== 'in-rehearsal') return [];
  const blocks = programme.blocks
    .filter((block, index, all) => all.findIndex(({ game }) => game === block.game) === index)
    .map((block) => ({ ...block, rounds: REHEARSAL_ROUNDS, distractions: presets.none, breakAfterSeconds: 0 }));
  const rehearsal: Programme = { ...programme, blocks, practice: false, calibration: { when: 'afterwards' } };
  const { events } = play(rehearsal, {
    seed,
    rate,
    population,
    wave,
    gain,
    poorContact,
    attention: 1,
    day: 'rehearsal',
    refreshHz: 30,
  });
  return eventsOf(events, 'calibration').map(({ time: _, ...calibration }) => ({
    ...calibration,
    outcome: calibration.model?.usable && calibration.model.reward ? 'ready' : 'failed',
  }));
}
