import fc from 'fast-check';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/common/numbers';
import { figureActor } from '../../../src/scene/room/actor';
import { SEATED_EYE } from '../../../src/scene/xr/seat';
import { kinds } from '../../../src/world/distractions';
import { figure, restPose } from '../../../src/world/figure';
import { EYE, SCREEN, SEATS } from '../../../src/world/layout';
import { classmates } from '../../../src/world/people/cast';
import { sit } from '../../../src/world/people/gait';
import { box } from '../../../src/world/solid';
import { posed, stateWith } from './cast';
import { shapeOf } from './depth-map';

/** Whether the ray from an eye through any of its corners goes on to meet the screen. */
function coversProjector(actor, [eyeX, eyeY, eyeZ] = EYE) {
  const { geometry, bones } = shapeOf(actor);
  const { position, rig } = geometry.attributes;
  const [, middle, screenZ] = SCREEN.centre;
  const point = new Vector3();
  const { min, max } = actor.bounds;
  const isAside = min.x > SCREEN.width / 2 || max.x < -SCREEN.width / 2;
  if (isAside || max.z <= screenZ || min.z >= eyeZ) return false;
  for (let vertex = 0; vertex < position.count; vertex++) {
    const { x, y, z } = point.fromBufferAttribute(position, vertex).applyMatrix4(bones[rig.getX(vertex)]);
    const grown = (eyeZ - screenZ) / (eyeZ - z);
    const [across, up] = [eyeX + grown * (x - eyeX), eyeY + grown * (y - eyeY) - middle];
    if (grown > 1 && Math.abs(across) < SCREEN.width / 2 && Math.abs(up) < SCREEN.height / 2) return true;
  }
  return false;
}

test('the check notices a speck before the screen, and lets one behind it pass', () => {
  const speckAt = (z) => {
    const actor = figureActor(figure([box([0.01, 0.01, 0.01], 0, [1, 1, z])]), () => {});
    actor.update(stateWith());
    return actor;
  };
  expect([0.1, -0.1].map((z) => coversProjector(speckAt(z)))).toEqual([true, false]);
});

describe.each(kinds)('$name', (kind) => {
  const between = (min, max) =>
    fc.integer({ min: 1000 * min, max: 1000 * max }).map((thousandths) => thousandths / 1000);

  test('never hides a stimulus, in either seat, even from a child who leans 10 cm', () => {
    const anyMoment = fc.record({
      share: between(0, 1),
      strength: between(0.1, 1),
      side: fc.constantFrom(...kind.sides),
      reducedMotion: fc.boolean(),
      startMs: fc.nat(),
    });
    const anyLean = fc.tuple(...EYE.map(() => between(-0.1, 0.1)));
    const isClear = (moment, lean) =>
      [EYE, SEATED_EYE.toArray()].every((seat) => {
        const eye = seat.map((metres, axis) => metres + lean[axis]);
        const { own, onlookers } = posed(kind, { ...moment, onMonitor: seat === EYE });
        return ![...own, ...onlookers].some((actor) => coversProjector(actor, eye));
      });
    const wholePath = kind.sides.flatMap((side) =>
      range(41).map((step) => [{ side, share: step / 40 }, [0.1 * (side === 'left' ? -1 : 1), -0.1, 0.1]]),
    );
    fc.assert(fc.property(anyMoment, anyLean, isClear), {
      examples: wholePath,
      numRuns: wholePath.length + 40,
      seed: 1,
    });
  });

  test('makes the rest of the class turn to look, hold still, and turn back', () => {
    const { onlookers } = posed(kind);
    const looks = () =>
      onlookers.map((actor) =>
        shapeOf(actor)
          .bones.flatMap(({ elements }) => elements.map((value) => value + 0))
          .join(),
      );
    const atRest = looks();
    posed(kind, { share: 0.6 });
    expect(looks().filter((look, index) => look === atRest[index])).toEqual([]);
    expect(posed(kind, { share: 0.7 }).changed.filter((actor) => onlookers.includes(actor))).toEqual([]);
    posed(kind, { share: 1 });
    expect(looks()).toEqual(atRest);
  });

  test('leaves the room still when it is only heard', () => {
    posed(kind);
    expect(posed(kind, { share: 0.5, seen: false, heard: true }).changed).toHaveLength(0);
  });

  test('moves less for a child who needs reduced motion', () => {
    const seated = kind.role?.seats.map((seat) => ({
      figure: classmates[0].figure,
      rest: sit,
      play: (pose, moment) => kind.role.play(pose, moment, seat),
    }));
    const travel = (reducedMotion) =>
      sum(
        [...kind.puppets, ...(seated ?? [])].map((puppet) => {
          const path = range(200).map((step) => {
            const pose = restPose(puppet.figure);
            puppet.rest?.(pose);
            puppet.play(pose, {
              seconds: (kind.seconds * step) / 199,
              strength: 1,
              side: kind.sides[0],
              reducedMotion,
              variant: 1,
            });
            return Object.values(pose).flatMap(Object.values);
          });
          return sum(
            path.slice(1).map((values, step) => sum(values.map((value, index) => Math.abs(value - path[step][index])))),
          );
        }),
      );
    expect(travel(true)).toBeLessThan(0.8 * travel(false));
  });
});

test('every seat but the child’s own is taken: one at the same desk, and some behind', () => {
  const taken = classmates.map(({ at }) => at);
  expect(SEATS.filter((seat) => !taken.includes(seat))).toEqual([[EYE[0], 0, EYE[2]]]);
  expect(taken.filter(([x, , z]) => Math.hypot(x - EYE[0], z - EYE[2]) < 0.7)).toHaveLength(1);
  expect(taken.filter(([, , z]) => z > EYE[2] + 1)).toHaveLength(4);
});

test('a classmate looks towards the side that a distraction is on', () => {
  const bee = kinds.find(({ name }) => name === 'bumblebee');
  const facings = (side) =>
    posed(bee, { side, share: 0.5 }).onlookers.map((actor) => shapeOf(actor).bones[3].elements[8]);
  const [left, right] = [facings('left'), facings('right')];
  expect(left.filter((facing, index) => facing >= right[index])).toEqual([]);
});

test('the fan never flickers: under three blades a second pass any spot', () => {
  const [blades] = kinds.find(({ name }) => name === 'fan').puppets;
  const pose = restPose(blades.figure);
  const bladesBy = (seconds) => {
    blades.play(pose, { seconds, strength: 1, side: 'right', reducedMotion: false, variant: 0 });
    return pose.root.yaw / (Math.PI / 2);
  };
  const most = Math.max(...range(51).map((tenth) => bladesBy(tenth / 10 + 1) - bladesBy(tenth / 10)));
  expect(most).toBeGreaterThan(2);
  expect(most).toBeLessThan(3);
});
