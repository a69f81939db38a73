import { Camera, Group, type Object3D, type Vector3, type WebGLRenderer } from 'three';
import { createHead, type Head } from '../../tracking/head';
import type { Keepsake } from '../../world/keepsakes/earning';
import { SCREEN } from '../../world/layout';
import type { RoomState } from '../../world/room-state';
import type { Actor } from '../room/actor';
import { residents } from '../room/residents';
import { createStillRoom } from '../room/still-room';
import { aimCamera, bandsAround, emptyRect, overlap, projectorRect, type Rect } from './composition';
import { Pacer } from './pacing';
import { createPainter } from './painter';
import { DirtyAreas } from './patching';
import { isSoftwareRenderer, type Quality, QualityPicker } from './quality';
import { Viewpoint } from './viewpoint';

/** The canvas keeps what was not redrawn. The room is smoothed off screen, so the canvas needs no samples or depth. */
export const CONTEXT_ATTRIBUTES = {
  alpha: false,
  antialias: false,
  depth: false,
  stencil: false,
  preserveDrawingBuffer: true,
  powerPreference: 'high-performance',
} as const satisfies WebGLContextAttributes;

export interface ClassroomOptions {
  /** The projector's picture: 1 wide, 0.75 high, facing +z, opaque and drawn without a depth test. */
  screen: Object3D;
  /** The view clears to its colour in place of drawing it, which is far quicker without a graphics card. */
  backdrop?: { object: Object3D; colour: Vector3 };
  /** The view disposes of them. */
  actors: readonly Actor[];
  /** What one of the actors has in front of the screen. The view clears `moved` once it has drawn it. */
  overScreen?: { object: Object3D; shown: boolean; moved: boolean };
  keepsakes: readonly Keepsake[];
  reducedMotion: boolean;
  /** The view follows it, except with reduced motion. */
  head?: Head;
  /** Fixes the quality, which otherwise picks itself. */
  quality?: Quality;
}

export interface ClassroomView {
  resize(cssWidth: number, cssHeight: number, devicePixelRatio: number): void;
  /** Call on every frame, flashing or not: the intervals between calls pick the quality. `changed` is the screen or a part of it. */
  draw(state: RoomState, changed: Object3D | null): void;
  /** Call once a lost context is back. */
  restore(): void;
  readonly quality: Quality;
  /** False until the first room has arrived. Nothing is drawn before that. */
  readonly built: boolean;
  /** False while the quality is being picked or the room repainted. A trial should wait for it. */
  readonly settled: boolean;
  dispose(): void;
}

const MOST_PIXEL_RATIO = 2;
/** In metres. Below `high` a moving view is costly, so it does not stir for a breath. */
const SLACK = { low: 0.04, medium: 0.02, high: 0.001 };

/** The teacher watches from a second before the first stimulus, which leaves time to paint the room at rest. */
const inTrial = (state: RoomState): boolean => state.flashing || state.teacher === 'watch';

function startingQuality(renderer: WebGLRenderer): Quality {
  const context = renderer.getContext();
  const name = context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER;
  return isSoftwareRenderer(String(context.getParameter(name))) ? 'low' : 'high';
}

