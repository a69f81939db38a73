import type { Question } from '../../../games/round';
import { type Box, grown, INK, type Item, moved, panel, pointer, type Slide, shape } from '../../../games/slide';
import { text } from '../../../text';
import type { Script, StageControl } from '../../stage/stage-control';

const RIGHT_MS = 1100;
const LOOK_MS = 2400;

const boxOf = ({ slide, right }: Question): Box => slide.choices?.find(({ value }) => value === right) as Box;

function revealed(question: Question, wasRight: boolean): Slide {
  const box = boxOf(question);
  const corner = moved(box, box.width / 2 - 30, 30 - box.height / 2);
  const badge: Item[] = wasRight
    ? [shape('circle', corner, 130, INK.gold, { popMs: 0 }), shape('tick', corner, 80, INK.night, { popMs: 0 })]
    : [shape('circle', corner, 90, INK.good, { popMs: 0 }), shape('tick', corner, 54, INK.white, { popMs: 0 })];
  return {
    ...question.reveal,
    items: [panel(grown(box, 14), wasRight ? INK.gold : INK.good, 46), ...question.reveal.items, ...badge],
  };
}

/** In practice a hand comes to the right answer after a moment, so that nobody needs to read to learn the game. */
function hinted(question: Question): Slide {
  const box = boxOf(question);
  return { ...question.slide, items: [...question.slide.items, pointer(moved(box, 70, 0), { popMs: 2500 })] };
}

/** Asks a trial's questions. The last answer stays on show while the round is logged. */
export function* askAll(stage: StageControl, trial: number, questions: Question[], practice: boolean): Script {
  for (const [index, question] of questions.entries()) {
    const { kind, right, line } = question;
    yield* stage.held();
    const askedAt = stage.playedMs;
    const given = yield* stage.ask({ line, slide: practice ? hinted(question) : question.slide }, right);
    stage.send({
      type: 'answer',
      trial,
      kind,
      given,
      right,
      choices: question.slide.choices?.length,
      worth: practice ? 0 : question.points,
      afterMs: Math.round(stage.playedMs - askedAt),
    });

    const wasRight = given === right;
    const lines = wasRight ? text.teacher.right : text.teacher.look;
    stage.show(
      { slide: revealed(question, wasRight), line: lines[(trial * 3 + index) % lines.length] },
      wasRight ? 'cheer' : 'comfort',
      wasRight ? 'right' : 'kind',
    );
    stage.hold(wasRight ? RIGHT_MS : LOOK_MS);
  }
}
