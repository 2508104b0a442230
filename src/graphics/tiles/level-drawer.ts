import { type Color, packColor, PACKED_WHITE, toByte, toRgba, WHITE } from '../../core/color';
import { checkBoolean, checkNumber, invalid } from '../../core/validate';
import { GroupLayer, ImageLayer, type LevelLayer, ObjectLayer } from '../../levels/layers';
import { Level } from '../../levels/level';
import type { LevelObject, LevelText } from '../../levels/level-object';
import { IntGridLayer, TileLayer } from '../../levels/tile-layer';
import type { TextOptions } from '../../text/api/immediate-text';
import { escapeMarkup } from '../../text/api/markup-syntax';
import type { Quad } from '../batch/quad';
import { drawTileLayer } from './draw-tile-layer';
import { LevelArt } from './level-art';
import { snapOrigin } from './tile-view';
import type { TileWriter } from './tile-writer';

/** Options of `Graphics.level`. A layer is given as itself, or by its name or path. */
export interface DrawLevelOptions {
  /** Draws only these layers, and those in them, in the level's order. Default: all. */
  layers?: readonly (LevelLayer | string)[];
  /** Starts with this layer. */
  from?: LevelLayer | string;
  /** Stops short of this layer. */
  before?: LevelLayer | string;
  /** Multiplies all that is drawn. Default: white. */
  color?: Color;
  /** Whether layers move by their parallax. Default: only under a camera. */
  parallax?: boolean;
  /** The seconds that animated tiles have played for. Default: the level's `time`. */
  time?: number;
}

/** What the texts of a level are drawn with. */
interface TextTarget {
  text(text: string, x: number, y: number, options: TextOptions): void;
}

/** The most copies of a repeating image to each side of the middle of the view. */
const MAX_REPEATS = 256;

/** Draws levels, a layer at a time. */
export class LevelDrawer {
  /** The point of the level that the camera is on, and the time of its animations. */
  private readonly moment = { x: 0.5, y: 0.5, time: 0.5 };
  private readonly channels = new Float64Array(4);

  constructor(
    private readonly writer: TileWriter,
    private readonly quad: Quad,
    private readonly texts: TextTarget,
  ) {}

  /** Draws a level whose position is in the writer already. */
  draw(level: Level, options: DrawLevelOptions): void {
    if (!(level instanceof Level)) throw invalid('The level to draw', 'a Level', level);
    const { writer, moment } = this;
    const { transform, batch } = writer;
    const { layers } = level;
    const chosen = options.layers;
    checkNumber("A level's x", writer.x);
    checkNumber("A level's y", writer.y);
    if (chosen !== undefined && !Array.isArray(chosen)) {
      throw invalid("A level's layers", "an array such as ['Ground']", chosen);
    }
    const first = options.from === undefined ? 0 : layers.indexOf(find(level, options.from));
    const end =
      options.before === undefined ? layers.length : layers.indexOf(find(level, options.before));
    const parallax = checkBoolean('parallax', options.parallax ?? batch.clips.camera !== undefined);
    const art = LevelArt.of(level.catalog);
    moment.time = options.time ?? level.time;
    if (!Number.isFinite(moment.time)) checkNumber("A level's time", moment.time);
    art.animate(moment);

    const { depth } = transform;
    try {
      transform.push();
      transform.translate(writer.x, writer.y);
      this.findCamera();
      for (let index = first; index < end; index++) {
        const layer = layers[index];
        if (layer instanceof GroupLayer || (chosen && !isAmong(layer, chosen))) continue;
        if (!this.mixColor(layer, options.color)) continue;
        transform.push();
        if (parallax) this.applyParallax(layer);
        if (art.pages.filter === 'nearest') snapOrigin(transform);
        if (writer.begin(art.pages)) this.drawLayer(layer, art);
        transform.pop();
      }
    } finally {
      while (transform.depth > depth) transform.pop();
    }
  }

