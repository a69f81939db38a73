import { strToU8 } from 'fflate';
import Papa from 'papaparse';
import { eventsOf } from '../../session/protocol';
import type { SessionRecord } from '../../session/record';
import type { MeasuredSession } from '../measures/measured-session';
import { trialsMaybeBlinked } from '../measures/trust';
import type { Analysis } from '../report/analysis';
import { WAVE_TIMES_MS } from '../report/waves';
import type { DatasetFiles } from './bids';
import { timedEvents, trialType } from './timed-events';

export type Row = Record<string, string | number | boolean | null | undefined>;
export type Tables = Record<string, Row[]>;

/** Spreadsheets need this to read the file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';
/** What a spreadsheet would take for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
/** And what it would turn into a number, a date or a truth value. */
const NOT_TEXT = /^[\s(.,$€£]*\d|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s/-]*\d+$/i;

/** A leading apostrophe keeps a person's words as text. */
export const asText = (words: string): string => (NOT_TEXT.test(words) ? `'${words}` : words);

const seconds = (ms: number | null): number | null => ms && ms / 1000;

/** One session's tables, by name. Times are in seconds on the session clock. */
export function sessionTables({ header, events }: SessionRecord, { rounds, stretches }: MeasuredSession): Tables {
  const blinked = trialsMaybeBlinked(events);
  const { flashes, distractions, trials } = timedEvents(events);
  const moments = new Map(
    rounds.flatMap((round) => round.moments.map((moment) => [`${round.start.trial}/${moment.time}`, moment])),
  );
  const tables: Tables = {
    sessions: [
      {
        nickname: asText(header.player.nickname),
        programme: asText(header.programme.name),
        decoder: header.programme.decoder,
        source: header.source?.kind,
        rate_hz: header.source?.rate,
      },
    ],
    trials: [...trials.values()].map(({ trial, time, game, role, display, completed, played }) => ({
      trial,
      time_s: seconds(time),
      game,
      role,
      display,
      completed,
      block: played?.block,
      pair: played?.pair,
      quiet: played?.quiet,
      level: played?.level,
      pace_ms: played?.paceMs,
      maybe_blinks: blinked.has(trial),
    })),
    flashes: flashes.map(({ trial, time, sample, stimulus, target, late, distractions: kinds }) => {
      const moment = moments.get(`${trial}/${time}`);
      const flag = (percent?: number | null) => (typeof percent === 'number' ? percent > 0 : null);
      return {
        trial,
        time_s: seconds(time),
        sample,
        stimulus,
        trial_type: trialType(target),
        late,
        distraction: kinds.join('+'),
        attention: moment?.attention,
        rejected: flag(moment?.rejected),
        head_deg_per_s: moment?.movement,
        turned_away: flag(moment?.away),
      };
    }),
    distractions: distractions.map(({ trial, time, durationMs, kind, strength, side, seen, heard, byHand }) => ({
      trial,
      time_s: seconds(time),
      duration_s: seconds(durationMs),
      kind,
      strength,
      side,
      seen,
      heard,
      by_hand: byHand,
    })),
    answers: eventsOf(events, 'answer').map(({ trial, time, kind, given, right, worth, afterMs }) => ({
      trial,
      time_s: seconds(time),
      kind,
      given,
      right,
      correct: given === right,
      worth,
      after_s: seconds(afterMs),
    })),
    verdicts: eventsOf(events, 'verdict').map(({ trial, time, block, evidence, rewarded, points }) => ({
      trial,
      time_s: seconds(time),
      block,
      evidence,
      rewarded,
      points,
    })),
    sparks: eventsOf(events, 'spark').map(({ trial, time, flash, points }) => ({
      trial,
      time_s: seconds(time),
      flash_sample: flash,
      points,
    })),
    pictures: stretches.flatMap(({ distracted, pictures }, stretch) =>
      pictures.map(({ go, pressMs, early, movement }) => ({
        stretch,
        distracted,
        go,
        pressed_after_s: seconds(pressMs),
        early,
        head_deg_per_s: movement,
      })),
    ),
    poses: eventsOf(events, 'pose').map(({ time, head }) => ({
      time_s: seconds(time),
      x_m: head?.x,
      y_m: head?.y,
      z_m: head?.z,
      yaw_deg: head?.yaw,
      pitch_deg: head?.pitch,
    })),
    notes: eventsOf(events, 'note').map(({ time, text }) => ({ time_s: seconds(time), note: asText(text) })),
  };
  const session = header.startedAt ?? `seed ${header.seed}`;
  return Object.fromEntries(
    Object.entries(tables).map(([name, rows]) => [name, rows.map((row) => ({ session, ...row }))]),
  );
}

const analysisTables = ({ comparisons, findings, waves }: Analysis): Tables => ({
  comparisons: comparisons.map(({ kind, measure, difference, ...rest }) => ({
    kind: kind ?? 'all',
    measure,
    ...rest,
    difference: difference?.value,
    low: difference?.low,
    high: difference?.high,
    pairs: difference?.units,
    finding: findings.distractions.some((found) => found.kind === kind && found.measures.includes(measure)),
  })),
  waves: waves.flatMap(({ game, display, target, nontarget }) =>
    Object.entries({ target, nontarget }).flatMap(([trial_type, { mean, band }]) =>
      WAVE_TIMES_MS.map((time_ms, point) => ({
        game,
        display,
        trial_type,
        time_ms,
        uv: mean[point],
        ...(band?.[point] ?? { low: null, high: null }),
      })),
    ),
  ),
});

const rounded = (row: Row): Row =>
  Object.fromEntries(
    Object.entries(row).map(([column, cell]) => [column, typeof cell === 'number' ? Number(cell.toFixed(6)) : cell]),
  );

/** A table that is safe to open in a spreadsheet. */
export const csvOf = (rows: Row[]): string =>
  `${BYTE_ORDER_MARK}${Papa.unparse(rows.map(rounded), { escapeFormulae: FORMULA })}\r\n`;

/** A file for each table that has rows. Every row says whether it was simulated. */
export function writeCsv(sessions: Tables[], analysis: Analysis): DatasetFiles {
  const { simulated } = analysis;
  const joined = Object.keys(sessions[0]).map((name): [string, Row[]] => [
    name,
    sessions.flatMap((tables) => tables[name]),
  ]);
  return Object.fromEntries(
    [...joined, ...Object.entries(analysisTables(analysis))]
      .filter(([, rows]) => rows.length > 0)
      .map(([name, rows]) => [
        `${simulated ? 'simulated-' : ''}${name}.csv`,
        strToU8(csvOf(rows.map((row) => ({ ...row, simulated })))),
      ]),
  );
}
