import { CanvasTexture, SRGBColorSpace } from 'three';
import { SHAPES } from '../../games/art';
import { FONT, imageOf } from '../projector/pictures';
import type { Sign } from './signs';

const LINE_HEIGHT = 1.15;
const MARGIN = 18;
const SMALLEST = 24;

/** Of a sign's or a choice's corners, in a slide's units. */
export const CORNER = 40;

function wrap(context: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Sets the largest font, up to the sign's own, at which its words fit. */
function fit(context: CanvasRenderingContext2D, sign: Sign, width: number): { lines: string[]; size: number } {
  for (let size = sign.size; ; size -= 2) {
    context.font = `700 ${size}px ${FONT}`;
    const lines = wrap(context, sign.text, width);
    const oneLine = sign.height < 2 * LINE_HEIGHT * sign.size;
    if (size <= SMALLEST || (oneLine ? lines.length === 1 : lines.length * size * LINE_HEIGHT <= sign.height - MARGIN))
      return { lines, size };
  }
}

/** One texel to a slide's unit, which is 28 to a degree: finer than today's headsets show. */
export function paintSign(sign: Sign): CanvasTexture {
  const { width, height, fill, ink, picture, shape } = sign;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  if (fill) {
    context.fillStyle = fill;
    context.roundRect(1, 1, width - 2, height - 2, CORNER);
    context.fill();
  }
  const side = picture || shape ? height - 2 * MARGIN : 0;
  if (picture) context.drawImage(imageOf(picture) as HTMLImageElement, MARGIN, MARGIN, side, side);
  if (shape) {
    const path = new Path2D();
    path.addPath(new Path2D(SHAPES[shape]), new DOMMatrix().translate(MARGIN, MARGIN).scale(side / 100));
    context.fillStyle = ink;
    context.fill(path);
  }

  const room = width - side - 2 * MARGIN;
  const { lines, size } = fit(context, sign, room);
  Object.assign(context, { fillStyle: ink, textAlign: 'center', textBaseline: 'middle' });
  for (const [index, line] of lines.entries())
    context.fillText(
      line,
      (width + side) / 2,
      height / 2 + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT,
      room,
    );
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 4 });
}
