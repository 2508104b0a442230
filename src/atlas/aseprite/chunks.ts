import type { Rect } from '../../core/geometry';
import { describeValue } from '../../core/validate';
import { MAX_FILE_PIXELS } from '../../image/limits';
import { DIRECTIONS, type SliceKey } from '../atlas-data';
import { MAX_BLENDED_PIXELS, MAX_GROUP_DEPTH, MAX_LAYERS, MAX_SLICE_KEYS } from '../limits';
import type { Cursor } from './cursor';
import type { AsepriteDocument, Cel, Frame, Layer, TileFormat } from './document';

const LAYER = { visible: 1, background: 8, reference: 64 };
const LAYER_TYPE = { group: 1, tileMap: 2 };
const CEL_TYPE = { raw: 0, linked: 1, packed: 2, tileMap: 3 };
const SLICE = { center: 1, pivot: 2 };
const TILESET = { external: 1, embedded: 2 };

/** Adds the chunks of a file to its document, in order. */
export class ChunkReader {
  /** The groups about the next layer, from the outside in. */
  private readonly groups: Layer[] = [];
  private hasNewPalette = false;
  private blendedPixels = 0;
  private tilePixels = 0;
  private sliceKeys = 0;

  constructor(
    private readonly document: AsepriteDocument,
    private readonly frameCount: number,
    private readonly hasOpacity: boolean,
  ) {}

  /** A type that is unknown is passed over, as is one that has no bearing on the picture. */
  read(type: number, chunk: Cursor, frame: Frame): void {
    if (type === 0x0004) this.oldPalette(chunk, frame, 255);
    else if (type === 0x0011) this.oldPalette(chunk, frame, 63);
    else if (type === 0x2004) this.layer(chunk);
    else if (type === 0x2005) this.cel(chunk, frame);
    else if (type === 0x2018) this.tags(chunk);
    else if (type === 0x2019) this.palette(chunk, frame);
    else if (type === 0x2022) this.slice(chunk);
    else if (type === 0x2023) this.tileset(chunk);
  }

  private oldPalette(chunk: Cursor, frame: Frame, brightest: number): void {
    if (this.hasNewPalette) return;
    const palette = (frame.palette = frame.palette.slice());
    const channel = (): number => Math.min(255, Math.round((chunk.byte() * 255) / brightest));
    for (let packets = chunk.word(), index = 0; packets > 0; packets--) {
      index += chunk.byte();
      for (let count = chunk.byte() || 256; count > 0; count--) {
        palette[index++] = channel() | (channel() << 8) | (channel() << 16) | (255 << 24);
      }
    }
  }

  private palette(chunk: Cursor, frame: Frame): void {
    this.hasNewPalette = true;
    const palette = (frame.palette = frame.palette.slice());
    chunk.skip(4);
    const first = chunk.dword();
    const last = Math.min(chunk.dword(), palette.length - 1);
    chunk.skip(8);
    for (let index = first; index <= last; index++) {
      const named = chunk.word() & 1;
      palette[index] = chunk.long();
      if (named) chunk.string();
    }
  }

  private layer(chunk: Cursor): void {
    const { groups } = this;
    const { layers, blendsGroups, width, height } = this.document;
    const flags = chunk.word();
    const type = chunk.word();
    const depth = chunk.word();
    chunk.skip(4);
    const blendMode = chunk.word();
    const opacity = chunk.byte();
    chunk.skip(3);
    chunk.string();
    refusePast(chunk, layers.length + 1, MAX_LAYERS, 'layers');
    refusePast(chunk, depth, MAX_GROUP_DEPTH, 'groups within each other');
    groups.length = Math.min(depth, groups.length);
    const parent = groups.at(-1);
    const layer: Layer = {
      index: layers.length,
      parent,
      isGroup: type === LAYER_TYPE.group,
      isBackground: (flags & LAYER.background) !== 0,
      shown:
        (flags & (LAYER.visible | LAYER.reference)) === LAYER.visible && (parent?.shown ?? true),
      blendMode,
      opacity: this.hasOpacity ? opacity : 255,
      tileset: type === LAYER_TYPE.tileMap ? chunk.dword() : undefined,
    };
    layers.push(layer);
    if (!layer.isGroup) return;
    groups.push(layer);
    if (blendsGroups && layer.shown) this.spend(chunk, width * height * this.frameCount);
  }

