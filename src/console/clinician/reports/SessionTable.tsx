import { Badge, Button, Group, Table, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { exportable } from '../../../analysis/export/exportable';
import type { AttentionByDate } from '../../../analysis/history/attention-by-date';
import type { StoredSession } from '../../../session/child/stored-session';
import { wasPlayed } from '../../../session/child/stored-session';
import { kindOf } from '../../../session/kind';
import { isSimulated } from '../../../session/record';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { addressOf } from '../../screens';
import { usePlayingId } from '../../shared/records/use-register';
import { Card, Columns } from './Card';
import { ExportMenu } from './ExportMenu';

const SHOWN_AT_FIRST = 8;

interface SessionTableProps {
  /** Newest first. */
  sessions: StoredSession[];
  /** Adds the figures of the chart by date. */
  attention?: AttentionByDate;
  onOpen(sessionId: string): void;
}

export function SessionTable({ sessions, attention, onOpen }: SessionTableProps): ReactNode {
  const words = text.reports.sessions;
  const [shown, show] = useState(SHOWN_AT_FIRST);
  const running = usePlayingId() === sessions[0]?.childId ? sessions[0] : null;
  const rows = sessions.slice(0, shown);
  const together = exportable(sessions);
  const measured = attention && attention.days.length > 0 ? [text.findings.axis[attention.measure]] : [];
  if (sessions.length === 0) return <Card title={words.title} about={words.none} />;

  return (
    <Card title={words.title} long={rows.length > SHOWN_AT_FIRST}>
      <Table fz="sm" verticalSpacing={4} horizontalSpacing={6} className="session-table">
        <Columns names={[...words.columns, ...measured, words.actions]} />
        <Table.Tbody>
          {rows.map((session) => {
            const { id, header, points, closed } = session;
            const when = dated(header.startedAt);
            const day = attention?.days.find(({ startedAt }) => startedAt === header.startedAt);
            return (
              <Table.Tr key={id}>
                <Table.Th scope="row" fw={400}>
                  {when}
                </Table.Th>
                <Table.Td>
                  <Group gap={4}>
                    {text.programmes.named(header.programme.name)}
                    {isSimulated(header) && <Badge color="grape.8">{text.reports.simulated}</Badge>}
                    {!header.source && kindOf(header.programme).trains && <Badge color="gray.7">{words.noEeg}</Badge>}
                    {session.leftOut && <Badge color="gray.7">{text.records.marks.leftOut}</Badge>}
                    {!wasPlayed(session) && <Badge color="gray.7">{text.records.marks.notPlayed}</Badge>}
                    {!closed && (
                      <Badge color="gray.7">
                        {session === running ? text.app.home.turns.playing : words.unfinished}
                      </Badge>
                    )}
                  </Group>
                </Table.Td>
                <Table.Td>{kindOf(header.programme).trains ? points : ''}</Table.Td>
                {measured.length > 0 && <Table.Td>{day && text.results.of(Math.round(day.rounds), day.of)}</Table.Td>}
                <Table.Td w={1}>
                  <Button variant="light" size="xs" aria-label={words.openOf(when)} onClick={() => onOpen(id)}>
                    {words.open}
                  </Button>
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      {rows.length < sessions.length && (
        <Text size="sm" c="dimmed" className="print-only">
          {words.latest(rows.length, sessions.length)}
        </Text>
      )}
      <Group gap="xs" className="no-print">
        {rows.length < sessions.length && (
          <Button variant="subtle" size="xs" onClick={() => show(Infinity)}>
            {words.all(sessions.length)}
          </Button>
        )}
        {sessions[0].childId && (
          <Button
            component="a"
            href={`#${addressOf.clinic('results', sessions[0].childId)}`}
            variant="subtle"
            size="xs"
          >
            {words.results}
          </Button>
        )}
        {together.length > 1 && (
          <ExportMenu
            variant="subtle"
            size="xs"
            sessions={together.map(({ id }) => id)}
            header={together[together.length - 1].header}
          />
        )}
      </Group>
    </Card>
  );
}
