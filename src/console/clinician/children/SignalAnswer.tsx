import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeSignalReview } from '../../../analysis/describe/describe-signal-review';
import type { SignalReview } from '../../../analysis/signal-review/review';
import { text } from '../../../text';
import { Answer, Panel } from './Answer';

/** Left out for a child who has never worn the electrode, unless there is something to do. */
export function SignalAnswer({ review }: { review: SignalReview }): ReactNode {
  const words = text.signalReview;
  const { steps, basis, ...statement } = describeSignalReview(review);
  if (review.spoiltPercent === null && steps.length === 0) return null;
  return (
    <Panel name="signal">
      <div className="answer-pair">
        <Answer question={words.question} {...statement} />
        {steps.length > 0 && (
          <div>
            <Text fw={700} c="dimmed">
              {words.next}
            </Text>
            <List size="sm">
              {steps.map((step) => (
                <List.Item key={step}>{step}</List.Item>
              ))}
            </List>
          </div>
        )}
      </div>
      <Text size="sm" c="dimmed">
        {basis}
      </Text>
    </Panel>
  );
}
