import type { Position, Rect, Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkNumber, checkSize, invalid } from '../core/validate';
import { APPLY_TO } from './hidden-keys';
import { Transform } from './transform';

/** How a camera's fixed size meets the screen. */
export type CameraScaling = 'letterbox' | 'pixel-perfect' | 'expand';

/** Options of `Camera2D`. */
export interface Camera2DOptions {
  /** Default: the middle of `width` and `height`, or else 0. */
  x?: number;
  y?: number;
  zoom?: number;
  rotation?: number;
  bounds?: Rect;
  viewport?: Rect;
  /** How much of the world to show at a zoom of 1. Default: one unit to each logical pixel. */
  width?: number;
  height?: number;
  /**
   * `'letterbox'` (the default) fits that size and leaves bars, `'pixel-perfect'` does so by a whole
   * number of device pixels, and `'expand'` fits it and shows more of the world in place of bars.
   */
  scaling?: CameraScaling;
}

/** Options of `Camera2D.follow`. */
export interface FollowOptions {
  /** The seconds in which the camera covers half of the way. Default: 0, all of it at once. */
  lag?: number;
  /** A box about the centre, in world units, within which the target moves freely. */
  deadZone?: Size;
}

const MAX_SCALE = 1e9;
const NO_OPTIONS: FollowOptions = {};
/** From the world to the screen, for the camera that was last laid out. */
const view = new Transform();

const CAMERA_OPTIONS = new OptionNames<Camera2DOptions>('new Camera2D()', {
  x: true,
  y: true,
  zoom: true,
  rotation: true,
  bounds: true,
  viewport: true,
  width: true,
  height: true,
  scaling: true,
});
const FOLLOW_OPTIONS = new OptionNames<FollowOptions>('camera.follow()', {
  lag: true,
  deadZone: true,
});

/**
 * A view of a 2D world.
 *
 * @example
 * const camera = new Camera2D({ width: 320, height: 180, scaling: 'pixel-perfect' });
 * g.push();
 * g.applyCamera(camera);
 * g.tileMap(map, 0, 0);
 * g.pop();
 */
export class Camera2D {
  /** The point of the world at the centre of the view, as far as `bounds` allow. */
  x: number;
  y: number;
  /** Above 1 magnifies. */
  zoom: number;
  /** Turns the camera clockwise, and so the world the other way. */
  rotation: number;
  /** The part of the world that the view stays in. A smaller one than the view is centred. */
  bounds: Rect | undefined;
  /** The part of the screen to use, as for a split screen. Default: all of it. */
  viewport: Rect | undefined;

  readonly #size: Size | undefined;
  readonly #scaling: CameraScaling;
  readonly #screen = { x: 0, y: 0, width: 0, height: 0 };
  #pixelScale = 1;
  readonly #picture = { x: 0, y: 0, width: 0, height: 0 };
  readonly #visible = { x: 0, y: 0, width: 0, height: 0 };

  constructor(options: Camera2DOptions = {}) {
    CAMERA_OPTIONS.checkNew(options, new.target, Camera2D);
    const { width, height, scaling } = options;
    if (width !== undefined || height !== undefined || scaling !== undefined) {
      this.#size = {
        width: checkSize("A scaled camera's width", width as number, MAX_SCALE),
        height: checkSize("A scaled camera's height", height as number, MAX_SCALE),
      };
      Object.assign(this.#screen, this.#size);
    }
    const choices = ['letterbox', 'pixel-perfect', 'expand'] as const;
    this.#scaling = checkChoice("A camera's scaling", scaling ?? 'letterbox', choices);
    this.x = options.x ?? this.#screen.width / 2;
    this.y = options.y ?? this.#screen.height / 2;
    this.zoom = options.zoom ?? 1;
    this.rotation = options.rotation ?? 0;
    this.bounds = options.bounds;
    this.viewport = options.viewport;
    this.#layOut();
  }

  /** The part of the screen that shows the world, without the bars. It is updated in place. */
  get screenArea(): Readonly<Rect> {
    this.#layOut();
    return this.#picture;
  }

  /** The upright box about all that the view shows of the world. It is updated in place. */
  get visibleArea(): Readonly<Rect> {
    this.#layOut();
    return this.#visible;
  }

  /** Tells the camera the screen's logical size ahead of `Graphics.applyCamera`, which also does. */
  resize(width: number, height: number, pixelScale = 1): void {
    this.#screen.width = checkNumber("The screen's width", width, 0);
    this.#screen.height = checkNumber("The screen's height", height, 0);
    this.#pixelScale = checkSize('The pixel scale', pixelScale, MAX_SCALE);
  }

