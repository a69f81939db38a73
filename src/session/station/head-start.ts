import { LEARNER_VERSION, learnerStateSchema } from '../../bci/learner';
import { kindOf } from '../kind';
import type { Programme } from '../programme';
import { type EventOf, eventsOf, type SessionEvent, type Untimed } from '../protocol';
import type { SourceInfo } from '../source';
import type { DecodingSetup } from './decoding';
import type { Kept } from './kept';
import { learnerKey } from './session-learner';

/** The learner as a log says that it started. Undefined where it had none. */
export function loggedLearner(events: SessionEvent[]): DecodingSetup['learner'] {
  const [logged] = eventsOf(events, 'learner');
  return logged && { start: learnerStateSchema.safeParse(logged.start).data ?? null };
}

/** What a session's decoding starts from, and what its log must say of that so that a report can do the same. */
export function headStart(
  programme: Programme,
  source: SourceInfo,
  stored: Kept[],
  past: SessionEvent[] = [],
): Pick<DecodingSetup, 'kept' | 'learner'> & { logged: Untimed<EventOf<'learner'>>[] } {
  const kept = stored.filter((one) => 'model' in one);
  const learner = loggedLearner(past);
  if (learner || !kindOf(programme).learning.sparks) return { kept, learner, logged: [] };
  const start = stored.filter((one) => 'learner' in one).find(({ key }) => key === learnerKey(source))?.learner ?? null;
  return { kept, learner: { start }, logged: [{ type: 'learner', version: LEARNER_VERSION, start }] };
}
