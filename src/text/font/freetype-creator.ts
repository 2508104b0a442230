import { withUnicodeMap } from './legacy-cmap';
import { OpenTypeFace } from './opentype-face';
import type { FontCreator } from './typeface';
import { unpackWebFont } from './web-fonts';

/** The built-in font creator, for TTF, OTF, TTC, WOFF and WOFF2 files. */
export const freeTypeCreator: FontCreator = {
  open: (data) => new OpenTypeFace(withUnicodeMap(unpackWebFont(data))),
};
