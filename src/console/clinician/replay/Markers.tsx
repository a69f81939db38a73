import { NativeSelect, SegmentedControl, Stack, Table, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { plainLabel, ROLES } from '../../../formats/events/labels';
import type { Source } from '../../../formats/read-recording';
import { text } from '../../../text';
import { Subheading } from '../../../ui/Subheading';
import { kindsOf, markerRows, type Picks } from './picks';

const MOST_ROWS = 100;

interface MarkersProps {
  sources: Source[];
  picks: Picks;
  onChange(picks: Picks): void;
}

export function Markers({ sources, picks, onChange }: MarkersProps): ReactNode {
  const kinds = kindsOf(sources);
  const rows = useMemo(() => markerRows(sources, picks), [sources, picks]);
  return (
    <Stack gap="xs">
      <Subheading>{text.replay.markersTitle}</Subheading>
      {kinds.length > 1 && (
        <NativeSelect
          label={text.replay.eventsFrom}
          data={kinds.map((kind) => ({ value: kind, label: text.replay.kinds[kind] }))}
          value={picks.kind ?? kinds[0]}
          onChange={(event) => onChange({ kind: kinds[event.currentTarget.selectedIndex], roles: new Map() })}
        />
      )}
      {rows.length === 0 ? (
        <Text>{text.replay.noMarkers}</Text>
      ) : (
        <Table.ScrollContainer minWidth={0} maxHeight={330} type="native">
          <Table stickyHeader>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{text.replay.marker}</Table.Th>
                <Table.Th ta="right">{text.replay.count}</Table.Th>
                <Table.Th>{text.replay.role}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {rows.slice(0, MOST_ROWS).map(({ label, count, role }) => (
                <Table.Tr key={label}>
                  <Table.Td maw={140}>
                    <Text truncate title={label}>
                      {label || text.replay.noLabel}
                    </Text>
                  </Table.Td>
                  <Table.Td ta="right">{count}</Table.Td>
                  <Table.Td>
                    <SegmentedControl
                      size="xs"
                      aria-label={text.replay.roleOf(label || text.replay.noLabel)}
                      data={ROLES.map((value) => ({ value, label: text.replay.roles[value] }))}
                      value={role}
                      onChange={(picked) =>
                        onChange({ ...picks, roles: new Map(picks.roles).set(plainLabel(label), picked) })
                      }
                    />
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </Table.ScrollContainer>
      )}
      {rows.length > MOST_ROWS && <Text c="dimmed">{text.replay.moreMarkers(rows.length - MOST_ROWS)}</Text>}
    </Stack>
  );
}
