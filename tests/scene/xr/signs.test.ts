import { Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { CENTRE } from '../../../src/games/slide';
import { gazeOnSlide, SEATED_EYE, SLIDE_UNIT } from '../../../src/scene/xr/seat';
import { signsFor } from '../../../src/scene/xr/signs';
import { pauseReasonSchema } from '../../../src/session/protocol';
import { pauseStep } from '../../../src/session/stage/interludes';
import { text } from '../../../src/text';
import { spot } from '../../../src/world/keepsakes/places';

const header = {
  player: { avatar: 'fox' },
  source: { simulated: true },
  programme: { blocks: [], calibration: { when: 'first-rounds' } },
};
const playing = { line: 'Watch the fox.', paused: null, round: { number: 2, of: 8 }, points: 120, stars: 5 };
const signs = (changes = {}) => signsFor({ ...playing, ...changes }, header);
const commands = (paused) => signs({ paused }).flatMap(({ command }) => command ?? []);

test('a child sees the caption, their score and the simulated label, and none of it covers the stimuli', () => {
  expect(signs().map((sign) => sign.text)).toEqual(['Watch the fox.', '120', '5', 'Round 2 of 8', 'Simulated EEG', '']);
  for (const { y, height } of signs()) expect(Math.abs(y - CENTRE.y)).toBeGreaterThan(CENTRE.y + height / 2);
});

test('a loose electrode is explained and cannot be played past, though the child can always leave', () => {
  expect(signs({ paused: 'electrode' }).map((sign) => sign.text)).toContain(text.app.play.waiting.electrode);
  expect(commands('electrode')).toEqual(['recentre', 'gaze', 'leave']);
  expect(commands('headset')).toContain('resume');
});

test('from the seat all type is over a degree high, and every button three', () => {
  const degrees = (units) => (Math.atan((units * SLIDE_UNIT) / SEATED_EYE.z) * 180) / Math.PI;
  for (const { size, height, command } of [...signs(), ...signs({ paused: 'asked' })]) {
    expect(degrees(size)).toBeGreaterThan(1.2);
    if (command) expect(degrees(height)).toBeGreaterThanOrEqual(3);
  }
});

test('a level gaze that drifts by three degrees meets no button, and no button ends the session', () => {
  const gaze = { x: 0, y: 0 };
  gazeOnSlide(new Matrix4().setPosition(SEATED_EYE), gaze);
  const drift = (Math.tan((3 * Math.PI) / 180) * SEATED_EYE.z) / SLIDE_UNIT;
  for (const paused of [null, ...pauseReasonSchema.options])
    for (const { y, height, command } of signs({ paused }).filter((sign) => sign.command)) {
      expect(Math.abs(y - gaze.y) - height / 2).toBeGreaterThan(drift);
      expect(['pause', 'resume', 'recentre', 'gaze', 'leave']).toContain(command);
    }
});

test('a child who enters is greeted, and every button has a picture', () => {
  expect(pauseStep('headset').line).toMatch(/^Hello/);
  for (const { command, picture, shape } of [...signs(), ...signs({ paused: 'headset' })])
    if (command) expect(picture ?? shape).toBeDefined();
});

test('no sign hides a prize on the shelf', () => {
  const foot = { x: 0, y: 0 };
  const [prize, up] = [new Vector3(...spot(0)), new Vector3(0, 1, 0)];
  gazeOnSlide(new Matrix4().lookAt(SEATED_EYE, prize, up).setPosition(SEATED_EYE), foot);
  for (const { y, height } of signs()) expect(y < 0 || y - height / 2 > foot.y).toBe(true);
});
