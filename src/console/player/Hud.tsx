import type { ReactNode } from 'react';
import { describeStanding } from '../../analysis/describe/describe-report';
import { standingOf } from '../../analysis/report/report';
import type { Monitor } from '../../runtime/monitor';
import { kindOf } from '../../session/kind';
import type { Header } from '../../session/record';
import { text } from '../../text';
import { Picture } from '../../ui/Picture';
import type { StageSnapshot } from './stage-store';

/** For the adult: whether attention is earning points, and why not. */
function DecoderNote({ monitor: { trial, calibration }, poor }: { monitor: Monitor; poor: string[] }): ReactNode {
  if (poor.length > 0)
    return (
      <span className="pill note" role="status">
        {text.app.play.poorSignal(poor)}
      </span>
    );
  if (calibration?.outcome === 'failed' && calibration.game === trial?.game) {
    return (
      <details className="pill note">
        <summary>{text.app.play.answersOnly}</summary>
        {describeStanding({ standing: standingOf(calibration), model: calibration.model })}
      </details>
    );
  }
  const learning =
    trial?.role === 'calibration' && !(calibration?.game === trial.game && calibration.outcome === 'ready');
  return learning && <span className="pill note">{text.app.play.calibrating}</span>;
}

interface HudProps {
  shown: StageSnapshot;
  header: Header;
  monitor: Monitor | null;
  onPause(): void;
  /** More for the top right corner. */
  children: ReactNode;
}

export const Hud = ({
  shown: { points, stars, round, poor },
  header: { player, source, programme },
  monitor,
  onPause,
  children,
}: HudProps): ReactNode => (
  <>
    <div className="corner corner-left">
      {kindOf(programme).showsScore && (
        <div className="pill score">
          <Picture name={player.avatar} size={34} />
          <output aria-label={text.app.play.points} aria-live="off">
            {points}
          </output>
          {round && (
            <>
              <Picture name="star" size={26} />
              <output aria-label={text.app.play.stars} aria-live="off">
                {stars}
              </output>
            </>
          )}
        </div>
      )}
      {source?.simulated && <span className="pill simulated">{text.app.play.simulated}</span>}
      {source?.kind === 'replay' && <span className="pill note">{text.app.play.replayed}</span>}
    </div>
    <div className="corner corner-right">
      {children}
      <button type="button" className="pill pause" onClick={onPause}>
        {text.app.play.pause} <kbd>{text.app.play.pauseKey}</kbd>
      </button>
    </div>
    <div className="corner corner-bottom">
      {monitor && <DecoderNote monitor={monitor} poor={poor} />}
      {round && (
        <label className="pill note">
          {text.app.play.round(round.number, round.of)}
          <progress value={round.number} max={round.of} />
        </label>
      )}
    </div>
  </>
);
