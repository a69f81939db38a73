import { Alert, Table, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { type Judged, judgeCheckUps } from '../../../analysis/check-up/change';
import { checkUpRows, describeCheckUps, sittingsOf } from '../../../analysis/describe/describe-check-ups';
import type { Digest } from '../../../analysis/report/digest';
import { text } from '../../../text';
import { dayOf } from '../../../ui/dates';
import { Card } from './Card';

function Sittings({ judged }: { judged: Judged[] }): ReactNode {
  const { title, date } = text.checkUp.card;
  return (
    <Table.ScrollContainer minWidth={0} type="native" tabIndex={0} role="group" aria-label={title}>
      <Table fz="sm" verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th scope="col">{date}</Table.Th>
            {judged.map(({ startedAt }) => (
              <Table.Th key={startedAt} scope="col" ta="end">
                {dayOf(new Date(startedAt))}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {checkUpRows(judged).map(({ label, cells, tested }) => (
            <Table.Tr key={label} fw={tested ? 700 : undefined}>
              <Table.Th scope="row" fw={tested ? 700 : 400}>
                {label}
              </Table.Th>
              {judged.map(({ startedAt }, index) => (
                <Table.Td key={startedAt} ta="end">
                  {cells[index]}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

/** One child's check-ups side by side, and whether the latest differs from the baselines. */
export function CheckUps({ digests }: { digests: Digest[] }): ReactNode {
  const { card, noNorms } = text.checkUp;
  const judged = useMemo(() => judgeCheckUps(sittingsOf(digests)), [digests]);
  if (judged.length === 0) return <Card title={card.title} about={card.none} />;
  const { headline, reasons } = describeCheckUps(judged);
  return (
    <Card title={card.title} about={card.about}>
      {judged[0].simulated && (
        <Alert color="grape" role="note" py="xs">
          {text.results.simulated}
        </Alert>
      )}
      <div>
        <Text fw={700}>{headline}</Text>
        <Text size="sm">{reasons.join(' ')}</Text>
      </div>
      <Sittings judged={judged} />
      <Text size="sm" c="dimmed">
        {text.checkUp.report.explained} {noNorms}
      </Text>
    </Card>
  );
}
