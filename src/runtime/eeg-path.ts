import { proxy } from 'comlink';
import { InputError } from '../common/input-error';
import { LONGEST_GAP_MINUTES } from '../eeg/clock/sample-stream';
import { type EegSource, isLive } from '../session/source';
import { headStart } from '../session/station/head-start';
import type { StationParts } from '../session/station/station';
import { type Language, text } from '../text';
import type { DecoderNews, DecodingWorker } from './decoder';
import { Monitor } from './monitor';
import type { Opening } from './opening';
import type { Started } from './worker';

export interface EegPath extends NonNullable<StationParts['eeg']> {
  monitor: Monitor;
  /** Rejects if the decoder stops working, or the signal was away for too long. */
  broken: Promise<never>;
  stop(): void;
}

/** Leads a source's signal through the decoder in its worker, and brings back what that says and learns. */
export async function openEegPath(
  source: EegSource,
  opening: Opening,
  worker: Started<DecodingWorker>,
): Promise<EegPath> {
  const { header, child, past, kept, keep } = opening;
  const { programme, feedback, seed } = header;
  const { api, stop } = worker;
  const monitor = new Monitor(source.info);
  let fail = (_: Error): void => {};
  let onLost = (): void => {};
  const broken = new Promise<never>((_, reject) => {
    fail = ({ message }) => reject(new InputError(text.app.play.decoderStopped(message)));
    onLost = () => reject(new InputError(text.app.play.longGap(LONGEST_GAP_MINUTES)));
  });
  worker.broken.catch(fail);
  await Promise.race([api.loadLanguage(text.app.language as Language), broken]);
  const { logged, ...learnt } = headStart(programme, source.info, kept, past?.events);
  const rehearsed = child && !past ? await Promise.race([api.rehearse(programme, { seed }), broken]) : [];

  const decode: EegPath['decode'] = (emit) => {
    function hear(news: DecoderNews): void {
      if ('message' in news) emit(news.message);
      else if ('averages' in news) monitor.averages = news.averages;
      else if (isLive(source.info)) keep(news.kept);
    }
    api
      .start(
        { programme, source: source.info, shownBy: { feedback, seed }, trains: true, ...learnt, past },
        proxy(hear),
      )
      .catch(fail);
    return { samples: (chunk) => api.samples(chunk).catch(fail), event: (event) => api.event(event).catch(fail) };
  };
  return { source, known: [...logged, ...rehearsed], decode, onLost, monitor, broken, stop };
}
