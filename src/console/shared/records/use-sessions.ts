import { useSyncExternalStore } from 'react';
import type { StoredSession } from '../../../records/database';
import { watchedSessions, watchSessions } from '../../../runtime/watched-sessions';

export const useSessions = (): StoredSession[] | undefined => useSyncExternalStore(watchSessions, watchedSessions);
