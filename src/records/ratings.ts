import { z } from 'zod';
import { isTaken } from '../common/free-name';
import { InputError } from '../common/input-error';
import { keyOf } from '../merging/decisions';
import type { Rating } from '../session/child/casebook';
import { ratingSchema } from '../session/child/casebook';
import { text } from '../text';
import type { Database } from './database';
import { changing, decide } from './take-in';

/** Oldest first. Scores can be compared only within one scale and rater. */
export const ratingsOf = (database: Database, childId: string): Promise<Rating[]> =>
  database.ratings.where({ childId }).sortBy('date');

export type TypedRating = Record<'scale' | 'score' | 'date' | 'rater', string>;

/** With a point or a comma. Three decimals are refused, since 1,234 could be either of two numbers. */
const SCORE = /^-?\d{1,6}([.,]\d{1,2})?$/;
const EARLIEST_DAY = '2000-01-01';

/** As 2026-03-09, by the local calendar. */
export const calendarDay = (date: Date): string =>
  new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);

export const isPastDay = (day: string, now: Date): boolean =>
  z.iso.date().safeParse(day).success && day >= EARLIEST_DAY && day <= calendarDay(now);

/** The fields that will not do. */
export function faultsIn(typed: TypedRating, now: Date): (keyof TypedRating)[] {
  const { scale, score, date, rater } = typed;
  const fits = {
    scale: ratingSchema.shape.scale.safeParse(scale).success,
    score: SCORE.test(score.trim()),
    date: isPastDay(date, now),
    rater: ratingSchema.shape.rater.safeParse(rater).success,
  };
  return (Object.keys(fits) as (keyof TypedRating)[]).filter((field) => !fits[field]);
}

/** Takes a rating without faults. A scale or a rater keeps its first spelling, so that its scores make one series. */
export const addRating = (database: Database, childId: string, typed: TypedRating): Promise<void> =>
  changing(database, async () => {
    const earlier = await ratingsOf(database, childId);
    const spelt = (field: 'scale' | 'rater'): string =>
      earlier.find((other) => isTaken(typed[field], [other[field]]))?.[field] ?? typed[field].trim();
    const [scale, rater, { date }] = [spelt('scale'), spelt('rater'), typed];
    if (earlier.some((other) => other.scale === scale && other.rater === rater && other.date === date))
      throw new InputError(text.records.ratings.twice);
    const score = Number(typed.score.replace(',', '.'));
    await decide(database, { [keyOf('rating', crypto.randomUUID())]: { childId, scale, score, date, rater } });
  });
