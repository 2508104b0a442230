import { type Color, toRgba } from '../core/color';
import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { SHOWN_VALUE } from '../core/shown-value';
import { checkChoice, checkNumber, checkSize, isRecord } from '../core/validate';
import { warnOnce } from '../core/warn';
import { Camera2D, type Camera2DOptions } from '../graphics/camera-2d';
import type { Graphics } from '../graphics/graphics';
import type { Input } from '../input/input';
import { ActionTimeline } from '../timeline/action-timeline';
import {
  BOX,
  LAYOUT_SCALE,
  OPTION_NAMES,
  UPDATE_LAYOUT,
  WORLD_CAMERA,
  WRITE_TRANSFORM,
} from './hidden-keys';
import type { NodeOptionNames } from './node-options';
import { CHILD_CAMERA } from './scene-camera';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';
import { defineShadowable, isShadowed } from './shadowable';
import { drawNode, pickNode, updateChildren } from './traversal';

/** Options of a `Scene`. */
export interface SceneOptions extends SceneNodeOptions {
  /** The size that the scene was made for. It is scaled so that all of this fits the window. */
  designSize?: Size;
  /** What a window of another shape does: enlarge the scene (the default), or leave bars. */
  scaling?: 'expand' | 'letterbox';
  /** Fills the scene, under its nodes. Default: none. */
  background?: Color;
  /** Whether the scene below it in a stack shows through. */
  overlay?: boolean;
  /** What its children are seen through: a camera, or the options of a new one. Default: none. */
  worldCamera?: Camera2D | Camera2DOptions;
}

/** @internal */
export const SCENE_OPTIONS = new OptionNames<SceneOptions>(
  'new Scene()',
  {
    ...NODE_OPTIONS.names,
    designSize: true,
    scaling: true,
    background: true,
    overlay: true,
    worldCamera: true,
  },
  { camera: 'The camera of a scene is its "worldCamera".' },
);

const MAX_DESIGN_SIZE = 1e6;
const point = { x: 0, y: 0 };

