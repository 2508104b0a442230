import { mat4, quat, vec3 } from 'gl-matrix';
import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkNumber, checkSize, invalid } from '../core/validate';
import { type Bounds, centerOf } from './bounds';
import { HEIGHT_AT, LAST_TARGET } from './hidden-keys';
import { checkDirection, checkVector, copyVector, ORIGIN } from './vectors';
import { type Vector3, Y_AXIS, Z_AXIS } from './vectors';

/** Whether things shrink with distance. */
export type Projection = 'perspective' | 'orthographic';

/** Options of {@link Camera}. */
export interface CameraOptions {
  /** Default: `[0, 0, 5]`. */
  position?: Vector3;
  /** The point to look at. Default: the origin. */
  target?: Vector3;
  /** Default: `'perspective'`. */
  projection?: Projection;
  /** In perspective, the angle from the bottom of the view to its top. Default: π/4. */
  fieldOfView?: number;
  /** In orthographic, the world units from the bottom of the view to its top. Default: 10. */
  viewHeight?: number;
  /** Nothing nearer is drawn. Default: 0.1. */
  near?: number;
  /** Nothing further is drawn. Default: 1000. */
  far?: number;
}

const CAMERA_OPTIONS = new OptionNames<CameraOptions>(
  'new Camera()',
  {
    position: true,
    target: true,
    projection: true,
    fieldOfView: true,
    viewHeight: true,
    near: true,
    far: true,
  },
  { fov: 'Did you mean "fieldOfView"?' },
);

/** A half-line, with a direction of length 1. */
export interface Ray {
  origin: [x: number, y: number, z: number];
  direction: [x: number, y: number, z: number];
}

const PROJECTIONS = ['perspective', 'orthographic'] as const;
const BEHIND: Vector3 = [0, 0, -1];
/** Just short of straight up or down, where the view would flip over. */
const STEEPEST = Math.PI / 2 - 0.001;

// Plain arrays keep double precision, which gl-matrix's own would not.
const step: vec3 = [0, 0, 0];
const side: vec3 = [0, 0, 0];
const spin: quat = [0, 0, 0, 1];
const basis = new Float64Array(9);

/**
 * A point of view in a right-handed world whose y points up.
 *
 * @example
 * const camera = new Camera({ position: [3, 2, 5], target: [0, 1, 0] });
 * camera.move(0, 0, speed * dt).turn(mouse.dx / 200);
 */
export class Camera {
  position: [x: number, y: number, z: number];
  /** The quaternion that turns a camera which looks along −z into this one. */
  readonly orientation: [x: number, y: number, z: number, w: number] = [0, 0, 0, 1];
  projection: Projection;
  fieldOfView: number;
  viewHeight: number;
  near: number;
  far: number;
  /** @internal The point that it was last told to look at. */
  readonly [LAST_TARGET]: [x: number, y: number, z: number] = [0, 0, 0];

  constructor(options: CameraOptions = {}) {
    CAMERA_OPTIONS.checkNew(options, new.target, Camera);
    this.position = copyVector("The camera's position", options.position ?? [0, 0, 5]);
    this.projection = options.projection ?? 'perspective';
    this.fieldOfView = options.fieldOfView ?? Math.PI / 4;
    this.viewHeight = options.viewHeight ?? 10;
    this.near = options.near ?? 0.1;
    this.far = options.far ?? 1000;
    this.#check();
    this.lookAt(options.target ?? ORIGIN);
  }

  /** The direction of view, as a new vector of length 1. */
  get forward(): [x: number, y: number, z: number] {
    const forward: [number, number, number] = [0, 0, 0];
    vec3.transformQuat(forward, BEHIND, this.orientation);
    return forward;
  }

  /** Faces a point, with `up` towards the top of the view. A point at the camera changes nothing. */
  lookAt(target: Vector3, up: Vector3 = Y_AXIS): this {
    vec3.subtract(step, this.position, checkVector('The point to look at', target));
    if (vec3.length(step) === 0) return this;
    vec3.copy(this[LAST_TARGET], target);
    vec3.normalize(step, step);
    vec3.cross(side, vec3.normalize(side, checkDirection('up', up)), step);
    if (vec3.length(side) < 1e-9) {
      // Looking along `up` leaves the roll open: choose that of a map.
      vec3.cross(side, Math.abs(step[2]) < 0.9 ? (step[1] > 0 ? BEHIND : Z_AXIS) : Y_AXIS, step);
    }
    basis.set(vec3.normalize(side, side) as number[], 0);
    basis.set(vec3.cross(side, step, side) as number[], 3);
    basis.set(step as number[], 6);
    quat.normalize(this.orientation, quat.fromMat3(this.orientation, basis));
    return this;
  }

  /** Moves along the camera's own axes. */
  move(right: number, up: number, forward: number): this {
    checkVector('The move', vec3.set(step, right, up, -forward));
    vec3.add(this.position, this.position, vec3.transformQuat(step, step, this.orientation));
    return this;
  }

  /** Turns to the right, about the world's y axis, so that the horizon stays level. */
  turn(angle: number): this {
    quat.setAxisAngle(spin, Y_AXIS, -checkNumber('The angle to turn by', angle));
    quat.normalize(this.orientation, quat.multiply(spin, spin, this.orientation));
    return this;
  }

