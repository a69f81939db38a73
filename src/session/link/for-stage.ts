import type { SessionEvent } from '../protocol';

/** What the stage acts on, or needs in order to go on with a session. Nothing else leaves the station. */
const NEEDED: SessionEvent['type'][] = [
  'trial-start',
  'answer',
  'round-end',
  'rested',
  'practised',
  'habitat',
  'choice',
  'wake',
  'present',
  'trick',
  'acts-done',
  'stays',
  'calibrate',
  'verdict',
  'spark',
  'meter',
  'selection',
  'calibration',
  'judged',
  'fault',
  'hold',
  'stop',
  'distract',
  'closed',
];

/** The event as a headset may see it, if at all: with no model, no note, and no more of the EEG than the ring shows. */
export function forStage<Event extends SessionEvent>(event: Event): Event[] {
  if (!NEEDED.includes(event.type)) return [];
  if (event.type === 'verdict') return [{ ...event, evidence: event.evidence === null ? null : 0 }];
  if (event.type === 'meter') return [{ ...event, poor: [] }];
  if (event.type === 'selection') return [{ ...event, probability: 0 }];
  if (event.type !== 'calibration') return [event];
  const { type, time, game, display, origin, outcome, trials } = event;
  return [{ type, time, game, display, origin, outcome, trials, model: null, problem: null } as Event];
}
