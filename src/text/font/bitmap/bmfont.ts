import { basename, extname } from 'node:path';
import { InkframeError } from '../../../core/errors';
import { checkContent, loadError, readFile } from '../../../core/files';
import { resolveReference } from '../../../core/file-reference';
import { decodeText } from '../../../core/text-file';
import { warnOnce } from '../../../core/warn';
import { Image } from '../../../image/image';
import { MAX_FONT_SIZE, MAX_GLYPH_SIDE } from '../../limits';
import { type BitmapGlyph, BitmapTypeface } from './bitmap-typeface';
import { isBinaryBMFont, parseBinaryBMFont } from './bmfont-binary';
import { codePointMapper } from './bmfont-charset';
import type { BMFontChar, BMFontDescription } from './bmfont-description';
import { parseTextBMFont } from './bmfont-text';
import { type BitmapFontOptions, GlyphSheet } from './glyph-sheet';

const MAX_FILE_BYTES = 32 * 1024 * 1024;
const MAX_PAGES = 256;
/** Of all pages together: a gibibyte of RGBA. */
const MAX_PIXELS = 16384 * 16384;
/** Where the channel that a `chnl` names lies in an RGBA pixel. */
const CHANNELS: Readonly<Record<number, number | undefined>> = { 4: 0, 2: 1, 1: 2, 8: 3 };

/** Reads a BMFont file of any of the three formats, which it tells by content. */
export function parseBMFont(what: string, bytes: Buffer): BMFontDescription {
  checkContent(what, bytes);
  const font = isBinaryBMFont(bytes)
    ? parseBinaryBMFont(what, bytes)
    : parseTextBMFont(what, decodeText(what, bytes));
  if (font.chars.length === 0 && font.flaws.length > 0) throw loadError(what, font.flaws[0]);
  if (font.lineHeight <= 0 || font.chars.length === 0) {
    const lack = font.lineHeight <= 0 ? 'line height' : 'characters';
    throw loadError(what, `it has no ${lack}. Export it as a text, XML or binary BMFont.`);
  }
  checkLimit(what, 'its size', Math.max(Math.abs(font.size), font.lineHeight), MAX_FONT_SIZE);
  checkLimit(what, 'its base', Math.abs(font.base), MAX_GLYPH_SIDE);
  checkLimit(what, 'its number of pages', font.pages.size, MAX_PAGES);
  return font;
}

/** Loads a BMFont file and the pages that it names. */
export function loadBMFont(path: string, options: BitmapFontOptions): BitmapTypeface {
  const bytes = readFile('font', path, MAX_FILE_BYTES);
  const what = `font "${path}"`;
  const font = parseBMFont(what, bytes);
  warnIfCutShort(what, font);
  const sheets = new Map<number, GlyphSheet>();
  let pixels = 0;
  for (const [id, file] of font.pages) {
    const image = loadPage(what, resolveReference('font', path, file));
    pixels += image.width * image.height;
    checkLimit(what, 'the pixel count of its pages', pixels, MAX_PIXELS);
    sheets.set(id, new GlyphSheet(image, options));
  }
  const codePointOf = codePointMapper(font);
  const typeface = new BitmapTypeface({
    family: font.face || basename(path, extname(path)),
    size: Math.abs(font.size) || font.lineHeight,
    ascent: font.base,
    descent: font.lineHeight - font.base,
    bold: font.bold,
    italic: font.italic,
  });
  const flaws = [...font.flaws];
  let usable = 0;
  for (const char of font.chars) {
    const sheet = sheets.get(char.page);
    const flaw = flawOf(char, sheet);
    if (flaw) flaws.push(flaw);
    else {
      typeface.add(codePointOf(char.id), glyphOf(font, char, sheet));
      if (char.width > 0 && char.height > 0) usable++;
    }
  }
  if (flaws.length > 0 && usable === 0) throw loadError(what, flaws[0]);
  if (flaws.length > 0) {
    const count = flaws.length === 1 ? 'a flaw, which is' : `${flaws.length} flaws, which are`;
    warnOnce(`${what} has ${count} left out: ${flaws[0]}`);
  }
  for (const { first, second, amount } of font.kernings) {
    typeface.kern(codePointOf(first), codePointOf(second), amount);
  }
  return typeface;
}

/** A text file that ends early at the end of a line is still well formed, so only the count tells. */
function warnIfCutShort(what: string, { chars, flaws, statedCount = 0 }: BMFontDescription): void {
  if (chars.length + flaws.length >= statedCount) return;
  warnOnce(
    `${what} says that it has ${statedCount} characters, but lists ${chars.length}. ` +
      'It may have been cut short: export it again, or correct its "chars count".',
  );
}

function loadPage(what: string, path: string): Image {
  try {
    return Image.load(path);
  } catch (cause) {
    if (!(cause instanceof InkframeError)) throw cause;
    throw loadError(what, `one of its pages is unusable. ${cause.message}`, cause.code, cause);
  }
}

/** Why a character cannot be drawn, if it cannot. */
function flawOf(char: BMFontChar, sheet: GlyphSheet | undefined): string | undefined {
  const { id, x, y, width, height, page, xadvance, xoffset, yoffset } = char;
  const reach = Math.max(...[width, height, xadvance, xoffset, yoffset].map(Math.abs));
  if (reach > MAX_GLYPH_SIDE)
    return `a measure of character ${id} is ${reach}, past the limit of ${MAX_GLYPH_SIDE}.`;
  if (width === 0 || height === 0) return undefined;
  if (!sheet) return `character ${id} is on page ${page}, which it does not list.`;
  if (sheet.contains(char)) return undefined;
  return (
    `character ${id}, ${width}×${height} at (${x}, ${y}), lies outside page ${page}, which is ` +
    `${sheet.width}×${sheet.height}. Export the font and its pages together.`
  );
}

/** A rectangle includes the font's padding, and its offsets allow for that already. */
function glyphOf(
  font: BMFontDescription,
  char: BMFontChar,
  sheet: GlyphSheet | undefined,
): BitmapGlyph {
  const place = { advance: char.xadvance, left: char.xoffset, top: font.base - char.yoffset };
  if (!sheet || char.width === 0 || char.height === 0) return place;
  const channel = font.packed ? CHANNELS[char.chnl] : undefined;
  if (channel === undefined) return { ...place, cut: () => sheet.cut(char) };
  const { outlineEncoded } = font;
  return { ...place, cut: () => sheet.cutChannel(char, channel, outlineEncoded) };
}

function checkLimit(what: string, name: string, value: number, limit: number): void {
  if (value <= limit) return;
  throw loadError(what, `${name} is ${value}, past the limit of ${limit}.`, 'limit-exceeded');
}
