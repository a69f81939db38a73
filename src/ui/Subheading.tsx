import { Title } from '@mantine/core';

export const Subheading = Title.withProps({ order: 2, size: 'h4' });