  /** Moves towards a target. Call it in each `update`; the motion is the same at any frame rate. */
  follow(target: Position, dt: number, options = NO_OPTIONS): void {
    FOLLOW_OPTIONS.check(options);
    const { lag = 0, deadZone } = options;
    const x = checkNumber("The target's x", target?.x) - this.x;
    const y = checkNumber("The target's y", target.y) - this.y;
    const freeX = deadZone ? checkNumber('deadZone.width', deadZone.width, 0) / 2 : 0;
    const freeY = deadZone ? checkNumber('deadZone.height', deadZone.height, 0) / 2 : 0;
    checkNumber('dt', dt, 0);
    const share = checkNumber('lag', lag, 0) > 0 ? 1 - 0.5 ** (dt / lag) : 1;
    this.x += (x - Math.min(Math.max(x, -freeX), freeX)) * share;
    this.y += (y - Math.min(Math.max(y, -freeY), freeY)) * share;
    if (!this.bounds) return;
    // Left beyond the bounds, the camera would seem stuck when the target turns back.
    const visible = this.visibleArea;
    this.x = visible.x + visible.width / 2;
    this.y = visible.y + visible.height / 2;
  }

  /** Where a point of the world is on the screen. Pass `out` to have it filled and returned. */
  worldToScreen(x: number, y: number, out: Position = { x: 0, y: 0 }): Position {
    const { a, b, c, d, e, f } = this.#layOut();
    out.x = a * checkNumber('x', x) + c * checkNumber('y', y) + e;
    out.y = b * x + d * y + f;
    return out;
  }

  /** What point of the world is under one of the screen, such as the mouse. */
  screenToWorld(x: number, y: number, out: Position = { x: 0, y: 0 }): Position {
    const { a, b, c, d, e, f } = this.#layOut();
    const determinant = a * d - b * c;
    out.x = (d * (checkNumber('x', x) - e) - c * (checkNumber('y', y) - f)) / determinant;
    out.y = (a * (y - f) - b * (x - e)) / determinant;
    return out;
  }

  /** @internal Makes a transform whose units are the screen's take those of the world. */
  [APPLY_TO](transform: Transform): void {
    const { a, b, e, f } = this.#layOut();
    const scale = Math.sqrt(a * a + b * b);
    transform.translate(e, f);
    transform.rotate(-this.rotation);
    transform.scale(scale, scale);
  }

  #layOut(): Transform {
    this.#check();
    const { bounds } = this;
    const picture = this.#picture;
    const visible = this.#visible;
    const pixelScale = this.#pixelScale;
    const scale = this.#fit() * this.zoom;
    const cos = Math.cos(this.rotation);
    const sin = Math.sin(this.rotation);
    visible.width = (picture.width * Math.abs(cos) + picture.height * Math.abs(sin)) / scale;
    visible.height = (picture.width * Math.abs(sin) + picture.height * Math.abs(cos)) / scale;
    visible.x = this.x - visible.width / 2;
    visible.y = this.y - visible.height / 2;
    if (bounds) {
      visible.x = bounds.x + confine(visible.x - bounds.x, bounds.width - visible.width);
      visible.y = bounds.y + confine(visible.y - bounds.y, bounds.height - visible.height);
    }

    view.a = view.d = cos * scale;
    view.b = -sin * scale;
    view.c = sin * scale;
    view.e = picture.x + picture.width / 2;
    view.f = picture.y + picture.height / 2;
    view.translate(-visible.x - visible.width / 2, -visible.y - visible.height / 2);
    if (this.#scaling === 'pixel-perfect') {
      view.e = Math.round(view.e * pixelScale) / pixelScale;
      view.f = Math.round(view.f * pixelScale) / pixelScale;
    }
    return view;
  }

  /** Places the picture on the screen, and returns its scale. */
  #fit(): number {
    const picture = this.#picture;
    const size = this.#size;
    const scaling = this.#scaling;
    const pixelScale = this.#pixelScale;
    const { x, y, width, height } = this.viewport ?? this.#screen;
    picture.x = x;
    picture.y = y;
    picture.width = width;
    picture.height = height;
    if (!size || width === 0 || height === 0) return 1;

    let scale = Math.min(width / size.width, height / size.height);
    if (scaling === 'expand') return scale;
    // A screen too small for a scale of 1 gets all of the picture, and not a crisp part of it.
    if (scaling === 'pixel-perfect' && scale * pixelScale >= 1) {
      scale = Math.floor(scale * pixelScale + 1e-9) / pixelScale;
    }
    picture.width = size.width * scale;
    picture.height = size.height * scale;
    picture.x = Math.round((x + (width - picture.width) / 2) * pixelScale) / pixelScale;
    picture.y = Math.round((y + (height - picture.height) / 2) * pixelScale) / pixelScale;
    return scale;
  }

  #check(): void {
    checkNumber("A camera's x", this.x);
    checkNumber("A camera's y", this.y);
    checkNumber("A camera's rotation", this.rotation);
    checkSize("A camera's zoom", this.zoom, MAX_SCALE);
    if (this.bounds) checkRect("A camera's bounds", this.bounds);
    if (this.viewport) checkRect("A camera's viewport", this.viewport);
  }
}

/** Keeps an offset within the room that there is, or shares out a lack of room evenly. */
function confine(offset: number, room: number): number {
  return room < 0 ? room / 2 : Math.min(Math.max(offset, 0), room);
}

function checkRect(name: string, { x, y, width, height }: Rect): void {
  if (Number.isFinite(x + y + width + height) && width >= 0 && height >= 0) return;
  throw invalid(name, 'an { x, y, width, height }', [x, y, width, height]);
}
