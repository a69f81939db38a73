import { Matrix4, type Object3D, type Scene, type WebGLRenderer } from 'three';
import { keepsakesOf } from '../../session/progress/fold';
import { pauseWhileLost, type StageLoop, type StageOptions, type Viewer } from '../stage-loop';
import { DisplayClock } from './display-time';
import { Posture } from './posture';
import { createHeadsetRoom } from './room';
import { poseOf } from './seat';

const POSE_EVERY_MS = 200;
/** Long enough to look up from the button. */
const RECENTRE_AFTER_MS = 1700;
/** In the xr-standard mapping: touchpad, thumbstick and the two face buttons. */
const THUMB_BUTTONS = [2, 3, 4, 5];

export interface HeadsetProps {
  options: StageOptions;
  loop: StageLoop;
}

interface Setting extends HeadsetProps {
  renderer: WebGLRenderer;
  scene: Scene;
  session: XRSession;
  /** What the headset and its controllers are tracked in. */
  space: Object3D;
}

/** One stay in VR. */
export interface Visit {
  /** In the room. */
  readonly head: Matrix4;
  /** False until the seat is found, and while the child is out of it. */
  readonly seated: boolean;
  recentre(): void;
  frame(frame: XRFrame): void;
  end(): void;
}

function thumbIsDown({ inputSources }: XRSession): boolean {
  for (const { gamepad, hand } of inputSources)
    for (const index of THUMB_BUTTONS) if (!hand && gamepad?.buttons[index]?.pressed) return true;
  return false;
}

/** Takes the session over from the monitor, paused, so that the child can settle first. */
export function startVisit({ renderer, scene, session, space, options, loop }: Setting): Visit {
  const { runner, header, origin } = options;
  const room = createHeadsetRoom(keepsakesOf(header.player.progress), loop.reducedMotion);
  const clock = new DisplayClock();
  const posture = new Posture(space);
  const head = new Matrix4();
  const listeners = new AbortController();
  const { signal } = listeners;
  let held = false;
  let posedAt = -Infinity;
  let tracked = true;

  const viewer: Viewer = {
    frameMs: clock.frameMs,
    quality: 'high',
    get settled() {
      return room.settled;
    },
    draw() {
      const camera = renderer.xr.getCamera();
      if (!camera.cameras[0]) return;
      room.update(runner.state, camera.cameras[0]);
      renderer.render(scene, camera);
    },
  };

  function lose(): void {
    loop.suspend('headset');
    if (tracked) runner.pose(null, performance.now() - origin);
    tracked = false;
  }

  function follow({ transform, emulatedPosition }: XRViewerPose, time: number): void {
    tracked = true;
    head.fromArray(transform.matrix);
    posture.update(head, emulatedPosition, time);
    head.premultiply(space.matrixWorld);
    loop.listenFrom(head.elements);
    if (time - posedAt < POSE_EVERY_MS) return;
    posedAt = time;
    runner.pose(poseOf(head), time - origin);
  }

  function onVisibility(): void {
    // Whoever puts the headset on next may sit elsewhere.
    if (session.visibilityState === 'hidden') posture.seek(performance.now());
    if (session.visibilityState !== 'visible') lose();
  }

  /** Back in their seat, the child still says when to carry on. */
  function holdWhileAway(): void {
    if (held !== posture.seated) return;
    held = !posture.seated;
    runner.pause('headset');
    if (held) runner.pause('seat');
    else runner.resume('seat');
  }

  session.addEventListener('visibilitychange', onVisibility, { signal });
  session.addEventListener('select', loop.wakeSound, { signal });
  renderer.xr.getReferenceSpace()?.addEventListener('reset', () => posture.forget(performance.now()), { signal });
  pauseWhileLost(renderer.domElement, runner, signal);
  scene.add(room.object);
  loop.inHeadset = true;
  runner.pause('headset');
  runner.setDisplay('headset');

  return {
    head,
    get seated() {
      return posture.seated;
    },
    recentre() {
      posture.seek(performance.now() + RECENTRE_AFTER_MS);
    },
    frame(frame) {
      const time = clock.tick(frame, performance.now());
      const reference = renderer.xr.getReferenceSpace();
      const pose = reference && session.visibilityState !== 'hidden' && frame.getViewerPose(reference);
      if (pose) follow(pose, time);
      // Asked again on every frame, since the adult may press Carry on while the child still cannot see.
      if (!pose || session.visibilityState !== 'visible') runner.pause('headset');
      if (!pose && tracked) lose();
      holdWhileAway();
      if (thumbIsDown(session)) runner.pause('asked');
      viewer.frameMs = clock.frameMs;
      viewer.clock = clock.name;
      loop.advance(time, viewer);
    },
    end() {
      listeners.abort();
      scene.remove(room.object);
      room.dispose();
      loop.inHeadset = false;
      loop.listenFrom(null);
      runner.pause('headset');
      runner.resume('graphics', 'seat');
      runner.setDisplay('monitor');
    },
  };
}
