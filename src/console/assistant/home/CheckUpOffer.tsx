import { Button, SimpleGrid, Text, UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import type { Register } from '../../../records/register';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { Picture } from '../../../ui/Picture';
import { addressOf } from '../../screens';

/** One button, so that the offer never stands between a child and their game. */
export function CheckUpOffer({ register }: { register: Register }): ReactNode {
  const words = text.checkUp.offer;
  const [open, setOpen] = useState(false);
  const due = register.flatMap(({ child, checkUp }) => (checkUp ? { child, checkUp } : []));
  if (due.length === 0) return null;
  return (
    <>
      <Button size="md" variant="default" leftSection={<Picture name="fish" size={24} />} onClick={() => setOpen(true)}>
        {words.due(due.length)}
      </Button>
      {open && (
        <Dialog title={words.title} size={720} onClose={() => setOpen(false)}>
          <Text mb="sm">{words.about}</Text>
          <SimpleGrid cols={{ base: 3, xs: 4 }} spacing="xs">
            {due.map(({ child: { id, nickname, avatar }, checkUp }) => (
              <UnstyledButton key={id} className="tile" py={8} onClick={() => navigate(addressOf.checkUp(id))}>
                <Picture name={avatar} size={44} />
                <Text fw={700} lh={1.1}>
                  {nickname}
                </Text>
                <Text size="sm">{words.occasions[checkUp]}</Text>
              </UnstyledButton>
            ))}
          </SimpleGrid>
        </Dialog>
      )}
    </>
  );
}
