import { Button, Group, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useMemo, useState } from 'react';
import { useParams } from 'wouter';
import { navigate } from 'wouter/use-hash-location';
import { csvOf, type Row } from '../../../analysis/export/csv';
import { calendarDay } from '../../../records/ratings';
import { allChildren } from '../../../runtime/children';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Section } from '../../../ui/Section';
import { saveFile } from '../../../ui/save-file';
import { addressOf } from '../../screens';
import { useDigests } from '../reports/use-digests';
import { ChildSelect } from './ChildSelect';
import { ResultsTable } from './ResultsTable';
import { ratingRows, sessionRows, spreadsheetRow } from './results-rows';

const SHOWN_AT_A_TIME = 50;

async function recordsOf(childId: string) {
  const children = (await allChildren()).filter(({ id }) => !childId || id === childId);
  const ids = children.map(({ id }) => id);
  const [sessions, notes, ratings] = await Promise.all([
    (childId ? database.sessions.where({ childId }) : database.sessions).toArray(),
    database.notes.where('childId').anyOf(ids).sortBy('writtenAt'),
    database.ratings.where('childId').anyOf(ids).sortBy('date'),
  ]);
  return { children, sessions, notes, ratings };
}

const save = (name: string, rows: Row[]): void =>
  saveFile(`${name}-${calendarDay(new Date())}.csv`, new Blob([csvOf(rows)], { type: 'text/csv' }));

/** A row of results for each session, of one child or of the class. */
export function ResultsPage(): ReactNode {
  const words = text.records.results;
  const { childId = '' } = useParams<{ childId?: string }>();
  const records = useLiveQuery(() => recordsOf(childId), [childId]);
  const { ready, status, filling } = useDigests(childId || undefined);
  const [shown, show] = useState(SHOWN_AT_A_TIME);
  const rows = useMemo(
    () => records && ready && sessionRows(records, new Map(ready.map(({ id, digest }) => [id, digest]))),
    [records, ready],
  );

  return (
    <Section title={words.title} about={words.about}>
      <Group align="end" gap="xs" className="no-print">
        <ChildSelect
          label={words.whose}
          nobody={words.wholeClass}
          value={childId}
          onChoose={(id) => navigate(addressOf.clinic('results', id), { replace: true })}
        />
        <Button
          ml="auto"
          disabled={!rows?.length || filling}
          onClick={() => rows && save(words.files.results, rows.toReversed().map(spreadsheetRow))}
        >
          {words.save}
        </Button>
        {!!records?.ratings.length && (
          <Button
            variant="default"
            onClick={() => save(words.files.ratings, ratingRows(records.children, records.ratings))}
          >
            {words.saveRatings}
          </Button>
        )}
      </Group>
      {status && (
        <Text role="status" size="sm">
          {status}
        </Text>
      )}
      {rows && (rows.length > 0 ? <ResultsTable rows={rows.slice(0, shown)} /> : <Text>{words.none}</Text>)}
      {rows && shown < rows.length && (
        <Button variant="subtle" onClick={() => show(shown + SHOWN_AT_A_TIME)}>
          {words.more(shown, rows.length)}
        </Button>
      )}
    </Section>
  );
}
