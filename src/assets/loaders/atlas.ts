import { basename, dirname, resolve } from 'node:path';
import { isAseprite } from '../../atlas/aseprite/parse';
import { readAsepriteAtlas } from '../../atlas/aseprite/read-atlas';
import type { AtlasData } from '../../atlas/atlas-data';
import { checkPage, JsonAtlas, type JsonPage } from '../../atlas/json/json-atlas';
import { onPlaceholder, placeholderPage } from '../../atlas/placeholder';
import { SpriteAtlas } from '../../atlas/sprite-atlas';
import { InkframeError } from '../../core/errors';
import { checkContent, loadError } from '../../core/files';
import { JsonReader, parseJson } from '../../core/json';
import { decodeWithoutGuessing } from '../../core/text-file';
import { warn } from '../../core/warn';
import type { Texture, TextureFilter } from '../../gpu/texture';
import type { Image } from '../../image/image';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';
import { upload } from './picture';

/** Options of an atlas, in a manifest or in code. */
export interface AtlasAssetOptions {
  /** Default: `'nearest'` for what comes from Aseprite, and otherwise `'linear'`. */
  filter?: TextureFilter;
  /** Smaller levels mix neighbouring frames, so pack those with padding. Default: false. */
  mipmaps?: boolean;
}

/** Makes the next page's texture. */
type AddPage = (image: Image, isPixelArt: boolean) => Loading<void>;

const PICTURE = /\.(png|jpe?g|webp|gif|bmp|tga)$/i;

export const atlasLoader: AssetLoader<SpriteAtlas, AtlasAssetOptions> = {
  kind: 'atlas',
  section: 'atlases',
  options: ['filter', 'mipmaps'],
  *load(context) {
    const chosen = context.options.optional('filter')?.choice(['linear', 'nearest']);
    const mipmaps = context.options.optional('mipmaps')?.boolean();
    let textures: Texture[] = [];
    try {
      const data = yield* read(context, function* (image, isPixelArt) {
        const filter = chosen ?? (isPixelArt ? 'nearest' : 'linear');
        textures.push(yield* upload(context, image, { filter, mipmaps }));
      });
      const atlas = new SpriteAtlas(data, textures);
      textures = [];
      return atlas;
    } finally {
      for (const texture of textures) texture.dispose();
    }
  },
  reload: (atlas, next) => atlas.replace(next),
  dispose: (atlas) => atlas.dispose(),
};

function* read(context: LoadContext, addPage: AddPage): Loading<AtlasData> {
  const { file } = context;
  const what = `file "${file}"`;
  const bytes = yield* context.bytes();
  checkContent(what, bytes);
  if (isAseprite(bytes) || /\.ase(prite)?$/i.test(file)) {
    const { data, pages } = yield* readAsepriteAtlas(what, basename(file), bytes);
    for (const page of pages) yield* addPage(page, true);
    return data;
  }
  if (PICTURE.test(file))
    throw loadError(what, 'it is a picture. Load the JSON file that was exported with it.');
  return yield* readJson(
    context,
    new JsonReader(what, parseJson(what, decodeWithoutGuessing(what, bytes))),
    addPage,
  );
}

function* readJson(context: LoadContext, json: JsonReader, addPage: AddPage): Loading<AtlasData> {
  const atlas = new JsonAtlas();
  // The files of a multipack all name each other, and the set lets each be read once.
  const first = context.file;
  const files = new Set([first]);
  for (const file of files) {
    const related = atlas.add(file, file === first ? json : yield* context.json(file));
    for (const name of related) files.add(context.resolve(name, file));
  }
  const data = atlas.finish();
  const missing = new Set<number>();
  for (const [number, page] of atlas.pages.entries()) {
    const image = yield* readPicture(context, page);
    if (!image) missing.add(number);
    yield* addPage(image ?? placeholderPage(), atlas.fromAseprite);
  }
  return {
    ...data,
    frames: data.frames.map((frame) => (missing.has(frame.page) ? onPlaceholder(frame) : frame)),
  };
}

function* readPicture(context: LoadContext, page: JsonPage): Loading<Image | undefined> {
  const { referrer, image: name = basename(referrer).replace(/(\.[^.]*)?$/, '.png') } = page;
  let file: string;
  try {
    file = context.resolve(name, referrer);
  } catch (error) {
    if (!(error instanceof InkframeError && error.code === 'not-found')) throw error;
    warn(`${error.message} A placeholder is drawn instead.`);
    // Noting where it should be lets hot reloading show it once it is there.
    const portable = name.replaceAll('\\', '/');
    context.resolve(
      resolve(dirname(referrer), /^([a-z]:|\/)/i.test(portable) ? basename(portable) : portable),
    );
    return undefined;
  }
  const image = yield* context.image(file);
  checkPage(page, basename(file), image);
  return image;
}
