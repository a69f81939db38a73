import { Center, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle, useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { type LiveControls, watchLive } from '../../../runtime/live/broadcast';
import type { Snapshot } from '../../../runtime/live/snapshot';
import { VIEW_EVERY_MS } from '../../../session/link/view';
import { text } from '../../../text';
import { Picture } from '../../../ui/Picture';
import { GuardedPage } from '../../shared/pin/Guard';
import { Dashboard } from './Dashboard';

/** A session whose tab was closed says no goodbye. */
const MOST_UNANSWERED = 10;

/** Follows whichever session is running in this browser. */
function Following(): ReactNode {
  const [shown, setShown] = useState<{ snapshot: Snapshot; controls: LiveControls } | null>(null);
  useDocumentTitle(text.live.windowTitle);

  useEffect(() => {
    let unanswered = 0;
    const { controls, look, close } = watchLive((snapshot) => {
      unanswered = 0;
      setShown(snapshot && { snapshot, controls });
    });
    const timer = setInterval(() => {
      if (++unanswered > MOST_UNANSWERED) setShown(null);
      look();
    }, VIEW_EVERY_MS);
    look();
    return () => {
      clearInterval(timer);
      close();
    };
  }, []);

  if (shown) return <Dashboard key={shown.snapshot.seed} {...shown} />;
  return (
    <Center component="main" mih="100dvh" p="md">
      <Stack align="center" ta="center" role="status">
        <Picture name="eyes" size={96} />
        <Title order={1}>{text.live.noSession}</Title>
        <Text c="dimmed">{text.live.noSessionAbout}</Text>
      </Stack>
    </Center>
  );
}

/** The second window. It shows notes and can stop the session, so it is behind the PIN. */
export function LiveWindow(): ReactNode {
  // Its address opens the app once it is changed, as to `#reset-pin`.
  useWindowEvent('hashchange', () => location.reload());
  return (
    <GuardedPage onCancel={() => location.assign('#/')}>
      <Following />
    </GuardedPage>
  );
}
