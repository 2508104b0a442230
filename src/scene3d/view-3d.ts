import { mat3, mat4, vec3 } from 'gl-matrix';
import { type Color, toRgba, WHITE } from '../core/color';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkFunction, checkNumber, checkSize, checkString, invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { BlendQueue } from './blend-queue';
import { Camera } from './camera';
import { HEIGHT_AT } from './hidden-keys';
import type { Light } from './lights';
import { checkMaterial, type Material } from './material';
import { checkGraphics, Model } from './model';
import { isBlended, PartRenderer, storeRgb } from './part-renderer';
import { type Placement, placementMatrix } from './placement';
import type { WorldTextStyle } from './world-text';
import { WorldTextCache } from './world-text-cache';

/** Options of {@link View3D}. */
export interface View3DOptions {
  /** Default: `new Camera()`. */
  camera?: Camera;
  /** At most `MAX_LIGHTS`. Default: one white light from above, the left and the front. */
  lights?: Light[];
  /** The light that reaches every surface. Default: a quarter of white. */
  ambient?: Color;
}

const VIEW_OPTIONS = new OptionNames<View3DOptions>('new View3D()', {
  camera: true,
  lights: true,
  ambient: true,
});

/** Options of {@link View3D.model}. */
export interface ModelOptions extends Placement {
  /** Multiplies the diffuse colour and the opacity. Default: white. */
  color?: Color;
  /** Takes the place of the model's own materials. */
  material?: Material;
}

const MODEL_OPTIONS = new OptionNames<ModelOptions>('view.model()', {
  color: true,
  material: true,
  position: true,
  rotation: true,
  scale: true,
  matrix: true,
});

/** Options of {@link View3D.text}. */
export interface WorldTextOptions extends Placement, WorldTextStyle {
  /** World units to the em. Default: 1. */
  size?: number;
  /** The point of the text that lies at `position`, from its top left. Default: `[0.5, 0.5]`. */
  anchor?: readonly [x: number, y: number];
  /** Faces the camera, upright, whatever its rotation. Otherwise it faces +z until it is turned. */
  billboard?: boolean;
  /** From 0 to 1. It is cheaper to animate than `color`. Default: 1. */
  opacity?: number;
}

const TEXT_OPTIONS = new OptionNames<WorldTextOptions>('view.text()', {
  size: true,
  anchor: true,
  billboard: true,
  opacity: true,
  position: true,
  rotation: true,
  scale: true,
  matrix: true,
  font: true,
  color: true,
  width: true,
  align: true,
  markup: true,
});

/** What all views of a window share. Its GL objects end with the window. */
interface Shared {
  readonly g: Graphics;
  readonly renderer: PartRenderer;
  readonly texts: WorldTextCache;
  readonly queue: BlendQueue;
  busy: boolean;
}

const NO_OPTIONS = {};
const CENTER = [0.5, 0.5] as const;
const sharedByWindow = new WeakMap<Graphics, Shared>();
const modelView = new Float64Array(16);
const rotation = mat3.create();
const vector: vec3 = [0, 0, 0];
const fade: [number, number, number, number] = [1, 1, 1, 1];

/**
 * A camera and lights, through which models and text are drawn.
 *
 * @example
 * view.render(g, () => {
 *   view.model(crate, { position: [0, 0.5, 0], rotation: [0, angle, 0] });
 *   view.text('Fragile', { position: [0, 1.4, 0], size: 0.3, billboard: true });
 * });
 */
export class View3D {
  camera: Camera;
  lights: Light[];
  ambient: Color;
  readonly #viewMatrix = new Float64Array(16);
  #active: Shared | undefined;

  constructor(options: View3DOptions = {}) {
    VIEW_OPTIONS.checkNew(options, new.target, View3D);
    this.camera = options.camera ?? new Camera();
    this.lights = options.lights ?? [
      { type: 'directional', direction: [1, -3, -2], intensity: 0.8 },
    ];
    this.ambient = options.ambient ?? [0.25, 0.25, 0.25, 1];
  }

  /** Draws what `draw` names over all of the window or render target, with a fresh depth buffer. */
  render(g: Graphics, draw: (view: View3D) => void): void {
    checkFunction('What to render', draw);
    const shared = this.#begin(checkGraphics(g));
    try {
      draw(this);
      shared.queue.draw(shared.renderer);
    } finally {
      this.#active = undefined;
      shared.busy = false;
      shared.queue.clear();
      shared.texts.endRender();
    }
  }

