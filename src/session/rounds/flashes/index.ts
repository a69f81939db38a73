import { seededRandom } from '../../../common/random';
import { games } from '../../../games';
import type { Adjustment, Cast } from '../../../games/game';
import { type Outcome, type Round, stimuliMs, type Trial } from '../../../games/round';
import { text } from '../../../text';
import type { Block } from '../../programme';
import type { Header } from '../../record';
import { starsStep } from '../../stage/interludes';
import { teach } from '../../stage/lesson';
import { SPARKS_IN_A_RING } from '../../stage/ring';
import { celebrateFullRing, explainRing } from './ring-steps';
import { decoderFor, roleIn, showsRing } from '../roles';
import type { Script, StageControl } from '../../stage/stage-control';
import { playStretch } from '../stretch';
import { playSurvey } from '../survey';
import { playTargetWatch } from '../target-watch';
import { playTrial, type TrialPlan, type TrialResult } from './trial';

const FEEDBACK_MS = 1800;

export interface RoundPlan extends Pick<TrialPlan, 'logged' | 'distractions' | 'ring'> {
  cast?: Cast;
  /** Shows whatever is new to the child in a round that counts. */
  teach?(trial: Trial): Script;
  block: Block;
  practice: boolean;
  adjustment: Adjustment;
  past: Outcome[];
}

export interface RoundResult extends Pick<TrialResult, 'right' | 'asked' | 'outcome'> {
  /** Null for a round without flashes. */
  trial: number | null;
  stars: number;
  attentionStar: boolean;
  wore?: Trial['wore'];
  /** Shows the child how it went. */
  feedback(): Script;
}

const UNSCORED: RoundResult = {
  trial: null,
  right: 0,
  asked: 0,
  stars: 0,
  attentionStar: false,
  outcome: { right: null, picked: null, unsure: false, rightAfter: [] },
  *feedback() {},
};

export const nextTrial = ({ history }: StageControl): number =>
  1 + history.filter(({ type }) => type === 'trial-start').length;

const hasSeenRing = ({ history }: StageControl): boolean =>
  history.some(
    (event) => event.type === 'trial-start' && !event.selection && (event.sparks || event.role === 'scored'),
  );

/** The block's next round as things stand, or null once its game is over. */
export function upcomingRound(
  stage: StageControl,
  header: Header,
  { block, logged, adjustment, past, practice, cast }: RoundPlan,
): Round | null {
  const { seed, player } = header;
  // In the story the child chooses the order of the games, which must not change any round's targets.
  const tries = cast
    ? stage.history.filter((event) => event.type === 'trial-start' && event.played?.block === logged.block).length
    : nextTrial(stage);
  return games[block.game].trial(block.settings, adjustment, {
    cast,
    random: seededRandom(seed, 'trial', tries, logged.block, past.length),
    seed: seed + logged.block,
    colourBlind: player.colourBlind,
    past,
    decoder: practice && header.source ? 'learning' : decoderFor(block.game, stage, header),
    ringed: showsRing(header, {}, roleIn(block.game, stage, header)),
    unitsPerDegree: stage.unitsPerDegree(),
  });
}

function scored(
  stage: StageControl,
  number: number,
  { selection }: Trial,
  result: TrialResult,
  pointsBefore: number,
): RoundResult {
  const { right, asked, verdicts, outcome } = result;
  if (selection) {
    const { steps, stars } = selection.feedback(outcome);
    // What the EEG earned is told apart from the rest.
    const attentionStar = stars > 0 && verdicts.some(({ rewarded }) => rewarded);
    function* feedback(): Script {
      for (const step of steps)
        yield* stage.say(step, outcome.right === false ? 'comfort' : 'cheer', {
          leastMs: FEEDBACK_MS,
          cue: outcome.right === false ? 'kind' : 'star',
        });
    }
    return { ...result, trial: number, stars: stars - Number(attentionStar), attentionStar, feedback };
  }

  // One star for finishing, one for half the answers and one for all; one more where most clear batches were noticed.
  const clear = verdicts.filter(({ evidence }) => evidence !== null);
  const rewarded = clear.filter((verdict) => verdict.rewarded).length;
  const earned = {
    stars: 1 + Number(right >= asked / 2) + Number(right === asked),
    attentionStar: rewarded > 0 && rewarded >= clear.length / 2,
  };
  const { points, streak } = stage.state.tally;
  const step = starsStep({ ...earned, points: points - pointsBefore, streak });
  return {
    ...result,
    ...earned,
    trial: number,
    feedback: () => stage.say(step, 'cheer', { leastMs: 2800, cue: 'star' }),
  };
}

/** Plays one round. A trial that a pause breaks is played again with new pictures. */
export function* playRound(stage: StageControl, header: Header, plan: RoundPlan): Script<RoundResult> {
  const { game } = plan.block;
  const pointsBefore = stage.state.tally.points;
  const fullRings = (): number => Math.floor(stage.ring.earned / SPARKS_IN_A_RING);
  const ringsBefore = fullRings();
  for (let attempt = 0; ; attempt++) {
    const round = upcomingRound(stage, header, plan);
    if (round?.kind === 'survey') yield* playSurvey(stage, plan.logged.block, round);
    if (round?.kind === 'target-watch')
      yield* playTargetWatch(stage, plan.logged.block, round, plan.distractions(stimuliMs(round)));
    if (round?.kind === 'stretch' && !(yield* playStretch(stage, plan.logged.block, plan.block, round, attempt > 0)))
      continue;
    if (round?.kind !== 'trial') return UNSCORED;

    stage.moveItemsWith(round.bodiesAt);
    if (attempt > 0) yield* stage.say({ slide: round.rest, line: text.teacher.again }, 'talk');
    else if (plan.practice) yield* teach(stage, round.lesson);
    if (plan.teach) yield* plan.teach(round);
    const number = nextTrial(stage);
    const role = plan.practice ? 'practice' : roleIn(game, stage, header);
    const ringed = showsRing(header, round, role);
    const knowsRing =
      header.programme.forVisitors || (plan.cast && header.player.progress.course) || hasSeenRing(stage);
    if (ringed && !knowsRing) yield* explainRing(stage);
    const result = yield* playTrial(stage, header, number, round, { ...plan, game, role });
    if (!result) continue;
    if (ringed && !plan.cast && fullRings() > ringsBefore) yield* celebrateFullRing(stage);
    return { ...scored(stage, number, round, result, pointsBefore), wore: round.wore };
  }
}
