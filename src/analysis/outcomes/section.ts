import type { Flash } from '../../bci/epoch';
import { type EventOf, eventsOf } from '../../session/protocol';
import type { SessionRecord } from '../../session/record';
import { text } from '../../text';

/** One paper's outcome figures. `notes` say where the session departed from that paper. */
export interface Section {
  title: string;
  rows: { label: string; value: string }[];
  notes: string[];
}

export interface ReportedTrial {
  start: EventOf<'trial-start'>;
  outcome: EventOf<'round-end'>['outcome'];
  /** Those that have a place in the signal. */
  flashes: Flash[];
}

/** The trials with which a game's rounds ended, so neither practice nor broken ones. */
export function trialsOf({ events }: SessionRecord, game: string): ReportedTrial[] {
  const starts = new Map(eventsOf(events, 'trial-start').map((start) => [start.trial, start]));
  const stimuli = eventsOf(events, 'stimulus');
  return eventsOf(events, 'round-end').flatMap(({ trial, outcome, ...round }) => {
    const start = round.game === game && starts.get(trial ?? NaN);
    if (!start) return [];
    const flashes = stimuli.flatMap(({ sample, stimulus, target, ...shown }) =>
      shown.trial === trial && sample !== null ? { sample, stimulus, target, trial } : [],
    );
    return { start, outcome, flashes };
  });
}

export const phasesOf = <Phased>(items: Phased[], phaseOf: (item: Phased) => string): [string, Phased[]][] =>
  [...new Set(items.map(phaseOf))].map((phase) => [phase, items.filter((item) => phaseOf(item) === phase)]);

export const shareOf = (flags: boolean[]): string =>
  flags.length > 0 ? text.outcomes.share(flags.filter(Boolean).length, flags.length) : text.outcomes.tooLittle;

export const ratio = (value: number): string =>
  Number.isFinite(value) ? text.app.number(value.toFixed(2)) : text.outcomes.tooLittle;

/** Says which electrodes stood in for a paper's. */
export function electrodeNote({ header: { source } }: SessionRecord, papers: string): string[] {
  return source ? [text.outcomes.electrodes(papers, source.decoded.join(', '))] : [text.outcomes.noEeg];
}

/** Says how large the display was, where it could not show a paper's angles. */
export function angleNote(trials: ReportedTrial[]): string[] {
  const least = Math.min(...trials.map(({ start }) => start.played?.angleShare ?? 1));
  return least < 0.995 ? [text.outcomes.smaller(least)] : [];
}
