import { Alert, List, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { changedNothing, type Overruled } from '../../../merging/changes';
import { writeSetting } from '../../../records/settings';
import { allChildren } from '../../../runtime/children';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { useSetting } from '../../shared/records/use-setting';

/** The names that ids stand for, as this computer knows them. */
async function namesHere(): Promise<Map<unknown, string>> {
  const records = (await allChildren()).flatMap((child) => [child, ...(child.joined ?? [])]);
  const programmes = await database.programmes.toArray();
  return new Map([
    ...records.map(({ id, nickname }) => [id, nickname] as const),
    ...programmes.map(({ id, programme }) => [id, programme.name] as const),
  ]);
}

function describe(
  { subject, id, childId, field, kept, lost, wasHere }: Overruled,
  names: Map<unknown, string>,
): string {
  const words = text.exchange.merge;
  const whose = names.get(childId) ?? names.get(id);
  const what = [
    whose,
    (words.fields as Record<string, string>)[subject === 'session' ? `session/${field}` : field] ?? words.fields.other,
  ];
  if (typeof lost === 'object') return words.otherVersion(what.filter(Boolean).join(', '), wasHere);
  const shown = (value: unknown): string =>
    typeof value === 'boolean' || value === null
      ? words.values[`${value}`]
      : field === 'date'
        ? dated(String(value))
        : `“${names.get(value) ?? value}”`;
  return words.overruled(what.filter(Boolean).join(', '), shown(kept), shown(lost), wasHere);
}

/** What the last restore or exchange changed, until the adult closes it. */
export function LastMerge(): ReactNode {
  const words = text.exchange.merge;
  const [last, pin] = [useSetting('lastMerge'), useSetting('pin')];
  const names = useLiveQuery(namesHere);
  if (!last || !names) return null;
  const { at, source, restored, ...changes } = last;
  return (
    <Alert
      color="green"
      role="status"
      title={words.title(source, dated(at))}
      withCloseButton
      closeButtonLabel={text.app.close}
      onClose={() => writeSetting(database, 'lastMerge', null)}
    >
      <Text>{changedNothing(changes) ? words.nothing : words.counts(changes)}</Text>
      {changes.overruled.length > 0 && (
        <>
          <Text mt="xs">{words.overruledTitle}</Text>
          <List size="sm">
            {[...new Set(changes.overruled.map((one) => describe(one, names)))].map((line) => (
              <List.Item key={line}>{line}</List.Item>
            ))}
          </List>
        </>
      )}
      {pin === null && <Text mt="xs">{words.noPin}</Text>}
    </Alert>
  );
}
