import type { Marker } from '../recording';
import { countLabels, createLabeller, type EventSet, isTarget, plainLabel } from './labels';

function eventsOf(kind: EventSet['kind'], file: string, markers: Marker[]): EventSet {
  const counts = countLabels(markers);
  const sourceOf = new Map(
    markers.filter(({ isStimulus }) => isStimulus).map(({ label, sideSource }) => [label, sideSource]),
  );
  return {
    kind,
    file,
    counts,
    roles({ target = [], nontarget = [] }) {
      const named = createLabeller({ target, nontarget });
      const theRest = target.length > 0 ? 'nontarget' : 'unknown';
      const labels = [...sourceOf.keys()];
      const sources = new Set(labels.filter((label) => named(label) === 'target').map((label) => sourceOf.get(label)));
      // A side source may hold the targets alone.
      if (!labels.some((label) => !named(label) && sources.has(sourceOf.get(label)))) sources.add(undefined);
      const isStimulus = (label: string): boolean => sourceOf.has(label) && sources.has(sourceOf.get(label));
      return (label) => named(label) ?? (isStimulus(label) && nontarget.length === 0 ? theRest : 'ignored');
    },
    flashes(roles) {
      const kept = [...counts.keys()].filter((label) => roles.get(label) !== 'ignored');
      const codes = [...new Set(kept.map(plainLabel))].sort();
      const areNumbers = codes.every((code) => /^\d{1,15}$/.test(code));
      const numbers = new Map(codes.map((code, index) => [code, areNumbers ? Number(code) : index + 1]));
      const stimulusOf = new Map(kept.map((label) => [label, numbers.get(plainLabel(label))]));
      return markers.flatMap(({ sample, label, stimulus = stimulusOf.get(label) ?? 0, trial = 1 }) => {
        const target = isTarget(roles.get(label));
        return target === undefined ? [] : { sample, stimulus, trial, target };
      });
    },
  };
}

/** A recording's own markers. Where they have a stimulus code beside their label, they can be named by that too. */
export function readMarkers(file: string, markers: Marker[]): EventSet[] {
  const hasCodes = markers.some(({ label, stimulus }) => stimulus !== undefined && label !== String(stimulus));
  const byCode = hasCodes
    ? markers.map((marker) => ({ ...marker, label: String(marker.stimulus ?? marker.label) }))
    : undefined;
  return [eventsOf('markers', file, markers), ...(byCode ? [eventsOf('codes', file, byCode)] : [])];
}
