import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { SLIDE } from '../../src/games/slide';
import { SEATED_EYE, SLIDE_UNIT } from '../../src/scene/xr/seat';
import { signsFor } from '../../src/scene/xr/signs';
import { builtInProgramme } from '../../src/session/programmes';
import { SCREEN } from '../../src/world/layout';
import { button } from './support';

export const QUEST_FRAME_MS = 1000 / 90;
/** How long after a frame starts the emulated headset says that it will show. */
export const PREDICTED_MS = 30;

/** A tall adult who stands off centre and faces aside. */
const WEARER = { at: new Vector3(0.7, 1.8, -0.4), turn: new Quaternion().setFromEuler(new Euler(0, 0.7, 0)) };
const HANDS = { left: new Vector3(-0.2, -0.25, -0.3), right: new Vector3(0.2, -0.25, -0.3) };

/** The room and its people are drawn in batches larger than this many indices; the screen and the signs in smaller. */
const HEAVY_DRAW = 3000;

/**
 * Gives the page a Quest 3. Call it before the page loads. Software draws few stereo frames a second, so:
 * - In VR the page's clock moves only with the frames: by half a flash (9 refreshes) in a trial, by a quarter of a second
 *   while a caption shows, and not at all while `quest.frozen` is set. An amplifier's emulator needs a steady
 *   clock, so `stepped: false` leaves it alone.
 * - Unless `lifelike` is set, edges are not smoothed, and while a caption shows the room's draws are counted but skipped.
 *   With `roomless` they always are.
 */
export async function emulateQuest(
  page,
  { lifelike = false, roomless = false, stepped = true, fieldDegrees = 55 } = {},
) {
  await page.addInitScript({
    path: createRequire(import.meta.url).resolve('iwer/build/iwer.min.js'),
  });
  await page.addInitScript(`{
    const quest = (window.quest = new IWER.XRDevice(IWER.metaQuest3, { stereoEnabled: true, fovy: ${(fieldDegrees * Math.PI) / 180} }));
    quest.installRuntime({ forceInstall: true });
    quest.position.set(${WEARER.at.toArray()});
    quest.quaternion.set(${WEARER.turn.toArray()});
    Object.defineProperty(XRFrame.prototype, 'predictedDisplayTime', { get: () => performance.now() + ${PREDICTED_MS} });

    const getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return getContext.call(this, kind, { ...options, antialias: ${lifelike} && options?.antialias });
    };

    let skipping = false, cost = { calls: 0, triangles: 0 };
    quest.mostDrawn = { ...cost };
    for (const method of ['drawElements', 'drawElementsInstanced']) {
      const draw = WebGL2RenderingContext.prototype[method];
      WebGL2RenderingContext.prototype[method] = function (mode, indices, type, offset, copies = 1) {
        cost.calls++;
        cost.triangles += (copies * indices) / 3;
        if (!(skipping && indices > ${HEAVY_DRAW})) draw.call(this, mode, indices, type, offset, copies);
      };
    }

    const realNow = performance.now.bind(performance);
    let held = null, ahead = 0;
    performance.now = () => held ?? realNow() + ahead;
    if (${stepped}) Object.defineProperty(document.timeline, 'currentTime', { get: () => performance.now() });
    const requestSession = navigator.xr.requestSession.bind(navigator.xr);
    navigator.xr.requestSession = async (...given) => {
      const session = await requestSession(...given);
      const step = () => {
        const captioned = document.querySelector('.caption span') !== null;
        for (const name in cost) if (held !== null) quest.mostDrawn[name] = Math.max(quest.mostDrawn[name], cost[name]);
        cost = { calls: 0, triangles: 0 };
        skipping = ${roomless} || (captioned && !${lifelike});
        if (${stepped}) held = performance.now() + (quest.frozen ? 0 : captioned ? 22 : 9) * ${QUEST_FRAME_MS};
        session.requestAnimationFrame(step);
      };
      session.requestAnimationFrame(step);
      session.addEventListener('end', () => { ahead = performance.now() - realNow(); held = null; skipping = false; });
      return session;
    };
  }`);
}

/** Waits for some of the headset's frames, or for its session to end. */
export const frames = (page, count) =>
  page.evaluate(`new Promise((resolve) => {
    const session = quest.activeSession;
    if (!session) return resolve();
    const next = (left) => (left ? session.requestAnimationFrame(() => next(left - 1)) : resolve());
    session.addEventListener('end', () => resolve());
    next(${count});
  })`);

export const pauseCard = (page) => page.getByRole('alertdialog', { name: 'Paused' });

/** Waits until the headset has found the seat. */
export async function seated(page) {
  await frames(page, 2);
  await expect(button(page, 'Carry on')).toBeVisible();
  await frames(page, 2);
}

export async function enterVr(page) {
  await button(page, 'Enter VR').click();
  await expect(pauseCard(page)).toBeVisible();
  await seated(page);
}

/** Turns the head or a hand to a place in a slide's units, taking it that the wearer was seated at the desk. */
function aim(page, device, { x, y }, offset = new Vector3()) {
  const target = new Vector3(x - SLIDE.width / 2, SLIDE.height / 2 - y, 0)
    .multiplyScalar(SLIDE_UNIT)
    .add(new Vector3(...SCREEN.centre));
  const looking = new Matrix4().lookAt(SEATED_EYE.clone().add(offset), target, new Vector3(0, 1, 0));
  const turn = WEARER.turn.clone().multiply(new Quaternion().setFromRotationMatrix(looking));
  const at = offset.clone().applyQuaternion(WEARER.turn).add(WEARER.at);
  return page.evaluate(`${device}.position.set(${at.toArray()}); ${device}.quaternion.set(${turn.toArray()}); 0`);
}

export const lookAt = (page, place) => aim(page, 'quest', place);

/** `kind` is 'controllers' or 'hands'. */
export const pointAt = (page, place, side = 'right', kind = 'controllers') =>
  aim(page, `quest.${kind}.${side}`, place, HANDS[side]);

/** A slow press, of half a second or more on the page's clock. */
export async function press(page, place, side = 'right', kind = 'controllers') {
  const pull = (value) =>
    page.evaluate(
      `quest.${kind}.${side}.${kind === 'hands' ? 'updatePinchValue(' : "updateButtonValue('trigger', "}${value})`,
    );
  await pointAt(page, place, side, kind);
  await frames(page, 2);
  await pull(1);
  await frames(page, 2);
  await pull(0);
}

/** Where a button of the scene is. */
export const sign = (command) =>
  signsFor(
    { line: '', round: null, paused: command === 'pause' ? null : 'asked' },
    { player: {}, programme: builtInProgramme('rohani-2015') },
  ).find((shown) => shown.command === command);

/** The middle of one of the page's own choice buttons, in a slide's units. */
export async function placeOf(choice) {
  const { left, top, width, height } = await choice.evaluate(({ style }) => ({
    left: parseFloat(style.left),
    top: parseFloat(style.top),
    width: parseFloat(style.width),
    height: parseFloat(style.height),
  }));
  return { x: ((left + width / 2) * SLIDE.width) / 100, y: ((top + height / 2) * SLIDE.height) / 100 };
}
