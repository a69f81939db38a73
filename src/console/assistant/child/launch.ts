import { InputError } from '../../../common/input-error';
import type { Place } from '../../../records/settings';
import { type FittedAmplifier, playFrom } from '../../../runtime/amplifier/connection';
import type { SessionPlan } from '../../../runtime/plan';
import type { Child } from '../../../session/child/child';
import type { StoredSession } from '../../../session/child/stored-session';
import { kindOf } from '../../../session/kind';
import { playerSchema } from '../../../session/player';
import type { Programme, StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';

export type SourceChoice = 'amplifier' | 'none' | 'simulator';

/** What an adult may change for one session. It is never stored, so the next child starts on the amplifier again. */
export interface Choices {
  programme: StoredProgramme;
  source: SourceChoice;
  place: Place;
}

export const sourceOf = ({ header: { source } }: StoredSession): SourceChoice =>
  source ? (source.kind === 'simulator' ? 'simulator' : 'amplifier') : 'none';

export const withoutEog = (station: FittedAmplifier): FittedAmplifier => ({
  ...station,
  settings: { ...station.settings, montage: { ...station.settings.montage, eog: null } },
});

/** A fitted amplifier, or the choice to do without one. */
export type EegChoice = FittedAmplifier | Exclude<SourceChoice, 'amplifier'>;

function eegFor(programme: Programme, signal: EegChoice): SessionPlan['eeg'] {
  if (signal === 'none') return null;
  if (signal === 'simulator') return { kind: 'simulator', answers: false };
  if (kindOf(programme).forVisitors) throw new InputError(text.app.start.needsSimulator);
  return { kind: 'amplifier', source: playFrom(signal) };
}

export const newSession = (child: Child, programme: Programme, signal: EegChoice): SessionPlan => ({
  childId: child.id,
  language: child.language,
  player: playerSchema.parse(child),
  programme,
  eeg: eegFor(programme, signal),
});

export function continuedSession(child: Child, continues: StoredSession, signal: EegChoice): SessionPlan {
  const { programme, source } = continues.header;
  const asBefore = typeof signal === 'object' && source?.eog === null ? withoutEog(signal) : signal;
  return { ...newSession(child, programme, asBefore), continues };
}
