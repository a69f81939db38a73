import { text } from '../../text';
import type { Marker } from '../recording';
import { plainLabel } from './labels';

/** The markers of one stream, channel, column or type. */
export interface MarkerSource {
  name: string;
  markers: Marker[];
}

const stimuliOf = ({ markers }: MarkerSource): Marker[] => markers.filter(({ isStimulus }) => isStimulus);

/** One that is named for stimuli comes first, and then those with the most. */
function byLikelihood(sources: MarkerSource[]): MarkerSource[] {
  return sources
    .map((source) => ({ source, named: Number(/stim|flash/i.test(source.name)), count: stimuliOf(source).length }))
    .sort((one, other) => other.named - one.named || other.count - one.count)
    .map(({ source }) => source);
}

/**
 * The markers of several sources as one list. A code means one thing only within its source, so a source that shares
 * one with a likelier source becomes a side source, and the shared codes take its name: `Pad/2`.
 */
export function joinSources(file: string, sources: MarkerSource[], warnings: string[]): Marker[] {
  if (sources.length === 1) return sources[0].markers;
  const owners = new Map<string, string>();
  return byLikelihood(sources).flatMap((source) => {
    const { name, markers } = source;
    const labels = [...new Set(stimuliOf(source).map(({ label }) => label))];
    const shared = labels.find((label) => owners.has(plainLabel(label)));
    if (shared === undefined) {
      for (const label of labels) owners.set(plainLabel(label), name);
      return markers;
    }
    warnings.push(text.files.sharedCodes(file, owners.get(plainLabel(shared)) ?? '', name, `${name}/${shared}`));
    return markers.map((marker) => ({
      ...marker,
      label: owners.has(plainLabel(marker.label)) ? `${name}/${marker.label}` : marker.label,
      sideSource: name,
    }));
  });
}