  private cel(chunk: Cursor, frame: Frame): void {
    const { layers, frames, bytesPerPixel } = this.document;
    const index = chunk.word();
    const place = { x: chunk.short(), y: chunk.short(), opacity: chunk.byte() };
    const type = chunk.word();
    const zIndex = chunk.short();
    chunk.skip(5);
    const layer = layers[index];
    if (!layer) throw chunk.error(`has a cel of layer ${index}, which does not exist.`);
    if (!layer.shown || layer.isGroup) return;

    let cel: Cel;
    if (type === CEL_TYPE.linked) {
      const from = chunk.word();
      const original = frames[from]?.cels.get(index);
      if (!original) throw chunk.error(`links to a cel of frame ${from + 1}, which has none.`);
      cel = { ...original, ...place, zIndex };
    } else if (type <= CEL_TYPE.tileMap) {
      const width = chunk.word();
      const height = chunk.word();
      const tiles = type === CEL_TYPE.tileMap ? this.tileFormat(chunk, layer) : undefined;
      const length = width * height * (tiles?.bytes ?? bytesPerPixel);
      const raw = type === CEL_TYPE.raw ? chunk.bytes(length) : undefined;
      cel = { ...place, zIndex, width, height, tiles, data: () => raw ?? chunk.inflate(length) };
    } else {
      throw chunk.error(`has a cel of type ${type}. Export a sprite sheet instead.`, 'unsupported');
    }
    const tile = cel.tiles?.tileset ?? { width: 1, height: 1 };
    const pixels = cel.width * tile.width * cel.height * tile.height;
    refusePast(chunk, pixels, MAX_FILE_PIXELS, 'pixels in a cel');
    this.spend(chunk, pixels);
    frame.cels.set(index, cel);
  }

  private tileFormat(chunk: Cursor, layer: Layer): TileFormat {
    const tileset = this.document.tilesets.get(layer.tileset ?? -1);
    if (!tileset) throw chunk.error('has tiles whose tileset is not in the file.');
    const bits = chunk.word();
    if (![8, 16, 32].includes(bits)) throw chunk.error(`has tiles of ${bits} bits.`);
    const [id, flipX, flipY, flipDiagonal] = [0, 1, 2, 3].map(() => chunk.long());
    chunk.skip(10);
    return { tileset, bytes: bits / 8, id, flipX, flipY, flipDiagonal };
  }

  private tileset(chunk: Cursor): void {
    const id = chunk.dword();
    const flags = chunk.dword();
    const count = chunk.dword();
    const width = chunk.word();
    const height = chunk.word();
    chunk.skip(16);
    chunk.string();
    if (flags & TILESET.external) chunk.skip(8);
    if (!(flags & TILESET.embedded)) return;
    if (width === 0 || height === 0) throw chunk.error('has tiles with no size.');
    const pixels = count * width * height;
    refusePast(chunk, (this.tilePixels += pixels), MAX_FILE_PIXELS, 'pixels in tilesets');
    chunk.skip(4);
    let unpacked: Uint8Array | undefined;
    const data = (): Uint8Array =>
      (unpacked ??= chunk.inflate(pixels * this.document.bytesPerPixel));
    this.document.tilesets.set(id, { count, width, height, data });
  }

  private tags(chunk: Cursor): void {
    let count = chunk.word();
    chunk.skip(8);
    for (; count > 0; count--) {
      // Aseprite itself may leave a tag that reaches past the last frame.
      const from = Math.min(chunk.word(), this.frameCount - 1);
      const to = Math.min(chunk.word(), this.frameCount - 1);
      const direction = DIRECTIONS[chunk.byte()] ?? 'forward';
      const repeat = chunk.word();
      chunk.skip(10);
      const name = chunk.string();
      if (to < from)
        throw chunk.error(`has a tag ${describeValue(name)} that ends before it starts.`);
      this.document.tags.push({ name, frames: { from, to }, direction, repeat });
    }
  }

  private slice(chunk: Cursor): void {
    const count = chunk.dword();
    const flags = chunk.dword();
    chunk.skip(4);
    const name = chunk.string();
    refusePast(chunk, (this.sliceKeys += count), MAX_SLICE_KEYS, 'keys of slices');
    const rect = (): Rect => ({
      x: chunk.long(),
      y: chunk.long(),
      width: chunk.dword(),
      height: chunk.dword(),
    });
    const keys = Array.from({ length: count }, (): SliceKey => ({
      frame: chunk.dword(),
      bounds: rect(),
      center: flags & SLICE.center ? rect() : undefined,
      pivot: flags & SLICE.pivot ? { x: chunk.long(), y: chunk.long() } : undefined,
    }));
    this.document.slices.push({ name, keys });
  }

  private spend(chunk: Cursor, pixels: number): void {
    refusePast(chunk, (this.blendedPixels += pixels), MAX_BLENDED_PIXELS, 'pixels in all layers');
  }
}

export function refusePast(place: Cursor, amount: number, limit: number, unit: string): void {
  if (amount <= limit) return;
  throw place.error(`takes the file past the limit of ${limit} ${unit}.`, 'limit-exceeded');
}
