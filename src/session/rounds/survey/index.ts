import type { Survey } from '../../../games/survey/round';
import type { RoundPlayer } from '../round';
import { UNSCORED } from '../round';

/** Asks each item of a survey, and logs the rating. */
export const playSurvey: RoundPlayer<Survey> = function* (stage, { items }, { plan }) {
  for (const { item, ...step } of items) {
    const choices = step.slide.choices ?? [];
    const value = yield* stage.ask(step, choices[choices.length >> 1].value);
    stage.send({ type: 'rating', block: plan.logged.block, item, value: Number(value) });
    stage.state.cues.push('tap');
  }
  return UNSCORED;
};
