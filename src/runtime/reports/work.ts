import type { Section } from '../../analysis/outcomes';
import type { Analysis } from '../../analysis/report/analysis';
import type { Report } from '../../analysis/report/report';
import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { connectWorker } from '../worker';

/** A stored session's id, or a session that is at hand. */
export type SessionRef = string | SessionRecord;
export type ExportFormat = 'bids' | 'csv';

export interface FullReport {
  analysis: Analysis;
  /** Only a single session has these. */
  figures: Report | null;
  papers: Section[];
}

export interface Jobs {
  analysis(sessions: SessionRef[]): Promise<Omit<FullReport, 'figures'>>;
  figures(session: SessionRef): Promise<Report>;
  /** The bytes of a zip file. */
  pack(sessions: SessionRef[], format: ExportFormat): Promise<Uint8Array>;
  /** Stores each session's digest, and gives the ids of those that could not be read. */
  digest(ids: string[]): Promise<string[]>;
}

/** Does one job in a worker of its own, so that the page never freezes. Aborting ends the worker, and the promise never settles. */
export async function work<Job extends keyof Jobs>(
  job: Job,
  given: Parameters<Jobs[Job]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const worker = new Worker(new URL('./reports.worker.ts', import.meta.url), { type: 'module' });
  const { api, broken, stop } = connectWorker<Jobs & { loadLanguage(language: string): void }>(worker);
  signal?.addEventListener('abort', stop);
  const done = api.loadLanguage(text.app.language).then(() => Reflect.apply(api[job], api, given));
  return Promise.race([done, broken]).finally(stop);
}

/** Working the sparks out again takes as long as all the rest, so it has a worker of its own. */
export async function fullReport(sessions: SessionRef[], signal: AbortSignal): Promise<FullReport> {
  const [figures, rest] = await Promise.all([
    sessions.length === 1 ? work('figures', [sessions[0]], signal) : null,
    work('analysis', [sessions], signal),
  ]);
  return { ...rest, figures };
}
