import { InputError } from '../common/input-error';
import { text } from '../text';
import type { Channel } from './recording';

/** The electrode that a label names: `Pz`, `PZ`, `EEG Pz-A1` and `Pz.` are one. */
const electrodeOf = (label: string): string =>
  label
    .trim()
    .toLowerCase()
    .replace(/ #\d+$/, '')
    .replace(/^(eeg[\s_:.-]+|raw_)/, '')
    .replace(/\.{1,8}$/, '')
    .replace(/ ?[-:_/] ?([am][12](\+?[am]2)?|ref|le|re|avg?|car)$/, '');

/** Whether a channel is known only by its number. */
export const isUnnamed = (name: string): boolean => /^(ch(an(nel)?)?)?[ _]?\d+$/i.test(name);

/** The names that are exactly `label`, or else those for the same electrode. */
export function channelsLike(names: string[], label: string): string[] {
  const exact = names.filter((name) => name === label);
  return exact.length > 0 ? exact : names.filter((name) => electrodeOf(name) === electrodeOf(label));
}

/**
 * Finds the wanted channels and the EOG reference, under the recording's own names for them. The reference is `eog`,
 * none for null, and by default the first channel whose name holds EOG. `all` is every EEG channel.
 */
export function chooseChannels(
  recording: { name: string; channels: Pick<Channel, 'name' | 'kind'>[] },
  wanted: string[] | 'all',
  eog?: string | null,
): { decoded: string[]; eog: string | null } {
  const names = recording.channels.map(({ name }) => name);
  function find(label: string, missing: typeof text.files.noChannel): string {
    const matches = channelsLike(names, label);
    if (matches.length === 0) throw new InputError(missing(recording.name, label, names));
    if (matches.length > 1) throw new InputError(text.files.ambiguousChannel(recording.name, label, matches));
    return matches[0];
  }

  const namesOf = (kind: Channel['kind']): string[] =>
    recording.channels
      .filter((channel) => (channel.kind ?? (/eog/i.test(channel.name) ? 'eog' : undefined)) === kind)
      .map(({ name }) => name);
  const eyes = namesOf('eog');
  const stated = eog ? find(eog, text.files.noEogChannel) : null;
  const labels = wanted === 'all' ? namesOf(undefined).filter((name) => name !== stated) : wanted;
  const decoded = [...new Set(labels.map((label) => find(label, text.files.noChannel)))];
  if (decoded.length === 0) throw new InputError(text.files.nothingToDecode(recording.name, names));
  if (stated && decoded.includes(stated)) throw new InputError(text.files.eogIsDecoded(stated));
  return { decoded, eog: eog === undefined ? (eyes.find((name) => !decoded.includes(name)) ?? null) : stated };
}
