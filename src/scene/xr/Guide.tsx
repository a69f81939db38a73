import { useFrame } from '@react-three/fiber';
import { type ReactNode, useRef, useState } from 'react';
import { BackSide, type Group, MathUtils, type Mesh, type MeshBasicMaterial } from 'three';
import { INK } from '../../games/slide';
import type { StageState } from '../../session/stage/state';
import { SignPlane, VEIL_ORDER } from './Parts';
import { SEATED_EYE, SLIDE_UNIT } from './seat';
import { ARROW, seatSign } from './signs';
import type { Visit } from './visit';
import { needsChild, wayToScreen } from './way';

const FADE_MS = 300;
const DARKEST = 0.9;

/** All that moves with the head: the dimming of the room while the child is out of their seat, and the way to the screen. */
export function Guide({ visit, state }: { visit: Visit; state: StageState }): ReactNode {
  const head = useRef<Group>(null);
  const veil = useRef<Mesh<never, MeshBasicMaterial>>(null);
  const sign = useRef<Group>(null);
  const arrow = useRef<Group>(null);
  const [fade] = useState({ share: 1, time: state.time });

  useFrame(() => {
    if (!(head.current && veil.current && sign.current && arrow.current)) return;
    const away = !visit.seated;
    fade.share = MathUtils.clamp(fade.share + ((away ? 1 : -1) * (state.time - fade.time)) / FADE_MS, 0, 1);
    fade.time = state.time;
    head.current.matrix.copy(visit.head);
    head.current.updateMatrixWorld(true);
    veil.current.visible = fade.share > 0;
    veil.current.material.opacity = DARKEST * fade.share;
    sign.current.visible = away;
    const way = !away && needsChild(state) ? wayToScreen(visit.head) : null;
    arrow.current.visible = way !== null;
    arrow.current.rotation.z = way ?? 0;
  });

  return (
    <group ref={head} matrixAutoUpdate={false}>
      <mesh ref={veil} renderOrder={VEIL_ORDER}>
        <boxGeometry />
        <meshBasicMaterial color={INK.night} side={BackSide} transparent depthTest={false} />
      </mesh>
      <group position-z={-SEATED_EYE.z} scale={SLIDE_UNIT}>
        <group ref={sign}>
          <SignPlane sign={seatSign()} onTop />
        </group>
        <group ref={arrow}>
          <SignPlane sign={ARROW} onTop />
        </group>
      </group>
    </group>
  );
}
