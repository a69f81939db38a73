import type { Page } from '@playwright/test';
import { Color } from 'three';
import { VIEWPORT } from '../../scripts/open-app';
import type { Trial } from '../../src/games/round';
import { type Item, SLIDE, type Slide } from '../../src/games/slide';
import { projectorRect } from '../../src/scene/render/composition';
import type { Timing } from '../../src/session/rounds/flashes/present';

const screen = projectorRect(VIEWPORT.width, VIEWPORT.height);
const SCALE = screen.width / SLIDE.width;

/** An item as a plain rectangle of the canvas, from its bottom left, and a colour. */
function rectangleOf(item: Item): number[] {
  const [width, height] = (item.kind === 'panel' ? [item.width, item.height] : [item.size, item.size]).map(
    (side) => side * SCALE,
  );
  const [x, y] = [screen.x + item.x * SCALE - width / 2, VIEWPORT.height - screen.y - item.y * SCALE - height / 2];
  return [
    ...[x, y, width, height].map(Math.round),
    ...new Color(item.kind === 'picture' ? '#777777' : item.colour).convertLinearToSRGB().toArray(),
  ];
}

const rectanglesOf = ({ background, items }: Slide): number[][] =>
  [
    { kind: 'panel', x: SLIDE.width / 2, y: SLIDE.height / 2, ...SLIDE, radius: 0, colour: background } as Item,
    ...items,
  ].map(rectangleOf);

/** Runs in the page. Like the stage, it times each flash from the real onset of the one before. */
const FLASHER = `({ rest, flashes, paceMs, litMs, frameMs, width, height }) => new Promise((done) => {
  const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
  document.body.style.margin = 0;
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
  gl.enable(gl.SCISSOR_TEST);
  function draw(rectangles) {
    for (const [x, y, across, up, red, green, blue] of rectangles) {
      gl.scissor(x, y, across, up);
      gl.clearColor(red, green, blue, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
  }
  performance.mark('session-clock', { detail: { origin: 0 } });
  const onsets = [];
  let [onset, lit] = [performance.now() + 1500, true];
  requestAnimationFrame(function frame(stamp) {
    const time = stamp + Math.floor(Math.max(0, performance.now() - stamp) / frameMs) * frameMs;
    const [since, more] = [time - onset + frameMs / 2, onsets.length < flashes.length];
    if (lit && (onsets.length === 0 || ((litMs < paceMs || !more) && since >= litMs))) {
      draw(rest);
      lit = false;
    } else if (more && since >= paceMs) {
      draw(flashes[onsets.length]);
      onsets.push((onset = time));
      lit = true;
    } else if (!more && since > 1000) return done(onsets);
    requestAnimationFrame(frame);
  });
})`;

/** This machine's limit: a canvas that draws a trial's flashes and nothing else. Gives the onsets that it logged. */
export async function flashBareCanvas(page: Page, { rest, stimuli }: Trial, timing: Timing): Promise<number[]> {
  await page.goto('about:blank');
  const plan = {
    ...timing,
    ...VIEWPORT,
    rest: rectanglesOf(rest),
    flashes: stimuli.map(({ slide }) => rectanglesOf(slide)),
  };
  return page.evaluate(`(${FLASHER})(${JSON.stringify(plan)})`);
}
