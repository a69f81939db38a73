import type { Epoch } from '../src/bci/epoch';
import type { Model } from '../src/bci/model';
import { mean, range } from '../src/common/numbers';
import { play } from '../src/eeg/simulator/play';
import { programmeSchema } from '../src/session/programme';
import { eventsOf, type SessionEvent } from '../src/session/protocol';
import type { SessionRecord } from '../src/session/record';
import { GameModel } from '../src/session/station/calibrated/game-model';
import { createJudge } from '../src/session/station/calibrated/judge';
import { createDecoding } from '../src/session/station/decoding';
import { feedRecord } from '../src/session/station/feed-record';
import { rounds, sit } from '../tests/support/sitting';
import { stimuliOf, trialsOf } from './support/decoding';
import { details, type Figure } from './support/figure';
import { adultsAtAGamesPace, recordingOf } from './support/people';
import { worstTenth } from './support/worst-tenth';

const CHILDREN = 6;
const PUPILS = range(20).map((index) => 80_001 + index);
const RETURNS = 100;
const DRIFTS = [
  { name: 'No drift', drift: { latencyMs: 0, gain: 0 }, leastGain: -2 },
  { name: '100 ms later, 20% smaller', drift: { latencyMs: 100, gain: -0.2 }, leastGain: 5 },
  { name: '80 ms earlier, 20% larger', drift: { latencyMs: -80, gain: 0.2 }, leastGain: 5 },
];
const programme = programmeSchema.parse({
  version: 1,
  name: 'Follow',
  practice: false,
  blocks: [{ game: 'anispell', rounds: 20 }],
});

type Verdict = { blocks: number; rewarded: boolean };

/** The share of play that was rewarded, in percent. A batch counts by its length, since that can change. */
const rewarded = (verdicts: Verdict[]): number =>
  (100 * mean(verdicts.map((verdict) => Number(verdict.rewarded) / verdict.blocks))) /
  mean(verdicts.map(({ blocks }) => 1 / blocks));

/** A session scored again, with or without its updates. Batches are held at five, since longer ones pass more easily. */
function rescored({ header, events, signal }: SessionRecord, follows: boolean): Verdict[] {
  const verdicts: Verdict[] = [];
  const decoding = createDecoding({ programme, source: header.source, trains: false }, (message) => {
    if (message.type === 'verdict') verdicts.push(message);
  });
  const changed = events.flatMap((event): SessionEvent[] => {
    if (event.type !== 'calibration' || !event.model?.reward) return [event];
    const model = { ...event.model, reward: { ...event.model.reward, repetitions: 5 } };
    return follows || event.origin !== 'updated' ? [{ ...event, model }] : [];
  });
  feedRecord({ events: changed, signal }, decoding);
  return verdicts;
}

function compare(name: string, frozen: Verdict[], following: Verdict[], least?: number): Figure[] {
  return [
    { name: `${name}: frozen`, value: rewarded(frozen), unit: '%' },
    { name: `${name}: updating`, value: rewarded(following), unit: '%' },
    { name: `${name}: gain`, value: rewarded(following) - rewarded(frozen), unit: 'points', least },
  ];
}

function simulated(): Figure[] {
  const sessions = (options: object) =>
    range(CHILDREN).map((seed) => play(programme, { seed, rate: 125, refreshHz: 30, ...options }));
  const away = rewarded(sessions({ attention: 0 }).flatMap(({ events }) => eventsOf(events, 'verdict')));
  return [
    ...DRIFTS.flatMap(({ name, drift, leastGain }) => {
      const played = sessions({ drift });
      const [frozen, following] = [false, true].map((follows) => played.flatMap((one) => rescored(one, follows)));
      return compare(name, frozen, following, leastGain);
    }),
    { name: 'Rewarded when looking away', value: away, unit: '%', most: 6 },
  ];
}

/** A pupil for whom no model passes its test is never rewarded, and counts as that. */
function pupils(): Figure[] {
  const share = (verdicts: Verdict[]): number => (verdicts.length > 0 ? rewarded(verdicts) : 0);
  const played = PUPILS.map((seed) =>
    play(programme, { seed, rate: 125, refreshHz: 30, population: true, drift: DRIFTS[1].drift }),
  );
  const [frozen, following] = [false, true].map((follows) => played.map((one) => share(rescored(one, follows))));
  const gains = following.map((value, index) => value - frozen[index]);
  return [
    {
      name: `Rewarded with updates, mean of ${PUPILS.length} pupils whose wave gets later and smaller`,
      value: mean(following),
      unit: '%',
    },
    { name: 'Their gain from updating', value: mean(gains), unit: 'points', least: DRIFTS[1].leastGain },
    { name: 'The gain of their worst tenth', value: worstTenth(gains, 'lowest'), unit: 'points' },
  ];
}

function returning(): Figure[] {
  const stores = range(CHILDREN).map((seed) => sit(rounds(6), { seed }).stored);
  const passed = (away: boolean) =>
    100 *
    mean(
      range(RETURNS).map((day) => {
        const seed = day % CHILDREN;
        const { events } = sit(rounds(2, { away }), { seed, day: `day ${day}`, kept: stores[seed] });
        return Number(eventsOf(events, 'calibration').some(({ origin }) => origin === 'kept'));
      }),
    );
  return [
    { name: 'A returning child’s check passed, attending', value: passed(false), unit: '%', least: 90 },
    { name: 'The same, looking away', value: passed(true), unit: '%', most: 2 },
  ];
}

function verdictsOn(epochs: Epoch[], model: Model): Verdict[] {
  const verdicts: Verdict[] = [];
  const stimuli = stimuliOf(epochs).length;
  const judge = createJudge({ trial: 0, role: 'scored', flashes: epochs.length, stimuli }, model, (message) => {
    if (message.type === 'verdict') verdicts.push(message);
  });
  for (const count of range(epochs.length)) judge(epochs.slice(0, count + 1));
  return verdicts;
}

function real(): Figure[] {
  const frozen: Verdict[] = [];
  const following: Verdict[] = [];
  let updates = 0;
  for (const person of adultsAtAGamesPace()) {
    const trialsIn = (part: 'calibration' | 'play') => trialsOf(recordingOf(person, part), 'pz-svm', ['Pz']);
    const game = new GameModel(programme, ['Pz'], null);
    for (const trial of trialsIn('calibration')) game.addRound(trial);
    const first = game.afterRound({ least: 1, most: 1 }, []);
    if (first?.outcome !== 'ready' || !first.model) continue;
    game.note(first);
    let { model } = first;
    for (const trial of trialsIn('play')) {
      frozen.push(...verdictsOn(trial, first.model));
      following.push(...verdictsOn(trial, model));
      const updated = game.addScored(trial, model) ? game.update([])?.model : null;
      updates += Number(!!updated);
      model = updated ?? model;
    }
  }
  return [
    ...details({ name: 'Real batches', value: frozen.length }, { name: 'Real updates', value: updates, least: 1 }),
    ...compare('Real recordings', frozen, following, -2),
  ];
}

export const measure = async (): Promise<Figure[]> => [...simulated(), ...pupils(), ...returning(), ...real()];
