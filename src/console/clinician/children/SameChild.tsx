import { Button, Group, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { canJoin, joinTo, namesakesOf } from '../../../records/children';
import { allChildren } from '../../../runtime/children';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { Warning } from '../../shared/records/Warnings';
import { ChildSelect } from '../records/ChildSelect';
import { correct } from '../records/correct';

export function JoinDialog({
  child,
  first = '',
  onClose,
}: {
  child: Child;
  first?: string;
  onClose(): void;
}): ReactNode {
  const words = text.exchange.same;
  const [otherId, choose] = useState(first);
  return (
    <Confirm
      title={words.title(child.nickname)}
      paragraphs={[words.about(child.nickname)]}
      action={words.action}
      button={{ color: undefined, disabled: !otherId }}
      onConfirm={() => correct([child.id, otherId], () => joinTo(database, otherId, child))}
      onClose={onClose}
    >
      <ChildSelect label={words.other} offers={(other) => canJoin(child, other)} value={otherId} onChoose={choose} />
    </Confirm>
  );
}

/** Offers to join a record whose nickname matches this child's. */
export function Namesakes({ child }: { child: Child }): ReactNode {
  const words = text.exchange.same;
  const [joining, join] = useState<string>();
  return (
    <>
      {namesakesOf(child, useLiveQuery(allChildren, [], [])).map(({ id, nickname }) => (
        <div key={id} className="no-print">
          <Warning message={words.offer(nickname)}>
            <Button variant="default" onClick={() => join(id)}>
              {words.join}
            </Button>
          </Warning>
        </div>
      ))}
      {joining && <JoinDialog child={child} first={joining} onClose={() => join(undefined)} />}
    </>
  );
}

export function JoinedRecords({ child }: { child: Child }): ReactNode {
  const words = text.exchange.same;
  const { problem, attempt } = useAttempt();
  return (
    <>
      {child.joined?.map(({ id, nickname }) => (
        <Group key={id} gap="xs">
          <Text>{words.joined(nickname)}</Text>
          <Button variant="subtle" onClick={() => attempt(() => correct([child.id], () => joinTo(database, id, null)))}>
            {words.part}
          </Button>
        </Group>
      ))}
      <Problem message={problem} />
    </>
  );
}
