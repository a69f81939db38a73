import type { ConnectionState } from '../../eeg/amplifiers/amplifier';
import type { Electrode } from '../../eeg/amplifiers/layout';
import { FLAT_BATTERY } from '../../eeg/amplifiers/source';
import type { DeliveryFault } from '../../eeg/amplifiers/watch-delivery';
import type { Contact } from '../../eeg/quality/contact';
import { text } from '../../text';

/** `trace` is the last few seconds in µV, oldest first. */
export type ElectrodeStatus = Electrode & Contact & { trace: Float32Array };

export interface AmplifierStatus {
  state: ConnectionState;
  battery: number | null;
  readings: ElectrodeStatus[];
  /** Why flashes would not find their samples. */
  delivery?: DeliveryFault | null;
  /** What to do about a signal that comes late, which does not stop play. */
  advice?: string | null;
}

/** Where an electrode sits, in plain words. A further one has only its name. */
export const placeOf = (name: string): string => text.fitting.check.places[name] ?? name;

/** Why play cannot start or go on, or null where it can. A yellow light never stands in the way. */
export function obstacle({ state, battery, readings, delivery }: AmplifierStatus): string | null {
  const words = text.fitting.check;
  if (battery !== null && battery <= FLAT_BATTERY) return words.flatBattery;
  if (state !== 'streaming') return state === 'stalled' ? words.stalled : words.unplugged;
  if (delivery) return text.equipment.delivery[delivery];
  const red = readings.find(({ light }) => light === 'red');
  return red?.cause ? words.blocked(placeOf(red.name), text.equipment.quality[red.cause].label) : null;
}
