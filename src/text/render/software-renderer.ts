import { packColor, type Rgba } from '../../core/color';
import type { Position, Rect } from '../../core/geometry';
import type { Image } from '../../image/image';
import type { TypesetText } from '../layout/typeset-text';
import { composite, compositeInk, compositeMask, listInk, MAX_LISTED_SIDE } from './composite';
import type { Char, CustomRenderer, GlyphPose, GlyphRun } from './custom-renderer';
import { DrawPipeline } from './draw-pipeline';
import { posedBounds, posedImage } from './posed-image';

interface Sprite {
  readonly image: Image;
  /** From the pen to the top left corner, y down. */
  readonly left: number;
  readonly top: number;
  /** The inked pixels of a small mask, once it has been drawn. */
  ink: Int32Array | undefined;
}

/** Draws into an RGBA image with straight alpha. With no target it only finds the ink. */
class SoftwareRenderer implements CustomRenderer<Sprite> {
  target: Image | undefined;
  /** The target's pixels as packed colours. */
  pixels: Int32Array = new Int32Array(0);
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  private pen: Position = { x: 0, y: 0 };
  private color = -1;

  beginRender(): void {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
  }

  endRender(): void {
    this.target = undefined;
  }

  getDrawPos(): Position {
    return { ...this.pen };
  }

  setDrawPos({ x, y }: Position): void {
    this.pen = { x, y };
  }

  moveDrawPos({ x, y }: Position): void {
    this.pen = { x: this.pen.x + x, y: this.pen.y + y };
  }

  setColor(color: Rgba): void {
    this.color = packColor(color);
  }

  createRef({ metric }: Char, image: Image): Sprite {
    return { image, left: metric.glyphOrigin.x, top: -metric.glyphOrigin.y, ink: undefined };
  }

  freeRef(): void {
    // The garbage collector frees a sprite.
  }

  render(sprite: Sprite, forcedWidth: number): void {
    this.put(sprite, this.pen.x, this.pen.y, forcedWidth, this.color);
  }

  renderRun({ count, refs, slots, x, y, forcedWidths, colors, poses }: GlyphRun<Sprite>): void {
    for (let i = 0; i < count; i++) {
      const pose = poses?.[i];
      if (pose)
        this.putPosed(refs[slots[i]], { x: x[i], y: y[i] }, forcedWidths[i], colors[i], pose);
      else this.put(refs[slots[i]], x[i], y[i], forcedWidths[i], colors[i]);
    }
  }

  private putPosed(
    { image, left, top }: Sprite,
    pen: Position,
    forcedWidth: number,
    color: number,
    pose: GlyphPose,
  ): void {
    if (pose.scale === 0) return;
    const { target } = this;
    const place = {
      x: pen.x + left,
      y: pen.y + top,
      width: forcedWidth || image.width,
      height: image.height,
    };
    const bounds = posedBounds(pose, place);
    if (!target) return this.include(bounds.x, bounds.y, bounds.width, bounds.height);
    const x = Math.max(0, bounds.x);
    const y = Math.max(0, bounds.y);
    const width = Math.min(target.width, bounds.x + bounds.width) - x;
    const height = Math.min(target.height, bounds.y + bounds.height) - y;
    if (width <= 0 || height <= 0) return;
    const posed = posedImage(image, place, forcedWidth > 0, pose, { x, y, width, height });
    composite(target, posed, x, y, width, color);
  }

  private put(
    sprite: Sprite,
    penX: number,
    penY: number,
    forcedWidth: number,
    color: number,
  ): void {
    const { image } = sprite;
    const x = penX + sprite.left;
    const y = penY + sprite.top;
    const width = forcedWidth || image.width;
    if (this.target && image.format === 'alpha8' && forcedWidth === 0 && color >> 24 === -1) {
      const { target, pixels } = this;
      const inside =
        x >= 0 && y >= 0 && x + width <= target.width && y + image.height <= target.height;
      if (!inside || width > MAX_LISTED_SIDE || image.height > MAX_LISTED_SIDE) {
        return compositeMask(target, pixels, image, x, y, color);
      }
      return compositeInk(
        pixels,
        target.width,
        (sprite.ink ??= listInk(image)),
        y * target.width + x,
        color,
      );
    }
    if (this.target) return composite(this.target, image, x, y, width, color);
    this.include(x, y, width, image.height);
  }

  private include(x: number, y: number, width: number, height: number): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x + width);
    this.bottom = Math.max(this.bottom, y + height);
  }
}

interface Shared {
  readonly renderer: SoftwareRenderer;
  readonly pipeline: DrawPipeline<Sprite>;
}

let idle: Shared | undefined;

/** All software drawing shares one glyph cache, unless an effect itself renders text. */
function withRenderer<T>(use: (shared: Shared) => T): T {
  const renderer = idle?.renderer ?? new SoftwareRenderer();
  const shared = idle ?? { renderer, pipeline: new DrawPipeline(renderer, 'auto') };
  idle = undefined;
  try {
    return use(shared);
  } finally {
    renderer.target = undefined;
    renderer.pixels = new Int32Array(0);
    (idle as Shared | undefined)?.pipeline.freeAll();
    idle = shared;
  }
}

/** The device pixels that a text touches at `scale`, if there are any. */
export function inkOf(text: TypesetText, scale: number): Rect | undefined {
  return withRenderer(({ renderer, pipeline }) => {
    pipeline.draw(text, { scale });
    const { left, top, right, bottom } = renderer;
    return right > left
      ? { x: left, y: top, width: right - left, height: bottom - top }
      : undefined;
  });
}

/** Draws a text over an RGBA image whose top left corner is at device pixel `origin`. */
export function paintText(text: TypesetText, target: Image, origin: Position, scale: number): void {
  const visible = { x: 0, y: 0, width: target.width, height: target.height };
  withRenderer(({ renderer, pipeline }) => {
    renderer.target = target;
    renderer.pixels = new Int32Array(
      target.data.buffer,
      target.data.byteOffset,
      target.data.length >> 2,
    );
    pipeline.draw(text, { x: -origin.x, y: -origin.y, scale, visible });
  });
}
