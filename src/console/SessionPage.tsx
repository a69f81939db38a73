import './player/play.css';
import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { SessionPlan } from '../runtime/plan';
import type { LiveSession } from '../runtime/running-session';
import { startSession } from '../runtime/start-session';
import { loadPictures } from '../scene/projector/pictures';
import { canDraw } from '../scene/Stage';
import { catalogueOf, speakToChild, text } from '../text';
import { Page } from '../ui/Page';
import { messageOf, Problem } from '../ui/Problem';
import { Waiting } from '../ui/Waiting';
import { SignalCheck } from './assistant/fitting/SignalCheck';
import { FinishButton } from './assistant/records/FinishButton';
import { LiveView } from './clinician/live/LiveView';
import { Classroom } from './player/Classroom';
import type { Ended } from './Results';
import { addressOf } from './screens';

interface SessionPageProps {
  plan: SessionPlan;
  onEnded(session: Ended): void;
  onBack(): void;
}

/** Runs one session, from loading the classroom to handing over its record. */
export function SessionPage({ plan, onEnded, onBack }: SessionPageProps): ReactNode {
  const [running, setRunning] = useState<LiveSession>();
  const [problem, setProblem] = useState(() => (plan.remote || canDraw() ? null : text.app.play.noWebGl));
  const handOver = useEffectEvent(onEnded);

  useEffect(() => {
    if (problem) return;
    let left = false;
    let session: LiveSession | undefined;
    async function run(): Promise<void> {
      const [words] = await Promise.all([catalogueOf(plan.language), loadPictures()]);
      if (left) return;
      if (!plan.remote) speakToChild(words);
      session = await startSession(plan);
      if (left) return session.controls.stop();
      setRunning(session);
      const ended = await session.ended.finally(() => speakToChild(null));
      if (!left) handOver({ id: session.id, childId: plan.childId, ...ended });
    }
    run().catch((error) => setProblem(messageOf(error)));
    return () => {
      left = true;
      speakToChild(null);
      session?.controls.stop();
    };
  }, [plan, problem]);

  // Leaving would finish the session, which is an adult's act. So Back pauses it, and the address is put back.
  useWindowEvent('popstate', () => {
    if (!running || problem) return;
    history.pushState(null, '', `#${addressOf.play(plan.childId)}`);
    running.controls.pause();
  });

  if (problem) {
    return (
      <Page title={text.app.name} onBack={onBack}>
        <Problem message={problem} />
      </Page>
    );
  }
  if (!running) return <Waiting message={text.app.play.loading} />;
  const finish = plan.childId ? (
    <FinishButton nickname={plan.player.nickname} controls={running.controls} />
  ) : (
    <Button variant="subtle" onClick={running.controls.stop}>
      {text.app.play.finish}
    </Button>
  );
  return (
    <>
      {running.stage ? (
        <Classroom session={running.stage} station={running} finish={finish} />
      ) : (
        <LiveView session={running} />
      )}
      <SignalCheck session={running} />
    </>
  );
}
