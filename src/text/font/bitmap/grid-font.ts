import { InkframeError } from '../../../core/errors';
import { checkInteger, checkString, describeValue, invalid } from '../../../core/validate';
import { Image } from '../../../image/image';
import { MAX_FONT_SIZE } from '../../limits';
import { type BitmapGlyph, BitmapTypeface } from './bitmap-typeface';
import { type BitmapFontOptions, GlyphSheet, inkBounds } from './glyph-sheet';

/** Where the characters of a grid font are. Lengths are in the image's pixels. */
export interface GridFontOptions extends BitmapFontOptions {
  /**
   * The characters of each row of cells; a space skips a cell. One string wraps at the image's
   * edge, given a `cellWidth`. Default: rows of ten with digits, A to Z, a to z and punctuation.
   */
  mapping?: string | readonly string[];
  /** Default: the image's width, shared among the characters of the longest row. */
  cellWidth?: number;
  /** The font's own size. Default: the image's height, shared among the rows. */
  cellHeight?: number;
  /** Around the whole grid. Default: 0. */
  margin?: number;
  /** Between cells. Default: 0. */
  spacing?: number;
  /** From the top of a cell down to the baseline. Default: `cellHeight`. */
  baseline?: number;
  /** Whether a character is as wide as its ink and one pixel, and not as its cell. Default: false. */
  proportional?: boolean;
  /** The font's family name. Default: `'Grid'`. */
  name?: string;
}

const DEFAULT_MAPPING = [
  '0123456789',
  'ABCDEFGHIJ',
  'KLMNOPQRST',
  'UVWXYZ',
  'abcdefghij',
  'klmnopqrst',
  'uvwxyz',
  ',;.:!?+-()',
];

/** A typeface from an image of equal cells, which is copied. */
export function gridTypeface(image: Image, options: GridFontOptions): BitmapTypeface {
  if (!(image instanceof Image)) throw invalid('The image of a grid font', 'an Image', image);
  const margin = checkInteger('margin', options.margin ?? 0, 0);
  const spacing = checkInteger('spacing', options.spacing ?? 0, 0);
  const cellSide = (name: 'cellWidth' | 'cellHeight', side: number, cells: number): number => {
    const length = options[name] ?? (side - 2 * margin + spacing) / cells - spacing;
    if (options[name] === undefined && !(Number.isInteger(length) && length > 0)) {
      throw mismatch(image, `it does not divide into ${cells} equal cells. Give ${name}.`);
    }
    return checkInteger(name, length, 1, MAX_FONT_SIZE);
  };

  const { mapping = DEFAULT_MAPPING } = options;
  let rows = rowsOf(mapping);
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const width = cellSide('cellWidth', image.width, longest);
  if (typeof mapping === 'string' && rows.length === 1) {
    rows = wrap(
      rows[0],
      Math.max(1, Math.floor((image.width - margin + spacing) / (width + spacing))),
    );
  }
  const height = cellSide('cellHeight', image.height, rows.length);
  const top = checkInteger('baseline', options.baseline ?? height, 0, height);

  const sheet = new GlyphSheet(image.clone(), options);
  const family = checkString('name', options.name ?? 'Grid');
  const typeface = new BitmapTypeface({ family, size: height, ascent: top, descent: height - top });
  typeface.add(0x20, {
    advance: options.proportional ? Math.ceil(width / 2) : width,
    left: 0,
    top,
  });
  for (const [row, characters] of rows.entries()) {
    for (const [column, character] of characters.entries()) {
      if (character === ' ') continue;
      const x = margin + column * (width + spacing);
      const cell = { x, y: margin + row * (height + spacing), width, height };
      if (!sheet.contains(cell)) {
        const place = `${describeValue(character)} (row ${row + 1}, column ${column + 1})`;
        throw mismatch(image, `${place} lies outside it. Check the mapping and the cell size.`);
      }
      const glyph = { advance: width, left: 0, top, cut: () => sheet.cut(cell) };
      typeface.add(character.codePointAt(0) as number, options.proportional ? fit(glyph) : glyph);
    }
  }
  return typeface;
}

function fit(glyph: Required<BitmapGlyph>): BitmapGlyph {
  const ink = inkBounds(glyph.cut());
  if (!ink) return { ...glyph, advance: Math.ceil(glyph.advance / 2) };
  return { ...glyph, left: -ink.x, advance: ink.width + 1 };
}

function rowsOf(mapping: string | readonly string[]): string[][] {
  const rows: unknown = typeof mapping === 'string' ? mapping.split(/\r?\n/) : mapping;
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== 'string') || !rows.some(Boolean)) {
    throw invalid('mapping', "the characters of each row, such as ['ABC', 'DEF']", mapping);
  }
  // What looks like one character in an editor takes one cell.
  return rows.map((row: string) => [
    ...row.replace(/[\ufe0e\ufe0f]/g, '').replace(/\P{M}\p{M}+/gu, (letter) => letter.normalize()),
  ]);
}

function wrap(characters: readonly string[], columns: number): string[][] {
  return Array.from({ length: Math.ceil(characters.length / columns) }, (_, row) =>
    characters.slice(row * columns, (row + 1) * columns),
  );
}

function mismatch({ width, height }: Image, reason: string): InkframeError {
  const message = `Cannot make a grid font from a ${width}×${height} image: ${reason}`;
  return new InkframeError('invalid-argument', message);
}
