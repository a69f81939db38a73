import type { Trial } from '../../../games/round';
import { text } from '../../../text';
import { kindOf } from '../../kind';
import { type EventOf, eventsOf, type Log } from '../../protocol';
import type { Header } from '../../record';
import { starsStep } from '../../stage/interludes';
import { teach } from '../../stage/lesson';
import { SPARKS_IN_A_RING } from '../../stage/ring';
import type { Script, StageControl } from '../../stage/stage-control';
import { tallyOf } from '../../tally';
import { roleIn, showsRing } from '../roles';
import { nextTrial, type RoundPlan, type RoundPlayer, type RoundResult, upcomingRound } from '../round';
import { celebrateFullRing, explainRing } from './ring-steps';
import { playTrial, resultOf } from './trial';

const FEEDBACK_MS = 1800;

const hasSeenRing = (history: Log): boolean =>
  eventsOf(history, 'trial-start').some(({ selection, sparks, role }) => !selection && (sparks || role === 'scored'));

/** What a trial earned, from the log alone. */
function scored(stage: StageControl, header: Header, number: number, trial: Trial): RoundResult {
  const { history } = stage;
  const { right, asked, verdicts, outcome } = resultOf(history, number, trial);
  const result = { trial: number, right, asked, outcome, wore: trial.wore };
  if (trial.selection) {
    const { steps, stars } = trial.selection.feedback(outcome);
    // What the EEG earned is told apart from the rest.
    const attentionStar = stars > 0 && verdicts.some(({ rewarded }) => rewarded);
    function* feedback(): Script {
      for (const step of steps)
        yield* stage.say(step, outcome.right === false ? 'comfort' : 'cheer', {
          leastMs: FEEDBACK_MS,
          cue: outcome.right === false ? 'kind' : 'star',
        });
    }
    return { ...result, stars: stars - Number(attentionStar), attentionStar, feedback };
  }

  // One star for finishing, one for half the answers and one for all; one more where most clear batches were noticed.
  const clear = verdicts.filter(({ evidence }) => evidence !== null);
  const rewarded = clear.filter((verdict) => verdict.rewarded).length;
  const earned = {
    stars: 1 + Number(right >= asked / 2) + Number(right === asked),
    attentionStar: rewarded > 0 && rewarded >= clear.length / 2,
  };
  const { points } = tallyOf(history.filter((event) => 'trial' in event && event.trial === number));
  const step = starsStep({ ...earned, points, streak: stage.state.tally.streak });
  function* feedback(): Script {
    if (kindOf(header.programme).showsScore) yield* stage.say(step, 'cheer', { leastMs: 2800, cue: 'star' });
  }
  return { ...result, ...earned, feedback };
}

/** The start of a trial that has an answer, but that a crash kept from ending its round. */
export function answeredStart(history: Log): EventOf<'trial-start'> | undefined {
  const start = history.findLast(({ type }) => type === 'trial-start' || type === 'round-end');
  if (start?.type !== 'trial-start') return;
  return eventsOf(history, 'answer').some(({ trial, worth }) => trial === start.trial && worth > 0) ? start : undefined;
}

/** That round's result, where every question was answered. It is not played again, so the child keeps what they won. */
export function answeredRound(stage: StageControl, header: Header, plan: RoundPlan): RoundResult | null {
  const start = answeredStart(stage.history);
  if (start?.played?.block !== plan.logged.block) return null;
  const trial = upcomingRound(stage, header, plan, stage.history.slice(0, stage.history.indexOf(start)));
  if (trial?.kind !== 'trial') return null;
  const result = scored(stage, header, start.trial, trial);
  return result.asked === trial.questions.length ? result : null;
}

export const playFlashes: RoundPlayer<Trial> = function* (stage, trial, { header, plan, again }) {
  const { game } = plan.block;
  const fullRings = (): number => Math.floor(stage.ring.earned / SPARKS_IN_A_RING);
  const ringsBefore = fullRings();
  stage.moveItemsWith(trial.bodiesAt);
  if (again) yield* stage.say({ slide: trial.rest, line: text.teacher.again }, 'talk');
  else if (plan.practice) yield* teach(stage, trial.lesson);
  if (plan.teach) yield* plan.teach(trial);
  const number = nextTrial(stage.history);
  const role = plan.practice ? 'practice' : roleIn(game, stage, header);
  const ringed = showsRing(header, trial, role);
  const knowsRing =
    kindOf(header.programme).forVisitors || (plan.cast && header.player.progress.course) || hasSeenRing(stage.history);
  if (ringed && !knowsRing) yield* explainRing(stage);
  if (!(yield* playTrial(stage, header, number, trial, { ...plan, game, role }))) return null;
  if (ringed && !plan.cast && fullRings() > ringsBefore) yield* celebrateFullRing(stage);
  return scored(stage, header, number, trial);
};
