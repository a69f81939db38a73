import type { TrialContext } from '../../games/game';
import type { Trial } from '../../games/round';
import { kindOf } from '../kind';
import type { Role } from '../protocol';
import { eventsOf } from '../protocol';
import type { Header } from '../record';
import type { StageControl } from '../stage/stage-control';

type Selecting = Pick<Trial, 'selection'>;

/** What the station has said so far of a game's decoder, on the display in use. */
export function decoderFor(game: string, stage: StageControl, { source, programme }: Header): TrialContext['decoder'] {
  if (!source) return 'none';
  const { outcome } =
    eventsOf(stage.history, 'calibration').findLast(
      (one) => one.game === game && one.display === stage.state.display,
    ) ?? {};
  if (outcome === 'ready') return 'ready';
  return outcome === 'failed' || kindOf(programme).learning.fits === 'in-rehearsal' ? 'failed' : 'learning';
}

export function roleIn(game: string, stage: StageControl, header: Header): Role {
  const decoder = decoderFor(game, stage, header);
  if (decoder === 'learning') return kindOf(header.programme).learning.roleUntilReady;
  return decoder === 'ready' ? 'scored' : 'answers';
}

/** Where the EEG picks an option, that pick is the feedback. */
export const earnsSparks = ({ source, programme }: Header, { selection }: Selecting, role: Role): boolean =>
  source !== null && kindOf(programme).learning.sparks && !selection && role !== 'trick';

export const showsRing = (header: Header, trial: Selecting, role: Role): boolean =>
  !header.programme.hideRing && !trial.selection && (role === 'scored' || earnsSparks(header, trial, role));