/** The root of a tree of nodes, which fills the window. Push it on `app.scenes`. */
export class Scene extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES]: NodeOptionNames = SCENE_OPTIONS;

  static {
    defineShadowable(this.prototype, { worldCamera: WORLD_CAMERA });
  }

  /** Advances with the scene, so it waits while another scene covers this one. */
  readonly timeline = new ActionTimeline();
  /** Fills the scene, under its nodes. */
  background: Color | undefined;
  /** Whether the scene below it in a stack shows through. */
  overlay: boolean;
  /**
   * What its children are drawn and picked through, but for those with `ignoreCamera`. The scene's
   * own box is the camera's screen.
   *
   * @example
   * scene.worldCamera = new Camera2D({ width: 320, height: 180, scaling: 'pixel-perfect' });
   * scene.worldCamera.follow(hero, dt);
   */
  declare worldCamera: Camera2D | undefined;

  /** A subclass may give the name `timeline` to something else. */
  readonly #timeline = this.timeline;
  readonly #designSize: Size | undefined;
  readonly #letterbox: boolean;
  readonly #view = { width: NaN, height: NaN, pixelScale: 1, zoom: 1, x: 0, y: 0 };
  #camera: Camera2D | undefined;
  readonly #fill: { color: Color | undefined } = { color: undefined };

  constructor(options: SceneOptions = {}) {
    super(options);
    const { designSize, scaling = 'expand', background } = options;
    this.#letterbox = checkChoice('scaling', scaling, ['expand', 'letterbox']) === 'letterbox';
    if (background !== undefined) toRgba(background);
    this.background = background;
    this.overlay = options.overlay ?? false;
    this.pickable = options.pickable ?? false;
    this.clip = options.clip ?? this.#letterbox;
    if (designSize) {
      this.width = checkSize('designSize.width', designSize.width, MAX_DESIGN_SIZE);
      this.height = checkSize('designSize.height', designSize.height, MAX_DESIGN_SIZE);
      this.#designSize = { ...designSize };
    }
    const camera = options.worldCamera;
    const isOptions = isRecord(camera) && !(camera instanceof Camera2D);
    this[WORLD_CAMERA] = isOptions ? new Camera2D(camera) : (camera as Camera2D | undefined);
  }

  /** @internal */
  get [WORLD_CAMERA](): Camera2D | undefined {
    return this[CHILD_CAMERA]() ?? this.#camera;
  }
  /** @internal */
  set [WORLD_CAMERA](camera: Camera2D | undefined) {
    // A game may keep something of its own under this name, and its own subclass needs no warning.
    const isBuiltIn = Object.hasOwn(this.constructor, OPTION_NAMES);
    if (isBuiltIn && camera && !(camera instanceof Camera2D))
      warnOnce("A scene's worldCamera is not a Camera2D, so the scene is drawn without one.");
    this.#camera = camera;
  }

  /** @internal */
  override get [LAYOUT_SCALE](): number {
    return this.#view.pixelScale * this.#view.zoom;
  }

  /** Fits the scene to a window of this logical size. `draw` and a `SceneStack` do it for you. */
  resize(width: number, height: number, pixelScale = 1): void {
    const view = this.#view;
    if (width === view.width && height === view.height && pixelScale === view.pixelScale) return;
    view.width = checkNumber('The width', width, 0);
    view.height = checkNumber('The height', height, 0);
    view.pixelScale = checkSize('The pixel scale', pixelScale, Infinity);
    const design = this.#designSize;
    const zoom = (design && Math.min(width / design.width, height / design.height)) || 1;
    const size =
      design && this.#letterbox ? design : { width: width / zoom, height: height / zoom };
    view.zoom = zoom;
    view.x = Math.round(((width - size.width * zoom) / 2) * pixelScale) / pixelScale;
    view.y = Math.round(((height - size.height * zoom) / 2) * pixelScale) / pixelScale;
    this.width = size.width;
    this.height = size.height;
    this.invalidateLayout();
    this[CHILD_CAMERA]()?.resize(size.width, size.height, this[LAYOUT_SCALE]);
  }

  /** Advances the timeline and updates every node. An override must call `super.update(dt)`. */
  override update(dt: number): void {
    (this.timeline instanceof ActionTimeline ? this.timeline : this.#timeline).update(dt);
    updateChildren(this, dt);
  }

  /** Draws the scene over all of the window, or of the render target. */
  draw(g: Graphics): void {
    this.resize(g.width, g.height, g.targetPixelScale);
    drawNode(this, g);
  }

  /** Draws the background. */
  override paint(g: Graphics): void {
    this.#fill.color = this.background;
    if (this.background !== undefined) g.rect(0, 0, this.width, this.height, this.#fill);
  }

  /** The topmost node under a point of the window, such as the mouse's. */
  pick(x: number, y: number): SceneNode | undefined {
    this[UPDATE_LAYOUT]();
    point.x = x;
    point.y = y;
    return pickNode(this, point);
  }

  /** Hook: called every frame while it is the top of a stack, before the game's updates. */
  handleInput(_input: Input): void {}

  /** Hook: called before each `fixedUpdate` of the game, while it is the top of `app.scenes`. */
  fixedUpdate(_step: number): void {}

  /** Hook: it has become the top of a stack, by being pushed or uncovered. */
  onEnter(): void {}

  /** Hook: it has stopped being the top of a stack, by being removed or covered. */
  onLeave(): void {}

  /** @internal The camera is fitted each time, as another scene may share it. */
  override [CHILD_CAMERA](): Camera2D | undefined {
    if (!(this.#camera instanceof Camera2D) || isShadowed(this, 'worldCamera')) return undefined;
    const { x, y } = this[BOX];
    if (x.wanted > 0 && y.wanted > 0) this.#camera.resize(x.wanted, y.wanted, this[LAYOUT_SCALE]);
    return this.#camera;
  }

  /** @internal */
  override [SHOWN_VALUE](name: string, other: unknown): unknown {
    if (name === 'background') return this.background ?? 'transparent';
    return super[SHOWN_VALUE](name, other);
  }

  /** @internal */
  override [WRITE_TRANSFORM](matrix: Float64Array): void {
    super[WRITE_TRANSFORM](matrix);
    const view = this.#view;
    for (let i = 0; i < 6; i++) matrix[i] *= view.zoom;
    matrix[4] += view.x;
    matrix[5] += view.y;
  }
}