  /** Takes the middle of the camera's picture, or else of the target, back to the level. */
  private findCamera(): void {
    const { batch, transform } = this.writer;
    const { a, b, c, d, e, f } = transform;
    const corners = batch.clips.camera;
    const x = (corners ? corners[0] + corners[4] : batch.width) / 2 - e;
    const y = (corners ? corners[1] + corners[5] : batch.height) / 2 - f;
    this.moment.x = (d * x - c * y) / (a * d - b * c);
    this.moment.y = (a * y - b * x) / (a * d - b * c);
  }

  /** Gives the writer the colour of a layer under its groups. Returns false if it does not show. */
  private mixColor(layer: LevelLayer, color: Color = WHITE): boolean {
    const { channels } = this;
    channels.fill(1);
    this.multiply(color);
    for (let at: LevelLayer | undefined = layer; at; at = at.parent) {
      if (!at.visible) return false;
      if (!Number.isFinite(at.opacity)) checkNumber("A layer's opacity", at.opacity);
      this.multiply(at.tint);
      channels[3] *= at.opacity;
    }
    let packed = 0;
    for (let channel = 0; channel < 4; channel++)
      packed |= toByte(channels[channel]) << (channel * 8);
    this.writer.color = packed;
    return channels[3] > 0;
  }

  private multiply(color: Color): void {
    if (color === WHITE) return;
    const rgba = toRgba(color);
    for (let channel = 0; channel < 4; channel++) this.channels[channel] *= rgba[channel];
  }

  private applyParallax(layer: LevelLayer): void {
    const { moment } = this;
    const { transform } = this.writer;
    const { x, y } = layer.level.parallaxOrigin;
    const scale = layer.parallaxScale;
    let speedX = 1;
    let speedY = 1;
    for (let at: LevelLayer | undefined = layer; at; at = at.parent) {
      speedX *= at.parallaxX;
      speedY *= at.parallaxY;
    }
    if (speedX === 1 && speedY === 1 && scale === 1) return;
    if (!Number.isFinite(speedX + speedY)) checkNumber("A layer's parallax", speedX + speedY);
    transform.translate(
      (moment.x - x) * (1 - speedX) + x * (1 - scale),
      (moment.y - y) * (1 - speedY) + y * (1 - scale),
    );
    transform.scale(scale, scale);
  }

  private drawLayer(layer: LevelLayer, art: LevelArt): void {
    if (layer instanceof IntGridLayer && layer.showsColors) this.drawValues(layer);
    if (layer instanceof TileLayer) drawTileLayer(this.writer, layer);
    else if (layer instanceof ImageLayer) this.drawImage(layer);
    else if (layer instanceof ObjectLayer) this.drawObjects(layer, art);
  }

