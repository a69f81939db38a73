import { type ReactNode, useEffect, useState } from 'react';
import { copied } from '../runtime/offline/copy';
import { text } from '../text';
import { Hint } from './Hint';

/** Tells the adult when the whole app is on this computer. */
export function OfflineNote(): ReactNode {
  const [ready, setReady] = useState(false);
  useEffect(() => {
    void copied.then(() => setReady(true));
  }, []);
  return ready && <Hint>{text.offline.ready}</Hint>;
}
