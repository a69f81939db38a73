import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { keepsakesOf } from '../../session/progress/fold';
import type { Progress } from '../../session/progress/schema';
import { text } from '../../text';
import { Picture } from '../../ui/Picture';
import { KEEPSAKE_PICTURES, KEEPSAKES } from '../../world/keepsakes/earning';

/** What a child has won for the classroom, and in grey what is still to come. */
export function Treasures({ progress, words = text.app }: { progress: Progress; words?: typeof text.app }): ReactNode {
  const won = keepsakesOf(progress);
  return (
    <Group role="group" aria-label={words.child.treasures} gap="xs" justify="center">
      {KEEPSAKES.map((name) => (
        <Picture
          key={name}
          name={KEEPSAKE_PICTURES[name]}
          size={40}
          label={won.includes(name) ? words.keepsakes[name] : ''}
          className={won.includes(name) ? undefined : 'locked'}
        />
      ))}
    </Group>
  );
}
