import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { sum } from '../../../common/numbers';
import { writeProgramme } from '../../../formats/programme-file';
import { games } from '../../../games';
import { erase } from '../../../records/take-in';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { estimatedMs } from '../../../session/length';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { Hint } from '../../../ui/Hint';
import { saveFile } from '../../../ui/save-file';
import { Assign } from './Assign';

interface ProgrammeRowProps extends StoredProgramme {
  pupils: Child[];
  players: Child[];
  onCopy(): void;
  /** Absent for a built-in programme. */
  onEdit?(): void;
}

export function ProgrammeRow({ id, programme, pupils, players, onCopy, onEdit }: ProgrammeRowProps): ReactNode {
  const words = text.editor.list;
  const { blocks } = programme;
  const name = text.programmes.named(programme.name);
  const [dialog, show] = useState<'assign' | 'delete'>();
  const length = useMemo(() => text.editor.length(estimatedMs(programme)), [programme]);
  const played = new Set(blocks.map(({ game }) => games[game].name()));
  const actions = {
    edit: onEdit,
    copy: onCopy,
    assign: () => show('assign'),
    download: () => saveFile(`${name}.json`, new Blob([writeProgramme(programme) as Uint8Array<ArrayBuffer>])),
    delete: onEdit && (() => show('delete')),
  };

  return (
    <Group justify="space-between" pt="sm" style={{ borderTop: '1px solid var(--mantine-color-gray-2)' }}>
      <div style={{ flex: '1 1 280px', overflowWrap: 'anywhere' }}>
        <Text fw={700}>{name}</Text>
        <Hint>{words.summary([...played], sum(blocks.map(({ rounds }) => rounds)), length)}</Hint>
        {players.length > 0 && (
          <Text size="sm" lineClamp={1}>
            {words.playedBy(players.map(({ nickname }) => nickname))}
          </Text>
        )}
      </div>
      <Group gap={6}>
        {Object.entries(words.actions).map(([action, label]) => {
          const act = actions[action as keyof typeof actions];
          return (
            act && (
              <Button key={action} size="xs" variant="light" aria-label={words.action(label, name)} onClick={act}>
                {label}
              </Button>
            )
          );
        })}
      </Group>
      {dialog === 'assign' && (
        <Assign id={id} name={name} pupils={pupils} players={players} onClose={() => show(undefined)} />
      )}
      {dialog === 'delete' && (
        <Confirm
          title={words.deleteTitle(name)}
          paragraphs={words.deleteAbout}
          action={words.actions.delete}
          onConfirm={() => erase(database, id)}
          onClose={() => show(undefined)}
        />
      )}
    </Group>
  );
}
