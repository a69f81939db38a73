import { counted, dated } from '../../../analysis/history/progress';
import { ASSISTANT_STEPS, type AssistantStep, LATEST, reviewSignal } from '../../../analysis/signal-review/review';
import { sessionsOf } from '../../../records/sessions';
import { database } from '../../../runtime/database';
import { readDigests } from '../../../runtime/reports/digests';
import { work } from '../../../runtime/reports/work';

/** Works out, in the background, only those missing digests that the review would read. */
export async function assistantStepsFor(childId: string, leaving: AbortSignal): Promise<AssistantStep[]> {
  const [sessions, { missing }] = await Promise.all([sessionsOf(database, childId), readDigests(database, childId)]);
  const wanted = sessions.slice(0, LATEST.answers).flatMap(({ id }) => (missing.includes(id) ? id : []));
  if (wanted.length > 0 && !leaving.aborted) await work('digest', [wanted], leaving);
  const { ready } = await readDigests(database, childId);
  const { steps } = reviewSignal(dated(counted(ready.map(({ digest }) => digest))));
  return ASSISTANT_STEPS.filter((step) => steps.includes(step));
}
