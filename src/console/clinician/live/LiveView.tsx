import { Paper, Stack } from '@mantine/core';
import { useForceUpdate, useInterval, useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { snapshotOf } from '../../../runtime/live/snapshot';
import type { LiveSession } from '../../../runtime/running-session';
import { VIEW_EVERY_MS } from '../../../session/link/view';
import { PairingSteps } from '../../shared/pairing/PairingSteps';
import { Dashboard } from './Dashboard';

/** The station's own page while a paired headset plays. */
export function LiveView({ session }: { session: LiveSession }): ReactNode {
  useInterval(useForceUpdate(), VIEW_EVERY_MS, { autoInvoke: true });
  useWindowEvent('beforeunload', (event) => event.preventDefault());
  const { remote, controls } = session;
  const status = remote?.status() ?? null;
  const connected = status?.name === 'paired' && status.present;
  return (
    <Dashboard snapshot={snapshotOf(session)} controls={controls}>
      {remote && !connected && (
        <Paper withBorder p="lg">
          <Stack align="center" ta="center">
            <PairingSteps status={status} onNewCode={remote.newCode} />
          </Stack>
        </Paper>
      )}
    </Dashboard>
  );
}
