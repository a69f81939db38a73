import { Radio, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { range } from '../../../common/numbers';
import type { ClassTable } from '../../../records/class-table';
import { text } from '../../../text';

const SHOWN = { rows: 3, columns: 30 };

interface ColumnChoiceProps {
  table: ClassTable;
  column: number;
  onChoose(column: number): void;
}

/** The top of a pasted table, where the adult can pick another column for the nicknames. */
export function ColumnChoice({ table: { headings, rows }, column: chosen, onChoose }: ColumnChoiceProps): ReactNode {
  const words = text.app.list;
  const columns = range(Math.min(headings.length, SHOWN.columns));
  const shade = (column: number): string | undefined => (column === chosen ? 'blue.0' : undefined);
  return (
    <Radio.Group label={words.whichColumn} value={String(chosen)} onChange={(value) => onChoose(Number(value))}>
      <Table.ScrollContainer minWidth={0} type="native">
        <Table verticalSpacing={2}>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column) => (
                <Table.Th key={column} bg={shade(column)}>
                  <Radio value={String(column)} label={headings[column] || words.column(column + 1)} />
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {range(Math.min(rows.length, SHOWN.rows)).map((row) => (
              <Table.Tr key={row}>
                {columns.map((column) => (
                  <Table.Td key={column} bg={shade(column)}>
                    {rows[row][column]}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Radio.Group>
  );
}
