import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useState } from 'react';
import { isShortOfRoom } from '../../../records/room';
import { database } from '../../../runtime/database';

/** The check writes to the disk, so once it has passed it waits for the number of sessions to change. */
let passedWith: number | undefined;

export function useShortOfRoom(): boolean {
  const [short, setShort] = useState(false);
  const sessions = useLiveQuery(() => database.sessions.count());
  useEffect(() => {
    if (sessions === undefined || sessions === passedWith) return;
    void isShortOfRoom().then((isShort) => {
      passedWith = isShort ? undefined : sessions;
      setShort(isShort);
    });
  }, [sessions]);
  return short;
}
