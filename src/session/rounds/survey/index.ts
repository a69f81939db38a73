import type { Survey } from '../../../games/round';
import type { Script, StageControl } from '../../stage/stage-control';

/** Asks each item of a survey, and logs the rating. */
export function* playSurvey(stage: StageControl, block: number, { items }: Survey): Script {
  for (const { item, ...step } of items) {
    const choices = step.slide.choices ?? [];
    const value = yield* stage.ask(step, choices[choices.length >> 1].value);
    stage.send({ type: 'rating', block, item, value: Number(value) });
    stage.state.cues.push('tap');
  }
}
