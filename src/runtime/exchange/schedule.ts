// Runs the groups' exchanges in a worker, by itself: whenever a page opens, after any decision, and every few minutes.
import Dexie from 'dexie';
import type { Group } from '../../records/database';
import { database } from '../database';
import type { Started } from '../worker';
import type { ExchangeJobs } from './exchange.worker';

const EVERY_MS = 180_000;

let resting = false;
let wanted = false;
let running: Promise<void> | undefined;
let worker: Started<ExchangeJobs> | undefined;

/** Only a page can ask the browser for leave. */
async function isAllowed({ id, folder }: Group): Promise<boolean> {
  if (!folder) return false;
  if ((await folder.queryPermission({ mode: 'readwrite' })) === 'granted') return true;
  await database.groups.update(id, { trouble: 'permission' });
  return false;
}

async function exchangeAll(): Promise<void> {
  const ids: string[] = [];
  for (const group of await database.groups.toArray()) if (await isAllowed(group)) ids.push(group.id);
  if (ids.length === 0) return;
  const { connectWorker } = await import('../worker');
  worker ??= connectWorker(new Worker(new URL('./exchange.worker.ts', import.meta.url), { type: 'module' }));
  await Promise.race([worker.api.exchange(ids), worker.broken]).catch(async () => {
    for (const id of ids) await database.groups.update(id, { trouble: 'failed' });
  });
}

async function runWhileWanted(): Promise<void> {
  while (wanted && resting) {
    wanted = false;
    // Where storage itself fails, the page already says so.
    await exchangeAll().catch(() => {});
  }
  worker?.stop();
  worker = running = undefined;
}

/** Old EEG that is still on its way gives way to the news, and then goes on. */
export function exchangeSoon(): Promise<void> {
  wanted = true;
  worker?.api.giveWay();
  if (resting) running ??= runWhileWanted();
  return running ?? Promise.resolve();
}

/** Exchanges are made between sessions only, since their work would cost a running game its frames. */
export function exchangeWhileResting(isResting: boolean): void {
  resting = isResting;
  exchangeSoon();
}

/** Gives its own clean-up. */
export function keepExchanging(): () => void {
  const onChange = (parts: object): void => {
    if (Object.keys(parts).some((part) => part.includes('/decisions/'))) exchangeSoon();
  };
  const timer = setInterval(exchangeSoon, EVERY_MS);
  Dexie.on('storagemutated', onChange);
  return () => {
    clearInterval(timer);
    Dexie.on('storagemutated').unsubscribe(onChange);
  };
}

/** Call it from a click: the browser may ask the adult again. */
export async function mendFolder({ folder }: Group): Promise<void> {
  await folder?.requestPermission({ mode: 'readwrite' });
  await exchangeSoon();
}

/** Undefined where the adult closes the dialog. */
export const pickFolder = async (mode: 'read' | 'readwrite'): Promise<FileSystemDirectoryHandle | undefined> =>
  window.showDirectoryPicker?.({ id: 'backups', mode }).catch((error: Error) => {
    if (error.name === 'AbortError') return undefined;
    throw error;
  });
