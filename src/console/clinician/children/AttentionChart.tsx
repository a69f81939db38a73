import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Day } from '../../../analysis/history/attention-by-date';
import { groupsOf } from '../../../bci/examples';
import { regionalLanguage } from '../../../runtime/page-language';
import { text } from '../../../text';
import { INKS, Legend, type LegendEntry, Plot, type Scales } from '../reports/Plot';
import type { Beside } from './beside';
import { dateAxis } from './date-axis';

const HEIGHTS = { plot: 165, tick: 13, rating: 44, gap: 6 };
const USUAL_WIDTH = 600;
const MARKS = { medication: { sign: '▲', ink: INKS.green }, poorSleep: { sign: '◆', ink: INKS.warm } };

function Series({ days, x, y }: Scales & { days: Day[] }): ReactNode {
  const points = days.map(({ startedAt, percent }) => ({ key: startedAt, at: x(Date.parse(startedAt)), ...percent }));
  return (
    <g stroke={INKS.cool} fill={INKS.cool}>
      <polyline points={points.map(({ at, value }) => `${at},${y(value)}`).join(' ')} fill="none" opacity={0.55} />
      {points.map(({ key, at, value, low, high }) => (
        <g key={key}>
          <line x1={at} x2={at} y1={y(low)} y2={y(high)} strokeWidth={4} opacity={0.13} />
          <circle cx={at} cy={y(value)} r={2.8} />
        </g>
      ))}
    </g>
  );
}

/** On a scale of its own, so each score is written out. */
function RatingLane({ scale, rater, scores, x, left, right }: Scales & Beside['ratings'][number]): ReactNode {
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...scores.map(({ score }) => score)));
  const y = (score: number): number => 36 - 11 * (most > least ? (score - least) / (most - least) : 0.5);
  return (
    <g fontSize={11}>
      <line x1={left} x2={right} stroke={INKS.grid} />
      <text x={left} y={13}>{`${scale} · ${rater}`}</text>
      <polyline
        points={scores.map(({ time, score }) => `${x(time)},${y(score)}`).join(' ')}
        fill="none"
        stroke={INKS.grey}
      />
      {scores.map(({ id, time, score }) => (
        <text key={id} x={x(time)} y={y(score) + 4} className="haloed">
          {text.app.number(score)}
        </text>
      ))}
    </g>
  );
}

/** Attention on each day, and under it on the same dates the ticks and the ratings. */
export function AttentionChart({ label, days, beside }: { label: string; days: Day[]; beside: Beside }): ReactNode {
  const words = text.childPage.attention;
  const { ref, width } = useElementSize<HTMLDivElement>();
  const { ticks, ratings } = beside;
  const times = [
    ...days.map(({ startedAt }) => Date.parse(startedAt)),
    ...ticks.flatMap((one) => one.times),
    ...ratings.flatMap(({ scores }) => scores.map(({ time }) => time)),
  ];
  const belowTicks = HEIGHTS.gap + ticks.length * HEIGHTS.tick;
  const lane = belowTicks + ratings.length * HEIGHTS.rating;
  const legend: LegendEntry[] = [
    ['●', INKS.cool, words.day(label)],
    ...ticks.map(({ tick }): LegendEntry => [MARKS[tick].sign, MARKS[tick].ink, words[tick]]),
  ];
  return (
    <div ref={ref}>
      {times.length > 0 && (
        <>
          <Plot
            label={label}
            width={width || USUAL_WIDTH}
            height={HEIGHTS.plot + lane}
            lane={lane}
            across={dateAxis(times, regionalLanguage())}
            up={{ values: [0, 100], unit: '%' }}
          >
            {(scales) => (
              <>
                {groupsOf(days, ({ series }) => series).map((own) => (
                  <Series key={own[0].series} days={own} {...scales} />
                ))}
                {ticks.map(({ tick, times: own }, row) => (
                  <g key={tick} fill={MARKS[tick].ink} fontSize={9} textAnchor="middle">
                    {own.map((time) => (
                      <text key={time} x={scales.x(time)} y={scales.bottom + (row + 1) * HEIGHTS.tick}>
                        {MARKS[tick].sign}
                      </text>
                    ))}
                  </g>
                ))}
                {ratings.map((series, row) => (
                  <g
                    key={series.scores[0].id}
                    transform={`translate(0 ${scales.bottom + belowTicks + row * HEIGHTS.rating})`}
                  >
                    <RatingLane {...series} {...scales} />
                  </g>
                ))}
              </>
            )}
          </Plot>
          <Legend entries={legend} />
        </>
      )}
    </div>
  );
}
