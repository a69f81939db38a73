import type { Outcome, Trial } from '../../../games/round';
import type { Distraction } from '../../../world/room-state';
import { givesSparks } from '../../programme';
import type { EventOf, Role } from '../../protocol';
import type { Header } from '../../record';
import { inFrames, present } from './present';
import { askAll } from './questions';
import { WHOLE_BOARD } from '../../stage/ring';
import { burstSparks } from './ring-steps';
import { earnsSparks, showsRing } from '../roles';
import type { Script, StageControl } from '../../stage/stage-control';

const CUE_MS = 3000;
/** The eyes settle, and the wave from the cue's end dies away. */
const SETTLE_MS = 1200;

export interface TrialPlan {
  game: string;
  role: Role;
  logged: Pick<NonNullable<EventOf<'trial-start'>['played']>, 'block' | 'level' | 'pair' | 'quiet'>;
  distractions(durationMs: number): Distraction[];
  /** The sparks that the ring holds and has room for, where the story decides that. */
  ring?(): { held: number; places: number };
}

export interface TrialResult {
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

/** Plays a trial's cue, stimuli and questions. Gives null where a pause broke it. */
export function* playTrial(
  stage: StageControl,
  header: Header,
  number: number,
  trial: Trial,
  plan: TrialPlan,
): Script<TrialResult | null> {
  const { history } = stage;
  const completed = yield* runStimuli(stage, header, number, trial, plan);
  if (completed) yield* burstSparks(stage);
  stage.ring.close();
  if (!completed) return null;

  const practice = plan.role === 'practice';
  // One question shows how to answer, and the sparks are waiting.
  const questions = practice && givesSparks(header.programme) ? trial.questions.slice(0, 1) : trial.questions;
  const asked = questions.length;
  const right = yield* askAll(stage, number, questions, practice);
  if (header.source)
    yield* stage.until(() => history.some((event) => event.type === 'judged' && event.trial === number));

  const verdicts = history.filter(
    (event): event is EventOf<'verdict'> => event.type === 'verdict' && event.trial === number,
  );
  const selected = stage.selectionIn(number);
  const target = trial.selection?.target;
  const outcome: Outcome = selected
    ? {
        right: selected.option === target,
        picked: selected.option,
        unsure: selected.option === null,
        rightAfter: selected.byRepetition.map((option) => option === target),
      }
    : { right: asked > 0 ? right === asked : null, picked: null, unsure: false, rightAfter: [] };
  return { right, asked, verdicts, outcome };
}
