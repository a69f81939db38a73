import type { TrialContext } from '../../games/game';
import type { Trial } from '../../games/round';
import { givesSparks } from '../programme';
import type { Display, EventOf, Role } from '../protocol';
import type { Header } from '../record';
import type { StageControl } from '../stage/stage-control';

type Selecting = Pick<Trial, 'selection'>;

function standing(
  game: string,
  display: Display,
  { history }: StageControl,
): EventOf<'calibration'>['outcome'] | undefined {
  return history.findLast(
    (event): event is EventOf<'calibration'> =>
      event.type === 'calibration' && event.game === game && event.display === display,
  )?.outcome;
}

/** What the station has said so far of a game's decoder, on the display in use. */
export function decoderFor(game: string, stage: StageControl, { source, programme }: Header): TrialContext['decoder'] {
  if (!source) return 'none';
  const outcome = standing(game, stage.state.display, stage);
  if (outcome === 'ready') return 'ready';
  return outcome === 'failed' || programme.calibration.when === 'beforehand' ? 'failed' : 'learning';
}

export function roleIn(game: string, stage: StageControl, header: Header): Role {
  const decoder = decoderFor(game, stage, header);
  if (decoder === 'ready' || (decoder === 'learning' && givesSparks(header.programme))) return 'scored';
  return decoder === 'learning' && header.programme.calibration.when !== 'afterwards' ? 'calibration' : 'answers';
}

/** Where the EEG picks an option, that pick is the feedback. */
export const earnsSparks = ({ source, programme }: Header, { selection }: Selecting, role: Role): boolean =>
  source !== null && givesSparks(programme) && !selection && role !== 'trick';

export const showsRing = (header: Header, trial: Selecting, role: Role): boolean =>
  !header.programme.hideRing && !trial.selection && (role === 'scored' || earnsSparks(header, trial, role));
