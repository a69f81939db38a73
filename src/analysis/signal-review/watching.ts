import { attendingBy, totalAnswers } from './answers';
import { hadPoorContact, reviewSignal, type SessionEvidence, signalsOf } from './review';
import { waveIn } from './wave';

/**
 * Whether "rounds watched" is a fair figure for these sessions of one child, oldest first. Without a clear wave it is
 * low however well they watch, so it is then given only where the answers also show that they did not, or where a
 * faint wave is all that there is to go by.
 */
export function canShowWatching(sessions: SessionEvidence[]): boolean {
  const { verdict } = reviewSignal(sessions);
  const answers = totalAnswers(sessions);
  if (verdict === 'clear') return true;
  if (verdict === 'no-wave' || (verdict === 'faint' && answers.asked > 0)) return false;
  const { strength } = waveIn(signalsOf(sessions).filter((signal) => !hadPoorContact(signal)));
  return strength === 'clear' || (answers.asked > 0 ? attendingBy(answers) === 'inattentive' : strength === 'faint');
}

/** The same sessions, with no round marked watched or unwatched where that would speak of the signal and not the child. */
export function withFairWatching<Session extends SessionEvidence & { rounds: { watched: boolean | null }[] }>(
  sessions: Session[],
): Session[] {
  const isFair = canShowWatching(sessions);
  return sessions.map((session) =>
    isFair && !(session.signal && hadPoorContact(session.signal))
      ? session
      : { ...session, rounds: session.rounds.map((round) => ({ ...round, watched: null })) },
  );
}
