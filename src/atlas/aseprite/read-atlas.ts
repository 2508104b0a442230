import type { Image } from '../../image/image';
import type { AtlasData } from '../atlas-data';
import { FramePacker } from '../pack-frames';
import { composeFrame } from './compose';
import { parseAseprite } from './parse';

/**
 * Makes an atlas of an Aseprite file, and pauses after each frame. The frames are named after
 * `fileName` as in the editor's export: `hero 0.aseprite`, or `hero.aseprite` if there is one.
 */
export function* readAsepriteAtlas(
  what: string,
  fileName: string,
  bytes: Uint8Array,
): Generator<undefined, { data: AtlasData; pages: Image[] }> {
  const document = parseAseprite(what, bytes);
  const { width, height, tags, slices } = document;
  const packer = new FramePacker();
  for (const index of document.frames.keys()) {
    packer.add(composeFrame(document, index));
    yield;
  }
  const { pages, placements } = packer.finish();
  const frames = document.frames.map(({ duration }, index, { length }) => {
    const name = length === 1 ? fileName : fileName.replace(/(\.[^.]*)?$/, ` ${index}$&`);
    return { name, ...placements[index], width, height, rotated: false, duration };
  });
  return { data: { frames, tags, slices, numbered: true }, pages };
}
