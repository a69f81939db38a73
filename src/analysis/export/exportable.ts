import { countsInFigures, type StoredSession } from '../../session/child/stored-session';
import { kindOf } from '../../session/kind';
import { isSimulated } from '../../session/record';

const sortOf = ({ header: { source } }: StoredSession): string => `${source?.simulated}/${source?.decoded[0]}`;

/** Of a child's sessions, newest first, those that fit in one export with their latest real EEG. Oldest first. */
export function exportable(sessions: StoredSession[]): StoredSession[] {
  const counted = sessions.filter((one) => one.childId && countsInFigures(one) && kindOf(one.header.programme).trains);
  const real = counted.filter(({ header }) => !isSimulated(header));
  const latest = real.find(({ header }) => header.source) ?? real[0] ?? counted[0];
  return counted.filter((one) => sortOf(one) === sortOf(latest)).reverse();
}
