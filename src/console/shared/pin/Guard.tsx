import { Button, type ButtonProps } from '@mantine/core';
import { type ReactNode, startTransition, useEffect, useState } from 'react';
import { readSetting } from '../../../records/settings';
import { database } from '../../../runtime/database';
import { useSetting } from '../records/use-setting';
import { PinDialog } from './PinDialog';

interface GuardedButtonProps extends ButtonProps {
  lang?: string;
  onOpen(): void;
}

/** A button for adults: where a PIN is set, it asks for it before it acts. */
export function GuardedButton({ onOpen, ...props }: GuardedButtonProps): ReactNode {
  const [asking, setAsking] = useState(false);
  function open(): void {
    setAsking(false);
    startTransition(onOpen);
  }
  return (
    <>
      <Button
        variant="default"
        {...props}
        onClick={async () => ((await readSetting(database, 'pin')) ? setAsking(true) : open())}
      />
      {asking && <PinDialog onOpen={open} onClose={() => setAsking(false)} />}
    </>
  );
}

/** A page for adults. However it is reached, it asks for the PIN, and it is locked again once it is left. */
export function GuardedPage({ onCancel, children }: { onCancel(): void; children: ReactNode }): ReactNode {
  const pin = useSetting('pin');
  const [open, setOpen] = useState(false);
  // Setting the first PIN does not lock out the one who sets it.
  useEffect(() => {
    if (pin === null) startTransition(() => setOpen(true));
  }, [pin]);
  if (open) return children;
  return pin && <PinDialog onOpen={() => startTransition(() => setOpen(true))} onClose={onCancel} />;
}
