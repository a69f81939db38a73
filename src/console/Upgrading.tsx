import { type ReactNode, useEffect, useState } from 'react';
import { database } from '../runtime/database';
import { text } from '../text';
import { Waiting } from '../ui/Waiting';

const PATIENCE_MS = 2000;

/** The first opening after an update may read every log again, and until then no page has anything to show. */
export function Upgrading(): ReactNode {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(!database.isOpen() && !database.hasFailed()), PATIENCE_MS);
    database.on('ready', () => setSlow(false));
    return () => clearTimeout(timer);
  }, []);
  return isSlow && <Waiting message={text.records.upgrading} />;
}
