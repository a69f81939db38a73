import { range } from '../../../common/numbers';
import type { Step } from '../../../games/round';
import { CENTRE, INK, moved, picture, type Slide, square } from '../../../games/slide';
import { text } from '../../../text';
import { type RingState, SPARKS_IN_A_RING, sparkPlace } from '../../stage/ring';
import type { Script, StageControl } from '../../stage/stage-control';

const LARGE = square(CENTRE, 480);
const BURST = { everyMs: 200, lingerMs: 500 };
const LESSON = { glowMs: 1200, sparkMs: 600 };

const inLargeRing = (line: string, middle: 'eyes' | 'star-struck'): Step => ({
  line,
  slide: { background: INK.night, items: [picture(middle, CENTRE, 300, { popMs: 0 })] },
});

const withBursts = (slide: Slide, ring: RingState, from: number, to: number): Slide => ({
  ...slide,
  items: slide.items.concat(
    range(to - from).map((index) =>
      picture('sparkles', moved(sparkPlace(ring, from + index), 0, -6), 190, {
        popMs: BURST.everyMs * index,
      }),
    ),
  ),
});

/** Shows what the ring does, on one that holds no real sparks. */
export function* explainRing(stage: StageControl): Script {
  const ring = { box: LARGE, round: true, large: true, places: SPARKS_IN_A_RING, glow: 0, sparks: 0 };
  const began = stage.playedMs;
  stage.state.ring = ring;
  for (const _ of stage.say(inLargeRing(text.teacher.ring, 'eyes'), 'point', { leastMs: 3200 })) {
    const ms = stage.playedMs - began;
    ring.glow = Math.min(1, ms / LESSON.glowMs);
    ring.sparks = Math.min(3, Math.max(0, (ms - LESSON.glowMs) / LESSON.sparkMs));
    yield;
  }
  stage.state.ring = null;
}

/** Once the flashes are over, the round's sparks burst and chime, one by one. */
export function* burstSparks(stage: StageControl): Script {
  const { state } = stage;
  const { held } = stage.ring;
  yield* stage.until(() => stage.ring.atRest);
  if (!state.ring || state.ring.sparks === held) return;
  const count = state.ring.sparks - held;
  stage.show({ line: '', slide: withBursts(state.slide, state.ring, held, held + count) }, 'cheer');
  for (const _ of range(count)) {
    state.cues.push('star');
    yield* stage.wait(BURST.everyMs);
  }
  yield* stage.wait(BURST.lingerMs);
}

export function* celebrateFullRing(stage: StageControl): Script {
  const ring = { box: LARGE, round: true, large: true, places: SPARKS_IN_A_RING, glow: 1, sparks: SPARKS_IN_A_RING };
  const { line, slide } = inLargeRing(text.teacher.fullRing, 'star-struck');
  yield* stage.held();
  stage.state.ring = ring;
  yield* stage.say({ line, slide: withBursts(slide, ring, 0, SPARKS_IN_A_RING) }, 'cheer', {
    leastMs: 2400,
    cue: 'keepsake',
  });
  stage.state.ring = null;
}
