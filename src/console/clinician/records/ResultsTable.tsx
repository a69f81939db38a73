import { Anchor, Badge, Group, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { TICKS } from '../../../records/notes';
import { isSimulated } from '../../../session/record';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { addressOf } from '../../screens';
import { Columns } from '../reports/Card';
import type { SessionRow } from './results-rows';

const NOT_MEASURED = '–';

const share = (part: number | null, whole: number | null): string =>
  part === null || whole === null ? NOT_MEASURED : text.records.results.share(part, whole);

function Row(row: SessionRow): ReactNode {
  const { session, nickname, results } = row;
  const { id, childId, header, leftOut } = session;
  const { d_prime: dPrime, check_up_flaw: flaw } = results;
  const marks = [
    leftOut && text.records.marks.leftOut,
    (!session.closed || session.stoppedEarly) && text.reports.sessions.unfinished,
    ...TICKS.map((tick) => row[tick] && text.records.notes.ticks[tick]),
  ].filter((mark) => typeof mark === 'string');
  return (
    <Table.Tr>
      <Table.Th scope="row" fw={400}>
        <Anchor inherit href={`#${addressOf.clinic('children', childId, id)}`}>
          {dated(header.startedAt)}
        </Anchor>
      </Table.Th>
      <Table.Td>{nickname}</Table.Td>
      <Table.Td>{text.programmes.named(header.programme.name)}</Table.Td>
      <Table.Td>{share(results.quiet_rounds_watched, results.quiet_rounds_judged)}</Table.Td>
      <Table.Td>{share(results.answers_right, results.answers_asked)}</Table.Td>
      <Table.Td>{dPrime === null || flaw ? NOT_MEASURED : text.records.results.dPrime(dPrime)}</Table.Td>
      <Table.Td>{leftOut ? NOT_MEASURED : session.points}</Table.Td>
      <Table.Td>
        <Group gap={4}>
          {isSimulated(header) && (
            <Badge color="grape.8" tt="none">
              {text.reports.simulated}
            </Badge>
          )}
          {marks.map((mark) => (
            <Badge key={mark} color="gray.7" tt="none">
              {mark}
            </Badge>
          ))}
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}

export const ResultsTable = ({ rows }: { rows: SessionRow[] }): ReactNode => (
  <Table.ScrollContainer minWidth={760} type="native">
    <Table>
      <Columns names={text.records.results.columns} />
      <Table.Tbody>
        {rows.map((row) => (
          <Row key={row.session.id} {...row} />
        ))}
      </Table.Tbody>
    </Table>
  </Table.ScrollContainer>
);
