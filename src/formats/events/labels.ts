import type { Flash } from '../../bci/epoch';
import { InputError } from '../../common/input-error';
import { text } from '../../text';

/** The user's names for the markers, or the values of `trial_type`, that are targets and non-targets. */
export interface Labels {
  target?: string[];
  /** By default, where targets are named, every other stimulus. */
  nontarget?: string[];
}

/** What the events of one label are. Those of `unknown` class can be scored, but not trained on. */
export const ROLES = ['target', 'nontarget', 'unknown', 'ignored'] as const;
export type MarkerRole = (typeof ROLES)[number];

/** One account of a recording's events: a column of the table beside it, or its own markers. */
export interface EventSet {
  kind: 'trial_type' | 'value' | 'markers' | 'codes';
  file: string;
  /** How many events have each label. */
  counts: Map<string, number>;
  /** Gives each label's role, from the few that the user named. */
  roles(labels: Labels, warnings: string[]): (label: string) => MarkerRole;
  flashes(roles: Map<string, MarkerRole>, warnings: string[]): Flash[];
}

/** A flash's `target`, or undefined where the event is no flash. */
export const isTarget = (role: MarkerRole = 'ignored'): boolean | null | undefined =>
  ({ target: true, nontarget: false, unknown: null, ignored: undefined })[role];

/** A label without what people vary freely: `S  1`, `s1`, `S 01` and `1` are one, and so are `Non-target` and `nontarget`. */
export const plainLabel = (label: string): string =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\S)[-‐–]|[\s_\p{C}]|\.$/gu, '')
    .replace(/^(stimulus\/|\/marker\/|ovtkstimulationid)(?=.)/, '')
    .replace(/^s?0{0,15}(\d{1,15})([.,]0+)?$/, '$1');

/** Labels that say their class, in words or in OpenViBE's codes. */
const CLASSES = new Map<string, MarkerRole>([
  ['target', 'target'],
  ['nontarget', 'nontarget'],
  ['33285', 'target'],
  ['33286', 'nontarget'],
]);
export const classOf = (label: string): MarkerRole | undefined => CLASSES.get(plainLabel(label));

export function countLabels(events: { label: string }[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { label } of events) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

const partsOf = (label: string): string[] => label.split(',').map(plainLabel).filter(Boolean);

/** A list is typed with commas between its labels. Neighbours that only together name one of the events' are joined again. */
export function rejoined({ target, nontarget }: Labels, { counts }: EventSet): Labels {
  const known = new Set([...counts.keys()].map(plainLabel));
  const compound = [...counts.keys()]
    .map((label) => ({ label, parts: partsOf(label) }))
    .filter(({ parts }) => !parts.every((part) => known.has(part)))
    .sort((one, other) => other.parts.length - one.parts.length);
  function rejoin(items: string[] = []): string[] {
    const plain = items.map(plainLabel);
    const labels: string[] = [];
    for (let at = 0; at < items.length; ) {
      const whole = compound.find(({ parts }) => parts.every((part, index) => part === plain[at + index]));
      labels.push(whole?.label ?? items[at]);
      at += whole?.parts.length ?? 1;
    }
    return labels;
  }
  return { target: rejoin(target), nontarget: rejoin(nontarget) };
}

/** The first label that the user named and the events do not have. */
export function absentLabel({ target = [], nontarget = [] }: Labels, { counts }: EventSet): string | undefined {
  const known = new Set([...counts.keys()].map(plainLabel));
  return [...target, ...nontarget].find((label) => !known.has(plainLabel(label)));
}

/** Gives the class that a label names, if it names one. */
export function createLabeller({ target = [], nontarget = [] }: Labels): (label: string) => MarkerRole | undefined {
  const both = target.find((label) => nontarget.map(plainLabel).includes(plainLabel(label)));
  if (both !== undefined) throw new InputError(text.files.labelInBothClasses(both));
  const classes = new Map<string, MarkerRole>([
    ...CLASSES,
    ...nontarget.map((label) => [plainLabel(label), 'nontarget'] as const),
    ...target.map((label) => [plainLabel(label), 'target'] as const),
  ]);
  return (label) => classes.get(plainLabel(label));
}
