import type { StageMessage } from '../../session/protocol';
import type { Chunk, Clock, EegSource, SignalFault, SourceListener } from '../../session/source';
import { isLongGap } from '../clock/sample-stream';
import type { Amplifier } from './amplifier';
import { layoutOf } from './layout';
import type { StationSettings } from './settings';
import { watchContacts } from './watch-contacts';
import { watchDelivery } from './watch-delivery';

export const FLAT_BATTERY = 0.02;
/** An amplifier that falls silent with no more charge than this has most likely run out. */
export const LOW_BATTERY = 0.1;
const REPORT_EVERY_MS = 500;

/** What a lab's own recorder is told of a flash, or of the dots starting to drift. */
function markerOf(message: StageMessage): string | null {
  if (message.type === 'motion') return `motion/${message.right}/${message.phase}`;
  if (message.type !== 'stimulus') return null;
  const { trial, stimulus, target } = message;
  return `${target === null ? 'stimulus' : target ? 'target' : 'nontarget'}/${stimulus}/${trial}`;
}

/** An amplifier as a session sees it. Throws an InputError where the montage does not fit. It never closes it. */
export function amplifierSource(
  amplifier: Amplifier,
  settings: Pick<StationSettings, 'montage' | 'display'>,
): EegSource {
  const { kind, rate } = amplifier;
  const { channels, decoded, eog, trigger, turnedOver, electrodes, arrange } = layoutOf(
    amplifier.inputs,
    settings.montage,
  );
  /** What `performance.now()` read at the session's time zero, and the amplifier's number for its first sample. */
  let origin = { time: 0, sample: 0 };

  function start(clock: Clock, listener: SourceListener) {
    const now = performance.now();
    const firstSample = Math.max(amplifier.sampleCount(), Math.round(amplifier.sampleAt(now)));
    origin = { time: now - clock.now(), sample: firstSample };
    const watch = watchContacts(amplifier, electrodes);
    const delivery = watchDelivery(amplifier, electrodes);
    let reported: SignalFault | null = null;
    let next = firstSample;

    function currentFault(): SignalFault | null {
      const state = amplifier.state();
      const troubles = watch.troubles();
      if ((amplifier.battery() ?? 1) <= (state === 'streaming' ? FLAT_BATTERY : LOW_BATTERY)) return 'battery';
      if (state !== 'streaming') return state === 'stalled' ? 'stalled' : 'unplugged';
      // The gap that an outage leaves is no new fault, and one electrode that never sends is a loose one.
      if (troubles.includes('lost')) return reported ?? (troubles.includes(null) ? 'electrode' : 'stalled');
      return troubles.includes('loose') ? 'electrode' : delivery.fault();
    }

    function report() {
      const fault = currentFault();
      if (fault === reported) return;
      reported = fault;
      listener.fault(fault);
    }

    function samples(whole: Chunk, first: number) {
      const chunk = first < firstSample ? whole.map((row) => row.slice(firstSample - first)) : whole;
      if (!chunk[0].length) return;
      const missing = first - next;
      if (isLongGap(missing, rate)) return listener.lost?.();
      // The end of a long gap that began before the session did.
      if (missing > 0) listener.samples(arrange(chunk.map(() => new Float32Array(missing).fill(Number.NaN))));
      next = first + whole[0].length;
      listener.samples(arrange(chunk));
      report();
    }

    const unsubscribe = amplifier.subscribe({ samples, state: report });
    // For a fault that is there already. The caller may not be ready to hear of it until this has returned.
    const firstReport = setTimeout(report);
    // For a fault in which no samples come through.
    const reporting = setInterval(report, REPORT_EVERY_MS);
    return () => {
      clearTimeout(firstReport);
      clearInterval(reporting);
      unsubscribe();
      watch.stop();
      delivery.stop();
    };
  }

  return {
    info: { kind, simulated: false, rate, channels, decoded, eog, trigger, display: settings.display, turnedOver },
    start,
    sampleAt: (time) => Math.round(amplifier.sampleAt(origin.time + time)) - origin.sample,
    observe(message) {
      const marker = markerOf(message);
      if (marker) amplifier.publish?.(marker, origin.time + message.time);
    },
  };
}
