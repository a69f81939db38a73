import { Badge, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { useLocation } from 'wouter';
import { assignedId, isResearch, programmeById } from '../../../records/programmes';
import { sessionToGoOn } from '../../../records/register';
import type { Place } from '../../../records/settings';
import type { Child } from '../../../session/child/child';
import type { StoredSession } from '../../../session/child/stored-session';
import { kindOf } from '../../../session/kind';
import type { StoredProgramme } from '../../../session/programme';
import { isLive } from '../../../session/source';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { addressOf, type Go } from '../../screens';
import { labelOf } from '../../shared/children/ProgrammeSelect';
import { GuardedButton } from '../../shared/pin/Guard';
import { Warning } from '../../shared/records/Warnings';
import { Fitting } from './Fitting';
import { type Choices, continuedSession, type EegChoice, newSession, sourceOf } from './launch';
import { StartChoices } from './StartChoices';

const START = { size: 'xl', miw: 220, color: 'green.9' };

interface StartFormProps {
  child: Child;
  stored: StoredProgramme[];
  usualPlace: Place;
  /** The child's, newest first. */
  sessions: StoredSession[];
  /** Offers the check-up in place of the child's own programme. */
  checkUp?: boolean;
  go: Go;
}

export function StartForm({ child, stored, usualPlace, sessions, checkUp, go }: StartFormProps): ReactNode {
  const words = text.app.start;
  const [, navigate] = useLocation();
  const [changed, change] = useState<Choices>();
  const [changing, setChanging] = useState(false);
  const { problem, attempt } = useAttempt();
  const id = checkUp ? 'check-up' : assignedId(child, stored);
  const assigned = useMemo(() => ({ id, programme: programmeById(id, stored) }), [id, stored]);
  const choices = changed ?? {
    programme: assigned,
    source: child.answersOnly ? 'none' : 'amplifier',
    place: usualPlace,
  };
  const { place } = choices;
  const { programme } = choices.programme;
  const { trains } = kindOf(programme);
  const source = !trains && choices.source === 'amplifier' ? 'none' : choices.source;
  const title = useMemo(() => labelOf(choices.programme), [choices.programme]);
  const latest = sessionToGoOn(child, sessions, new Date());
  const open = checkUp && latest && kindOf(latest.header.programme).trains ? undefined : latest;
  const pairs = place === 'paired';

  function goOn(session: StoredSession, ready: EegChoice | null): ReactNode {
    const before = sourceOf(session);
    const signal = before === 'amplifier' ? typeof ready === 'object' && ready : before;
    const name = text.programmes.named(session.header.programme.name);
    return (
      <Warning message={words[session.closed ? 'stoppedEarly' : 'unfinished'](name, session.rounds)}>
        {before !== 'amplifier' && (
          <Badge color="grape.8" tt="none">
            {words.sources[before].name}
          </Badge>
        )}
        <Button
          disabled={!signal}
          onClick={() => signal && attempt(() => go({ plan: continuedSession(child, session, signal), pairs }))}
        >
          {words.goOn}
        </Button>
      </Warning>
    );
  }

  function start(ready: EegChoice | null): void {
    if (ready) attempt(() => go({ plan: newSession(child, programme, ready), pairs }));
  }

  /** `ready` is null until the amplifier gives a signal that will do. */
  const startBar = (ready: EegChoice | null, obstacle?: string | null): ReactNode => (
    <>
      {open && goOn(open, ready)}
      <Paper p="sm" pl="md" withBorder>
        <Group justify="space-between">
          <Stack gap={2} flex="1 1 240px">
            <Group gap="xs">
              <Text fw={700}>{title}</Text>
              {isResearch(choices.programme.id) && (
                <Badge color="red.9" tt="none">
                  {text.programmes.research}
                </Badge>
              )}
              {choices.programme.id !== id && (
                <Badge color="red.9" tt="none">
                  {words.notAssigned}
                </Badge>
              )}
              {source !== 'amplifier' && (
                <Badge color="grape.8" tt="none">
                  {source === 'none' ? words.sources.none.name : text.app.play.simulated}
                </Badge>
              )}
              {place !== 'screen' && <Badge tt="none">{words.places[place]}</Badge>}
              <GuardedButton size="compact-sm" onOpen={() => setChanging(true)}>
                {words.change}
              </GuardedButton>
            </Group>
            <Text role="status" size="sm">
              {trains ? obstacle : text.checkUp.offer.how}
            </Text>
          </Stack>
          {open && !open.closed ? (
            <GuardedButton {...START} variant="outline" disabled={!ready} onOpen={() => start(ready)}>
              {words.startAfresh}
            </GuardedButton>
          ) : (
            <Button {...START} disabled={!ready} onClick={() => start(ready)}>
              {words.start}
            </Button>
          )}
        </Group>
      </Paper>
      <Problem message={problem} />
    </>
  );

  return (
    <>
      {source === 'amplifier' ? (
        <Fitting
          nickname={child.nickname}
          firstTime={!sessions.some(({ header: { source } }) => source && isLive(source))}
          headset={place !== 'screen'}
          startBar={startBar}
          onSetUp={() => navigate(addressOf.setUp(child.id))}
          onWithoutEeg={() => change({ ...choices, source: 'none' })}
        />
      ) : (
        startBar(source)
      )}
      {changing && (
        <StartChoices
          choices={choices}
          stored={stored}
          onClose={() => setChanging(false)}
          onChoose={(chosen) => {
            change(chosen);
            setChanging(false);
          }}
        />
      )}
    </>
  );
}
