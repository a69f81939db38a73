import type { TargetWatch, WatchTarget } from '../../../games/dots/round';
import { teach } from '../../stage/lesson';
import type { Script, StageControl } from '../../stage/stage-control';
import type { RoundPlayer } from '../round';
import { UNSCORED } from '../round';

/** Plays a stream from the wait before one signal to that signal's end. False where a pause broke it. */
function* watchFor(stage: StageControl, block: number, watch: TargetWatch, signal: WatchTarget): Script<boolean> {
  const { state } = stage;
  const { phase, choices, stepMs, remarks } = watch;
  const began = state.time;
  let onset: number | null = null;
  let answered = false;
  let stepAt = began;
  let broken = false;
  stage.onInterrupt = () => {
    broken = true;
    Object.assign(state, { flashing: false, prompt: null });
  };
  Object.assign(state, { flashing: true, teacher: 'watch', prompt: { choices, right: signal.right, simulated: null } });
  stage.chosen = null;

  while (!broken && (onset === null || state.time - onset < signal.lastsMs)) {
    const given = stage.chosen;
    if (given !== null && !answered) {
      answered = onset !== null;
      stage.send({
        type: 'response',
        block,
        phase,
        given,
        afterMs: onset === null ? null : Math.round(state.time - onset),
      });
      if (remarks) state.line = onset === null ? remarks.early : given === signal.right ? remarks.hit : remarks.wrong;
    }
    stage.chosen = null;
    if (state.time >= stepAt - stage.frame.frameMs / 2) {
      stepAt = Math.max(stepAt + stepMs, state.time);
      if (onset === null && state.time - began >= signal.waitMs) {
        onset = state.time;
        Object.assign(state, { line: '', prompt: { choices, right: signal.right, simulated: signal.simulated } });
        stage.send({ type: 'motion', block, phase, right: signal.right, strength: signal.strength });
      }
      state.slide = watch.step(onset === null ? null : signal);
    }
    yield;
  }
  stage.onInterrupt = null;
  if (!broken && onset !== null) stage.send({ type: 'motion-end', block });
  if (!broken && !answered && remarks) state.line = remarks.miss;
  return !broken;
}

/** Plays a round of watching for signals. After a pause it goes on from the wait before the signal that was broken. */
export const playTargetWatch: RoundPlayer<TargetWatch> = function* (stage, watch, { plan }) {
  yield* teach(stage, watch.lesson);
  yield* stage.say(watch.intro, 'point', { leastMs: 3000 });
  yield* stage.until(() => stage.frame.settled);
  stage.state.line = '';
  stage.distractions.schedule(0, plan.distractions(watch.stimuliMs));
  for (const signal of watch.signals) while (!(yield* watchFor(stage, plan.logged.block, watch, signal)));
  stage.distractions.endAll();
  Object.assign(stage.state, { flashing: false, prompt: null });
  return UNSCORED;
};
