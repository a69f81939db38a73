import { useSyncExternalStore } from 'react';
import { watchedSessions, watchSessions } from '../../../runtime/watched-sessions';
import type { StoredSession } from '../../../session/child/stored-session';

export const useSessions = (): StoredSession[] | undefined => useSyncExternalStore(watchSessions, watchedSessions);
