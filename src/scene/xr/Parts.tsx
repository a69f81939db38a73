import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { Shape } from 'three';
import { type Box, grown, INK } from '../../games/slide';
import type { Target } from './dwell';
import { CORNER, paintSign } from './paint-sign';
import type { Sign } from './signs';

const OUTLINE = 12;
/** The room is dimmed after the projector and the signs are drawn. */
export const VEIL_ORDER = 200;

interface SignProps {
  sign: Sign;
  /** Over the room, dimmed or not. */
  onTop?: boolean;
}

/** Give it a key that changes with its words: it is painted once. */
export function SignPlane({ sign, onTop }: SignProps): ReactNode {
  const [texture] = useState(() => paintSign(sign));
  useEffect(() => () => texture.dispose(), [texture]);
  return (
    <mesh position={[sign.x, -sign.y, 2]} renderOrder={onTop ? VEIL_ORDER + 1 : 0}>
      <planeGeometry args={[sign.width, sign.height]} />
      <meshBasicMaterial map={texture} transparent depthWrite={false} depthTest={!onTop} />
    </mesh>
  );
}

function rounded({ width, height }: Box, corner: number): Shape {
  const radius = Math.min(corner, width / 2, height / 2);
  const shape = new Shape();
  for (let quarter = 0; quarter < 4; quarter++) {
    const [from, middle, to] = [0, 0.5, 1].map((part) => ((quarter + part) * Math.PI) / 2);
    const [right, up] = [Math.sign(Math.cos(middle)), Math.sign(Math.sin(middle))];
    shape.absarc(right * (width / 2 - radius), up * (height / 2 - radius), radius, from, to);
  }
  return shape;
}

/** It acts as the trigger goes down or the fingers meet, so a slow press or a hand that then slips still counts. */
export function TargetPlane({ target, lookedAt }: { target: Target; lookedAt: boolean }): ReactNode {
  const [pointers, setPointers] = useState(0);
  const outline = useMemo(() => {
    const shape = rounded(grown(target, OUTLINE), CORNER + OUTLINE);
    shape.holes.push(rounded(target, CORNER));
    return shape;
  }, [target]);
  return (
    <group position={[target.x, -target.y, 4]}>
      <mesh
        onPointerDown={() => target.act()}
        onPointerEnter={() => setPointers((count) => count + 1)}
        onPointerLeave={() => setPointers((count) => count - 1)}
      >
        <planeGeometry args={[target.width, target.height]} />
        <meshBasicMaterial visible={false} />
      </mesh>
      <mesh visible={lookedAt || pointers > 0}>
        <shapeGeometry args={[outline]} />
        <meshBasicMaterial color={INK.gold} />
      </mesh>
    </group>
  );
}
