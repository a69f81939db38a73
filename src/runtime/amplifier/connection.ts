import type { Amplifier, AmplifierKind } from '../../eeg/amplifiers/amplifier';
import { amplifierKinds } from '../../eeg/amplifiers/kinds';
import { type Electrode, layoutOf } from '../../eeg/amplifiers/layout';
import { type StationSettings, stationSettingsSchema } from '../../eeg/amplifiers/settings';
import { amplifierSource } from '../../eeg/amplifiers/source';
import type { EegSource } from '../../session/source';
import { database } from '../database';

export interface Connection {
  kind: AmplifierKind;
  amplifier: Amplifier;
}

/** An amplifier whose inputs are known. */
export interface FittedAmplifier extends Connection {
  settings: StationSettings;
}

const SETTINGS = 'station';

/** These outlive the page's screens, so that the next child finds the amplifier connected. */
let connection: Promise<Connection | null> = Promise.resolve(null);
let playing: { amplifier: Amplifier; electrodes: Electrode[] } | null = null;

/** Null where there are none that this release can read: the adult is then asked again. */
export async function storedSettings(): Promise<StationSettings | null> {
  return stationSettingsSchema.safeParse((await database.settings.get(SETTINGS))?.value).data ?? null;
}

export async function storeSettings(value: StationSettings): Promise<void> {
  await database.settings.put({ name: SETTINGS, value });
}

/** One change at a time, so that leaving the page while it connects never opens a device twice. */
function change<Next extends Connection | null>(next: (current: Connection | null) => Promise<Next>): Promise<Next> {
  const changed = connection.then(next);
  connection = changed.catch(() => null);
  return changed;
}

/** The amplifier that is connected, or else the one in the settings if it can be had with no chooser. */
export const resume = (settings: StationSettings | null): Promise<Connection | null> =>
  change(async (current) => {
    const kind = amplifierKinds.find(({ id }) => id === settings?.kind);
    if (current || !kind || !settings) return current;
    const amplifier = await kind.reconnect(settings.device);
    return amplifier && { kind, amplifier };
  });

export const connect = (kind: AmplifierKind, device?: string): Promise<Connection> =>
  change(async (current) => {
    await current?.amplifier.close();
    return { kind, amplifier: await kind.connect(device) };
  });

export const disconnect = (): Promise<null> =>
  change(async (current) => {
    await current?.amplifier.close();
    return null;
  });

/** The source for a session that is about to start. */
export function playFrom({ amplifier, settings }: FittedAmplifier): EegSource {
  playing = { amplifier, electrodes: layoutOf(amplifier.inputs, settings.montage).electrodes };
  return amplifierSource(amplifier, settings);
}

/** What the running session listens to. */
export const inPlay = (): typeof playing => playing;
