import type { Outcome, Trial } from '../../../games/round';
import { kindOf } from '../../kind';
import type { EventOf, Log, Role } from '../../protocol';
import { eventsOf } from '../../protocol';
import type { Header } from '../../record';
import { WHOLE_BOARD } from '../../stage/ring';
import type { Script, StageControl } from '../../stage/stage-control';
import { earnsSparks, showsRing } from '../roles';
import type { RoundPlan } from '../round';
import { inFrames, present } from './present';
import { askAll } from './questions';
import { burstSparks } from './ring-steps';

const CUE_MS = 3000;
/** The eyes settle, and the wave from the cue's end dies away. */
const SETTLE_MS = 1200;

interface TrialPlan extends Pick<RoundPlan, 'logged' | 'distractions' | 'ring'> {
  game: string;
  role: Role;
}

interface TrialResult {
  right: number;
  asked: number;
  verdicts: EventOf<'verdict'>[];
  outcome: Outcome;
}

function* runStimuli(
  stage: StageControl,
  header: Header,
  number: number,
  trial: Trial,
  plan: TrialPlan,
): Script<boolean> {
  const { state } = stage;
  const { programme, seed } = header;
  const { display } = state;
  const { selection, phase } = trial;
  state.upcoming = trial.stimuli.map(({ slide }) => slide);
  if (trial.begin) yield* stage.ask(trial.begin, trial.begin.slide.choices?.[0].value ?? '');
  yield* stage.say(trial.cue, 'point', { leastMs: trial.cue.leastMs ?? CUE_MS });
  yield* stage.until(() => stage.frame.settled);
  stage.show({ slide: trial.rest, line: '' }, 'watch');
  if (showsRing(header, trial, plan.role))
    stage.ring.open({ box: trial.ringAround ?? WHOLE_BOARD, rides: trial.ringRides, ...plan.ring?.() }, seed);
  yield* stage.wait(SETTLE_MS);
  // A view that follows the head may have to come to rest first.
  yield* stage.until(() => stage.frame.settled);
  // The trial was made for one display's model and angles.
  if (state.display !== display) return false;

  const timing = inFrames(trial, stage.frame.frameMs);
  const { quality, clock } = stage.frame;
  const flashes = trial.stimuli.length;
  stage.send({
    type: 'trial-start',
    trial: number,
    game: plan.game,
    role: plan.role,
    display,
    flashes,
    stimuli: flashes / trial.repetitions,
    phase,
    selection: selection && { options: selection.options, target: selection.target, points: selection.points },
    stopsWhenSure: programme.stopWhenSure,
    sparks: earnsSparks(header, trial, plan.role) || undefined,
    played: { ...plan.logged, ...timing, quality, clock, angleShare: trial.angleShare },
  });
  return yield* present(stage, number, trial, timing, plan.distractions(flashes * trial.paceMs));
}

/** Plays a trial's cue, stimuli and questions. False where a pause broke it. */
export function* playTrial(
  stage: StageControl,
  header: Header,
  number: number,
  trial: Trial,
  plan: TrialPlan,
): Script<boolean> {
  const { history } = stage;
  const completed = yield* runStimuli(stage, header, number, trial, plan);
  if (completed) yield* burstSparks(stage);
  stage.ring.close();
  if (!completed) return false;

  const practice = plan.role === 'practice';
  // One question shows how to answer, and the sparks are waiting.
  const justOne = practice && kindOf(header.programme).learning.sparks;
  yield* askAll(stage, number, justOne ? trial.questions.slice(0, 1) : trial.questions, practice);
  if (header.source) yield* stage.until(() => eventsOf(history, 'judged').some(({ trial }) => trial === number));
  return true;
}

/** How a trial went, as the log has it. */
export function resultOf(history: Log, number: number, { selection }: Trial): TrialResult {
  const own = history.filter((event) => 'trial' in event && event.trial === number);
  const answers = eventsOf(own, 'answer');
  const [asked, right] = [answers.length, answers.filter(({ given, right }) => given === right).length];
  const selected = eventsOf(own, 'selection').at(-1);
  const target = selection?.target;
  const outcome: Outcome = selected
    ? {
        right: selected.option === target,
        picked: selected.option,
        unsure: selected.option === null,
        rightAfter: selected.byRepetition.map((option) => option === target),
      }
    : { right: asked > 0 ? right === asked : null, picked: null, unsure: false, rightAfter: [] };
  return { right, asked, verdicts: eventsOf(own, 'verdict'), outcome };
}
