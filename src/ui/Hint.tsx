import { Text } from '@mantine/core';

/** Small print, under or beside what it explains. */
export const Hint = Text.withProps({ size: 'sm', c: 'dimmed' });
