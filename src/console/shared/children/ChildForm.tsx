import { Button, Group, Input, NativeSelect, Radio, SimpleGrid, Slider, Stack, Switch, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { isTaken, LONGEST } from '../../../common/free-name';
import { addChildren, saveChanges } from '../../../records/children';
import { newChild } from '../../../records/new-child';
import { askToKeep } from '../../../records/safety';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import { AVATARS, PACE_MS, type Player } from '../../../session/player';
import { type Language, languages, text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { Picture } from '../../../ui/Picture';
import { messageOf, Problem } from '../../../ui/Problem';
import { useGroups } from '../records/use-groups';
import { GroupSelect, usualGroup } from './GroupSelect';

const PACES = [200, 300, 400, 500, 600].map((value) => ({ value, label: value }));

interface ChildFormProps {
  /** Absent for a new one, who gets a picture that the `others` lack. */
  child?: Child;
  others?: Child[];
  /** More for the row of buttons. */
  children?: ReactNode;
  onSaved(childId: string): void;
  onClose(): void;
}

export function ChildForm({ child, others = [], children, onSaved, onClose }: ChildFormProps): ReactNode {
  const words = text.app.child;
  const [draft, setDraft] = useState(() => child ?? newChild('', text.app.language as Language, others));
  const [opened] = useState(child);
  const groups = useGroups();
  const [mistake, setMistake] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const change = (changes: Partial<Child>): void => setDraft({ ...draft, ...changes });

  async function save(): Promise<void> {
    const nickname = draft.nickname.trim();
    if (!nickname) return setMistake(words.nicknameMissing);
    const stored = await database.children.where('id').notEqual(draft.id).toArray();
    const edited = { ...draft, nickname, groupId: child ? child.groupId : (draft.groupId ?? usualGroup(groups)) };
    const taken = stored.flatMap((other) => (other.groupId === edited.groupId ? other.nickname : []));
    if (isTaken(nickname, taken)) return setMistake(words.nicknameTaken);
    await (opened ? saveChanges(database, opened, edited) : addChildren(database, [edited]));
    askToKeep(database);
    onSaved(draft.id);
  }

  return (
    <Dialog onClose={onClose} title={child ? words.editTitle : words.newTitle} size="lg">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save().catch((error) => setProblem(messageOf(error)));
        }}
      >
        <Stack gap="sm">
          <TextInput
            data-autofocus
            size="md"
            label={words.nickname}
            description={words.nicknameAbout}
            maxLength={LONGEST.nickname}
            autoComplete="off"
            value={draft.nickname}
            error={mistake}
            onChange={(event) => change({ nickname: event.currentTarget.value })}
          />
          <Radio.Group
            label={words.avatar}
            size="md"
            value={draft.avatar}
            onChange={(avatar) => change({ avatar: avatar as Player['avatar'] })}
          >
            <SimpleGrid cols={6} spacing="xs">
              {AVATARS.map((avatar) => (
                <Radio.Card key={avatar} value={avatar} className="tile" p={4}>
                  <Picture name={avatar} size={40} label={words.avatars[avatar]} />
                </Radio.Card>
              ))}
            </SimpleGrid>
          </Radio.Group>
          <NativeSelect
            size="md"
            label={text.app.chooseLanguage}
            data={Object.entries(languages).map(([value, { name }]) => ({ value, label: name }))}
            value={draft.language ?? text.app.language}
            onChange={({ target }) => change({ language: target.value as Language })}
          />
          {!child && <GroupSelect groups={groups} value={draft.groupId} onChoose={(groupId) => change({ groupId })} />}
          <details className="fold" open={Boolean(child)}>
            <summary>{words.more}</summary>
            <Stack mt="xs">
              <Input.Wrapper
                label={`${words.pace}: ${words.ms(draft.paceMs)}`}
                description={words.paceAbout}
                size="md"
                mb="md"
              >
                <Slider
                  mt="xs"
                  mx="xs"
                  thumbLabel={words.pace}
                  min={PACE_MS.fastest}
                  max={PACE_MS.slowest}
                  step={PACE_MS.step}
                  marks={PACES}
                  label={null}
                  value={draft.paceMs}
                  onChange={(paceMs) => change({ paceMs })}
                />
              </Input.Wrapper>
              <Input.Wrapper label={`${words.volume}: ${words.percent(draft.volume)}`} size="md">
                <Slider
                  mx="xs"
                  thumbLabel={words.volume}
                  min={0}
                  max={1}
                  step={0.1}
                  label={null}
                  value={draft.volume}
                  onChange={(volume) => change({ volume })}
                />
              </Input.Wrapper>
              <Group>
                <Switch
                  size="md"
                  label={words.colourBlind}
                  checked={draft.colourBlind}
                  onChange={(event) => change({ colourBlind: event.currentTarget.checked })}
                />
                <Switch
                  size="md"
                  label={words.reducedMotion}
                  checked={draft.reducedMotion}
                  onChange={(event) => change({ reducedMotion: event.currentTarget.checked })}
                />
              </Group>
              <Switch
                size="md"
                label={words.answersOnly}
                description={words.answersOnlyAbout}
                checked={!!draft.answersOnly}
                onChange={(event) => change({ answersOnly: event.currentTarget.checked })}
              />
            </Stack>
          </details>
          <Problem message={problem} />
          <Group justify="end" pos="sticky" bottom={0} bg="white" py="xs" style={{ zIndex: 5 }}>
            {children}
            <Button variant="default" size="md" onClick={onClose}>
              {text.app.cancel}
            </Button>
            <Button type="submit" size="md">
              {words.save}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
