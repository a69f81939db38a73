import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useState } from 'react';
import { type Register, registerOf } from '../../../records/register';
import { allChildren } from '../../../runtime/children';
import { whoIsPlaying } from '../../../runtime/session-lock';
import { useSessions } from './use-sessions';

const LOOK_EVERY_MS = 1000;

/** Who is playing in any tab (undefined until that is known). It also redraws a page that was left open overnight. */
export function usePlayingId(): string | null | undefined {
  const [playingId, setPlayingId] = useState<string | null>();
  const [, setDay] = useState(new Date().toDateString());
  useEffect(() => {
    function look(): void {
      whoIsPlaying().then(setPlayingId, () => setPlayingId(null));
      setDay(new Date().toDateString());
    }
    look();
    const timer = setInterval(look, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return playingId;
}

export function useRegister(): Register | undefined {
  const playingId = usePlayingId();
  const children = useLiveQuery(allChildren);
  const sessions = useSessions();
  if (!children || !sessions || playingId === undefined) return undefined;
  return registerOf(children, sessions, playingId, new Date());
}
