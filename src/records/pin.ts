import type { Database } from './database';
import { readSetting, type Settings, writeSetting } from './settings';

const ROUNDS = 100_000;
const DAY_MS = 86_400_000;
const NOTICE_DAYS = 14;

export const isPin = (typed: string): boolean => /^\d{4,8}$/.test(typed);

/** PBKDF2, so that a PIN also used elsewhere is not stored as it was typed. */
async function hashOf(pin: string, salt: string): Promise<string> {
  const encoder = new TextEncoder();
  const key = await crypto.subtle.importKey('raw', encoder.encode(pin), 'PBKDF2', false, ['deriveBits']);
  const method = { name: 'PBKDF2', hash: 'SHA-256', salt: encoder.encode(salt), iterations: ROUNDS };
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.deriveBits(method, key, 256))));
}

/** No two of these look alike. There are 32, so each is as likely as the next. */
const CODE_LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
const tidied = (code: string): string => code.toUpperCase().replace(/[\s-]/g, '');

/** Gives the recovery code, which cannot be shown again. */
export async function setPin(database: Database, pin: string): Promise<string> {
  const salt = crypto.randomUUID();
  const code = Array.from(
    crypto.getRandomValues(new Uint8Array(12)),
    (byte) => CODE_LETTERS[byte % CODE_LETTERS.length],
  ).join('');
  await writeSetting(database, 'pin', { salt, hash: await hashOf(pin, salt), recovery: await hashOf(code, salt) });
  return code.replace(/.{4}(?=.)/g, '$&-');
}

export const removePin = (database: Database): Promise<void> => writeSetting(database, 'pin', null);

export async function pinOpens(database: Database, typed: string): Promise<boolean> {
  const kept = await readSetting(database, 'pin');
  return !kept || kept.hash === (await hashOf(typed, kept.salt));
}

async function removeForgotten(database: Database, now: Date): Promise<void> {
  await writeSetting(database, 'pinLostAt', now.toISOString());
  await removePin(database);
}

/** Removes the PIN if this is its recovery code. */
export async function recover(database: Database, code: string, now: Date): Promise<boolean> {
  const kept = await readSetting(database, 'pin');
  const fits = !!kept && kept.recovery === (await hashOf(tidied(code), kept.salt));
  if (fits) await removeForgotten(database, now);
  return fits;
}

export const mayReset = ({ resetFrom }: Settings['pin'], now: Date): boolean =>
  !!resetFrom && new Date(resetFrom) <= now;

/** The last resort. The first call starts a day's wait, and one after that removes the PIN. */
export async function resetPin(database: Database, now: Date): Promise<void> {
  const kept = await readSetting(database, 'pin');
  if (!kept) return;
  if (mayReset(kept, now)) await removeForgotten(database, now);
  else await writeSetting(database, 'pin', { resetFrom: new Date(+now + DAY_MS).toISOString(), ...kept });
}

export async function cancelReset(database: Database): Promise<void> {
  const kept = await readSetting(database, 'pin');
  if (!kept) return;
  const { resetFrom: _, ...pin } = kept;
  await writeSetting(database, 'pin', pin);
}

/** Nobody can dismiss that notice, since whoever removed the PIN could. */
export const isRecentlyLost = (pinLostAt: string, now: Date): boolean =>
  +now - Date.parse(pinLostAt) < NOTICE_DAYS * DAY_MS;
