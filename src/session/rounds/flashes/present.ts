import { PACE_SLACK_MS } from '../../../games/flash-limit';
import type { Trial } from '../../../games/round';
import type { Distraction } from '../../../world/room-state';
import type { Script, StageControl } from '../../stage/stage-control';

/** The last stimulus's wave needs this long, undisturbed. */
const TAIL_MS = 1100;
const SENSOR_MS = 80;

export interface Timing {
  paceMs: number;
  litMs: number;
  frameMs: number;
}

/** A trial's times in whole frames of the display. */
export function inFrames({ paceMs, litMs }: Trial, frameMs: number): Timing {
  const paceFrames = Math.max(Math.round(paceMs / frameMs), Math.ceil((paceMs - PACE_SLACK_MS) / frameMs));
  const litFrames = litMs >= paceMs ? paceFrames : Math.max(1, Math.min(paceFrames - 1, Math.round(litMs / frameMs)));
  return { paceMs: paceFrames * frameMs, litMs: litFrames * frameMs, frameMs };
}

/**
 * Shows a trial's stimuli and logs each at the frame that shows it. Each is timed from the real onset of the one before,
 * so a late frame delays the rest and never drops or crowds one. Returns false where a pause broke the trial.
 */
export function* present(
  stage: StageControl,
  number: number,
  trial: Trial,
  timing: Timing,
  planned: Distraction[],
): Script<boolean> {
  const { state, distractions } = stage;
  const halfFrame = timing.frameMs / 2;
  const dueAfter = Math.max(timing.paceMs - halfFrame, trial.paceMs - PACE_SLACK_MS);
  let onset = -Infinity;
  let next = 0;
  let lit = false;
  let broken = false;

  function end(completed: boolean): void {
    if (lit) stage.send({ type: 'stimulus-end', trial: number, late: false });
    distractions.endAll();
    Object.assign(state, { flashing: false, sensorLit: false, slide: trial.rest });
    stage.onInterrupt = null;
    stage.send({ type: 'trial-end', trial: number, completed });
  }
  stage.onInterrupt = () => {
    broken = true;
    end(false);
  };

  state.flashing = true;
  distractions.schedule(number, planned);
  while (!broken) {
    const since = state.time - onset;
    // A selection that is already sure needs no more flashes.
    const more = next < trial.stimuli.length && !stage.selectionIn(number);
    const rests = timing.litMs < timing.paceMs || !more;
    if (lit && rests && since >= timing.litMs - halfFrame) {
      lit = false;
      state.slide = trial.rest;
      stage.send({ type: 'stimulus-end', trial: number, late: since > timing.litMs + halfFrame });
    } else if (more && since >= dueAfter) {
      const { stimulus, target, slide } = trial.stimuli[next];
      stage.send({
        type: 'stimulus',
        trial: number,
        stimulus,
        target,
        late: next > 0 && since > timing.paceMs + halfFrame,
      });
      state.slide = slide;
      onset = state.time;
      lit = true;
      next++;
    } else if (!more && since >= TAIL_MS) {
      end(true);
      return true;
    }
    state.sensorLit = state.time - onset < SENSOR_MS;
    yield;
  }
  return false;
}
