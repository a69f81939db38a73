import { Badge, Table, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ComparisonRow, comparisonRows, describeKinds } from '../../../analysis/describe/describe-comparisons';
import type { Analysis } from '../../../analysis/report/analysis';
import { text } from '../../../text';
import { Card, Columns } from './Card';

const WIDTHS = ['25%', '10%', '10%', '35%', '20%'];

const ComparisonTable = ({ rows }: { rows: ComparisonRow[] }): ReactNode => (
  <Table verticalSpacing={4}>
    <Columns names={text.reports.comparisons.columns} widths={WIDTHS} />
    <Table.Tbody>
      {rows.map(({ cells: [measure, without, withIt, difference, basis], finding }) => (
        <Table.Tr key={measure} bg={finding ? 'yellow.0' : undefined}>
          <Table.Th scope="row" fw={400}>
            {measure}
          </Table.Th>
          <Table.Td>{without}</Table.Td>
          <Table.Td>{withIt}</Table.Td>
          <Table.Td fw={finding ? 700 : 400}>
            {difference}{' '}
            {finding && (
              <Badge size="sm" color="var(--night)">
                {text.reports.comparisons.finding}
              </Badge>
            )}
          </Table.Td>
          <Table.Td c="dimmed">{basis}</Table.Td>
        </Table.Tr>
      ))}
    </Table.Tbody>
  </Table>
);

export function Comparisons({ analysis }: { analysis: Analysis }): ReactNode {
  const words = text.reports.comparisons;
  if (analysis.kinds.length === 0) return null;
  const overall = comparisonRows(analysis, null);
  const { tables, rest } = describeKinds(analysis);
  return (
    <>
      <Card title={words.title} about={words.about}>
        {overall.length > 0 ? <ComparisonTable rows={overall} /> : <Text>{words.none}</Text>}
      </Card>
      <Card title={words.kindsTitle} about={tables.length > 0 ? words.kindsAbout : undefined} long={tables.length > 1}>
        {tables.map(({ title, rows }) => (
          <div key={title} className="report-whole">
            <Title order={4} size="h5" mt="xs">
              {title}
            </Title>
            <ComparisonTable rows={rows} />
          </div>
        ))}
        {rest && <Text size="sm">{rest}</Text>}
      </Card>
    </>
  );
}
