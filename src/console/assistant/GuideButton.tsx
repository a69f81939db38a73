import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { text } from '../../text';
import { addressOf, type GuideName } from '../screens';

export const GuideButton = ({ guide, ...look }: { guide: GuideName } & ButtonProps): ReactNode => (
  <Button variant="default" {...look} onClick={() => navigate(addressOf.guide(guide))}>
    {text.app.help}
  </Button>
);