export function createClassroomView(renderer: WebGLRenderer, options: ClassroomOptions): ClassroomView {
  const camera = new Camera();
  const room = createStillRoom(options.keepsakes);
  const actors = [...options.actors, ...residents(options.reducedMotion)];
  const painter = createPainter(renderer, camera, room.object, actors);
  const picker = new QualityPicker(options.quality ?? startingQuality(renderer), options.quality !== undefined);
  const pacer = new Pacer();
  const screen = new Group().add(options.screen);
  screen.position.set(...SCREEN.centre);
  screen.scale.setScalar(SCREEN.width);
  if (options.backdrop) options.backdrop.object.visible = false;
  const dirtyAreas = new DirtyAreas(actors, camera, painter.view);
  const head = options.head ?? createHead();
  const viewpoint = new Viewpoint(head);
  const css = emptyRect();
  const piece = emptyRect();
  let bands: Rect[] = [];
  /** The quality that the canvas was last painted whole for, while that picture is still good. */
  let painted: Quality | undefined;
  /** The view has moved since the cache was filled. */
  let sketched = false;

  function updateAll(state: RoomState): void {
    for (let index = 0; index < actors.length; index++) actors[index].update(state);
  }

  function paintAtRest(): void {
    painter.fillCache();
    painter.patch(painter.view);
    sketched = false;
  }

  /** Tells whether the view is moving. */
  function followHead(state: RoomState, now: number): boolean {
    const holds = head.hold === 'always' || (head.hold === 'when-needed' && picker.quality !== 'high');
    head.held = options.reducedMotion || (holds && inTrial(state));
    const moving = viewpoint.update(now, head.held || !picker.settled, SLACK[picker.quality]);
    if (moving) aimCamera(camera, css.width, css.height, viewpoint.eye);
    return moving;
  }

  function repaint(state: RoomState): void {
    renderer.autoClear = false;
    updateAll(state);
    painter.warmUp();
    if (picker.quality === 'high') painter.everything();
    else paintAtRest();
    painted = picker.quality;
    picker.probeAgain();
  }

  function patchWhatMoved(state: RoomState, paced: boolean): void {
    dirtyAreas.beginFrame();
    while (!paced || pacer.mayDraw) {
      const dirty = dirtyAreas.next(state);
      if (!dirty) return;
      for (let band = 0; band < bands.length; band++) {
        if (!overlap(dirty, bands[band], piece)) continue;
        const triangles = painter.patch(piece);
        if (paced) pacer.spend(piece.width * piece.height, triangles);
      }
    }
  }

  function drawScreen(changed: Object3D | null): void {
    const { overScreen, backdrop } = options;
    const part = overScreen?.moved || (changed && overScreen?.shown) ? screen : changed;
    if (overScreen) overScreen.moved = false;
    if (!part) return;
    const [, , above, below] = bands;
    renderer.setScissor(above.x, below.height, above.width, below.y - above.height);
    renderer.setScissorTest(true);
    if (backdrop && part === screen) {
      renderer.state.buffers.color.setClear(backdrop.colour.x, backdrop.colour.y, backdrop.colour.z, 1, false);
      renderer.clear(true, false, false);
    }
    renderer.render(part, camera);
    if (overScreen?.shown) renderer.render(overScreen.object, camera);
    renderer.setScissorTest(false);
  }

  return {
    resize(cssWidth, cssHeight, devicePixelRatio) {
      if (!(cssWidth >= 1 && cssHeight >= 1)) return;
      const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
      const [width, height] = [Math.ceil(cssWidth * ratio), Math.ceil(cssHeight * ratio)];
      // The renderer works in canvas pixels, so that a patch's edges are never rounded.
      renderer.setDrawingBufferSize(width, height, 1);
      Object.assign(renderer.domElement.style, { width: `${cssWidth}px`, height: `${cssHeight}px` });
      painter.resize(width, height);
      Object.assign(css, { width: cssWidth, height: cssHeight });
      aimCamera(camera, cssWidth, cssHeight, viewpoint.eye);
      bands = bandsAround(projectorRect(cssWidth, cssHeight), ratio, painter.view);
      painted = undefined;
    },
    draw(state, changed) {
      const screenChanged = changed === options.screen;
      if (bands.length === 0) return;
      const now = performance.now();
      picker.frame(now, state.flashing);
      if (room.follow(state)) painted = undefined;
      if (!room.built) return;
      const moving = followHead(state, now);
      const whole = painted !== picker.quality || painted === 'high' || moving || sketched;
      if (painted !== picker.quality) repaint(state);
      else if (painted === 'high') {
        updateAll(state);
        painter.everything();
      } else if (moving) {
        updateAll(state);
        painter.sketch();
        sketched = true;
      } else if (sketched) {
        paintAtRest();
        if (head.held && !state.flashing) picker.probeAgain();
      } else {
        pacer.beginFrame(now, state.flashing, screenChanged, state.sensorLit === true);
        patchWhatMoved(state, painted === 'low');
      }
      drawScreen(whole || screenChanged ? screen : changed);
    },
    restore() {
      painted = undefined;
    },
    get quality() {
      return picker.quality;
    },
    get built() {
      return room.built;
    },
    get settled() {
      return picker.settled && painted === picker.quality && room.settled;
    },
    dispose() {
      screen.clear();
      for (const owned of [painter, room, ...actors]) owned.dispose();
    },
  };
}
