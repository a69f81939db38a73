import { clamp } from '../../common/numbers';
import type { Speakers, StageState } from '../../session/stage/state';
import { kinds } from '../../world/distractions';
import { type Cue, cues } from '../../world/distractions/cues';
import { EYE } from '../../world/layout';
import { babble } from './babble';
import { createChannel } from './channel';
import { keepAwake } from './keep-awake';
import { limitVolume } from './limiter';
import { createMusic, type MusicState } from './music';
import { createRoomTone } from './room-tone';
import { SoundFile } from './sound-file';

export interface Sound extends Speakers {
  /** Call it every frame: distractions start and stop as they enter and leave `sounding`. */
  update(state: Pick<StageState, 'sounding' | 'time'> & MusicState): void;
  play(cue: Cue): void;
  /** Returns the way to cut it short. */
  babble(line: string): () => void;
  /** Moves the ears to a head, given as a column-major 4×4 matrix in the room. Null returns them to the monitor's seat. */
  listenFrom(head: ArrayLike<number> | null): void;
  /** Call it on a press that the page does not see. A browser allows sound only after one. */
  wake(): void;
  dispose(): void;
}

const GESTURES = ['pointerup', 'keydown'];
const CHECK_MS = 1500;
export const SILENT: Sound = {
  canPlay: () => false,
  latencyMs: 0,
  trouble: null,
  update() {},
  play() {},
  babble: () => () => {},
  listenFrom() {},
  wake() {},
  dispose() {},
};

const AT_MONITOR = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...EYE, 1];

/** The page keeps one context, so that sound stays allowed from one session to the next. */
let pageContext: AudioContext | undefined;

function openContext(): AudioContext | null {
  try {
    pageContext ??= new AudioContext();
    return pageContext;
  } catch {
    return null;
  }
}

/** The room's sound; one at a time. No sample that it sends out exceeds `volume`, from 0 to 1. */
export function createSound({ volume, roomTone }: { volume: number; roomTone?: boolean }): Sound {
  if (!(volume > 0)) return SILENT;
  const context = openContext();
  if (!context) return { ...SILENT, trouble: 'none' };

  const mix = new GainNode(context);
  const music = createMusic(mix);
  const tone = roomTone ? createRoomTone(mix) : null;
  const undoings = [limitVolume(mix, clamp(volume, 0, 1)), keepAwake(mix), music.dispose];
  const all = [...kinds.map(({ name }) => name), ...Object.keys(cues)].map((name) => new SoundFile(context, name));
  const files = new Map(all.map((file) => [file.name, file]));
  const channels = kinds.map((kind, index) => createChannel(mix, kind, all[index]));
  const running = (): boolean => context.state === 'running';
  const wake = (): void => void (running() || context.resume());
  let wasAsleep = false;

  const sound: Sound = {
    trouble: null,
    canPlay: (name) => running() && Boolean(files.get(name)?.buffer),
    // It changes when headphones are connected. Some browsers give only the first part.
    get latencyMs() {
      return Math.round(1000 * ((context.baseLatency || 0) + (context.outputLatency || 0)));
    },
    update(state) {
      const { sounding, time } = state;
      music.update(state);
      tone?.update(!state.paused);
      if (!running()) return;
      const heardAt = time + sound.latencyMs;
      for (let i = 0; i < channels.length; i++) channels[i](sounding, heardAt);
    },
    play(cue) {
      // A cue that cannot sound now is dropped: later it would answer the wrong thing.
      const buffer = files.get(cue)?.buffer;
      if (!buffer || !running()) return;
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(mix);
      source.start();
    },
    babble: (line) => (running() ? babble(mix, line) : () => {}),
    listenFrom(matrix) {
      const head = matrix ?? AT_MONITOR;
      context.listener.setPosition(head[12], head[13], head[14]);
      context.listener.setOrientation(-head[8], -head[9], -head[10], head[4], head[5], head[6]);
    },
    wake,
    dispose() {
      clearInterval(checks);
      for (const gesture of GESTURES) removeEventListener(gesture, wake, true);
      tone?.dispose();
      for (const undo of undoings) undo();
    },
  };

  const checks = setInterval(() => {
    for (const file of all) void file.load();
    sound.trouble = wasAsleep && !running() ? 'blocked' : all.some((file) => file.missing) ? 'missing' : null;
    wasAsleep = !running();
    if (wasAsleep) wake();
  }, CHECK_MS);
  for (const gesture of GESTURES) addEventListener(gesture, wake, true);
  sound.listenFrom(null);
  wake();
  return sound;
}
