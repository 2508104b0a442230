import { messageOf } from '../../core/errors';
import type { Size } from '../../core/geometry';
import { Image } from '../../image/image';
import { MAX_TILE_SIDE } from '../limits';
import type { Reading, Steps } from '../reading';
import type { TiledNode } from './tiled-node';

const EMBEDDED = /^data:[^,]*;base64,/;

/** The image of a tileset, a tile or a layer, with its transparent colour taken out. */
export function* readImage(reading: Reading, node: TiledNode, guess?: Size): Steps<Image> {
  const reference = node.string('image');
  const width = node.integer('imagewidth', guess?.width ?? 0, 0, MAX_TILE_SIDE);
  const height = node.integer('imageheight', guess?.height ?? 0, 0, MAX_TILE_SIDE);
  const image = EMBEDDED.test(reference)
    ? decodeEmbedded(reading, node, reference)
    : yield* reading.image(node, reference, node.file, { width, height });
  const key = node.color('transparentcolor');
  if (!key) return image;
  reading.budget.spend(node, image.width * image.height, 'pixels of images');
  return image.clone().colorKey(key);
}

function decodeEmbedded(reading: Reading, node: TiledNode, uri: string): Image {
  let image: Image;
  try {
    image = Image.decode(Buffer.from(uri.replace(EMBEDDED, ''), 'base64'));
  } catch (error) {
    throw node.error(`holds a damaged image. ${messageOf(error)}`);
  }
  reading.budget.spend(node, image.width * image.height, 'pixels of images');
  return image;
}
