import { strToU8, zipSync } from 'fflate';
import { InputError } from '../common/input-error';
import { upsideDown } from '../session/polarity';
import { eventSchema, type SessionEvent } from '../session/protocol';
import { headerSchema, SESSION_VERSION, type SessionRecord } from '../session/record';
import { english, text } from '../text';
import { readBrainVision } from './brainvision/read';
import { writeBrainVision } from './brainvision/write';
import { checked, jsonText, parseJson, refuseNewer } from './json';
import { type ByteLimit, isRate, LATEST_EVENT_MS } from './limits';
import { countLines, linesOf } from './lines';
import { lazyChannels } from './signal/voltages';
import { decodeText } from './text';
import { type ZipMember, zipMembers } from './zip';

export const SESSION_HEADER = 'session.json';
const LOG = 'events.jsonl';
const NOTICE = 'SIMULATED.txt';
const POLARITY_NOTICE = 'UPSIDE-DOWN.txt';
/** A fixed date, so that one session always gives the same bytes. */
const FILE_DATE = '2020-01-01T12:00:00';
/** The EEG's header holds the time between samples, so the rate comes back from it rounded. */
const RATE_ROUNDING = 1e-4;

/** The name travels with the signal when someone takes it out of the zip. */
const eegStem = (simulated: boolean): string => (simulated ? 'simulated-eeg' : 'eeg');

export function writeSession({ header, events, signal }: SessionRecord): Uint8Array {
  const { source } = header;
  const channels = signal.map((samples, row) => ({ name: source?.channels[row] ?? '', samples }));
  const inverted = source ? upsideDown(source) : [];
  return zipSync(
    {
      [SESSION_HEADER]: strToU8(`${JSON.stringify(header, null, 2)}\n`),
      [LOG]: strToU8(events.map((event) => `${JSON.stringify(event)}\n`).join('')),
      ...(source && signal.length > 0 && writeBrainVision(eegStem(source.simulated), { rate: source.rate, channels })),
      ...(source?.simulated && { [NOTICE]: strToU8(`${english.results.simulated}\n`) }),
      ...(inverted.length > 0 && { [POLARITY_NOTICE]: strToU8(`${english.reports.bids.upsideDown(inverted)}\n`) }),
    },
    { level: 3, mtime: FILE_DATE },
  );
}

/** The files by bare name, so that a session still opens after being unpacked and zipped again as a folder. */
function membersOf(name: string, bytes: Uint8Array): Map<string, ZipMember> {
  const members = zipMembers(name, bytes);
  if (!members) throw new InputError(text.sessions.notZip(name));
  return new Map(members.map((member) => [member.path.slice(member.path.lastIndexOf('/') + 1), member]));
}

const datedEventSchema = eventSchema.refine(({ time }) => Math.abs(time) <= LATEST_EVENT_MS, {
  path: ['time'],
  error: () => text.files.eventTooLate,
});

function readLog(file: string, bytes: Uint8Array): SessionEvent[] {
  const content = decodeText(bytes);
  countLines(file, content);
  const events: SessionEvent[] = [];
  let number = 0;
  for (const line of linesOf(content)) {
    const place = `${file}:${++number}`;
    if (line.trim()) events.push(checked(place, datedEventSchema, parseJson(place, line), text.sessions.damaged));
  }
  return events;
}

export function readSession(name: string, bytes: Uint8Array): SessionRecord & { warnings: string[] } {
  const files = membersOf(name, bytes);
  function part(file: string, limit: ByteLimit = 'documentBytes'): Uint8Array {
    const member = files.get(file);
    if (!member) throw new InputError(text.sessions.lacks(name, file));
    return member.read(limit);
  }
  // Nothing is taken from the notices, but damage to them is damage to the file.
  for (const notice of [NOTICE, POLARITY_NOTICE]) files.get(notice)?.read('documentBytes');

  const written = parseJson(`${name}: ${SESSION_HEADER}`, jsonText(`${name}: ${SESSION_HEADER}`, part(SESSION_HEADER)));
  refuseNewer(name, written, SESSION_VERSION);
  const header = checked(`${name}: ${SESSION_HEADER}`, headerSchema, written, text.sessions.damaged);
  const events = readLog(`${name}: ${LOG}`, part(LOG, 'logBytes'));

  const { source } = header;
  if (source && !isRate(source.rate)) throw new InputError(text.files.badRate(name, source.rate));
  const eegHeader = `${eegStem(source?.simulated ?? false)}.vhdr`;
  // A session that ended before its first stimulus may have no signal at all.
  if (!source || (!files.has(eegHeader) && !events.some(({ type }) => type === 'stimulus')))
    return { header, events, signal: [], warnings: [] };
  const { rate, length, stored, warnings } = readBrainVision(eegHeader, part(eegHeader), (file) =>
    files.get(file)?.read(file.endsWith('.eeg') ? 'unzippedBytes' : 'documentBytes'),
  );
  if (Math.abs(rate / source.rate - 1) > RATE_ROUNDING)
    throw new InputError(text.files.twoRates(name, source.rate, rate));
  const channels = lazyChannels(eegHeader, length, stored);
  if (channels.length !== source.channels.length) throw new InputError(text.sessions.otherSignal(name));
  const signal = channels.map(({ samples }) => samples);
  const cutShort = events.some(
    (event) => event.type === 'stimulus' && (event.sample ?? 0) > signal[0].length + 2 * source.rate,
  );
  return { header, events, signal, warnings: cutShort ? [...warnings, text.sessions.signalEndsEarly(name)] : warnings };
}
