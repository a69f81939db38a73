import type { Round, RoundKinds } from '../../games/round';
import type { Header } from '../record';
import type { Script, StageControl } from '../stage/stage-control';
import { answeredRound, playFlashes } from './flashes';
import { type RoundPlan, type RoundPlayer, type RoundResult, UNSCORED, upcomingRound } from './round';
import { playStretch } from './stretch';
import { playSurvey } from './survey';
import { playTargetWatch } from './target-watch';

const PLAYERS: { [Kind in keyof RoundKinds]: RoundPlayer<RoundKinds[Kind]> } = {
  trial: playFlashes,
  survey: playSurvey,
  'target-watch': playTargetWatch,
  stretch: playStretch,
};

/** Plays one round. One that a pause breaks is played again with new pictures. */
export function* playRound(stage: StageControl, header: Header, plan: RoundPlan): Script<RoundResult> {
  let result = answeredRound(stage, header, plan);
  for (let again = false; !result; again = true) {
    const round = upcomingRound(stage, header, plan);
    if (!round) return UNSCORED;
    result = yield* (PLAYERS[round.kind] as RoundPlayer<Round>)(stage, round, { header, plan, again });
  }
  return result;
}
