import { checkContent, loadError } from '../../core/files';
import { MAX_FILE_PIXELS, MAX_SIDE } from '../../image/limits';
import { ChunkReader, refusePast } from './chunks';
import { Cursor } from './cursor';
import type { AsepriteDocument, Frame } from './document';

const HEADER_BYTES = 128;
const FRAME_MAGIC = 0xf1fa;
const FLAGS = { layerOpacity: 1, blendedGroups: 2 };
const DEFAULT_MILLISECONDS = 100;

/** Whether the bytes start as an `.aseprite` or `.ase` file does. */
export function isAseprite(bytes: Uint8Array): boolean {
  return bytes[4] === 0xe0 && bytes[5] === 0xa5;
}

/** Reads all of a file but its pixels. `what` is such as `file "hero.aseprite"`. */
export function parseAseprite(what: string, bytes: Uint8Array): AsepriteDocument {
  checkContent(what, bytes);
  if (!isAseprite(bytes)) throw loadError(what, 'it is not an Aseprite file.');
  const file = new Cursor(what, bytes, 'the file');
  const header = file.part('the header', HEADER_BYTES);
  header.skip(6);
  const frameCount = header.word();
  const width = header.word();
  const height = header.word();
  const depth = header.word();
  if (frameCount * width * height === 0) throw header.error('gives it no frames or no size.');
  if (![8, 16, 32].includes(depth)) throw header.error(`gives it ${depth} bits to a pixel.`);
  refusePast(header, Math.max(width, height), MAX_SIDE, 'pixels to a side');
  refusePast(header, frameCount * width * height, MAX_FILE_PIXELS, 'pixels in all frames');
  const flags = header.dword();
  const milliseconds = header.word() || DEFAULT_MILLISECONDS;
  header.skip(8);
  const document: AsepriteDocument = {
    width,
    height,
    bytesPerPixel: depth / 8,
    transparentIndex: header.byte(),
    blendsGroups: (flags & FLAGS.blendedGroups) !== 0,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };

  const chunks = new ChunkReader(document, frameCount, (flags & FLAGS.layerOpacity) !== 0);
  for (let number = 1; number <= frameCount; number++) {
    // Frames are counted from 1 here, as the editor shows them.
    const place = `frame ${number}`;
    const body = file.part(place, file.part(place, 4).dword() - 4);
    if (body.word() !== FRAME_MAGIC) throw body.error('does not start as a frame does.');
    const shortCount = body.word();
    const frame: Frame = {
      duration: (body.word() || milliseconds) / 1000,
      palette: document.frames.at(-1)?.palette ?? new Int32Array(256),
      cels: new Map(),
    };
    body.skip(2);
    for (let count = body.dword() || shortCount; count > 0 && body.remaining > 0; count--) {
      const chunk = body.part(place, body.dword() - 4);
      chunks.read(chunk.word(), chunk, frame);
    }
    document.frames.push(frame);
  }
  return document;
}
