import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StoredSession } from '../../../session/child/stored-session';
import { ChildNotes } from './ChildNotes';
import { Ratings } from './Ratings';

/** What adults add to a child's page. It is not printed, since a printout may be handed on. */
export const Casebook = ({ childId, sessions }: { childId: string; sessions: StoredSession[] }): ReactNode => (
  <SimpleGrid key={childId} cols={{ base: 1, sm: 2 }} className="no-print">
    <ChildNotes childId={childId} sessions={sessions} />
    <Ratings childId={childId} />
  </SimpleGrid>
);
