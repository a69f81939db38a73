import { InputError } from '../../common/input-error';
import { text } from '../../text';
import { refuseFalseClaim, refuseLarger, refuseMore } from '../limits';
import { linesOf } from '../lines';
import type { StoredChannel } from '../recording';
import { NUMBER_TYPES, viewOf } from '../signal/binary';
import { decodeText, parseDecimal } from '../text';
import type { Encoding, VisionHeader } from './header';

/** The numbers of a data file, in the order in which they are stored. */
interface Values {
  /** Has a fraction where the file ends within a number. */
  count: number;
  at(index: number): number;
}

function binaryValues(bytes: Uint8Array, encoding: Extract<Encoding, { kind: 'binary' }>): Values {
  const body = bytes.subarray(encoding.offset, Math.max(0, bytes.length - encoding.trailer));
  const view = viewOf(body);
  const { bytes: size, read } = NUMBER_TYPES[encoding.format];
  return { count: body.length / size, at: (index) => read(view, index * size, !encoding.bigEndian) };
}

function asciiValues(
  file: string,
  bytes: Uint8Array,
  encoding: Extract<Encoding, { kind: 'ascii' }>,
  header: VisionHeader,
): Values {
  refuseLarger(file, bytes.length, 'textBytes');
  const values: number[] = [];
  const content = decodeText(bytes).trimEnd();
  let [index, read] = [-1, 0];
  for (const line of linesOf(content)) {
    index++;
    read += line.length + 1;
    if (index < encoding.skipLines || !line.trim()) continue;
    const fields = line
      .trim()
      .split(/[\s;]+/)
      .filter(Boolean)
      .slice(encoding.skipColumns);
    const mayBeCutOff = read > content.length && fields.length < header.channels.length;
    if (!header.vectorized && fields.length !== header.channels.length && !mayBeCutOff) {
      throw new InputError(text.files.wrongFieldCount(file, index + 1, fields.length, header.channels.length));
    }
    for (const field of fields) {
      const value = parseDecimal(field);
      if (Number.isNaN(value) && field.toLowerCase() !== 'nan') {
        throw new InputError(text.files.notANumber(file, index + 1, field));
      }
      refuseMore(file, values.push(value), 'listed');
    }
  }
  return { count: values.length, at: (index) => values[index] };
}

/** The length of the channels, and how to decode each. A file that was cut off gives what it holds, with a warning. */
export function readSamples(file: string, bytes: Uint8Array, header: VisionHeader, warnings: string[]) {
  const { encoding, channels, vectorized, points, rate } = header;
  const values =
    encoding.kind === 'binary' ? binaryValues(bytes, encoding) : asciiValues(file, bytes, encoding, header);
  const width = channels.length + (encoding.kind === 'binary' ? header.kind.extraValues : 0);
  const held = values.count / width;
  if (held < 1) throw new InputError(text.files.noSamples(file));
  refuseFalseClaim(file, Math.round((points / held) * bytes.length), bytes.length);
  const length = vectorized && points > 0 ? points : Math.floor(Math.min(points || held, held));
  if (points > 0 ? held < points : held > length) {
    // Without the stated length, nothing tells where one channel ends and the next begins.
    if (vectorized && points === 0) throw new InputError(text.files.vectorizedCutOff(file));
    warnings.push(vectorized ? text.files.lastChannelsCutOff(file) : text.files.cutOff(file, length / rate));
  } else if (held > length) warnings.push(text.files.moreThanStated(file, points));

  const stored = channels.map(({ name, unit, step }, channel): StoredChannel => {
    const [first, stride] = vectorized ? [channel * length, 1] : [channel, width];
    const valueAt = (index: number): number =>
      first + index * stride + 1 <= values.count ? step * values.at(first + index * stride) : NaN;
    function decode(scale: number): Float32Array {
      const samples = new Float32Array(length);
      for (let i = 0; i < length; i++) samples[i] = scale * valueAt(i);
      return samples;
    }
    return { name, unit, count: length, valueAt, decode };
  });
  return { length, stored };
}
