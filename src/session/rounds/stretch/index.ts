import type { GoPicture, Stretch } from '../../../games/go-no-go/round';
import { text } from '../../../text';
import type { Distraction } from '../../../world/room-state';
import { scheduleDistractions } from '../../distraction-schedule';
import type { Block } from '../../programme';
import { GO, readyStep } from '../../stage/interludes';
import { teach } from '../../stage/lesson';
import type { Script, StageControl } from '../../stage/stage-control';
import { planForDay } from '../../todays-distractions';
import type { RoundPlayer } from '../round';
import { UNSCORED } from '../round';

/** Nobody answers a picture this soon after it was drawn. */
export const SOONEST_PRESS_MS = 150;
const SETTLE_MS = 1500;
const REMARK_MS = 700;

/** A stretch that follows on has had no pause, and no crash, since the last one's end. */
const followsOn = ({ history, state }: StageControl): boolean =>
  history.findLast(({ type }) => type === 'round-end')?.time === state.time;

interface Run {
  broken: boolean;
  logged: boolean;
}

/** One picture's turn, timed from the frame that drew it. True where the child answered it with a press. */
function* showPicture(stage: StageControl, stretch: Stretch, { go, lastsMs }: GoPicture, run: Run): Script<boolean> {
  const { state } = stage;
  const { choices, slides, shownMs } = stretch;
  const onset = state.time;
  let pressed = false;
  if (run.logged) stage.send({ type: 'picture', go });
  Object.assign(state, { slide: go ? slides.go : slides.noGo, prompt: { choices, right: go ? choices[0].value : '' } });
  stage.chosen = null;
  for (let since = 0; since < lastsMs; ) {
    yield;
    if (run.broken) break;
    since = state.time - onset + stage.frame.frameMs / 2;
    if (since >= shownMs) state.slide = slides.rest;
    if (stage.chosen !== null && !pressed) {
      const afterMs = Math.round(stage.chosenAt - onset);
      pressed = afterMs >= SOONEST_PRESS_MS;
      if (run.logged) stage.send({ type: 'press', afterMs });
    }
    stage.chosen = null;
  }
  return pressed;
}

function* settle(stage: StageControl, { slides }: Stretch): Script {
  stage.state.upcoming = Object.values(slides);
  stage.show({ slide: slides.rest, line: '' }, 'watch');
  yield* stage.wait(SETTLE_MS);
  yield* stage.until(() => stage.frame.settled);
}

/** The same at every sitting. Nothing of it is logged. */
function* practise(stage: StageControl, stretch: Stretch): Script {
  yield* teach(stage, stretch.lesson);
  for (const shown of stretch.practice) {
    yield* settle(stage, stretch);
    const pressed = yield* showPicture(stage, stretch, shown, { broken: false, logged: false });
    stage.state.prompt = null;
    const remark = stretch.remark(shown.go, pressed);
    yield* stage.say(remark, 'point', { leastMs: REMARK_MS });
  }
}

/** The session's seed has no say, so every sitting has the same. Of the schedule's pair of rounds, one is empty. */
function distractionsIn({ state }: StageControl, block: Block, stretch: Stretch): Distraction[] {
  if (!stretch.distracted) return [];
  const request = { plan: planForDay(block.distractions, 0, state), durationMs: stretch.stimuliMs, intensity: 1 };
  return [0, 1].flatMap((round) => scheduleDistractions({ ...request, seed: 0, block: stretch.number, round }));
}

/** False where a pause broke it. */
function* run(stage: StageControl, block: number, stretch: Stretch, distractions: Distraction[]): Script<boolean> {
  const { state } = stage;
  const running = { broken: false, logged: true };
  stage.onInterrupt = () => {
    running.broken = true;
    Object.assign(state, { flashing: false, prompt: null, slide: stretch.slides.rest });
  };
  state.flashing = true;
  stage.send({ type: 'stretch', block, distracted: distractions.length > 0, display: state.display });
  stage.distractions.schedule(0, distractions);
  for (const shown of stretch.pictures) if (!running.broken) yield* showPicture(stage, stretch, shown, running);
  stage.onInterrupt = null;
  stage.distractions.endAll();
  Object.assign(state, { flashing: false, prompt: null });
  return !running.broken;
}

/** Stretches follow each other with no gap. One that a pause broke is not scored. */
export const playStretch: RoundPlayer<Stretch> = function* (stage, stretch, { plan, again }) {
  if (stretch.number === 0 && !again) yield* practise(stage, stretch);
  if (stretch.number === 0 || !followsOn(stage)) {
    yield* stage.ask({ ...readyStep(), line: text.checkUp.game.begin }, GO, { simulated: { value: GO, afterMs: 600 } });
    yield* settle(stage, stretch);
  }
  const whole = yield* run(stage, plan.logged.block, stretch, distractionsIn(stage, plan.block, stretch));
  return whole ? UNSCORED : null;
};
