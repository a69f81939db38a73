import { Canvas, useFrame, useThree } from '@react-three/fiber';
import {
  lazy,
  memo,
  type ReactNode,
  type RefObject,
  Suspense,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { WebGLRenderer } from 'three';
import { CONTEXT_ATTRIBUTES } from './render/classroom-view';
import { createStageLoop, type StageLoop, type StageOptions } from './stage-loop';

const Headset = lazy(async () => ({ default: (await import('./xr/Headset')).Headset }));

type MakeLoop = (renderer: WebGLRenderer) => StageLoop;

/**
 * react-three-fiber keeps its last canvas's children and frame callback for good. So they reach the session only through
 * refs, which are emptied when it ends.
 */
function Loop({ make }: { make: RefObject<MakeLoop | null> }): null {
  const renderer = useThree((three) => three.gl);
  const size = useThree((three) => three.size);
  const loop = useRef<StageLoop>(undefined);

  useLayoutEffect(() => {
    loop.current = make.current?.(renderer);
    return () => {
      loop.current?.dispose();
      loop.current = undefined;
    };
  }, [renderer, make]);
  useLayoutEffect(() => loop.current?.resize(size.width, size.height), [size]);
  // A priority takes the drawing over from react-three-fiber.
  useFrame(() => loop.current?.frame(), 1);
  return null;
}

function useVrSupport(): boolean {
  const [supported, setSupported] = useState(false);
  useEffect(() => {
    const check = (): void =>
      void navigator.xr?.isSessionSupported('immersive-vr').then(setSupported, () => setSupported(false));
    check();
    navigator.xr?.addEventListener('devicechange', check);
    return () => navigator.xr?.removeEventListener('devicechange', check);
  }, []);
  return supported;
}

export function canDraw(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** One session's classroom, filling its parent. React only sets it up: all that changes goes through the frame loop. */
export const Stage = memo((props: { options: StageOptions }): ReactNode => {
  const [loop, setLoop] = useState<StageLoop | null>(null);
  const make = useRef<MakeLoop | null>((renderer) => {
    const made = createStageLoop(renderer, props.options);
    setLoop(made);
    return made;
  });
  useEffect(
    () => () => {
      make.current = null;
    },
    [],
  );
  const vrSupported = useVrSupport();
  return (
    <>
      <Canvas flat dpr={1} gl={CONTEXT_ATTRIBUTES} resize={{ scroll: false }}>
        <Loop make={make} />
      </Canvas>
      <Suspense>{vrSupported && loop && <Headset {...props} loop={loop} />}</Suspense>
    </>
  );
});
