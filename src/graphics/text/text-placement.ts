import type { Rect } from '../../core/geometry';
import { TYPESET } from '../../text/api/hidden-members';
import type { TextBlock } from '../../text/api/text-block';
import { MAX_FONT_SIZE } from '../../text/limits';
import type { Batch } from '../batch/batch';
import type { Transform } from '../transform';
import { RasterScales } from './raster-scales';

/** Beyond these, glyphs are scaled as pictures. */
const MIN_RASTER_SCALE = 1 / 16;
const MAX_RASTER_SCALE = 64;
const MAX_ZOOMED_FONT_SIZE = 1024;

/** Rounding lets lengths that differ only by the error of a rotation count as one scale. */
const SCALE_PRECISION = 1e9;

/**
 * Splits the transform in two for a text draw: this view, which the text engine applies as it
 * rasterises and places glyphs, and a rest, which the batch applies to the finished images.
 */
export class TextPlacement {
  x = 0;
  y = 0;
  scale = 1;
  magnification = 1;
  readonly visible: Rect = { x: 0, y: 0, width: 0, height: 0 };
  pixelScale = 1;
  /** The seconds that a game has been told have passed. It is NaN in a window that has no game. */
  gameTime = NaN;
  private readonly openedAt = performance.now();
  private readonly scales = new RasterScales();

  constructor(
    private readonly transform: Transform,
    private readonly screen: Batch,
  ) {}

  beginFrame(pixelScale: number): void {
    this.pixelScale = pixelScale;
    this.scales.nextFrame();
  }

  /** What animated text shows. */
  get time(): number {
    return Number.isNaN(this.gameTime) ? (performance.now() - this.openedAt) / 1000 : this.gameTime;
  }

  /** Whether the transform only moves things. */
  get isUnscaled(): boolean {
    const { a, b, c, d } = this.transform;
    return a === this.pixelScale && d === a && b === 0 && c === 0;
  }

  /** Makes an unscaled transform the view, until `handBack`. It is quicker than a push and `split`. */
  takeOver(): void {
    const { transform } = this;
    this.x = transform.e;
    this.y = transform.f;
    this.scale = this.pixelScale;
    transform.reset(1);
  }

  handBack(): void {
    const { transform } = this;
    transform.a = transform.d = this.scale;
    transform.e = this.x;
    transform.f = this.y;
  }

  /** Sets the view and leaves the rest in the transform. Returns false where nothing could show. */
  split(block: TextBlock): boolean {
    const { transform, pixelScale } = this;
    const { a, b, c, d, e, f } = transform;
    if (!(Math.abs(a * d - b * c) > 1e-12)) return false;
    const upright = transform.isUpright;
    let scale = pixelScale;
    let wanted = pixelScale;
    if (!upright || a !== pixelScale) {
      const length = Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
      wanted = Math.round(length * SCALE_PRECISION) / SCALE_PRECISION;
      const limited = Math.min(Math.max(wanted, MIN_RASTER_SCALE), MAX_RASTER_SCALE);
      if (limited !== pixelScale) scale = this.scales.choose(limited, pixelScale);
    }
    if (scale > 1) {
      const size = largestFontSize(block);
      const limit = scale > pixelScale ? MAX_ZOOMED_FONT_SIZE : MAX_FONT_SIZE;
      if (size * scale > limit) scale = Math.max(1, Math.floor(limit / size));
    }
    this.scale = scale;
    if (upright && scale === wanted) {
      this.x = e;
      this.y = f;
      this.magnification = 1;
      transform.reset(1);
    } else {
      this.x = this.y = 0;
      this.magnification = Math.sqrt(Math.abs(a * d - b * c)) / scale;
      transform.scale(1 / scale, 1 / scale);
    }
    this.findVisible();
    return true;
  }

  /** The bounds of the screen, taken back through the rest of the transform. */
  private findVisible(): void {
    const { a, b, c, d, e, f } = this.transform;
    const { width, height } = this.screen;
    const { visible } = this;
    const determinant = a * d - b * c;
    const centerX = width / 2 - e;
    const centerY = height / 2 - f;
    visible.width = (Math.abs(d) * width + Math.abs(c) * height) / Math.abs(determinant);
    visible.height = (Math.abs(b) * width + Math.abs(a) * height) / Math.abs(determinant);
    visible.x = (d * centerX - c * centerY) / determinant - visible.width / 2;
    visible.y = (a * centerY - b * centerX) / determinant - visible.height / 2;
  }
}

function largestFontSize(block: TextBlock): number {
  const { strikes, count } = block[TYPESET].layout.fonts;
  let largest = 0;
  for (let i = 0; i < count; i++) largest = Math.max(largest, Math.ceil(strikes[i].size));
  return largest;
}
