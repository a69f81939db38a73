import { Paper, SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { gameTitle } from '../../../analysis/describe/describe-report';
import { counted, linesOf, type ProgressLine, TREND_MEASURES } from '../../../analysis/history/progress';
import type { Digest } from '../../../analysis/report/digest';
import { text } from '../../../text';
import { INKS, Legend, Plot } from './Plot';

const STYLES = [
  { ink: INKS.cool, sign: '●' },
  { ink: INKS.warm, sign: '□' },
  { ink: INKS.green, sign: '▲' },
  { ink: INKS.grey, sign: '◇' },
];
const units = () => ({ answers: '%', sizeUv: ` ${text.results.waves.size}`, level: '' });

const styleOf = (games: string[], game: string) => STYLES[games.indexOf(game) % STYLES.length];

function Lines({
  measure,
  lines,
  games,
}: {
  measure: keyof ReturnType<typeof units>;
  lines: ProgressLine[];
  games: string[];
}): ReactNode {
  const all = lines.flatMap(({ points }) => points);
  const across = { values: [0, 1, ...all.map(({ weeks }) => weeks)], unit: text.reports.progress.weeks };
  const up = { values: [0, ...all.map(({ value }) => value)], unit: units()[measure] };
  return (
    <Plot label={text.reports.progress.measures[measure]} width={350} height={180} across={across} up={up}>
      {({ x, y }) =>
        lines.map(({ game, points }) => {
          const { ink, sign } = styleOf(games, game);
          return (
            <g key={JSON.stringify([game, points[0]])} fill={ink} fontSize={9} textAnchor="middle">
              <polyline
                points={points.map(({ weeks, value }) => `${x(weeks)},${y(value)}`).join(' ')}
                fill="none"
                stroke={ink}
                opacity={0.5}
              />
              {points.map(({ weeks, value }) => (
                <text key={weeks} x={x(weeks)} y={y(value) + 3}>
                  {sign}
                </text>
              ))}
            </g>
          );
        })
      }
    </Plot>
  );
}

/** Each game's own figures, week by week. They only describe: whether anything changes is judged above them. */
export function GameLines({ digests }: { digests: Digest[] }): ReactNode {
  const words = text.reports.progress;
  const games = [...new Set(counted(digests).flatMap(({ rounds }) => rounds.map(({ game }) => game)))].sort();
  const drawn = [...TREND_MEASURES, 'level' as const]
    .map((measure) => ({ measure, lines: linesOf(digests, measure) }))
    .filter(({ lines }) => lines.length > 0);
  return (
    <Paper p="lg" withBorder className="flow report-whole">
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        {drawn.map(({ measure, lines }) => (
          <div key={measure}>
            <Title order={3} size="h5">
              {words.measures[measure]}
            </Title>
            <Lines measure={measure} lines={lines} games={games} />
          </div>
        ))}
      </SimpleGrid>
      <Legend entries={games.map((game) => [styleOf(games, game).sign, styleOf(games, game).ink, gameTitle(game)])} />
      <Text size="sm" c="dimmed">
        {words.about} {words.lines}
      </Text>
    </Paper>
  );
}
