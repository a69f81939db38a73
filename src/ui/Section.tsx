import { Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Subheading } from './Subheading';

interface SectionProps {
  title: string;
  about?: string;
  children: ReactNode;
}

export const Section = ({ title, about, children }: SectionProps): ReactNode => (
  <Paper component="section" aria-label={title} p="lg" withBorder>
    <Stack gap="sm">
      <div>
        <Subheading>{title}</Subheading>
        {about && <Text c="dimmed">{about}</Text>}
      </div>
      {children}
    </Stack>
  </Paper>
);
