import { InputError } from '../../../common/input-error';
import { whoIsPlaying } from '../../../runtime/session-lock';
import { text } from '../../../text';

/** Changes these children's sessions. A running session would write its child's decoder back over the change. */
export async function correct<Result>(childIds: string[], change: () => Promise<Result>): Promise<Result> {
  const playingId = await whoIsPlaying();
  if (playingId !== null && childIds.includes(playingId)) throw new InputError(text.records.session.playing);
  return change();
}
