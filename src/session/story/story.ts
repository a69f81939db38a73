import { games } from '../../games';
import { type HabitatName, habitats } from '../../world/habitats';
import { sinceLastRound, takeBreak } from '../flows/break';
import type { Flow } from '../flows/flow';
import { gamesFlow, showKeepsakes } from '../flows/games';
import { roundsDone } from '../flows/round-counter';
import { kindOf } from '../kind';
import { finishedIn, SESSIONS_IN_A_HABITAT, sessionsFinished } from '../progress/course';
import { courseAfter } from '../progress/fold';
import { eventsOf } from '../protocol';
import type { Header } from '../record';
import { answeredStart } from '../rounds/flashes';
import { thanksStep } from '../stage/interludes';
import type { Script, StageControl } from '../stage/stage-control';
import { choose } from './choosing';
import { actsStep, albumStep, glimpseStep, mapStep, premiseStep } from './pages';
import { giveToy, giveTreat } from './presents';
import { fillRoom } from './room';
import { playFinale, playFreely } from './together';
import { playWaking } from './waking';

/** Known from the map onwards. */
const habitatOf = ({ state }: StageControl): HabitatName => state.habitat as HabitatName;

function* endActs(stage: StageControl, header: Header): Script {
  if (eventsOf(stage.history, 'acts-done').length === 0) stage.send({ type: 'acts-done' });
  if (!eventsOf(stage.history, 'present').some(({ kind }) => kind === 'toy'))
    yield* giveToy(stage, header, sessionsFinished(courseAfter(header, [])));
}

function showAlbum(stage: StageControl, header: Header): Script {
  const step = albumStep(courseAfter(header, stage.history), courseAfter(header, []), habitatOf(stage));
  return stage.say(step, 'point', { leastMs: 6000, cue: 'star' });
}

const sayGoodbye = (stage: StageControl, { player }: Header): Script =>
  stage.say(thanksStep(player), 'cheer', { leastMs: 4000, cue: 'cheer' });

/** The story's acts, toy and album, which is all that a visitor has time for. */
export function demoFlow(stage: StageControl, header: Header): Flow {
  const { history, state } = stage;
  const { programme, player } = header;
  const plain = gamesFlow(stage, header);
  const before = courseAfter(header, []);
  return {
    day: sessionsFinished(before),
    *begin() {
      const [logged] = eventsOf(history, 'habitat');
      state.habitat = logged?.habitat ?? kindOf(programme).habitat ?? before.habitat ?? undefined;
      fillRoom(stage, before);
      for (const pet of state.pets) stage.setActing(pet, 'dance');
      yield* plain.begin();
      state.habitat ??= (yield* choose(stage, header, 'habitat', mapStep(before, player, null))) as HabitatName;
      if (!logged) stage.send({ type: 'habitat', habitat: state.habitat });
      fillRoom(stage, before);
    },
    *chooseBlock(left) {
      // An act that a crash cut short is finished first.
      const answered = answeredStart(history)?.played?.block;
      const begun = left.find(
        (index) => left.length === 1 || index === answered || roundsDone(stage, index).length > 0,
      );
      return begun ?? Number(yield* choose(stage, header, 'act', actsStep(programme, left, habitatOf(stage))));
    },
    *introduce(plan) {
      // A game that wakes animals is learnt in a real round.
      if (!games[plan.block.game].wakes) yield* plain.introduce(plan);
    },
    playRound: (plan) =>
      games[plan.block.game].wakes ? playWaking(stage, header, plan, habitatOf(stage)) : plain.playRound(plan),
    *afterBlock() {},
    *end() {
      yield* endActs(stage, header);
      yield* showAlbum(stage, header);
      yield* sayGoodbye(stage, header);
    },
  };
}

/** A child's session: the demo's parts, with the map, breaks, treats, free play and keepsakes. */
export function storyFlow(stage: StageControl, header: Header): Flow {
  const { history } = stage;
  const { player } = header;
  const acts = demoFlow(stage, header);
  return {
    ...acts,
    *begin() {
      const goesOn = eventsOf(history, 'habitat').length > 0;
      yield* acts.begin();
      if (goesOn) return;
      yield* stage.say(mapStep(courseAfter(header, []), player, habitatOf(stage)), 'point', { cue: 'star' });
      if (!player.progress.course) yield* stage.say(premiseStep(habitats[habitatOf(stage)].animals), 'talk');
    },
    *afterBlock(index, left) {
      yield* takeBreak(stage, header, index, left);
      const hasAnimals = stage.state.pets.some(({ spot }) => spot !== null);
      if (hasAnimals && !sinceLastRound(stage, 'present')) yield* giveTreat(stage, header);
    },
    *end() {
      const habitat = habitatOf(stage);
      yield* endActs(stage, header);
      if (eventsOf(history, 'stays').length === 0) yield* playFreely(stage, header, habitat);
      const after = courseAfter(header, history);
      if (finishedIn(after, habitat) === SESSIONS_IN_A_HABITAT) yield* playFinale(stage, after, habitat);
      yield* showAlbum(stage, header);
      yield* showKeepsakes(stage, header);
      yield* stage.say(glimpseStep(after), 'talk', { leastMs: 3500 });
      yield* sayGoodbye(stage, header);
    },
  };
}
