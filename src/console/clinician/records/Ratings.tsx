import { Button, Table } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { ratingsOf } from '../../../records/ratings';
import { erase } from '../../../records/take-in';
import { database } from '../../../runtime/database';
import type { Rating } from '../../../session/child/casebook';
import { text } from '../../../text';
import { dayOf } from '../../../ui/dates';
import { DeleteButton } from '../../shared/records/DeleteButton';
import { Card, Columns } from '../reports/Card';
import { RatingForm } from './RatingForm';

const SHOWN_AT_FIRST = 4;

function Row({ id, date, scale, rater, score }: Rating): ReactNode {
  const words = text.records.ratings;
  const cells = [dayOf(new Date(`${date}T12:00`)), scale, rater, score.toLocaleString(text.app.language)];
  return (
    <Table.Tr style={{ overflowWrap: 'anywhere' }}>
      <Table.Th scope="row" fw={400}>
        {cells[0]}
      </Table.Th>
      <Table.Td>{scale}</Table.Td>
      <Table.Td>{rater}</Table.Td>
      <Table.Td fw={700}>{cells[3]}</Table.Td>
      <Table.Td ta="end">
        <DeleteButton
          label={words.remove(cells.join(', '))}
          question={words.removeTitle}
          quoted={cells.join(' · ')}
          onDelete={() => erase(database, id)}
        />
      </Table.Td>
    </Table.Tr>
  );
}

/** A child's scores on rating scales, newest first. */
export function Ratings({ childId }: { childId: string }): ReactNode {
  const words = text.records.ratings;
  const { date, scale, rater, score } = words.fields;
  const ratings = useLiveQuery(() => ratingsOf(database, childId), [childId], []);
  const [shown, show] = useState(SHOWN_AT_FIRST);
  return (
    <Card title={words.title} about={words.about} long>
      <RatingForm childId={childId} />
      {ratings.length > 0 && (
        <Table>
          <Columns names={[date, scale, rater, score, text.records.delete]} />
          <Table.Tbody>
            {ratings
              .toReversed()
              .slice(0, shown)
              .map((rating) => (
                <Row key={rating.id} {...rating} />
              ))}
          </Table.Tbody>
        </Table>
      )}
      {shown < ratings.length && (
        <Button variant="subtle" onClick={() => show(Infinity)}>
          {text.records.all(ratings.length)}
        </Button>
      )}
    </Card>
  );
}
