import { type Kind, lengthMs } from '../../world/distractions/kind';
import { emptyMoment, follow, playingNow } from '../../world/distractions/moment';
import { nextTake, takeStartMs } from '../../world/distractions/takes';
import type { Distraction } from '../../world/room-state';
import type { SoundFile } from './sound-file';

/** The weakest distraction is nearly this much softer than the strongest. */
const STRENGTH_RANGE_DB = 18;
const PATH_STEP_MS = 100;
/** A sound that starts later than this skips what it has missed. */
const LATE_MS = 50;
const FADE_SECONDS = 0.06;
/** Plain panning suits laptop speakers. Distance counts for little, since each file is as loud as it is at the seat. */
const PANNING = { panningModel: 'equalpower', distanceModel: 'inverse', refDistance: 6, rolloffFactor: 0.1 } as const;

/** Plays one kind of distraction, which never overlaps itself. `time` is when a sound sent out now would be heard. */
export function createChannel(mix: AudioNode, kind: Kind, file: SoundFile): (all: Distraction[], time: number) => void {
  const { context } = mix;
  const moment = emptyMoment(false);
  let sounding: Distraction | undefined;
  let fadeOut: (() => void) | undefined;
  let take = 0;

  /** Hands the rest of the source's path to the audio thread, so that frames have nothing to do. */
  function pannerFor(playing: Distraction, time: number): PannerNode {
    const [positionX, positionY, positionZ] = kind.source(follow(moment, kind, playing, time));
    const panner = new PannerNode(context, { ...PANNING, positionX, positionY, positionZ });
    const axes = [panner.positionX, panner.positionY, panner.positionZ];
    const now = context.currentTime;
    for (const axis of axes) axis.setValueAtTime(axis.value, now);
    for (let aheadMs = PATH_STEP_MS; time + aheadMs < playing.startMs + playing.durationMs; aheadMs += PATH_STEP_MS) {
      const place = kind.source(follow(moment, kind, playing, time + aheadMs));
      for (const [index, axis] of axes.entries()) axis.linearRampToValueAtTime(place[index], now + aheadMs / 1000);
    }
    return panner;
  }

  /** Returns the way to fade it out early. */
  function start(buffer: AudioBuffer, playing: Distraction, time: number): (() => void) | undefined {
    const { seconds, variant } = follow(moment, kind, playing, time);
    if (seconds >= kind.seconds) return undefined;
    take = nextTake(take, variant);
    const gain = 10 ** ((STRENGTH_RANGE_DB * (playing.strength - 1)) / 20);
    const fader = new GainNode(context, { gain });
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate: lengthMs(kind) / playing.durationMs });
    source.connect(pannerFor(playing, time)).connect(fader).connect(mix);
    source.onended = () => fader.disconnect();
    const skipped = time - playing.startMs > LATE_MS ? seconds : 0;
    source.start(0, takeStartMs(kind, take) / 1000 + skipped, kind.seconds - skipped);
    return () => {
      const silentAt = context.currentTime + FADE_SECONDS;
      fader.gain.setValueAtTime(gain, context.currentTime).linearRampToValueAtTime(0, silentAt);
      source.stop(silentAt);
    };
  }

  return (all, time) => {
    const playing = playingNow(all, kind, 'heard');
    if (playing === sounding || !file.buffer) return;
    fadeOut?.();
    sounding = playing;
    fadeOut = playing && start(file.buffer, playing, time);
  };
}
