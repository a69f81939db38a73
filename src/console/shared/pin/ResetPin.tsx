import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { mayReset, resetPin } from '../../../records/pin';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { addressOf } from '../../screens';
import { useSetting } from '../records/use-setting';

/** For a PIN whose recovery code is lost too. No page names its address: only the manual does. */
export function ResetPin(): ReactNode {
  const words = text.clinic.pin;
  const pin = useSetting('pin');
  if (pin === undefined) return null;
  const mustWait = pin !== null && !mayReset(pin, new Date());
  return (
    <Confirm
      title={words.resetTitle}
      paragraphs={[mustWait ? words.resetWait : words.resetAbout]}
      action={mustWait ? words.startWait : words.remove}
      onConfirm={() => resetPin(database, new Date())}
      onClose={() => navigate(addressOf.home, { replace: true })}
    />
  );
}
