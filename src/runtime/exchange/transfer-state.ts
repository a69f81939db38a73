import { holdUpdates } from '../offline/updates';

/** How the saving or restoring of a file stands. */
export interface Transfer {
  busy?: boolean;
  progress?: { step: 'writing' | 'checking' | 'restoring'; share: number };
  /** It waits for a group's passphrase, or for null. */
  asking?: { answer(passphrase: string | null): void; wasWrong: boolean };
  /** A file has been handed to the browser, which does not say whether it saved it. */
  offered?: { isPlain: boolean; confirm(): Promise<void> };
  /** The restored backup's children who had been erased, and so stayed out. */
  erased?: { id: string; nickname: string; bringBack(): Promise<void> }[];
  error?: unknown;
}

let transfer: Transfer = {};
const watchers = new Set<() => void>();

export const transferNow = (): Transfer => transfer;

export function watchTransfer(onChange: () => void): () => void {
  watchers.add(onChange);
  return () => watchers.delete(onChange);
}

export function showTransfer(changes: Transfer): void {
  transfer = { ...transfer, ...changes };
  for (const watcher of watchers) watcher();
}

/** One at a time. Giving up at the passphrase is no error. */
export async function runTransfer(work: () => Promise<void>): Promise<void> {
  if (transfer.busy) return;
  const release = holdUpdates();
  transfer = {};
  showTransfer({ busy: true });
  await work().catch((error: Error) => error.name === 'AbortError' || showTransfer({ error }));
  showTransfer({ busy: false, progress: undefined });
  release();
}
