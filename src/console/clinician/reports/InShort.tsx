import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { summaryOf } from '../../../analysis/describe/describe-analysis';
import { headlinesOf } from '../../../analysis/describe/describe-headlines';
import type { Analysis } from '../../../analysis/report/analysis';
import { text } from '../../../text';
import { Card } from './Card';
import { Headlines } from './Headlines';
import { TimelineChart } from './TimelineChart';

/** All that most readers need of a session: a few figures, what they come to, and one picture. */
export function InShort({ analysis }: { analysis: Analysis }): ReactNode {
  const figures = headlinesOf(analysis);
  const unsaid = summaryOf(analysis).filter((sentence) => !figures.some(({ note }) => note === sentence));
  return (
    <Card title={text.reports.summary.title}>
      <Headlines figures={figures} />
      <div className="in-short">
        <div className="flow">
          {unsaid.map((sentence) => (
            <Text key={sentence}>{sentence}</Text>
          ))}
          <Text size="sm" c="dimmed">
            {text.results.notMedical}
          </Text>
        </div>
        {analysis.timeline && <TimelineChart timeline={analysis.timeline} />}
      </div>
    </Card>
  );
}
