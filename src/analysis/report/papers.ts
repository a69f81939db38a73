import type { DecoderName } from '../../bci/decoders';
import { eventsOf } from '../../session/protocol';
import type { SessionRecord } from '../../session/record';
import { text } from '../../text';
import { paperOutcomes, type Section } from '../outcomes';

const departures = (): Partial<Record<DecoderName, string[]>> => text.reports.paper.decoders;

/** What the outcomes' own notes leave unsaid: the decoder, and the main paper, whose figures are its decoder's. */
function departuresOf({ header: { programme, source }, events }: SessionRecord): string[] {
  const words = text.reports.paper;
  const ofDecoder = departures()[programme.decoder];
  const starts = eventsOf(events, 'trial-start');
  if (!ofDecoder || starts.length === 0) return [];
  const isMain = programme.decoder === 'rohani';
  const electrodes = source?.decoded.join(', ');
  return [
    ...(isMain && starts.some(({ game }) => game === 'anispell') ? [text.outcomes.order] : []),
    ...(isMain && electrodes && electrodes.toLowerCase() !== 'pz' ? [words.electrode(electrodes)] : []),
    ...(starts.some(({ role, stopsWhenSure }) => role === 'scored' && stopsWhenSure) ? [words.stopped] : []),
    ...(source ? ofDecoder : []),
    ...(source && starts.some(({ phase }) => phase?.startsWith('training')) ? [words.power] : []),
  ];
}

/** The figures of whichever papers a session followed, and where it departed from them. */
export function paperSections(record: SessionRecord): Section[] {
  const notes = departuresOf(record);
  return [
    ...paperOutcomes(record),
    ...(notes.length > 0 ? [{ title: text.reports.paper.departures, rows: [], notes }] : []),
  ];
}
