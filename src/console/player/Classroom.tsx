import { useElementSize, useInterval, useWindowEvent } from '@mantine/hooks';
import { type CSSProperties, type ReactNode, useMemo, useSyncExternalStore } from 'react';
import type { LiveSession } from '../../runtime/running-session';
import type { StageSession } from '../../runtime/stage-session';
import { projectorRect } from '../../scene/render/composition';
import { Stage } from '../../scene/Stage';
import type { StageOptions } from '../../scene/stage-loop';
import { EnterVr } from '../../scene/xr/EnterVr';
import { text } from '../../text';
import { Waiting } from '../../ui/Waiting';
import { Choices } from './Choices';
import { Hud } from './Hud';
import { ReplayPanel, SimulatorPanel } from './Panels';
import { PauseCard } from './PauseCard';
import { SoundBadge } from './SoundBadge';
import { createStageStore } from './stage-store';
import { useHeadTracking } from './use-head-tracking';
import { useMeasuredAngles } from './use-measured-angles';

/** The page has no frames to tell it of a change while the tab is hidden or the graphics are lost. */
const REFRESH_MS = 250;

/** An adult's dialog lies over a game that is already paused, and needs its keys. */
const inDialog = ({ target }: KeyboardEvent): boolean => target instanceof Element && !!target.closest('[role=dialog]');

interface ClassroomProps {
  session: StageSession;
  /** Absent in a paired headset, whose station is on another computer. */
  station?: LiveSession;
  /** The adult's way to end the session. A paired headset has none: that is done at the station. */
  finish?: ReactNode;
}

/** The stage, with the captions, buttons and panels that lie over it. */
export function Classroom({ session, station, finish }: ClassroomProps): ReactNode {
  const { runner, header } = session;
  const { monitor = null, child, replay } = station ?? {};
  const tracking = useHeadTracking(runner, session.origin);
  const store = useMemo(() => createStageStore(runner.state, monitor), [runner, monitor]);
  const shown = useSyncExternalStore(store.subscribe, store.snapshot);
  const { ref, width, height } = useElementSize();
  const options = useMemo(
    (): StageOptions => ({
      runner,
      origin: session.origin,
      header,
      head: tracking.head,
      choose: session.choose,
      afterFrame() {
        session.afterFrame();
        store.refresh();
      },
    }),
    [session, runner, header, store, tracking.head],
  );

  useInterval(store.refresh, REFRESH_MS, { autoInvoke: true });
  useMeasuredAngles(runner, projectorRect(width || 1, height || 1).width);
  // These keys only ever stop the flashing: pressing them again in a fright must not start it.
  useWindowEvent('keydown', (event) => {
    if ((event.key !== ' ' && event.key !== 'Escape') || inDialog(event)) return;
    event.preventDefault();
    runner.pause('asked');
  });
  useWindowEvent('keyup', (event) => event.key === ' ' && !inDialog(event) && event.preventDefault());
  useWindowEvent('beforeunload', (event) => event.preventDefault());

  if (shown.finished) return <Waiting message={text.app.play.closing} />;
  const screen = projectorRect(width || 1, height || 1);
  const place = {
    '--screen-x': `${screen.x}px`,
    '--screen-y': `${screen.y}px`,
    '--screen-width': `${screen.width}px`,
    '--screen-height': `${screen.height}px`,
  };

  return (
    <main className="classroom" lang={text.teacher.language} aria-label={text.app.play.classroom}>
      <div className="stage" ref={ref} style={place as CSSProperties}>
        <Stage options={options} />
        <div className="screen">
          {shown.prompt && (
            <Choices choices={shown.prompt.choices} onChoose={session.choose} onConsider={session.consider} />
          )}
          {shown.paused && <PauseCard reason={shown.paused} runner={runner} finish={finish} />}
        </div>
        <p className="caption" aria-live="polite">
          {shown.line && <span>{shown.line}</span>}
        </p>
        <Hud shown={shown} header={header} monitor={monitor} onPause={() => runner.pause('asked')}>
          {tracking.badge}
          <SoundBadge state={runner.state} />
          <EnterVr />
        </Hud>
        {child && monitor && <SimulatorPanel child={child} monitor={monitor} runner={runner} />}
      </div>
      {replay && monitor && <ReplayPanel replay={replay} monitor={monitor} runner={runner} />}
    </main>
  );
}
