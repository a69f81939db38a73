import { type ReactNode, useEffect, useState } from 'react';
import type { AssistantStep } from '../../../analysis/signal-review/review';
import { text } from '../../../text';
import { Warning } from '../../shared/records/Warnings';

/** The signal review's steps that are the assistant's. They come late or not at all, and starting never waits for them. */
export function SignalSteps({ childId }: { childId: string }): ReactNode {
  const [steps, setSteps] = useState<AssistantStep[]>([]);
  useEffect(() => {
    const leaving = new AbortController();
    import('./assistant-steps')
      .then(({ assistantStepsFor }) => assistantStepsFor(childId, leaving.signal))
      .then((found) => leaving.signal.aborted || setSteps(found))
      // The clinician's page says why a session cannot be read.
      .catch(() => {});
    return () => {
      leaving.abort();
      setSteps([]);
    };
  }, [childId]);
  return steps.map((step) => <Warning key={step} message={text.signalReview.assistant[step]} />);
}
