import { useEffect, useState } from 'react';
import type { Amplifier } from '../../../eeg/amplifiers/amplifier';
import type { Electrode } from '../../../eeg/amplifiers/layout';
import { watchContacts } from '../../../eeg/amplifiers/watch-contacts';
import { watchDelivery } from '../../../eeg/amplifiers/watch-delivery';
import type { AmplifierStatus } from '../../../runtime/amplifier/readiness';

const REDRAW_MS = 150;
const TRACE_SECONDS = 5;

/** The amplifier's state and each electrode's light and trace, several times a second. `electrodes` must keep its identity. */
export function useSignal(amplifier: Amplifier, electrodes: Electrode[]): AmplifierStatus {
  const [signal, setSignal] = useState<AmplifierStatus>(() => ({
    state: amplifier.state(),
    battery: amplifier.battery(),
    readings: electrodes.map((electrode) => ({
      ...electrode,
      light: 'red',
      cause: 'waiting',
      trace: new Float32Array(),
    })),
  }));

  useEffect(() => {
    const watch = watchContacts(amplifier, electrodes);
    const delivery = watchDelivery(amplifier, electrodes);
    const traces = electrodes.map(() => new Float32Array(Math.round(TRACE_SECONDS * amplifier.rate)).fill(Number.NaN));
    const unsubscribe = amplifier.subscribe({
      samples(chunk) {
        for (const [index, trace] of traces.entries()) {
          const fresh = chunk[electrodes[index].row].subarray(-trace.length);
          trace.copyWithin(0, fresh.length).set(fresh, trace.length - fresh.length);
        }
      },
    });
    const timer = setInterval(() => {
      const readings = watch.contacts().map((contact, index) => ({ ...contact, trace: traces[index].slice() }));
      setSignal({
        state: amplifier.state(),
        battery: amplifier.battery(),
        readings,
        delivery: delivery.fault(),
        advice: delivery.advice(),
      });
    }, REDRAW_MS);
    return () => {
      clearInterval(timer);
      unsubscribe();
      watch.stop();
      delivery.stop();
    };
  }, [amplifier, electrodes]);

  return signal;
}
