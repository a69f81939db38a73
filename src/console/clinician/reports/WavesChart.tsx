import type { ReactNode } from 'react';
import { type GameWaves, WAVE_TIMES_MS, type Wave } from '../../../analysis/report/waves';
import { text } from '../../../text';
import { INKS, Legend, type LegendEntry, Plot, type Scales } from './Plot';

function Line({
  wave: { mean, band },
  ink,
  dashes,
  x,
  y,
}: { wave: Wave; ink: string; dashes?: string } & Scales): ReactNode {
  const along = (values: number[]): string[] => values.map((value, point) => `${x(WAVE_TIMES_MS[point])},${y(value)}`);
  const outline = band && [...along(band.map(({ high }) => high)), ...along(band.map(({ low }) => low)).reverse()];
  return (
    <>
      {outline && <polygon points={outline.join(' ')} fill={ink} opacity={0.18} />}
      <polyline
        points={along(mean).join(' ')}
        fill="none"
        stroke={ink}
        strokeWidth={2.5}
        strokeDasharray={dashes}
        strokeLinejoin="round"
      />
    </>
  );
}

export function WavesChart({ waves: { target, nontarget, interval } }: { waves: GameWaves }): ReactNode {
  const words = text.results.waves;
  const values = [target, nontarget].flatMap(({ mean, band }) => band?.flatMap(({ low, high }) => [low, high]) ?? mean);
  const span = interval === 'none' ? null : interval;
  return (
    <>
      <Plot
        label={words.title}
        width={400}
        height={190}
        across={{ values: [0, ...WAVE_TIMES_MS], unit: words.time }}
        up={{ values, unit: ` ${words.size}` }}
      >
        {(scales) => (
          <>
            {span && (
              <rect
                x={scales.x(span.fromMs)}
                width={scales.x(span.toMs) - scales.x(span.fromMs)}
                y={scales.top}
                height={scales.bottom - scales.top}
                fill={INKS.gold}
                opacity={0.45}
              />
            )}
            <Line wave={nontarget} ink={INKS.cool} dashes="6 4" {...scales} />
            <Line wave={target} ink={INKS.warm} {...scales} />
          </>
        )}
      </Plot>
      <Legend
        entries={[
          ['━', INKS.warm, words.target(target.epochs)],
          ['╍', INKS.cool, words.nontarget(nontarget.epochs)],
          ...(span ? [['■', INKS.gold, text.reports.waves.shaded] as LegendEntry] : []),
        ]}
      />
    </>
  );
}
