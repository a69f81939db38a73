import { Badge } from '@mantine/core';

/** A state in a few words, large enough to read at a glance. */
export const Tag = Badge.withProps({ size: 'lg', tt: 'none' });
