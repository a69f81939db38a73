// Days of `school` without the EEG: the real schedule and levels, with each target's score drawn at once. A day takes
// about a millisecond. The `findings` benchmark checks this shortcut against whole sessions.

import type { Occurrence } from '../../src/analysis/measures/distractions';
import type { MeasuredRound, MeasuredSession, Moment } from '../../src/analysis/measures/measured-session';
import { separationsOf } from '../../src/analysis/measures/signal-evidence';
import { type Digest, digestOf } from '../../src/analysis/report/digest';
import { mean, range, sum } from '../../src/common/numbers';
import { between, gaussian, type Random, seededRandom, wholeBetween } from '../../src/common/random';
import { atLevel, LEVELS } from '../../src/games/game';
import { distractionIntensity, nextLevel } from '../../src/session/adaptation';
import type { DistractionPlan } from '../../src/session/distraction-plan';
import { isQuietRound, scheduleDistractions } from '../../src/session/distraction-schedule';
import type { Adaptation } from '../../src/session/programme';
import { builtInProgramme } from '../../src/session/programmes';
import type { Header } from '../../src/session/record';
import { planForDay } from '../../src/session/todays-distractions';
import { habitatNames } from '../../src/world/habitats';
import type { RoomState } from '../../src/world/room-state';

export interface ScoredChild {
  seed: number;
  /** The share of the time that they attend, on a day counted from 0. */
  attention?(day: number): number;
  /** Times the usual size of their response against the noise, as the electrode's fit would change it. */
  gain?(day: number): number;
  /** The share of noticed targets that bring a spark, which evokes a wave of its own. */
  sparks?(day: number): number;
  /** At half the events of this kind they turn to look, as the simulated child does. */
  distractedBy?: string;
  /** The share of their attention that they lose all through a distracted round. */
  roundLoss?: number;
  tracked?: boolean;
}

const school = builtInProgramme('school');
const adaptation = school.adaptation as Adaptation;

const [PACE_MS, TARGETS, FLASHES_A_TARGET, ROUND_EVERY_MS] = [300, 18, 4, 45_000];
const FLASHING_MS = PACE_MS * TARGETS * FLASHES_A_TARGET;
/** A noticed target's score, how that varies by child and by a day's fit to a game, and the noise on every score. */
const RESPONSE = { size: 0.75, childSpread: 0.15, fitSpread: 0.3, noise: 0.93 };
/** How much a child's attention varies from day to day. */
const DAY_SD = 0.05;
const GLANCE_EVERY_MS = 45_000;
const SPARK = { gain: 1.3, widthMs: 120, delayMs: [900, 1300] } as const;
const NEARBY_FLASHES = 5;
/** In standard errors, as `measures/scores.ts` asks of a round and of a game. */
const ENOUGH = { round: 1.645, game: 2.326 * Math.SQRT2 };
const FIRST_DAY = Date.parse('2026-01-12T10:00:00Z');
const DAY_EVERY_MS = (7 / 3) * 86_400_000;

export const dateOf = (day: number): string => new Date(FIRST_DAY + day * DAY_EVERY_MS).toISOString();

const plans = new Map<number, DistractionPlan[]>();

/** Each block's distractions on a day of the course. */
export function plansOn(day: number): DistractionPlan[] {
  const room = { habitat: habitatNames[Math.floor(day / 5) % habitatNames.length], pets: [{}] } as RoomState;
  const known = plans.get(day) ?? school.blocks.map(({ distractions }) => planForDay(distractions, day, room));
  plans.set(day, known);
  return known;
}

/** The stretches of a round in which the head is turned, in ms from its start. */
function turnsIn(random: Random, lures: Occurrence[], began: number): number[][] {
  const turns = lures
    .filter(() => random() < 0.5)
    .map(({ start, end }) => [start - began + between(random, 200, 500), end - began + between(random, 500, 2000)]);
  const wait = (): number => -GLANCE_EVERY_MS * Math.log(1 - random());
  for (let time = wait() - 2500; time < FLASHING_MS; time += wait())
    turns.push([time, time + between(random, 800, 2500)]);
  return turns;
}

/** What the waves of some sparks add to a target's score, less what they add to the other flashes near it. */
function fromSparks(sparks: number[], slot: number, slots: number[]): number {
  const at = (flash: number): number =>
    sum(sparks.map((time) => SPARK.gain * Math.exp(-0.5 * ((flash * PACE_MS - time) / SPARK.widthMs) ** 2)));
  const nearby = range(2 * NEARBY_FLASHES + 1).map((step) => slot + step - NEARBY_FLASHES);
  return at(slot) - mean(nearby.filter((flash) => !slots.includes(flash)).map(at));
}

interface Playing {
  began: number;
  attention: number;
  size: number;
  sparks: number;
  lures: Occurrence[];
  tracked: boolean;
}

