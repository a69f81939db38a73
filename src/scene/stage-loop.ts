import type { WebGLRenderer } from 'three';
import { STORY_PICTURES } from '../games/art';
import { keepsakesOf } from '../session/progress/fold';
import type { Header } from '../session/record';
import type { Runner } from '../session/stage/runner';
import type { Frame } from '../session/stage/state';
import { text } from '../text';
import type { Head } from '../tracking/head';
import { type HabitatName, habitats, picturesOf } from '../world/habitats';
import { distractionActors } from './distractions/actors';
import { createFrameClock } from './frame-clock';
import { createPets } from './pets/pets';
import { imageOf, picturesAreIn } from './projector/pictures';
import { createProjector } from './projector/projector';
import { createClassroomView } from './render/classroom-view';
import { projectorRect } from './render/composition';
import { drawSensorSquare } from './sensor-square';
import { createSound, SILENT, type Sound } from './sound/sound';
import { createVoice } from './sound/voice';

export interface StageOptions {
  runner: Runner;
  /** `performance.now()` at zero on the session clock. */
  origin: number;
  header: Header;
  /** Where the child's head is, on a monitor. */
  head?: Head;
  /** Takes a choice that the child made inside a headset. */
  choose(value: string): void;
  /** Called once each frame is drawn. */
  afterFrame(): void;
}

/** A monitor or a headset. */
export interface Viewer extends Pick<Frame, 'frameMs' | 'quality' | 'settled' | 'clock'> {
  draw(): void;
}

export interface StageLoop {
  readonly reducedMotion: boolean;
  /** While it is set, the monitor's frames do nothing and the headset's call `advance`. */
  inHeadset: boolean;
  /** One frame of the monitor. */
  frame(): void;
  /** Plays the frame that shows at `time`, on the `performance.now()` timeline. */
  advance(time: number, viewer: Viewer): void;
  /** Pauses, and ends the sounds without waiting for a frame that may never come. */
  suspend(reason: 'hidden' | 'headset'): void;
  listenFrom: Sound['listenFrom'];
  wakeSound(): void;
  resize(cssWidth: number, cssHeight: number): void;
  dispose(): void;
}

/** The sounds weigh more than all the code, so they are fetched only once the room is on the screen. */
const SOUND_FROM_FRAME = 3;

/** Holds the session for as long as a canvas has lost its graphics. */
export function pauseWhileLost(canvas: HTMLCanvasElement, runner: Runner, signal: AbortSignal): void {
  const onLost = (event: Event): void => {
    event.preventDefault();
    runner.pause('graphics');
  };
  canvas.addEventListener('webglcontextlost', onLost, { signal });
  canvas.addEventListener('webglcontextrestored', () => runner.resume('graphics'), { signal });
}

/** Moves the runner on once a frame, and draws and sounds whatever it shows. It knows nothing of any game. */
export function createStageLoop(
  renderer: WebGLRenderer,
  { runner, origin, header, head, afterFrame }: StageOptions,
): StageLoop {
  const { state } = runner;
  const { player, source } = header;
  const reducedMotion = player.reducedMotion || matchMedia('(prefers-reduced-motion: reduce)').matches;
  const projector = createProjector(reducedMotion);
  const pets = createPets(reducedMotion);
  const view = createClassroomView(renderer, {
    screen: projector.screen,
    backdrop: projector.backdrop,
    actors: [...distractionActors({ reducedMotion }), pets],
    overScreen: pets.overScreen,
    keepsakes: keepsakesOf(player.progress),
    reducedMotion,
    head,
  });
  let sound = SILENT;
  let frames = 0;
  const voice = createVoice({
    volume: player.volume,
    language: text.teacher.language,
    babble: (line) => sound.babble(line),
  });
  const clock = createFrameClock();
  const frame: Frame = { time: 0, frameMs: clock.frameMs, quality: view.quality, settled: false, speaking: false };
  const listeners = new AbortController();
  const { signal } = listeners;
  let spoken = '';

  let fetchedFor: HabitatName | undefined;

  /** Ahead of need, so that no card is ever shown without its picture. */
  function fetchHabitat(): void {
    fetchedFor = state.habitat;
    if (fetchedFor) [...picturesOf(habitats[fetchedFor]), ...STORY_PICTURES].forEach(imageOf);
  }

  const monitor: Viewer = {
    get frameMs() {
      return clock.frameMs;
    },
    get quality() {
      return view.quality;
    },
    get settled() {
      return view.settled;
    },
    draw() {
      if (renderer.getContext().isContextLost()) return;
      view.draw(state, projector.update(state));
      if (source?.trigger) drawSensorSquare(renderer, state.sensorLit);
    },
  };

  const loop: StageLoop = {
    reducedMotion,
    inHeadset: false,
    listenFrom: (ears) => sound.listenFrom(ears),
    wakeSound: () => sound.wake(),
    frame() {
      if (loop.inHeadset || signal.aborted) return;
      const now = performance.now();
      loop.advance(clock.tick(Number(document.timeline.currentTime ?? now), now), monitor);
    },
    advance(time, viewer) {
      frame.time = time - origin;
      frame.frameMs = viewer.frameMs;
      frame.quality = viewer.quality;
      frame.clock = viewer.clock;
      frame.settled = viewer.settled && picturesAreIn();
      frame.speaking = voice.speaking;
      frame.speakers = sound;
      runner.frame(frame);

      viewer.draw();
      if (state.habitat !== fetchedFor && frames >= SOUND_FROM_FRAME) fetchHabitat();
      if ((view.built || loop.inHeadset) && ++frames === SOUND_FROM_FRAME)
        sound = createSound({ volume: player.volume, roomTone: true });
      sound.update(state);
      for (let cue = state.cues.shift(); cue; cue = state.cues.shift()) sound.play(cue);
      if (state.line !== spoken && frames >= SOUND_FROM_FRAME) {
        spoken = state.line;
        if (spoken) voice.say(spoken);
        else voice.hush();
      }
      afterFrame();
    },
    suspend(reason) {
      runner.pause(reason);
      sound.update(state);
      voice.hush();
    },
    resize(cssWidth, cssHeight) {
      view.resize(cssWidth, cssHeight, devicePixelRatio);
      projector.resize((projectorRect(cssWidth, cssHeight).width * renderer.domElement.width) / cssWidth);
    },
    dispose() {
      listeners.abort();
      for (const part of [voice, sound, view, projector]) part.dispose();
    },
  };

  renderer.domElement.addEventListener('webglcontextrestored', view.restore, { signal });
  pauseWhileLost(renderer.domElement, runner, signal);
  // A headset goes on showing the room while the page itself is hidden.
  const onVisibility = (): void => {
    if (document.hidden && !loop.inHeadset) loop.suspend('hidden');
  };
  document.addEventListener('visibilitychange', onVisibility, { signal });
  return loop;
}
