import { range } from '../../src/common/numbers';
import { seededRandom, shuffled } from '../../src/common/random';
import { simulatedChild } from '../../src/eeg/simulator/child';
import { simulatedPlayer } from '../../src/eeg/simulator/play';
import { simulatorSource } from '../../src/eeg/simulator/source';
import { kindOf } from '../../src/session/kind';
import { programmeSchema } from '../../src/session/programme';
import { eventsOf } from '../../src/session/protocol';
import { joinChunks, SESSION_VERSION } from '../../src/session/record';
import { createDecoding } from '../../src/session/station/decoding';
import { headStart } from '../../src/session/station/head-start';
import { startStation } from '../../src/session/station/station';

const STIMULI = 8;
const REPETITIONS = 15;
const BETWEEN_ROUNDS_MS = 2000;

/**
 * A simulated child's rounds of ANISPELL at a real station, with a bare stage. Each of `rounds` may set `away`,
 * `display` and `paceMs`. `stored` is what the child's store holds afterwards.
 */
export function sit(rounds, { kept = [], past = undefined, info = {}, programme: changes = {}, ...options }) {
  const child = simulatedChild({ rate: 125, ...options });
  const source = { ...child.info, ...info };
  const blocks = [{ game: 'anispell', rounds: 1 }];
  const programme = programmeSchema.parse({ version: 1, name: 'Test', blocks, ...changes });
  const random = seededRandom(options.seed, options.day ?? '', 'order');
  const store = new Map(kept.map((model) => [model.key, model]));
  const keep = (model) => store.set(model.key, JSON.parse(JSON.stringify(model)));
  const events = [...(past?.events ?? [])];
  const chunks = past ? [past.signal] : [];
  let time = events.at(-1)?.time ?? 0;
  let deliver = () => {};

  const { logged, ...learnt } = headStart(programme, source, kept, past?.events);
  const sparks = kindOf(programme).learning.sparks || undefined;
  const station = startStation({
    clock: { now: () => time },
    recorder: { event: (event) => events.push(event), samples: (chunk) => chunks.push(chunk) },
    toStage() {},
    past,
    eeg: {
      source: simulatorSource(child, (tick) => {
        deliver = tick;
        return () => {};
      }),
      decode: (emit) => createDecoding({ programme, source, trains: true, ...learnt, past }, emit, keep),
      known: logged,
    },
  });
  function wait(ms) {
    time += ms;
    deliver();
  }

  for (const { away = false, display = 'monitor', paceMs = 200 } of rounds) {
    const trial = 1 + eventsOf(events, 'trial-start').length;
    const outcome = eventsOf(events, 'calibration').findLast((event) => event.display === display)?.outcome;
    const role = sparks ? 'scored' : ({ ready: 'scored', failed: 'answers' }[outcome] ?? 'calibration');
    const played = { block: 0, level: null, pair: null, quiet: true, paceMs, litMs: 100, frameMs: 1, quality: '' };
    const flashes = STIMULI * REPETITIONS;
    child.lookingAway = away;
    wait(BETWEEN_ROUNDS_MS);
    station.receive({
      type: 'trial-start',
      time,
      trial,
      game: 'anispell',
      role,
      display,
      flashes,
      stimuli: STIMULI,
      sparks,
      played,
    });
    for (const stimulus of range(REPETITIONS).flatMap(() => shuffled(random, range(STIMULI)))) {
      station.receive({ type: 'stimulus', time, trial, stimulus, target: (stimulus + trial) % 4 === 0, late: false });
      wait(paceMs);
    }
    wait(1000);
    station.receive({ type: 'trial-end', time, trial, completed: true });
  }
  const player = simulatedPlayer();
  const header = { version: SESSION_VERSION, startedAt: null, seed: options.seed, programme, player, source };
  return { header, events, signal: joinChunks(chunks), stored: [...store.values()] };
}

export const rounds = (count, each = {}) => range(count).map(() => each);
