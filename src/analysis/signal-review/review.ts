import { sum } from '../../common/numbers';
import type { AnswerCounts } from '../measures/answering';
import type { SignalEvidence } from '../measures/signal-evidence';
import { attendingBy, totalAnswers } from './answers';
import { type WaveFinding, waveIn } from './wave';

/** How many of the latest sessions each part rests on. Contact is put right from one day to the next. */
export const LATEST = { wave: 5, answers: 5, contact: 3 };
/** About two sessions' worth, so that one bad day settles nothing. */
const FEWEST = { rounds: 24, answers: 24 };
const POOR_CONTACT_SHARE = 0.5;
/** A large wave stays clear in a child who notices a quarter of the targets, but hardly any reaches this many SDs. */
const STEADY_SEPARATION = 1;

export type SignalVerdict = 'clear' | 'faint' | 'poor-contact' | 'no-wave' | 'not-attending' | 'too-early';
export type NextStep = 'refit' | 'slow-pace' | 'add-electrodes' | 'play-for-answers' | 'talk';

const STEPS: Record<SignalVerdict, NextStep[]> = {
  clear: [],
  faint: ['slow-pace', 'add-electrodes'],
  'poor-contact': ['refit'],
  'no-wave': ['play-for-answers', 'add-electrodes'],
  'not-attending': ['talk'],
  'too-early': [],
};

/** The others change the programme or the equipment, and are the clinician's. */
export const ASSISTANT_STEPS = ['refit', 'talk'] as const satisfies NextStep[];
export type AssistantStep = (typeof ASSISTANT_STEPS)[number];

/** What the review needs of a session. A digest is one. */
export interface SessionEvidence {
  /** Null without EEG, or without flashes. */
  signal: SignalEvidence | null;
  answers: AnswerCounts;
}

export interface SignalReview {
  verdict: SignalVerdict;
  steps: NextStep[];
  wave: WaveFinding;
  answers: AnswerCounts;
  /** Of the latest flashes. Null for a child who has never worn the electrode. */
  spoiltPercent: number | null;
}

/** A clear wave shows good contact, however large the EEG. */
export const hadPoorContact = (signal: SignalEvidence): boolean =>
  signal.spoilt > POOR_CONTACT_SHARE * signal.flashes && waveIn([signal]).strength !== 'clear';

export const signalsOf = (sessions: SessionEvidence[]): SignalEvidence[] =>
  sessions.flatMap(({ signal }) => signal ?? []);

/** Takes one child's sessions, oldest first. Only the answers can say that a child does not attend. */
export function reviewSignal(sessions: SessionEvidence[]): SignalReview {
  const signals = signalsOf(sessions);
  const wave = waveIn(signals.filter((signal) => !hadPoorContact(signal)).slice(-LATEST.wave));
  const answers = totalAnswers(sessions.filter((session) => session.answers.asked > 0).slice(-LATEST.answers));
  const attending = answers.asked >= FEWEST.answers ? attendingBy(answers) : 'unknown';
  const latest = signals.slice(-LATEST.contact);
  const poorDays = latest.map(hadPoorContact);
  const needsRefit = poorDays.at(-1) === true && poorDays.filter(Boolean).length >= poorDays.length / 2;

  function verdictOf(): SignalVerdict {
    if (attending === 'inattentive' && (wave.separation ?? 0) < STEADY_SEPARATION) return 'not-attending';
    if (needsRefit) return 'poor-contact';
    if (wave.strength === 'clear') return 'clear';
    if (wave.rounds < FEWEST.rounds) return 'too-early';
    if (wave.strength === 'faint') return 'faint';
    return wave.strength === 'none' && attending === 'attentive' ? 'no-wave' : 'too-early';
  }

  const verdict = verdictOf();
  const [spoilt, flashes] = (['spoilt', 'flashes'] as const).map((name) => sum(latest.map((signal) => signal[name])));
  return {
    verdict,
    steps: [...new Set([...STEPS[verdict], ...(needsRefit ? STEPS['poor-contact'] : [])])],
    wave,
    answers,
    spoiltPercent: flashes > 0 ? (100 * spoilt) / flashes : null,
  };
}