  private drawImage({ level, color, picture, pictureArea, repeatX, repeatY }: ImageLayer): void {
    const { writer, quad } = this;
    const { view, placement } = writer;
    if (color) {
      quad.left = quad.top = 0;
      quad.right = level.width;
      quad.bottom = level.height;
      this.fill(packColor(color));
    }
    if (!picture) return;
    const { x, y, width, height } = pictureArea;
    // The copies that can be seen, of which one that does not repeat has only copy 0.
    const limitX = repeatX ? MAX_REPEATS : 0;
    const limitY = repeatY ? MAX_REPEATS : 0;
    const middleX = repeatX ? Math.floor(((view.left + view.right) / 2 - x) / width) : 0;
    const middleY = repeatY ? Math.floor(((view.top + view.bottom) / 2 - y) / height) : 0;
    const first = Math.max(-limitX, Math.floor((view.left - x) / width) - middleX);
    const last = Math.min(limitX, Math.floor((view.right - x) / width) - middleX);
    const firstRow = Math.max(-limitY, Math.floor((view.top - y) / height) - middleY);
    const lastRow = Math.min(limitY, Math.floor((view.bottom - y) / height) - middleY);
    placement[0] = width;
    placement[1] = placement[2] = 0;
    placement[3] = height;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = first; column <= last; column++) {
        placement[4] = x + (middleX + column) * width;
        placement[5] = y + (middleY + row) * height;
        writer.picture(picture.index);
      }
    }
  }

  private drawValues({ grid, columns, rows, numbers, values }: IntGridLayer): void {
    const { quad } = this;
    const { view } = this.writer;
    const first = Math.max(0, Math.floor((view.left - grid.x) / grid.width));
    const end = Math.min(columns, Math.ceil((view.right - grid.x) / grid.width));
    const endRow = Math.min(rows, Math.ceil((view.bottom - grid.y) / grid.height));
    for (
      let row = Math.max(0, Math.floor((view.top - grid.y) / grid.height));
      row < endRow;
      row++
    ) {
      quad.top = grid.y + row * grid.height;
      quad.bottom = quad.top + grid.height;
      for (let column = first; column < end;) {
        const value = numbers[row * columns + column];
        quad.left = grid.x + column * grid.width;
        while (column < end && numbers[row * columns + column] === value) column++;
        quad.right = grid.x + column * grid.width;
        for (let index = 0; index < values.length; index++) {
          if (values[index].value === value) this.fill(packColor(values[index].color));
        }
      }
    }
  }

  /** Draws the quad's edges in a colour, under that of the layer. */
  private fill(color: number): void {
    const { quad } = this;
    quad.x = quad.y = quad.rotation = 0;
    quad.color = multiplyPacked(color, this.writer.color);
    quad.draw(null);
  }

  private drawObjects({ drawOrder }: ObjectLayer, levelArt: LevelArt): void {
    const { writer } = this;
    const { view, placement, color } = writer;
    for (let index = 0; index < drawOrder.length; index++) {
      const object = drawOrder[index];
      const { x, y, rotation, art, text, reach } = object;
      if (x + reach < view.left || x - reach > view.right) continue;
      if (y + reach < view.top || y - reach > view.bottom || !object.visible) continue;
      if (!Number.isFinite(x + y + rotation)) {
        throw invalid("An object's x, y and rotation", 'finite numbers', [x, y, rotation]);
      }
      if (text) this.drawText(object, text, levelArt);
      if (!art) continue;
      const cos = Math.cos(rotation);
      const sin = Math.sin(rotation);
      for (let at = 0; at < 6; at += 2) {
        placement[at] = cos * art.placement[at] - sin * art.placement[at + 1];
        placement[at + 1] = sin * art.placement[at] + cos * art.placement[at + 1];
      }
      placement[4] += x;
      placement[5] += y;
      writer.color = (color & 0xffffff) | (((color >>> 24) * art.opacity + 0.5) << 24);
      writer.picture(art.tile.index);
      writer.color = color;
    }
  }

  private drawText(object: LevelObject, text: LevelText, art: LevelArt): void {
    const { transform } = this.writer;
    const { channels } = this;
    const { wrap, align, verticalAlign, color } = text;
    transform.push();
    transform.translate(object.x, object.y);
    transform.rotate(object.rotation);
    let markup = escapeMarkup(text.text);
    if (text.underline) markup = `[u]${markup}[/u]`;
    if (text.strikeout) markup = `[s]${markup}[/s]`;
    this.texts.text(markup, 0, 0, {
      markup: true,
      font: art.fontOf(text),
      color: [
        color[0] * channels[0],
        color[1] * channels[1],
        color[2] * channels[2],
        color[3] * channels[3],
      ],
      width: object.width > 0 ? object.width : undefined,
      height: object.height > 0 ? object.height : undefined,
      wrap,
      align,
      verticalAlign,
    });
    transform.pop();
  }
}

function find(level: Level, layer: LevelLayer | string): LevelLayer {
  if (typeof layer === 'string') return level.layer(layer);
  if (level.layers.includes(layer)) return layer;
  throw invalid('A layer to draw', 'a layer of this level, or its name', layer);
}

function isAmong(layer: LevelLayer, chosen: readonly (LevelLayer | string)[]): boolean {
  for (let index = 0; index < chosen.length; index++) {
    const wanted = find(layer.level, chosen[index]);
    for (let at: LevelLayer | undefined = layer; at; at = at.parent) if (at === wanted) return true;
  }
  return false;
}

function multiplyPacked(a: number, b: number): number {
  if (b === PACKED_WHITE) return a;
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    product |= ((((a >>> shift) & 255) * ((b >>> shift) & 255)) / 255 + 0.5) << shift;
  }
  return product;
}
