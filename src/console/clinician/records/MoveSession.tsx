import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { moveSession } from '../../../records/corrections';
import { database } from '../../../runtime/database';
import type { StoredSession } from '../../../session/child/stored-session';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { ChildSelect } from './ChildSelect';
import { correct } from './correct';

interface MoveSessionProps {
  session: StoredSession;
  /** What follows from it. */
  paragraphs: string[];
  onMoved(childId: string): void;
  onClose(): void;
}

export function MoveSession({ session, paragraphs, onMoved, onClose }: MoveSessionProps): ReactNode {
  const words = text.records.session;
  const [childId, choose] = useState('');
  // A group's other computers would never hear of a session that left it.
  const owner = useLiveQuery(() => database.children.get(session.childId), [session.childId]);
  async function move(): Promise<void> {
    await correct([session.childId, childId], () => moveSession(database, session.id, childId));
    onMoved(childId);
  }
  return (
    <Confirm
      title={words.moveTitle}
      paragraphs={paragraphs}
      action={words.moveAction}
      button={{ color: undefined, disabled: !childId }}
      onConfirm={move}
      onClose={onClose}
    >
      <ChildSelect
        label={words.child}
        offers={({ id, groupId }) => id !== session.childId && (!owner?.groupId || groupId === owner.groupId)}
        value={childId}
        onChoose={choose}
      />
    </Confirm>
  );
}
