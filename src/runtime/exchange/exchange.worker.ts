import '../../common/no-eval';
import { exchangeGroup } from '../../records/exchange/exchange';
import { shelfIn } from '../../records/exchange/folder';
import { database } from '../database';
import { whoIsPlaying } from '../session-lock';
import { expose } from '../worker';

let isWanted = true;
const mayGoOn = async (): Promise<boolean> => isWanted && (await whoIsPlaying()) === null;

const jobs = {
  /** One tab at a time, and never while a child plays in any. */
  exchange: (groupIds: string[]): Promise<void> =>
    navigator.locks.request('p300-classroom-exchange', async () => {
      isWanted = true;
      for (const group of await database.groups.bulkGet(groupIds)) {
        const folder = group?.folder;
        if (folder && (await whoIsPlaying()) === null)
          await exchangeGroup(database, group, (...inner) => shelfIn(folder, group.id, ...inner), mayGoOn);
      }
    }),
  /** Stops sending and fetching EEG after the session in hand. */
  giveWay(): void {
    isWanted = false;
  },
};
export type ExchangeJobs = typeof jobs;

expose(jobs);
