import { basename } from 'node:path';
import { readBackup } from '../../formats/backup/read';
import { filesInZip } from '../../formats/backup/zip';
import { countsFor, ownSessions, progressOf } from '../../session/child/child';
import { merged, type Roll } from '../../session/child/merge';
import { wasPlayed } from '../../session/child/stored-session';
import { text } from '../../text';
import { openInput } from '../files';
import { printResult, showProgress, table } from '../output';

/** Merges backups as a restore would, and lists their children. */
export async function listRecords(paths: string[], options: { json?: boolean }): Promise<void> {
  const words = text.sessions.records;
  let roll: Roll = { children: [], sessions: [] };
  for (const path of paths) {
    showProgress(text.commands.reading(path));
    const name = basename(path);
    roll = merged(roll, await readBackup(name, await filesInZip(name, await openInput(path))));
  }
  const children = roll.children
    .map((child) => {
      const own = ownSessions(child, roll.sessions);
      const { stars, course } = progressOf(child, own);
      return {
        nickname: child.nickname,
        simulated: !!child.madeUp,
        sessions: own.length,
        sessionsCounted: own.filter((session) => countsFor(child, session) && wasPlayed(session)).length,
        stars,
        species: (course?.album ?? []).map(({ name }) => name).sort(),
      };
    })
    .sort((one, other) => one.nickname.localeCompare(other.nickname, 'en'));
  const rows = children.map(({ nickname, simulated, sessions, stars, species }) => [
    nickname,
    ...[sessions, stars, species.length].map(String),
    simulated ? text.app.play.simulated : '',
  ]);
  printResult(options, { children }, () => (rows.length > 0 ? table([[...words.columns, ''], ...rows]) : [words.none]));
}
