import { Inflate, strFromU8, ZipPassThrough } from 'fflate';
import { InputError } from '../common/input-error';
import { text } from '../text';
import { type ByteLimit, refuseLarger, refuseMore } from './limits';
import { viewOf } from './signal/binary';

// fflate neither gives nor checks a member's CRC, so the list of contents is read here, by PKWARE's APPNOTE, section 4.3.
const SIGNATURES = { local: 0x04034b50, listed: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const FIXED_BYTES = { local: 30, listed: 46, end: 22, zip64Locator: 20 };
const LONGEST_COMMENT = 0xffff;
/** Stands for a size or place that the Zip64 field holds. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const METHODS = { stored: 0, deflated: 8 };
/** Deflate packs at most about a thousand to one, so a member that lies about its size is stopped within 32 MB. */
const BYTES_AT_A_TIME = 2 ** 15;

export interface ZipMember {
  /** With / between folders. */
  path: string;
  /** Unpacks it, unless it is over the limit or fails its CRC. */
  read(limit: ByteLimit): Uint8Array;
}

interface Entry {
  path: string;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function findList(view: DataView): { from: number; bytes: number } {
  let end = view.byteLength - FIXED_BYTES.end;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== SIGNATURES.end) if (--end < earliest) throw new RangeError();
  const locator = end - FIXED_BYTES.zip64Locator;
  if (locator < 0 || view.getUint32(locator, true) !== SIGNATURES.zip64Locator) {
    return { from: view.getUint32(end + 16, true), bytes: view.getUint32(end + 12, true) };
  }
  const record = uint64(view, locator + 8);
  return { from: uint64(view, record + 48), bytes: uint64(view, record + 40) };
}

/** A listed member's size, packed size and place. Its extra fields begin at `extra`. */
function measuresOf(view: DataView, at: number, extra: number): number[] {
  const measures = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
  if (!measures.includes(IN_ZIP64)) return measures;
  let field = extra;
  while (view.getUint16(field, true) !== ZIP64_FIELD) field += 4 + view.getUint16(field + 2, true);
  let taken = 0;
  return measures.map((measure) => (measure === IN_ZIP64 ? uint64(view, field + 4 + 8 * taken++) : measure));
}

/** Throws a RangeError where the list does not hold together. */
function listEntries(name: string, bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const uint16 = (at: number): number => view.getUint16(at, true);
  const pathAt = (at: number, length: number): string =>
    strFromU8(bytes.subarray(at, at + length)).replaceAll('\\', '/');
  const list = findList(view);
  const entries: Entry[] = [];
  let at = list.from;
  while (at < list.from + list.bytes) {
    const path = pathAt(at + FIXED_BYTES.listed, uint16(at + 28));
    const extra = at + FIXED_BYTES.listed + uint16(at + 28);
    const [size, packedSize, local] = measuresOf(view, at, extra);
    // No CRC covers a name, but each is written twice.
    const isSound =
      view.getUint32(at, true) === SIGNATURES.listed &&
      view.getUint32(local, true) === SIGNATURES.local &&
      pathAt(local + FIXED_BYTES.local, uint16(local + 26)) === path;
    if (!isSound) throw new RangeError();
    const start = local + FIXED_BYTES.local + uint16(local + 26) + uint16(local + 28);
    const packed = bytes.subarray(start, start + packedSize);
    entries.push({ path, method: uint16(at + 10), crc: view.getUint32(at + 16, true), size, packed });
    refuseMore(name, entries.length, 'files');
    at = extra + uint16(at + 30) + uint16(at + 32);
  }
  // A list that was cut short is followed by more of itself.
  if (at !== list.from + list.bytes || view.getUint32(at, true) === SIGNATURES.listed) throw new RangeError();
  return entries;
}

/** Undefined where the data is no deflated stream, or holds more than its stated size. */
function inflated({ packed, size }: Entry): Uint8Array | undefined {
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    content.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += BYTES_AT_A_TIME) {
      stream.push(packed.subarray(at, at + BYTES_AT_A_TIME), at + BYTES_AT_A_TIME >= packed.length);
    }
    return content.subarray(0, filled);
  } catch {
    return undefined;
  }
}

function crcOf(content: Uint8Array): number {
  const member = new ZipPassThrough('');
  member.ondata = () => {};
  member.push(content, true);
  return member.crc >>> 0;
}

function unpack(name: string, entry: Entry, limit: ByteLimit): Uint8Array {
  refuseLarger(`${name}: ${entry.path}`, entry.size, limit);
  if (!Object.values(METHODS).includes(entry.method)) throw new InputError(text.files.otherPacking(name, entry.path));
  const content = entry.method === METHODS.stored ? entry.packed : inflated(entry);
  if (content?.length !== entry.size || crcOf(content) !== entry.crc) {
    throw new InputError(text.files.damagedMember(name, entry.path));
  }
  return content;
}

/** The files in a zip, or undefined where it is no whole zip. Nothing is unpacked until it is read. */
export function zipMembers(name: string, bytes: Uint8Array): ZipMember[] | undefined {
  try {
    return listEntries(name, bytes)
      .filter(({ path }) => !path.endsWith('/'))
      .map((entry) => ({ path: entry.path, read: (limit) => unpack(name, entry, limit) }));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
