import { InputError } from '../../common/input-error';
import type { Input } from '../../eeg/amplifiers/amplifier';
import { layoutOf } from '../../eeg/amplifiers/layout';
import type { Montage, StationSettings } from '../../eeg/amplifiers/settings';
import type { Connection, FittedAmplifier } from './connection';

/** Why a montage cannot be used with these inputs, or null where it can. */
export function montageProblem(inputs: Input[], montage: Montage): string | null {
  try {
    layoutOf(inputs, montage);
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Null unless the settings were made for this very device, and still fit its inputs. */
export function stationOf(connection: Connection, settings: StationSettings | null): FittedAmplifier | null {
  const { kind, device, inputs } = connection.amplifier;
  const fits = settings?.kind === kind && settings.device === device && !montageProblem(inputs, settings.montage);
  return fits ? { ...connection, settings } : null;
}

/** Another device has its own delay, so it never inherits a measured lag. */
export function proposedSettings(connection: Connection, stored: StationSettings | null): StationSettings {
  const { kind, device, inputs } = connection.amplifier;
  const fresh = { version: 1, kind, device, montage: connection.kind.defaultMontage(inputs), display: null } as const;
  return stationOf(connection, stored)?.settings ?? fresh;
}

/** Where a light sensor can be plugged in to measure the lag, the likeliest first. */
export function sensorInputs({ kind, amplifier: { inputs }, settings: { montage } }: FittedAmplifier): string[] {
  if (kind.wearing === 'cap') return [];
  // A headband's one socket takes the sensor before it takes the extra electrode.
  if (kind.wearing === 'headband') return inputs.map(({ name }) => name).filter((name) => name === 'AUX');
  const rank = ({ name, electrode }: Input) => (name === montage.photodiode ? 0 : electrode ? 2 : 1);
  return inputs
    .filter(({ name }) => name !== montage.pz && name !== montage.eog && !montage.further?.includes(name))
    .sort((one, other) => rank(one) - rank(other))
    .map(({ name }) => name);
}
