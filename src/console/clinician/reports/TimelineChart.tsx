import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { kindTitle } from '../../../analysis/describe/describe-analysis';
import type { Timeline } from '../../../analysis/report/timeline';
import { text } from '../../../text';
import { INKS, Legend, type LegendEntry, Plot, type Scales } from './Plot';

interface BarProps extends Scales {
  round: Timeline['rounds'][number];
  value: number | null;
}

function Bar({ round: { from, to, distracted, spread }, value, x, y, top, bottom }: BarProps): ReactNode {
  if (value === null)
    return <rect x={x(from)} width={x(to) - x(from)} y={top} height={bottom - top} fill={INKS.grid} opacity={0.5} />;
  const middle = x((from + to) / 2);
  return (
    <>
      <rect
        x={x(from)}
        width={Math.max(2, x(to) - x(from))}
        y={Math.min(y(0), y(value))}
        height={Math.max(1, Math.abs(y(value) - y(0)))}
        rx={2}
        fill={distracted ? INKS.warm : INKS.cool}
        fillOpacity={distracted ? 0.8 : 0.12}
        stroke={distracted ? INKS.warm : INKS.cool}
        strokeWidth={1.5}
      />
      {spread && (
        <line x1={middle} x2={middle} y1={y(spread.low)} y2={y(spread.high)} stroke="var(--night)" opacity={0.55} />
      )}
    </>
  );
}

/** Attention in each round, or answers where there is no measure of attention, above the distractions and notes. */
export function TimelineChart({ timeline: { rounds, distractions, notes } }: { timeline: Timeline }): ReactNode {
  const words = text.reports.timeline;
  const measure = rounds.some(({ attention }) => attention !== null) ? 'attention' : 'answers';
  if (rounds.every((round) => round[measure] === null) && notes.length === 0) return null;
  const [title, about] =
    measure === 'attention' ? [words.title, words.about] : [words.answersTitle, words.answersAbout];
  const heights = rounds.flatMap(({ attention, spread }) => [attention ?? 0, spread?.low ?? 0, spread?.high ?? 0]);
  const times = [0, ...[...rounds, ...distractions].map(({ to }) => to), ...notes.map(({ at }) => at)];
  const legend: LegendEntry[] = [['□', INKS.cool, words.quiet]];
  if (distractions.length > 0) legend.push(['■', INKS.warm, words.distracted], ['▮', INKS.grey, words.distraction]);
  if (rounds.some((round) => round[measure] === null)) legend.push(['■', INKS.grid, words.unmeasured]);
  if (distractions.some(({ byHand }) => byHand)) legend.push(['▲', INKS.green, words.byHand]);
  if (notes.length > 0) legend.push(['◆', 'var(--night)', words.note]);

  return (
    <div className="in-short-picture">
      <Title order={4} size="h5">
        {title}
      </Title>
      <Plot
        label={title}
        width={760}
        height={210}
        lane={22}
        across={{ values: times, unit: words.minutes }}
        up={measure === 'attention' ? { values: [0, ...heights], unit: '' } : { values: [0, 100], unit: '%' }}
      >
        {(scales) => (
          <>
            {rounds.map((round) => (
              <Bar key={round.from} round={round} value={round[measure]} {...scales} />
            ))}
            {distractions.map(({ kind, from, to, byHand }) => (
              <g key={`${kind} ${from}`} transform={`translate(${scales.x(from)} ${scales.bottom + 8})`}>
                <title>{kindTitle(kind)}</title>
                {byHand ? (
                  <path d="M0 0l6 12h-12z" fill={INKS.green} />
                ) : (
                  <rect width={Math.max(1.5, scales.x(to) - scales.x(from))} height={12} opacity={0.7} />
                )}
              </g>
            ))}
            {notes.map(({ at }) => (
              <path key={at} d={`M${scales.x(at)} ${scales.bottom + 8}l6 6-6 6-6-6z`} fill="var(--night)" />
            ))}
          </>
        )}
      </Plot>
      <Legend entries={legend} />
      <Text size="sm" c="dimmed" mt={4}>
        {about}
      </Text>
      {notes.map(({ at, text: note }) => (
        <Text key={at} mt={4} style={{ overflowWrap: 'anywhere' }}>
          <b>{words.noteAt(at)}</b> {note}
        </Text>
      ))}
    </div>
  );
}