  /** Tilts upwards. */
  tilt(angle: number): this {
    quat.rotateX(spin, this.orientation, checkNumber('The angle to tilt by', angle));
    quat.normalize(this.orientation, spin);
    return this;
  }

  /** Leans to the right, about the direction of view. */
  roll(angle: number): this {
    quat.rotateZ(spin, this.orientation, -checkNumber('The angle to roll by', angle));
    quat.normalize(this.orientation, spin);
    return this;
  }

  /** Travels right and up around a point, by angles, and faces it. It stops short of the poles. */
  orbit(target: Vector3, right: number, up = 0): this {
    vec3.subtract(step, this.position, checkVector('The point to orbit', target));
    const distance = vec3.length(step);
    const level = Math.hypot(step[0], step[2]);
    const yaw = Math.atan2(step[0], step[2]) + checkNumber('The angle to orbit right by', right);
    const wanted = Math.atan2(step[1], level) + checkNumber('The angle to orbit up by', up);
    const pitch = Math.max(-STEEPEST, Math.min(STEEPEST, wanted));
    const flat = Math.cos(pitch);
    vec3.set(step, Math.sin(yaw) * flat, Math.sin(pitch), Math.cos(yaw) * flat);
    vec3.scaleAndAdd(this.position, target, step, distance);
    return this.lookAt(target);
  }

  /** Backs away from a box until it fills the view's height, and suits `near` and `far` to it. */
  fit(bounds: Bounds): this {
    const diagonal = vec3.distance(checkVector('min', bounds?.min), checkVector('max', bounds.max));
    const reach = diagonal / 2 || 1;
    const distance = reach / Math.sin(this.fieldOfView / 2);
    this.position = centerOf(bounds);
    this.viewHeight = 2 * reach;
    this.near = distance / 100;
    this.far = distance * 100;
    return this.move(0, 0, -distance);
  }

  /** The matrix from the world to the camera's space. */
  viewMatrix(out: mat4 = mat4.create()): mat4 {
    this.#check();
    mat4.fromQuat(out, quat.conjugate(spin, this.orientation));
    return mat4.translate(out, out, vec3.negate(step, this.position));
  }

  /** The matrix from the camera's space to clip space, for a view of that size. */
  projectionMatrix(view: Size, out: mat4 = mat4.create()): mat4 {
    this.#check();
    const aspect = checkView(view).width / view.height;
    const { near, far } = this;
    if (this.projection === 'perspective') {
      return mat4.perspective(out, this.fieldOfView, aspect, near, far);
    }
    const top = this.viewHeight / 2;
    return mat4.ortho(out, -top * aspect, top * aspect, -top, top, near, far);
  }

  /**
   * Where a point shows in a view, such as `g` or the application, in its pixels. `depth` is how far
   * ahead of the camera it lies. A point that is behind the camera gives `undefined`.
   */
  project(point: Vector3, view: Size): { x: number; y: number; depth: number } | undefined {
    this.#check();
    vec3.subtract(step, checkVector('The point to project', point), this.position);
    vec3.transformQuat(step, step, quat.conjugate(spin, this.orientation));
    const depth = -step[2];
    if (depth <= 0) return undefined;
    const scale = checkView(view).height / this[HEIGHT_AT](depth);
    return { x: view.width / 2 + step[0] * scale, y: view.height / 2 - step[1] * scale, depth };
  }

  /** The point that shows at (x, y) of a view, `depth` ahead of the camera. */
  unproject(x: number, y: number, depth: number, view: Size): [x: number, y: number, z: number] {
    this.#check();
    const scale = this[HEIGHT_AT](checkNumber('depth', depth)) / checkView(view).height;
    const right = (checkNumber('x', x) - view.width / 2) * scale;
    const up = (view.height / 2 - checkNumber('y', y)) * scale;
    const point: [number, number, number] = [right, up, -depth];
    vec3.add(point, vec3.transformQuat(point, point, this.orientation), this.position);
    return point;
  }

  /** The ray through (x, y) of a view, for picking. */
  ray(x: number, y: number, view: Size): Ray {
    const origin = this.unproject(x, y, 0, view);
    const direction = this.unproject(x, y, 1, view);
    vec3.normalize(direction, vec3.subtract(direction, direction, origin));
    return { origin, direction };
  }

  /** @internal The world units from the bottom of the view to its top, that far ahead. */
  [HEIGHT_AT](depth: number): number {
    if (this.projection === 'orthographic') return this.viewHeight;
    return 2 * depth * Math.tan(this.fieldOfView / 2);
  }

  #check(): void {
    const { fieldOfView, near, far } = this;
    checkVector("The camera's position", this.position);
    checkChoice("The camera's projection", this.projection, PROJECTIONS);
    if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
      throw invalid("The camera's fieldOfView", 'in radians, between 0 and π', fieldOfView);
    }
    checkSize("The camera's viewHeight", this.viewHeight, Number.MAX_VALUE);
    if (this.projection === 'perspective') checkSize("The camera's near", near, Number.MAX_VALUE);
    if (checkNumber("The camera's far", far) <= checkNumber("The camera's near", near)) {
      throw invalid("The camera's far", `more than its near, ${near}`, far);
    }
  }
}

function checkView(view: Size): Size {
  if (view?.width > 0 && view.height > 0) return view;
  throw invalid('The view', 'something with a width and a height, such as g', view);
}
