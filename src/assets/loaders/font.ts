import { extname } from 'node:path';
import { parseBMFont } from '../../text/font/bitmap/bmfont';
import { MAX_FAMILY_FILES } from '../../text/font/family/family';
import { findFontPackage, isFolderPath } from '../../text/font/family/font-package';
import { Font, type FontOptions } from '../../text/api/font';
import { MAX_FALLBACKS } from '../../text/limits';
import { locate } from '../asset-files';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';
import { FONT_KEYS, type FontAssetOptions, readGrid, readStyle } from './font-options';

const SOURCES = ['file', 'files', 'package', 'family', 'base'];
const BMFONT_EXTENSIONS = ['.fnt', '.xml'];
const MAX_BMFONT_BYTES = 32 << 20;

export const fontLoader: AssetLoader<Font, FontAssetOptions> = {
  kind: 'font',
  section: 'fonts',
  options: FONT_KEYS,
  *load(context) {
    const options: FontOptions = readStyle(context.options);
    const names = context.options.optional('fallbacks')?.array(0, MAX_FALLBACKS);
    if (names) {
      const fallbacks: Font[] = [];
      for (const name of names) fallbacks.push(yield* fontNamed(context, name.string()));
      options.fallbacks = fallbacks;
    }
    return yield* open(context, options);
  },
  dispose: (font) => font.dispose(),
};

function fontNamed(context: LoadContext, name: string): Loading<Font> {
  return context.asset({ loader: fontLoader, name });
}

function* open(context: LoadContext, options: FontOptions): Loading<Font> {
  const entry = context.options;
  const sources = SOURCES.map((key) => entry.optional(key));
  if (sources.filter(Boolean).length > 1) {
    throw entry.error('must have only one of "file", "files", "package", "family" and "base".');
  }
  const [, files, fontPackage, family, base] = sources;
  const grid = entry.optional('grid');
  if (files) {
    const paths = files.array(1, MAX_FAMILY_FILES).map((file) => context.resolve(file.string()));
    return Font.fromFiles(paths, options);
  }
  if (fontPackage) {
    const name = fontPackage.string().trim().replaceAll('\\', '/');
    const folder = isFolderPath(name)
      ? locate(context.folder, name)
      : findFontPackage(name, context.folder);
    return Font.fromPackage(folder, options);
  }
  if (base) return (yield* fontNamed(context, base.string())).with(options);
  if (family?.string().trim().toLowerCase() === 'default') return Font.default(options);
  if (family) return Font.fromName(family.string(), options);
  if (grid) return Font.fromGrid(yield* context.image(), { ...options, ...readGrid(grid) });
  const path = context.file;
  if (!BMFONT_EXTENSIONS.includes(extname(path).toLowerCase())) {
    return Font.fromFile(path, { ...options, faceIndex: entry.optional('faceIndex')?.integer(0) });
  }
  const bytes = Buffer.from(yield* context.bytes(path, MAX_BMFONT_BYTES));
  for (const page of parseBMFont(`file "${path}"`, bytes).pages.values())
    context.resolve(page, path);
  return Font.fromBMFont(path, options);
}