function targetsOf(random: Random, playing: Playing): { moments: Moment[]; noticed: number } {
  const { began, attention, size, lures, tracked } = playing;
  const turns = turnsIn(random, lures, began);
  // No target comes straight after another.
  const slots = range(TARGETS).map((index) => index * FLASHES_A_TARGET + wholeBetween(random, 0, FLASHES_A_TARGET - 2));
  const sparks: number[] = [];
  let [until, attending, noticed] = [0, true, 0];
  const moments = slots.map((slot) => {
    const time = slot * PACE_MS;
    while (until <= time) [until, attending] = [until + between(random, 1500, 5000), random() < attention];
    const turned = turns.some(([from, to]) => time >= from && time < to);
    const notices = attending && !turned;
    noticed += Number(notices);
    if (notices && random() < playing.sparks) sparks.push(time + between(random, ...SPARK.delayMs));
    const score = size * Number(notices) + RESPONSE.noise * gaussian(random);
    return {
      time: began + time,
      attention: score,
      away: tracked ? 100 * Number(turned) : null,
      movement: null,
      rejected: 0,
    };
  });
  for (const [index, moment] of moments.entries()) {
    const near = sparks.filter((time) => Math.abs(time - slots[index] * PACE_MS) < 2 * NEARBY_FLASHES * PACE_MS);
    if (near.length > 0) moment.attention += size * fromSparks(near, slots[index], slots);
  }
  return { moments, noticed: noticed / TARGETS };
}

function standsOut(moments: Moment[], errors: number): boolean {
  const total = sum(moments.map(({ attention }) => attention ?? 0));
  return total > errors * RESPONSE.noise * Math.sqrt(moments.length);
}

/** Plays the given days in order, each from the levels that the last one left. */
export function* scoredDays(child: ScoredChild, days: number[]): Generator<MeasuredSession> {
  const random = seededRandom(child.seed, 'scored days');
  const usualSize = RESPONSE.size * Math.exp(RESPONSE.childSpread * gaussian(random));
  const levels = school.blocks.map((): number => LEVELS.first);
  for (const day of days) {
    const seed = wholeBetween(random, 0, 2 ** 31);
    const today = (child.attention?.(day) ?? 0.9) + DAY_SD * gaussian(random);
    let trial = 0;
    const separations: number[] = [];
    const rounds = school.blocks.flatMap(({ game, rounds: count }, block) => {
      const size = usualSize * (child.gain?.(day) ?? 1) * Math.exp(RESPONSE.fitSpread * gaussian(random));
      let right = 0;
      const own = range(count).map((round): MeasuredRound => {
        const [level, began, place] = [levels[block], ++trial * ROUND_EVERY_MS, { seed, block, round }];
        const [quiet, pair, intensity] = [isQuietRound(place), round >> 1, distractionIntensity(level, adaptation)];
        const request = { ...place, plan: plansOn(day)[block], durationMs: FLASHING_MS, intensity };
        const scheduled = (quiet ? [] : scheduleDistractions(request)).map(({ kind, startMs, durationMs, seen }) => {
          const start = began + startMs;
          return { kind, trial, start, end: start + durationMs, seen, byHand: false, exact: false };
        });
        const { moments, noticed } = targetsOf(random, {
          began,
          attention: today * (quiet ? 1 : 1 - (child.roundLoss ?? 0)),
          size,
          sparks: child.sparks?.(day) ?? 0,
          lures: scheduled.filter(({ kind }) => kind === child.distractedBy),
          tracked: child.tracked ?? true,
        });
        separations.push(mean(moments.map(({ attention }) => attention ?? 0)) / RESPONSE.noise);
        const isRight = random() < atLevel(level, 1, 0.5) * noticed || random() < 1 / 4;
        right += Number(isRight);
        if (round % 2 === 1) [levels[block], right] = [nextLevel(level, right, 2, adaptation), 0];
        const played = { block, level, pair, quiet, paceMs: PACE_MS };
        return {
          start: { trial, time: began, game, display: 'monitor', role: 'scored', played } as MeasuredRound['start'],
          unit: `${block}/${pair}`,
          moments,
          scheduled,
          byHand: [],
          answers: 100 * Number(isRight),
          watched: standsOut(moments, ENOUGH.round),
          waves: null,
        };
      });
      const moments = own.flatMap((round) => round.moments);
      if (!standsOut(moments, ENOUGH.game)) for (const moment of moments) moment.attention = null;
      return own;
    });
    yield studyOf(rounds, day, separations);
  }
}

function studyOf(rounds: MeasuredRound[], day: number, separations: number[]): MeasuredSession {
  const source = { kind: 'simulator', simulated: true, decoded: ['Pz'] };
  const header = { startedAt: dateOf(day), programme: school, player: { colourBlind: false }, source } as Header;
  const [asked, right] = [rounds.length, rounds.filter(({ answers }) => answers).length];
  const scoredRounds = rounds.filter(({ moments }) => moments[0].attention !== null).length;
  const counts = {
    rounds: asked,
    finishedRounds: asked,
    roundsWithoutFlashes: 0,
    scoredRounds,
    epochs: asked * TARGETS,
    rejected: 0,
  };
  const trust = { ...counts, right, asked, byChance: asked / 4 } as MeasuredSession['trust'];
  return {
    header,
    rounds,
    distractions: rounds.flatMap(({ scheduled }) => scheduled),
    notes: [],
    stretches: [],
    trust,
    signal: { flashes: counts.epochs, spoilt: 0, heldOut: separationsOf(separations), templates: [] },
  };
}

export const scoredDigests = (child: ScoredChild, days: number): Digest[] =>
  [...scoredDays(child, range(days))].map(digestOf);
