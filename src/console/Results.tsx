import { Button, Container, Group, Stack } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { Redirect } from 'wouter';
import { navigate } from 'wouter/use-hash-location';
import { nextAfter, sessionToGoOn } from '../records/register';
import { loadSession } from '../records/sessions';
import { database } from '../runtime/database';
import { ownSessions } from '../session/child/child';
import type { SessionRecord } from '../session/record';
import { catalogueOf, text } from '../text';
import { Page } from '../ui/Page';
import { Picture } from '../ui/Picture';
import { Problem } from '../ui/Problem';
import { Tag } from '../ui/Tag';
import { WellDone } from './player/WellDone';
import { addressOf } from './screens';
import { GuardedPage } from './shared/pin/Guard';
import { useRegister } from './shared/records/use-register';
import { useSessions } from './shared/records/use-sessions';
import { useSetting } from './shared/records/use-setting';

const SessionReport = lazy(async () => ({
  default: (await import('./clinician/reports/SessionReport')).SessionReport,
}));

const SessionCasebook = lazy(async () => ({
  default: (await import('./clinician/records/SessionCasebook')).SessionCasebook,
}));

export interface Ended {
  id: string;
  childId: string;
  record: SessionRecord;
  /** False where the browser could not store all of it. */
  saved: boolean;
}

/** Null where there is no such session, or its child has been erased. */
async function find(id: string, ended?: Ended): Promise<(Ended & { words: typeof text }) | null> {
  let session = ended?.id === id && !ended.saved ? ended : undefined;
  if (!session) {
    const stored = await database.sessions.get(id);
    if (!stored) return null;
    session = { id, childId: stored.childId, record: await loadSession(database, stored), saved: true };
  }
  const child = await database.children.get(session.childId);
  return { ...session, words: await catalogueOf(child?.language) };
}

/** The adult's strip under the child's last screen. It shows nothing of the session. */
function WayOn({ session: { id, childId, record }, guarded }: { session: Ended; guarded: boolean }): ReactNode {
  const words = text.app.ending;
  const register = useRegister();
  const sessions = useSessions();
  const child = register?.find((entry) => entry.child.id === childId)?.child;
  const open = child && sessions && sessionToGoOn(child, ownSessions(child, sessions), new Date());
  const next = childId && register && nextAfter(register, childId);
  return (
    <Group p="sm" gap="xs" justify="end">
      {record.header.source?.simulated && <Tag color="grape.8">{text.app.play.simulated}</Tag>}
      {open?.id === id && (
        <Button variant="subtle" onClick={() => navigate(addressOf.child(childId))}>
          {words.mistake}
        </Button>
      )}
      {guarded && (
        <Button variant="subtle" onClick={() => navigate(addressOf.report(id))}>
          {words.report}
        </Button>
      )}
      <Button size="md" variant={next ? 'default' : 'filled'} onClick={() => navigate(addressOf.home)}>
        {text.results.done}
      </Button>
      {next && (
        <Button
          size="md"
          leftSection={<Picture name={next.avatar} size={30} />}
          onClick={() => navigate(addressOf.child(next.id))}
        >
          {words.next(next.nickname)}
        </Button>
      )}
    </Group>
  );
}

/** The end of a session: the child's last screen, or with `report` the adult's page behind the PIN. */
export function Results({ id, report, ended }: { id: string; report: boolean; ended?: Ended }): ReactNode {
  const [session, setSession] = useState<Awaited<ReturnType<typeof find>>>();
  const pin = useSetting('pin');
  useEffect(() => void find(id, ended).then(setSession, () => setSession(null)), [id, ended]);
  if (session === null) return <Redirect to={addressOf.home} replace />;
  if (!session || pin === undefined) return <div className="hero" style={{ height: '100dvh' }} />;
  const { childId, record, saved, words } = session;
  const back = (): void => navigate(addressOf.ending(id));

  if (report) {
    return (
      <GuardedPage onCancel={back}>
        <div className="clinic">
          <Page title={text.results.forAdults} onBack={back}>
            <SessionReport record={record} />
            <SessionCasebook id={id} />
          </Page>
        </div>
      </GuardedPage>
    );
  }
  // A demo's or a replay's report is what the visitor came for.
  const guarded = Boolean(childId || pin);
  return (
    <Stack component="main" gap={0} mih={guarded ? '100dvh' : undefined}>
      <WellDone record={record} words={words} keeps={Boolean(childId)} />
      <Problem message={saved ? null : text.results.unsaved} />
      <WayOn session={session} guarded={guarded} />
      {!guarded && (
        <Container size="lg" w="100%" pb="lg">
          <Suspense>
            <SessionReport record={record} />
          </Suspense>
        </Container>
      )}
    </Stack>
  );
}
