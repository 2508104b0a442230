import type { Rect } from '../../core/geometry';
import { Image } from '../../image/image';
import { blendOf, times } from './blend';
import type { AsepriteDocument, Cel, Frame, Layer, TileFormat } from './document';
import { parseAseprite } from './parse';

/** Packed RGBA, and its place on the canvas. */
interface Patch extends Rect {
  readonly pixels: Int32Array;
}

/** The first frame of an Aseprite file, as an editor that takes it for a picture shows it. */
export function decodeAseprite(what: string, bytes: Uint8Array): Image {
  return composeFrame(parseAseprite(what, bytes), 0);
}

/** The visible layers of one frame, blended into one picture. */
export function composeFrame(document: AsepriteDocument, index: number): Image {
  const { width, height, layers, blendsGroups } = document;
  const frame = document.frames[index];
  // Only the layers that have a cel are visited, so that empty frames cost nothing.
  const members = new Map<Layer | undefined, Set<Layer>>();
  for (const used of frame.cels.keys()) {
    for (let layer: Layer | undefined = layers[used]; layer;) {
      const group: Layer | undefined = blendsGroups ? layer.parent : undefined;
      members.set(group, (members.get(group) ?? new Set<Layer>()).add(layer));
      layer = group;
    }
  }
  const lift = (layer: Layer): number => frame.cels.get(layer.index)?.zIndex ?? 0;

  const compose = (group: Layer | undefined): Patch => {
    const canvas = { x: 0, y: 0, width, height, pixels: new Int32Array(width * height) };
    const order = [...(members.get(group) ?? [])].sort(
      (a, b) => a.index + lift(a) - b.index - lift(b) || lift(a) - lift(b),
    );
    for (const layer of order) {
      const cel = frame.cels.get(layer.index);
      const patch = cel ? patchOf(document, frame, layer, cel) : compose(layer);
      const opacity = times(cel?.opacity ?? 255, layer.opacity);
      lay(canvas, patch, layer.blendMode, opacity, document.bytesPerPixel === 2);
    }
    return canvas;
  };
  return new Image(width, height, { data: new Uint8Array(compose(undefined).pixels.buffer) });
}

function lay(canvas: Patch, patch: Patch, mode: number, opacity: number, grey: boolean): void {
  const blend = blendOf(mode, grey);
  const left = Math.max(0, patch.x);
  const right = Math.min(canvas.width, patch.x + patch.width);
  const bottom = Math.min(canvas.height, patch.y + patch.height);
  for (let y = Math.max(0, patch.y); y < bottom; y++) {
    let from = (y - patch.y) * patch.width + left - patch.x;
    for (let to = y * canvas.width + left; to < y * canvas.width + right; to++) {
      const color = patch.pixels[from++];
      if (color !== 0) canvas.pixels[to] = blend(canvas.pixels[to], color, opacity);
    }
  }
}

function patchOf(document: AsepriteDocument, frame: Frame, layer: Layer, cel: Cel): Patch {
  const { x, y, width, height, tiles } = cel;
  const data = tiles ? tiles.tileset.data() : cel.data();
  const colorAt = colorReader(document, frame, layer, data);
  if (tiles) return tiled(cel, tiles, colorAt);
  const pixels = new Int32Array(width * height);
  for (let at = 0; at < pixels.length; at++) pixels[at] = colorAt(at);
  return { x, y, width, height, pixels };
}

function colorReader(
  { bytesPerPixel, transparentIndex }: AsepriteDocument,
  { palette }: Frame,
  { isBackground }: Layer,
  data: Uint8Array,
): (pixel: number) => number {
  if (bytesPerPixel === 2) return (at) => (data[2 * at] * 0x010101) | (data[2 * at + 1] << 24);
  if (bytesPerPixel === 1) {
    const clear = isBackground ? -1 : transparentIndex;
    return (at) => (data[at] === clear ? 0 : palette[data[at]]);
  }
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  return (at) => view.getInt32(4 * at, true);
}

function tiled(cel: Cel, format: TileFormat, colorAt: (pixel: number) => number): Patch {
  const { count, width: tileWidth, height: tileHeight } = format.tileset;
  const width = cel.width * tileWidth;
  const height = cel.height * tileHeight;
  const pixels = new Int32Array(width * height);
  const cells = cel.data();
  for (let cell = 0; cell < cel.width * cel.height; cell++) {
    let entry = 0;
    for (let i = 0; i < format.bytes; i++) entry |= cells[cell * format.bytes + i] << (8 * i);
    const id = (entry & format.id) >>> 0;
    if (id >= count) continue;
    const corner =
      Math.floor(cell / cel.width) * tileHeight * width + (cell % cel.width) * tileWidth;
    for (let y = 0; y < tileHeight; y++) {
      for (let x = 0; x < tileWidth; x++) {
        const across = entry & format.flipX ? tileWidth - 1 - x : x;
        const down = entry & format.flipY ? tileHeight - 1 - y : y;
        const column = entry & format.flipDiagonal ? down : across;
        const row = entry & format.flipDiagonal ? across : down;
        if (column >= tileWidth || row >= tileHeight) continue;
        pixels[corner + y * width + x] = colorAt((id * tileHeight + row) * tileWidth + column);
      }
    }
  }
  return { x: cel.x, y: cel.y, width, height, pixels };
}
