import type { Trial } from '../../games/round';
import { progressAfter } from '../progress/fold';
import type { Header } from '../record';
import { teach } from '../stage/lesson';
import type { Script, StageControl } from '../stage/stage-control';

/** Each game, and each kind of question, is shown once: before the first round that has it. */
export function* teachWhatIsNew(stage: StageControl, header: Header, game: string, { lesson, rule }: Trial): Script {
  if (!header.programme.practice) return;
  const { practised } = progressAfter(header, stage.history);
  const unseen = [
    { name: `story/${game}`, steps: lesson },
    ...(rule ? [{ name: `rule/${rule.name}`, steps: [rule.example] }] : []),
  ].filter(({ name }) => !practised.includes(name));
  yield* teach(
    stage,
    unseen.flatMap(({ steps }) => steps),
  );
  for (const { name } of unseen) stage.send({ type: 'practised', game: name });
}
