import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeEstimate, SCALES } from '../../../analysis/describe/describe-estimate';
import { type CostLine, describeCosts } from '../../../analysis/describe/describe-overview';
import type { Overview } from '../../../analysis/history/overview';
import { text } from '../../../text';
import { Fold } from '../frame/Fold';
import { type Ranged, Ranges } from '../reports/Ranges';
import { Answer, Panel } from './Answer';

/** An effect on the head or the answers gives its own figures in place of a bar. */
function rowOf({ title, headline, details, loss, verdict }: CostLine): Ranged {
  const marked = verdict === 'effect';
  const evidence = marked && !(loss && loss.low > 0) ? details.at(-1) : undefined;
  // A range from gaining all to losing all says nothing.
  const range = !evidence && loss && (loss.low > -100 || loss.high < 100) ? loss : null;
  return {
    title,
    figure: range ? describeEstimate(range, SCALES.wholePercent) : '',
    note: headline,
    evidence,
    range,
    marked,
  };
}

export function CostsAnswer({ overview }: { overview: Overview }): ReactNode {
  const words = text.childPage.costs;
  const { headline, about, lines, wholeRounds } = describeCosts(overview);
  const all = wholeRounds ? [...lines, wholeRounds] : lines;
  const rows = all.map(rowOf);
  return (
    <Panel name="costs">
      <Answer
        question={words.question}
        headline={headline}
        details={rows.some(({ range }) => range) ? [words.bars] : []}
      />
      {all.length > 0 && (
        <>
          <Ranges rows={rows} reach={[0, 100]} unit="%" />
          <Fold title={words.basis}>
            <Text size="sm">{about}</Text>
            {all.map(({ title, basis, details }) => (
              <Text key={title} size="sm">
                <b>{title}</b>, {basis}. {details.join(' ')}
              </Text>
            ))}
          </Fold>
        </>
      )}
    </Panel>
  );
}
