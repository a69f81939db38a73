import { Box, Paper, Table, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Figure } from '../../../analysis/describe/describe-model';
import '../frame/clinic.css';
import './reports.css';

interface CardProps {
  title: string;
  about?: string;
  /** May run over several printed pages. */
  long?: boolean;
  children?: ReactNode;
}

export const Card = ({ title, about, long, children }: CardProps): ReactNode => (
  <Paper p="lg" withBorder className={long ? 'report-card' : 'report-card report-whole'}>
    <Title order={3} size="h4">
      {title}
    </Title>
    {about && (
      <Text c="dimmed" size="sm">
        {about}
      </Text>
    )}
    <Box mt="xs" className="flow">
      {children}
    </Box>
  </Paper>
);

export const Figures = ({ rows }: { rows: Figure[] }): ReactNode => (
  <Table>
    <Table.Tbody>
      {rows.map(({ label, value }) => (
        <Table.Tr key={`${label} ${value}`}>
          <Table.Th scope="row" fw={400}>
            {label}
          </Table.Th>
          <Table.Td fw={700}>{value}</Table.Td>
        </Table.Tr>
      ))}
    </Table.Tbody>
  </Table>
);

export const Columns = ({ names, widths = [] }: { names: string[]; widths?: string[] }): ReactNode => (
  <Table.Thead>
    <Table.Tr>
      {names.map((name, index) => (
        <Table.Th key={name} scope="col" w={widths[index]} c="dimmed" fw={400}>
          {name}
        </Table.Th>
      ))}
    </Table.Tr>
  </Table.Thead>
);
