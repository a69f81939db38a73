import type { StageState } from '../../session/stage/state';
import type { HabitatName } from '../../world/habitats';
import { OVERLAP_SECONDS } from '../../world/habitats/tune';
import { fetchAudio } from './sound-file';

const FILES = import.meta.glob<string>('../../../assets/music/*.ogg', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** About 9 dB down, which leaves it under the teacher's voice and the cues. */
const LEVEL = 0.35;
/** In seconds. The teacher watches for 1.2 s before the first stimulus, which allows for slow headphones too. */
const FADE = { in: 1.5, out: 0.7, cut: 0.02 };

export type MusicState = Pick<StageState, 'habitat' | 'teacher' | 'flashing' | 'paused'>;

/** Plays the habitat's tune into `mix`, between trials. A tune that cannot be fetched or decoded is left out. */
export function createMusic(mix: AudioNode) {
  const { context } = mix;
  const fader = new GainNode(context, { gain: 0 });
  fader.connect(mix);
  let habitat: HabitatName | undefined;
  let tune: AudioBuffer | undefined;
  let source: AudioBufferSourceNode | undefined;
  /** Seconds into the tune at which `source` starts, or the next one will. */
  let place = 0;
  /** On the audio clock. */
  let startedAt = 0;
  let silentAt = 0;

  async function fetchTune(name: HabitatName): Promise<void> {
    const decoded = await fetchAudio(context, FILES[`../../../assets/music/${name}.ogg`]);
    if (habitat === name) tune = decoded;
  }

  function fadeTo(level: number, seconds: number): void {
    const { gain } = fader;
    const from = gain.value;
    gain.cancelScheduledValues(0).setValueAtTime(from, context.currentTime);
    gain.linearRampToValueAtTime(level, context.currentTime + seconds);
  }

  function start(buffer: AudioBuffer): void {
    const [loopStart, loopEnd] = [OVERLAP_SECONDS, buffer.duration - OVERLAP_SECONDS];
    source = new AudioBufferSourceNode(context, { buffer, loop: true, loopStart, loopEnd });
    source.connect(fader);
    startedAt = context.currentTime;
    source.start(startedAt, loopStart + (place % (loopEnd - loopStart)));
    fadeTo(LEVEL, FADE.in);
  }

  function stop(seconds: number): void {
    fadeTo(0, seconds);
    silentAt = context.currentTime + seconds;
    if (source) place += context.currentTime - startedAt;
    source?.stop(silentAt);
    source = undefined;
  }

  return {
    /** Call it every frame. */
    update(state: MusicState): void {
      if (state.habitat !== habitat) {
        if (source) stop(FADE.out);
        habitat = state.habitat;
        tune = undefined;
        place = 0;
        if (habitat) fetchTune(habitat).catch(() => {});
      }
      if (state.flashing) {
        if (source || silentAt > context.currentTime + FADE.cut) stop(FADE.cut);
      } else if (state.teacher === 'watch' || state.paused) {
        if (source) stop(FADE.out);
      } else if (tune && !source && context.state === 'running' && context.currentTime >= silentAt) start(tune);
    },
    dispose(): void {
      source?.stop();
      fader.disconnect();
    },
  };
}
