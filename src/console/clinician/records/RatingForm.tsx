import { Button, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type FormEvent, type ReactNode, useId, useState } from 'react';
import { addRating, calendarDay, faultsIn, type TypedRating } from '../../../records/ratings';
import { database } from '../../../runtime/database';
import { LONGEST_NAME } from '../../../session/child/casebook';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';

export function RatingForm({ childId }: { childId: string }): ReactNode {
  const words = text.records.ratings;
  const today = calendarDay(new Date());
  const [typed, type] = useState<TypedRating>({ scale: '', score: '', date: today, rater: '' });
  const [tried, setTried] = useState(false);
  const earlier = useLiveQuery(() => database.ratings.toArray(), [], []);
  const listId = useId();
  const { problem, busy, attempt } = useAttempt();
  const faults = faultsIn(typed, new Date());
  const field = (name: keyof TypedRating) => ({
    label: words.fields[name],
    value: typed[name],
    error: tried && faults.includes(name) && words.faults[name],
    autoComplete: 'off',
    onChange: ({ target }: { target: HTMLInputElement }) => type({ ...typed, [name]: target.value }),
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    setTried(faults.length > 0);
    if (faults.length > 0 || busy) return;
    attempt(async () => {
      await addRating(database, childId, typed);
      type({ ...typed, score: '' });
    });
  }
  return (
    <form className="no-print" noValidate onSubmit={submit}>
      <Stack gap="xs">
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing={4}>
          <TextInput {...field('scale')} maxLength={LONGEST_NAME} list={`${listId}scale`} />
          <TextInput {...field('score')} inputMode="decimal" />
          <TextInput {...field('rater')} maxLength={LONGEST_NAME} list={`${listId}rater`} />
          <TextInput {...field('date')} type="date" max={today} />
        </SimpleGrid>
        {(['scale', 'rater'] as const).map((name) => (
          <datalist key={name} id={listId + name}>
            {[...new Set(earlier.map((rating) => rating[name]))].map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        ))}
        <Button type="submit" variant="light" ml="auto">
          {words.add}
        </Button>
        <Problem message={problem} />
      </Stack>
    </form>
  );
}
