import type { ReactNode } from 'react';
import { cancelReset, isRecentlyLost } from '../../../records/pin';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { dated } from '../../../ui/dates';
import { GuardedButton } from '../../shared/pin/Guard';
import { useSetting } from '../../shared/records/use-setting';
import { Warning } from '../../shared/records/Warnings';

/** Tells the adults that somebody means to get past the PIN, or has. */
export function PinNotices(): ReactNode {
  const words = text.clinic.pin;
  const [pin, lostAt] = [useSetting('pin'), useSetting('pinLostAt')];
  return (
    <>
      {pin?.resetFrom && (
        <Warning message={words.resetAsked(dated(pin.resetFrom))}>
          <GuardedButton onOpen={() => void cancelReset(database)}>{words.keep}</GuardedButton>
        </Warning>
      )}
      {lostAt && isRecentlyLost(lostAt, new Date()) && <Warning message={words.wasRemoved(dated(lostAt))} />}
    </>
  );
}
