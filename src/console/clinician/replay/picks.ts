import { type EventSet, type MarkerRole, plainLabel } from '../../../formats/events/labels';
import { type Recording, type Source, withFlashes } from '../../../formats/read-recording';

/** What the user has said of the events. It holds for all the recordings. */
export interface Picks {
  kind?: EventSet['kind'];
  /** By plain label. */
  roles: Map<string, MarkerRole>;
}

export interface MarkerRow {
  label: string;
  count: number;
  role: MarkerRole;
}

/** The accounts of events that any of the recordings has. */
export const kindsOf = (sources: Source[]): EventSet['kind'][] => [
  ...new Set(sources.flatMap(({ events }) => events.filter(({ counts }) => counts.size > 0).map(({ kind }) => kind))),
];

const eventsOf = ({ events }: Source, { kind }: Picks): EventSet =>
  events.find((set) => set.kind === kind) ?? events[0];

/** Once a target is picked, the other stimuli are non-targets, as they are on the command line. */
function rolesOf(events: EventSet, { roles }: Picks): (label: string) => MarkerRole {
  const target = [...roles].flatMap(([label, role]) => (role === 'target' ? label : []));
  const applies = [...events.counts.keys()].some((label) => roles.get(plainLabel(label)) === 'target');
  const usual = events.roles(applies ? { target } : {}, []);
  return (label) => roles.get(plainLabel(label)) ?? usual(label);
}

export function recordingOf(source: Source, picks: Picks): Recording {
  const events = eventsOf(source, picks);
  return withFlashes(source, events, rolesOf(events, picks));
}

/** Each label of the recordings once, the commonest first. */
export function markerRows(sources: Source[], picks: Picks): MarkerRow[] {
  const rows = new Map<string, MarkerRow>();
  for (const events of sources.map((source) => eventsOf(source, picks))) {
    const roleOf = rolesOf(events, picks);
    for (const [label, count] of events.counts) {
      const row = rows.get(plainLabel(label)) ?? { label, count: 0, role: roleOf(label) };
      rows.set(plainLabel(label), { ...row, count: row.count + count });
    }
  }
  const byName = new Intl.Collator('en', { numeric: true });
  return [...rows.values()].sort((one, other) => other.count - one.count || byName.compare(one.label, other.label));
}
