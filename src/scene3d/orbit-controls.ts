import { vec3 } from 'gl-matrix';
import { OptionNames } from '../core/option-names';
import { checkNumber, invalid } from '../core/validate';
import { Input } from '../input/input';
import { type Bounds, centerOf } from './bounds';
import { Camera } from './camera';
import { HEIGHT_AT, LAST_TARGET } from './hidden-keys';
import { copyVector, type Vector3 } from './vectors';

/** Options of {@link OrbitControls}. */
export interface OrbitControlsOptions {
  /** The point to circle. Default: the camera's own `target`, or what it last looked at. */
  target?: Vector3;
  /** Radians for each pixel of a drag. Default: 0.008. */
  speed?: number;
  /** The nearest that zooming goes. Default: twice the camera's `near`. */
  minDistance?: number;
  /** The furthest that zooming goes. Default: half the camera's `far`. */
  maxDistance?: number;
}

const ORBIT_OPTIONS = new OptionNames<OrbitControlsOptions>('new OrbitControls()', {
  target: true,
  speed: true,
  minDistance: true,
  maxDistance: true,
});

const ZOOM_PER_NOTCH = 1.15;
const PAN_PER_PIXEL = 1 / 600;
const before: vec3 = [0, 0, 0];

/**
 * Steers a camera with the mouse: the left button orbits, the others pan, and the wheel zooms.
 *
 * @example
 * const controls = new OrbitControls(view.camera);
 * controls.update(this.input); // in update()
 */
export class OrbitControls {
  target: [x: number, y: number, z: number];
  speed: number;
  minDistance: number | undefined;
  maxDistance: number | undefined;
  #orbiting = false;
  #panning = false;

  constructor(
    readonly camera: Camera,
    options: OrbitControlsOptions = {},
  ) {
    ORBIT_OPTIONS.checkNew(options, new.target, OrbitControls);
    if (!(camera instanceof Camera)) throw invalid('The camera to steer', 'a Camera', camera);
    this.target = copyVector('The target', options.target ?? camera[LAST_TARGET]);
    this.speed = checkNumber('speed', options.speed ?? 0.008);
    this.minDistance = options.minDistance;
    this.maxDistance = options.maxDistance;
    camera.lookAt(this.target);
  }

  /** Circles the middle of a box, such as a model's `bounds`, from where all of it shows. */
  fit(bounds: Bounds): void {
    this.camera.fit(bounds);
    this.target = centerOf(bounds);
  }

  /** Follows this frame's events, other than those that something has taken. */
  update(input: Input): void {
    if (!(input instanceof Input)) throw invalid('The input', "the application's input", input);
    const { events, mouse } = input;
    // Event by event, so that a slow frame counts exactly the motion between press and release.
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'mouseUp') this.#hold(event.button, false);
      else if (input.isTaken(event)) continue;
      else if (event.type === 'mouseDown') this.#hold(event.button, true);
      else if (event.type === 'mouseMove') this.#drag(event.dx, event.dy);
      else if (event.type === 'wheel') this.#zoom(ZOOM_PER_NOTCH ** event.dy);
    }
    this.#orbiting &&= mouse.isDown('left');
    this.#panning &&= mouse.isDown('right') || mouse.isDown('middle');
  }

  #hold(button: string, held: boolean): void {
    if (button === 'left') this.#orbiting = held;
    else if (button === 'right' || button === 'middle') this.#panning = held;
  }

  #drag(dx: number, dy: number): void {
    const { camera, target, speed } = this;
    if (this.#orbiting) camera.orbit(target, -dx * speed, dy * speed);
    else if (this.#panning) {
      const scale = camera[HEIGHT_AT](vec3.distance(camera.position, target)) * PAN_PER_PIXEL;
      vec3.copy(before, camera.position);
      camera.move(-dx * scale, dy * scale, 0);
      vec3.subtract(target, vec3.add(target, target, camera.position), before);
    }
  }

  #zoom(factor: number): void {
    const { camera, target } = this;
    const distance = vec3.distance(camera.position, target);
    if (distance === 0) return;
    const min = checkNumber('minDistance', this.minDistance ?? Math.max(2 * camera.near, 1e-6), 0);
    const max = checkNumber('maxDistance', this.maxDistance ?? Math.max(min, camera.far / 2), min);
    const ratio = Math.max(min, Math.min(max, distance * factor)) / distance;
    vec3.lerp(camera.position, target, camera.position, ratio);
    if (camera.projection === 'orthographic') camera.viewHeight *= ratio;
  }
}
