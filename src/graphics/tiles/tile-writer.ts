import type { Gpu } from '../../gpu/gpu';
import { Kind, PLACES, Word } from '../../gpu/quad-record';
import { FLIP_X, FLIP_Y, type Matrix, TILE_BITS, TRANSPOSE } from '../../levels/cell';
import { type Batch, quadFloats, quadInts } from '../batch/batch';
import type { Transform } from '../transform';
import type { TilePages, TileSheet } from './tile-pages';
import { HALF, isAxial, TileView } from './tile-view';

const floats = quadFloats;
const ints = quadInts;

/**
 * Puts tiles in the batch, under the present transform. Like a `Quad` it takes its numbers in
 * fields, as fractions that are passed in a call would become garbage.
 */
export class TileWriter {
  readonly view = new TileView();
  /** The bottom left of the first cell of a line. */
  x = 0.5;
  y = 0.5;
  /** From one cell of a line to the next. */
  step = 0.5;
  /** Packed, with straight alpha. */
  color = 0;
  /** Where `picture` takes the unit square. */
  readonly placement: Matrix = [0.5, 0, 0, 0, 0, 0];
  private pages!: TilePages;
  private sheet!: TileSheet;
  /** Whether corners go to the nearest corners of pixels, as those of a `nearest` sprite do. */
  private snaps = false;

  constructor(
    private readonly gpu: Gpu,
    readonly batch: Batch,
    readonly transform: Transform,
  ) {}

  /** Readies `view` and the pictures for the present transform. Returns false if nothing shows. */
  begin(pages: TilePages): boolean {
    if (!this.view.look(this.batch, this.transform)) return false;
    this.pages = pages;
    this.sheet = pages.sheetFor(this.gpu, this.view);
    this.snaps = this.sheet.filter === 'nearest' && isAxial(this.transform);
    return true;
  }

  /**
   * Draws `count` cells side by side, taking every `stride`th from `first` on. Neighbours work out
   * their common corners to the same bits, so the rasteriser leaves no crack between them.
   */
  line(cells: Int32Array, first: number, stride: number, count: number): void {
    const { batch, sheet, x, y, step, color, snaps } = this;
    const { a, b, c, d, e, f } = this.transform;
    const { boxes, shown } = this.pages;
    const { edges, pageOf } = sheet;
    let page = -1;
    let slot = 0;
    let at = batch.end;
    for (let index = 0; index < count; index++) {
      const cell = cells[first + index * stride];
      const tile = (cell & TILE_BITS) - 1;
      if (tile < 0) continue;
      const picture = shown[tile];
      if (pageOf[picture] !== page || at === floats.length) {
        batch.end = at;
        slot = batch.reserve(sheet.texture((page = pageOf[picture])));
        at = batch.end;
      }
      const transposed = cell & TRANSPOSE ? 1 : 0;
      const left = x + index * step + boxes[tile * 4];
      const bottom = y + boxes[tile * 4 + 1];
      const right = left + boxes[tile * 4 + 2 + transposed];
      const top = bottom - boxes[tile * 4 + 3 - transposed];
      let x0 = a * left + c * top + e;
      let y0 = b * left + d * top + f;
      let x2 = a * right + c * bottom + e;
      let y2 = b * right + d * bottom + f;
      let x1, y1, x3, y3;
      if (snaps) {
        x0 = Math.floor(x0 + HALF);
        y0 = Math.floor(y0 + HALF);
        x2 = Math.floor(x2 + HALF);
        y2 = Math.floor(y2 + HALF);
        const upright = a * a > b * b;
        x1 = upright ? x2 : x0;
        y1 = upright ? y0 : y2;
        x3 = upright ? x0 : x2;
        y3 = upright ? y2 : y0;
      } else {
        x1 = a * right + c * top + e;
        y1 = b * right + d * top + f;
        x3 = a * left + c * bottom + e;
        y3 = b * left + d * bottom + f;
      }
      const flipU = cell & (transposed ? FLIP_Y : FLIP_X) ? 2 : 0;
      const flipV = cell & (transposed ? FLIP_X : FLIP_Y) ? 2 : 0;
      // Swapping two corners mirrors the picture in the diagonal between the others.
      const second = at + Word.Sides + 2 * transposed;
      const fourth = at + Word.Sides + 2 - 2 * transposed;
      floats[at + Word.Diagonal] = x0;
      floats[at + Word.Diagonal + 1] = y0;
      floats[at + Word.Diagonal + 2] = x2;
      floats[at + Word.Diagonal + 3] = y2;
      floats[second] = x1;
      floats[second + 1] = y1;
      floats[fourth] = x3;
      floats[fourth + 1] = y3;
      floats[at + Word.Uv] = edges[picture * 4 + flipU];
      floats[at + Word.Uv + 1] = edges[picture * 4 + 1 + flipV];
      floats[at + Word.Uv + 2] = edges[picture * 4 + 2 - flipU];
      floats[at + Word.Uv + 3] = edges[picture * 4 + 3 - flipV];
      ints[at + Word.Color] = color;
      ints[at + Word.Info] = Kind.Corners | slot;
      at += Word.Count;
    }
    batch.end = at;
  }

  /** Draws one picture wherever `placement` takes it. */
  picture(tile: number): void {
    const { batch, sheet, placement, color } = this;
    const picture = this.pages.shown[tile];
    const slot = batch.reserve(sheet.texture(sheet.pageOf[picture]));
    const { a, b, c, d, e, f } = this.transform;
    const slant = Math.min(Math.abs(placement[0]), Math.abs(placement[1]));
    // A picture that is stretched unevenly has no texel to save, and so keeps its exact place.
    const scaleX = (placement[0] + placement[1]) / this.pages.boxes[tile * 4 + 2];
    const scaleY = (placement[2] + placement[3]) / this.pages.boxes[tile * 4 + 3];
    const uneven = Math.abs(scaleX - Math.round(scaleX)) + Math.abs(scaleY - Math.round(scaleY));
    const snaps = this.snaps && slant + uneven < 1e-6;
    const at = batch.end;
    for (let corner = 0; corner < 4; corner++) {
      const across = corner === 1 || corner === 2 ? 1 : 0;
      const down = corner >> 1;
      const x = placement[0] * across + placement[2] * down + placement[4];
      const y = placement[1] * across + placement[3] * down + placement[5];
      const deviceX = a * x + c * y + e;
      const deviceY = b * x + d * y + f;
      floats[at + PLACES[corner]] = snaps ? Math.floor(deviceX + HALF) : deviceX;
      floats[at + PLACES[corner] + 1] = snaps ? Math.floor(deviceY + HALF) : deviceY;
    }
    for (let edge = 0; edge < 4; edge++)
      floats[at + Word.Uv + edge] = sheet.edges[picture * 4 + edge];
    ints[at + Word.Color] = color;
    ints[at + Word.Info] = Kind.Corners | slot;
    batch.end = at + Word.Count;
  }
}
