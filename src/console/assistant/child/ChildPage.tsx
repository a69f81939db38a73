import { Button } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { Redirect, useLocation } from 'wouter';
import { changeChildren } from '../../../records/children';
import { storedProgrammes } from '../../../records/programmes';
import { registerOf } from '../../../records/register';
import { sessionsOf } from '../../../records/sessions';
import { database } from '../../../runtime/database';
import { progressOf } from '../../../session/child/child';
import { text } from '../../../text';
import { Page } from '../../../ui/Page';
import { Picture } from '../../../ui/Picture';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { Animals } from '../../player/Animals';
import { Treasures } from '../../player/Treasures';
import { addressOf, type Go } from '../../screens';
import { ChildForm } from '../../shared/children/ChildForm';
import { GuardedButton } from '../../shared/pin/Guard';
import { usePlayingId } from '../../shared/records/use-register';
import { useSetting } from '../../shared/records/use-setting';
import { Warning } from '../../shared/records/Warnings';
import { GuideButton } from '../GuideButton';
import { NoteBefore } from '../records/NoteBefore';
import { Notice } from './Notice';
import { SignalSteps } from './SignalSteps';
import { StartForm } from './StartForm';

/** All that stands between picking a child and their game: the pictures, the lights and Start. */
export function ChildPage({ childId, go, checkUp }: { childId: string; go: Go; checkUp?: boolean }): ReactNode {
  const words = text.app.child;
  const [, navigate] = useLocation();
  const child = useLiveQuery(async () => (await database.children.get(childId)) ?? null, [childId]);
  const stored = useLiveQuery(() => storedProgrammes(database));
  const sessions = useLiveQuery(() => sessionsOf(database, childId), [childId]);
  const place = useSetting('place');
  const playingId = usePlayingId();
  const [editing, setEditing] = useState(false);
  const { problem, attempt } = useAttempt();
  if (child === null) return <Redirect to={addressOf.home} replace />;
  if (!child || !stored || !sessions || place === undefined || playingId === undefined) return null;
  const confirmNotice = () => changeChildren(database, [childId], { noticeConfirmedAt: new Date().toISOString() });

  const [{ checkUp: due }] = registerOf([child], sessions, playingId, new Date());

  const progress = progressOf(child, sessions);

  function body(): ReactNode {
    if (!child?.noticeConfirmedAt) return <Notice onConfirm={() => attempt(confirmNotice)} />;
    if (playingId === childId) return <Warning message={text.app.start.playingElsewhere(child.nickname)} />;
    // The other tab has the amplifier, which must be left alone.
    if (playingId !== null) return <Warning message={text.app.play.otherTab} />;
    return (
      <StartForm
        child={child}
        stored={stored ?? []}
        usualPlace={place ?? 'screen'}
        sessions={sessions ?? []}
        checkUp={checkUp}
        go={go}
      />
    );
  }

  return (
    <Page
      title={child.nickname}
      picture={child.avatar}
      onBack={() => navigate(addressOf.home)}
      actions={
        <>
          {!checkUp && child.noticeConfirmedAt && due && (
            <Button
              variant="light"
              leftSection={<Picture name="fish" size={20} />}
              onClick={() => navigate(addressOf.checkUp(childId))}
            >
              {text.checkUp.offer.dueToday}
            </Button>
          )}
          <NoteBefore child={child} />
          <GuardedButton onOpen={() => setEditing(true)}>{words.editTitle}</GuardedButton>
          <Button variant="default" onClick={() => navigate(addressOf.clinic('children', childId))}>
            {words.reports}
          </Button>
          <GuideButton guide="session" />
        </>
      }
    >
      {body()}
      <Problem message={problem} />
      <SignalSteps childId={childId} />
      {progress.stars > 0 && <Treasures progress={progress} />}
      <Animals looks={progress.course?.album ?? []} size={40} words={text} />
      {editing && <ChildForm child={child} onClose={() => setEditing(false)} onSaved={() => setEditing(false)} />}
    </Page>
  );
}
