import { PasswordInput, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { isTaken, LONGEST } from '../../../common/free-name';
import { InputError } from '../../../common/input-error';
import { newGroupKey, SHORTEST_PASSPHRASE } from '../../../formats/backup/group-key';
import type { Group } from '../../../records/database';
import { addGroup } from '../../../records/groups';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';

interface NewGroupProps {
  groups: Group[];
  /** Those who will be in it. */
  members: Child[];
  onClose(): void;
}

export function NewGroup({ groups, members, onClose }: NewGroupProps): ReactNode {
  const words = text.exchange.groups;
  const [typed, setTyped] = useState({ name: '', passphrase: '', again: '' });
  const field = (name: keyof typeof typed) => ({
    label: words[name],
    autoComplete: 'off',
    value: typed[name],
    onChange: ({ target }: { target: { value: string } }) => setTyped({ ...typed, [name]: target.value }),
  });

  async function make(): Promise<void> {
    const name = typed.name.trim();
    if (
      !name ||
      isTaken(
        name,
        groups.map((group) => group.name),
      )
    )
      throw new InputError(words.badName);
    if (typed.passphrase.trim().length < SHORTEST_PASSPHRASE) throw new InputError(words.short(SHORTEST_PASSPHRASE));
    if (typed.passphrase !== typed.again) throw new InputError(words.differs);
    await addGroup(database, await newGroupKey(crypto.randomUUID(), name, typed.passphrase), members);
  }

  return (
    <Confirm
      title={words.make}
      paragraphs={[words.cannotRecover, ...(members.length > 0 ? [words.willHold(members.length)] : [])]}
      action={words.makeAction}
      button={{ color: undefined }}
      onConfirm={make}
      onClose={onClose}
    >
      <TextInput data-autofocus maxLength={LONGEST.programme} {...field('name')} />
      <PasswordInput description={words.passphraseAbout(SHORTEST_PASSPHRASE)} {...field('passphrase')} />
      <PasswordInput {...field('again')} />
    </Confirm>
  );
}
