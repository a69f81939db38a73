import { Group, Title } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import type { PictureName } from '../../../games/art';
import { Hint } from '../../../ui/Hint';
import { Picture } from '../../../ui/Picture';

interface HeadingProps {
  title: string;
  about?: ReactNode;
  picture?: PictureName;
  /** The page's buttons, which are not printed. */
  children?: ReactNode;
}

/** The head of a page. It takes the keyboard if what opened the page went away with it. */
export function Heading({ title, about, picture, children }: HeadingProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <Group gap="sm">
      {picture && <Picture name={picture} size={44} />}
      <div style={{ flex: '1 1 14rem', overflowWrap: 'anywhere' }}>
        <Title order={2} ref={heading} tabIndex={-1} style={{ outline: 'none' }}>
          {title}
        </Title>
        <Hint component="div">{about}</Hint>
      </div>
      <Group gap="xs" className="no-print">
        {children}
      </Group>
    </Group>
  );
}
