import { games } from '../../games';
import { type HabitatName, habitatNames, habitats } from '../../world/habitats';
import type { EventOf } from '../protocol';
import type { Header } from '../record';
import { playBlock } from '../flows/block';
import type { RoundPlan } from '../rounds/flashes';
import { roundsDone } from '../flows/round-counter';
import type { Script, StageControl } from '../stage/stage-control';
import { progressAfter } from '../tally';
import { choose } from './choosing';
import { courseAfter, finishedIn, SESSIONS_IN_A_HABITAT, sessionsFinished } from '../progress/course';
import { type Course, courseSchema } from '../progress/schema';
import { actsStep, albumStep, glimpseStep, mapStep, premiseStep } from './pages';
import { giveToy, giveTreat } from './presents';
import { begin, fillRoom } from './room';
import { playFinale, playFreely, takeBreak } from './together';
import { playWaking } from './waking';

const courseOf = ({ player }: Header): Course => player.progress.course ?? courseSchema.parse({});

/** Today's habitat, where it is known before the map. */
const knownHabitat = ({ history }: StageControl, header: Header): HabitatName | null =>
  history.find((event): event is EventOf<'habitat'> => event.type === 'habitat')?.habitat ??
  (header.programme.forVisitors ? habitatNames[0] : courseOf(header).habitat);

/** The room as the child finds it, with their animals glad to see them. */
export function openStory(stage: StageControl, header: Header): void {
  stage.state.habitat = knownHabitat(stage, header) ?? undefined;
  fillRoom(stage, courseOf(header));
  for (const pet of stage.state.pets) begin(stage, pet, 'dance');
}

function* setOut(stage: StageControl, header: Header): Script<HabitatName> {
  const course = courseOf(header);
  const known = knownHabitat(stage, header);
  if (known && stage.history.some(({ type }) => type === 'habitat')) return known;
  const habitat =
    known ?? ((yield* choose(stage, header, 'habitat', mapStep(course, header.player, null))) as HabitatName);
  stage.send({ type: 'habitat', habitat });
  stage.state.habitat = habitat;
  if (header.programme.forVisitors) return habitat;
  yield* stage.say(mapStep(course, header.player, habitat), 'point', { cue: 'star' });
  if (!header.player.progress.course) yield* stage.say(premiseStep(habitats[habitat].animals), 'talk');
  return habitat;
}

/** The programme's blocks, in the child's order. One that a crash cut short is finished first. */
function* playActs(stage: StageControl, header: Header, rounds: number[], habitat: HabitatName): Script {
  const { programme, player } = header;
  const waking = (_: StageControl, __: Header, plan: RoundPlan) =>
    playWaking(stage, header, plan, courseOf(header), habitat);
  let left = programme.blocks
    .map((block, index) => ({ block, index }))
    .filter(({ index }) => roundsDone(stage, index).length < rounds[index]);

  while (left.length > 0) {
    const { levels } = progressAfter(player.progress, stage.history, false);
    const index =
      (left.length === 1 ? left[0] : left.find((one) => roundsDone(stage, one.index).length > 0))?.index ??
      Number(yield* choose(stage, header, 'act', actsStep(left, levels, habitats[habitat].colour)));
    const { game, breakAfterSeconds } = programme.blocks[index];
    const played = yield* playBlock(stage, header, index, rounds[index], games[game].wakes ? waking : undefined);
    left = left.filter((one) => one.index !== index);
    if (!played || programme.forVisitors) continue;
    if (left.length > 0 && breakAfterSeconds > 0)
      yield* takeBreak(stage, programme.blocks.length - left.length - 1, breakAfterSeconds);
    yield* giveTreat(stage, header);
  }
}

/** A session of the story, from the map to the album. After a crash it goes on from what the log holds. */
export function* playStory(stage: StageControl, header: Header, rounds: number[]): Script {
  const { history } = stage;
  const before = courseOf(header);
  const logged = (type: string): boolean => history.some((event) => event.type === type);
  const habitat = yield* setOut(stage, header);
  fillRoom(stage, before);

  if (!logged('acts-done')) {
    yield* playActs(stage, header, rounds, habitat);
    stage.send({ type: 'acts-done' });
  }
  if (!history.some((event) => event.type === 'present' && event.kind === 'toy'))
    yield* giveToy(stage, header, sessionsFinished(before));
  if (!logged('stays') && !header.programme.forVisitors) yield* playFreely(stage, header, habitat);

  const after = courseAfter(before, history);
  if (finishedIn(after, habitat) === SESSIONS_IN_A_HABITAT) yield* playFinale(stage, after, habitat);
  yield* stage.say(albumStep(after, before, habitat), 'point', { leastMs: 6000, cue: 'star' });
  if (!header.programme.forVisitors) yield* stage.say(glimpseStep(after), 'talk', { leastMs: 3500 });
}
