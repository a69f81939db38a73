import { attendingBy, totalAnswers } from './answers';
import { hadPoorContact, reviewSignal, type SessionEvidence } from './review';

/**
 * Whether "rounds watched" is a fair figure for these sessions of one child, oldest first. Without a clear wave it is
 * low however well they watch, so it is then given only where the answers also show that they did not, or where a
 * faint wave is all that there is to go by.
 */
export function canShowWatching(sessions: SessionEvidence[]): boolean {
  const { verdict, wave } = reviewSignal(sessions);
  if (wave.showsInRounds) return true;
  const answers = totalAnswers(sessions);
  if (answers.asked === 0) return wave.separation !== null;
  return verdict !== 'no-wave' && attendingBy(answers) === 'inattentive';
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
