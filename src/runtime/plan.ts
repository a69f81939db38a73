import type { ReplayPlan } from '../eeg/replay/plan';
import type { StoredSession } from '../session/child/stored-session';
import { type Player, playerSchema } from '../session/player';
import type { Programme } from '../session/programme';
import { builtInProgramme } from '../session/programmes';
import type { EegSource } from '../session/source';
import { type Language, text } from '../text';
import type { RemoteStage } from './pairing/remote-stage';

/** All that the adult chose before pressing Start. */
export interface SessionPlan {
  childId: string;
  /** For a child, the session takes this from their records afresh. */
  player: Player;
  programme: Programme;
  /** The child's. Absent means the adult's. */
  language?: Language;
  /** A paired headset. Absent where the child plays in this page. */
  remote?: RemoteStage;
  /** A session to go on with. Its own programme then holds. */
  continues?: StoredSession;
  eeg:
    | null
    | { kind: 'amplifier'; source: EegSource }
    /** `answers`: the simulated child also answers the questions, until a visitor does. */
    | { kind: 'simulator'; answers: boolean }
    | { kind: 'replay'; plan: ReplayPlan; speed: number };
}

/** Enough to show a visitor some of the things that a child can win. */
const DEMO_KEEPSAKES = 5;

export const demoPlan = (): SessionPlan => ({
  childId: '',
  player: playerSchema.parse({
    nickname: text.app.simulatedName,
    avatar: 'fox',
    progress: { keepsakes: DEMO_KEEPSAKES },
  }),
  programme: builtInProgramme('demo'),
  eeg: { kind: 'simulator', answers: true },
});

export const replayPlan = (plan: ReplayPlan, speed: number): SessionPlan => ({
  childId: '',
  player: playerSchema.parse({ nickname: text.app.replayName, avatar: 'owl', volume: 0 }),
  programme: plan.programme,
  eeg: { kind: 'replay', plan, speed },
});
