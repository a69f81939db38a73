import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { useXR, XR, XROrigin, type XRStore } from '@react-three/xr';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import type { Group } from 'three';
import { text } from '../../text';
import { Board } from './Board';
import { entrance } from './entrance';
import { Guide } from './Guide';
import { createStore } from './store';
import { type HeadsetProps, startVisit, type Visit } from './visit';

/** The monitor's canvas has no depth and no smoothing, and a headset takes both from its canvas. So it has its own. */
const CONTEXT = { alpha: false, antialias: true, depth: true, powerPreference: 'high-performance' } as const;

function Inside({ options, loop, store }: HeadsetProps & { store: XRStore }): ReactNode {
  const renderer = useThree((three) => three.gl);
  const scene = useThree((three) => three.scene);
  const session = useXR((xr) => xr.session);
  const [space, setSpace] = useState<Group | null>(null);
  const [visit, setVisit] = useState<Visit | null>(null);

  useEffect(() => {
    entrance.set({ inside: session !== undefined, toggle: () => session?.end() ?? store.enterVR() });
    return () => entrance.set(null);
  }, [session, store]);

  useEffect(() => {
    if (!session || !space) return;
    const started = startVisit({ renderer, scene, session, space, options, loop });
    setVisit(started);
    return () => {
      started.end();
      setVisit(null);
    };
  }, [renderer, scene, session, space, options, loop]);

  // A priority takes the drawing over from react-three-fiber.
  useFrame((_three, _delta, frame) => frame && visit?.frame(frame), 1);

  return (
    <>
      <XROrigin ref={setSpace} />
      {/* For hands and controllers: the room's own light is baked in. */}
      <hemisphereLight args={['#ffffff', '#b09a8a', 3]} />
      {visit && <Board options={options} loop={loop} visit={visit} />}
      {visit && <Guide state={options.runner.state} visit={visit} />}
    </>
  );
}

/** The stage in a WebXR headset. It draws nothing until VR is entered, and leaves VR when it is unmounted. */
export function Headset(props: HeadsetProps): ReactNode {
  const { state } = props.options.runner;
  const [store, setStore] = useState<XRStore | null>(null);
  const way = useSyncExternalStore(entrance.subscribe, entrance.get);

  useEffect(() => {
    const made = createStore(state);
    setStore(made);
    return () => {
      // It rejects if the headset has just ended the session itself.
      made
        .getState()
        .session?.end()
        .catch(() => {});
      made.destroy();
    };
  }, [state]);

  return (
    <>
      <div className="headset-canvas">
        <Canvas flat dpr={1} frameloop="demand" gl={CONTEXT} resize={{ scroll: false }}>
          {store && (
            <XR store={store}>
              <Inside {...props} store={store} />
            </XR>
          )}
        </Canvas>
      </div>
      {way?.inside && <p className="headset-veil">{text.headset.inside}</p>}
    </>
  );
}
