import { Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Statement } from '../../../analysis/describe/describe-overview';
import './children.css';

/** One of the questions that a child's page opens with, its answer in a few words, and what that rests on. */
export const Answer = ({ question, headline, details }: Statement & { question: string }): ReactNode => (
  <div>
    <Title order={3} size="h5" c="dimmed">
      {question}
    </Title>
    <Text size="xl" fw={700} lh={1.25} my={3}>
      {headline}
    </Text>
    <Text size="sm">{details.join(' ')}</Text>
  </div>
);

/** Holds an answer and its evidence. */
export const Panel = ({
  name,
  children,
}: {
  name: 'plan' | 'attention' | 'costs' | 'signal';
  children: ReactNode;
}): ReactNode => (
  <Paper p="lg" withBorder className="answer flow" style={{ gridArea: name }}>
    {children}
  </Paper>
);