  /** Draws a model. Parts that are see-through wait for the end of `render`, and go furthest first. */
  model(model: Model, options: ModelOptions = NO_OPTIONS): void {
    const { renderer, queue } = this.#active ?? refuseToDraw();
    if (!(model instanceof Model)) {
      throw invalid('The model', 'a Model, such as from Model.fromObj(g, obj)', model);
    }
    mat4.multiply(modelView, this.#viewMatrix, placementMatrix(modelView, options));
    MODEL_OPTIONS.check(options);
    const tint = toRgba(options.color ?? WHITE);
    for (const part of model.parts) {
      const material = checkMaterial(options.material ?? part.material);
      if (isBlended(material, tint)) queue.add(part, material, tint, modelView, part.center);
      else renderer.draw(part, material, tint, modelView);
    }
  }

  /** Draws unlit text that nearer things hide. It is rasterised for the size at which it shows. */
  text(text: string, options: WorldTextOptions = NO_OPTIONS): void {
    const { g, queue, texts } = this.#active ?? refuseToDraw();
    const m = mat4.multiply(modelView, this.#viewMatrix, placementMatrix(modelView, options));
    TEXT_OPTIONS.check(options);
    const { anchor = CENTER, size = 1, opacity = 1 } = options;
    const entry = texts.obtain(checkString('The text', text), options);
    const { width, height, bytes } = entry;
    const fontSize = entry.block.font.size;
    if (options.billboard) {
      mat4.getScaling(vector, m);
      for (let i = 0; i < 12; i++) m[i] = i % 5 === 0 ? vector[i / 5] : 0;
    }
    const unit = checkSize('The size of text', size, Number.MAX_VALUE) / fontSize;
    mat4.scale(m, m, vec3.set(vector, unit, unit, unit));
    const left = checkNumber("The anchor's x", anchor[0]) * width;
    const top = checkNumber("The anchor's y", anchor[1]) * height;
    mat4.translate(m, m, vec3.set(vector, -left, top, 0));

    // The nearest corner needs the most pixels.
    const [across, down] = [-m[2] * width, m[6] * height];
    const nearest = -m[14] + Math.min(0, across) + Math.min(0, down);
    if (nearest + Math.abs(across) + Math.abs(down) < this.camera.near) return;
    const pixels = g.deviceHeight / this.camera[HEIGHT_AT](Math.max(nearest, this.camera.near));
    mat4.getScaling(vector, m);
    const parts = entry.partsAt(g, fontSize * Math.max(vector[0], vector[1]) * pixels);
    texts.growth += entry.bytes - bytes;
    fade[3] = checkNumber('The opacity of text', opacity, 0, 1);
    vec3.set(vector, width / 2, -height / 2, 0);
    for (const part of parts) queue.add(part, part.material, fade, m, vector);
  }

  #begin(g: Graphics): Shared {
    let shared = sharedByWindow.get(g);
    if (!shared) {
      const renderer = new PartRenderer(g);
      shared = { g, renderer, texts: new WorldTextCache(), queue: new BlendQueue(), busy: false };
      sharedByWindow.set(g, shared);
    }
    if (shared.busy) {
      const message = 'Cannot render a view while one is rendering. Do one after the other.';
      throw new InkframeError('invalid-state', message);
    }
    const { camera } = this;
    const viewMatrix = this.#viewMatrix;
    const { renderer } = shared;
    if (!(camera instanceof Camera)) throw invalid("A view's camera", 'a Camera', camera);
    camera.viewMatrix(viewMatrix);
    camera.projectionMatrix(g, renderer.projection);
    renderer.perspective = camera.projection === 'perspective';
    renderer.lights.pack(this.lights, viewMatrix, mat3.fromMat4(rotation, viewMatrix));
    storeRgb(renderer.ambient, this.ambient);
    g.clearDepth();
    shared.busy = true;
    return (this.#active = shared);
  }
}

function refuseToDraw(): never {
  const message = 'Cannot draw in 3D here. Do it within view.render(g, () => { ... }).';
  throw new InkframeError('invalid-state', message);
}
