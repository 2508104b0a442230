// `inkframe pack` loads this file by its path.
import { subsetFace } from '../../../platform/fonts/harfbuzz-subset';
import { InkframeError, messageOf } from '../../core/errors';
import { checkContent, readFile } from '../../core/files';
import { decodeWithoutGuessing } from '../../core/text-file';
import { MAX_FONT_BYTES } from '../limits';
import { findScript, SCRIPTS } from '../unicode/scripts';
import { withUnicodeMap } from './legacy-cmap';
import { faceCountOf, hasColorGlyphs, readTables } from './sfnt';
import { fontOf, writeFonts } from './sfnt-writer';
import { unpackWebFont } from './web-fonts';

export { readFontPackage } from './family/font-package';

const MAX_TEXT_BYTES = 256 * 1024 * 1024;
/** What layout and number formats add to any text: spaces, hyphens, a minus, an ellipsis and stand-ins. */
const ADDED = '\u00a0\u00ad\u200c\u200d\u2010\u2026\u202f\u2212\u25cc\ufe0f\ufffd';
/** Latin ligatures, and raised and lowered digits, which are hinted only while they have a code point. */
const HINTED = 'ﬀﬁﬂﬃﬄ⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉ᵒₒ';
const LARGE_SCRIPTS = ['Zyyy', 'Latn', 'Hani', 'Kana', 'Hang'];
const ESCAPES =
  /(?:\\u\p{AHex}{4})+|\\u\{\p{AHex}{1,6}\}|\\U\p{AHex}{8}|\\x\p{AHex}{2}|&#[xX]\p{AHex}{1,6};|&#\d{1,7};/gu;

/** The characters that JSON, JavaScript, YAML, TOML or XML spells by number. */
function unescape(escape: string): string {
  if (/^\\u[^{]/.test(escape)) return JSON.parse(`"${escape}"`) as string;
  const digits = escape.replace(/\P{AHex}/gu, '');
  const codePoint = parseInt(digits, /^&#\d/.test(escape) ? 10 : 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '';
}

/**
 * Adds the rest of each alphabet that is used. It is small, and automatic hinting takes its heights
 * from certain letters, so without them the packed game would look different.
 */
function completeAlphabets(codePoints: Set<number>): void {
  const scriptOf = (codePoint: number): number => findScript(String.fromCodePoint(codePoint));
  const used = new Set(Array.from(codePoints, (codePoint) => SCRIPTS[scriptOf(codePoint)].code));
  const alphabets = [...used].filter((code) => !LARGE_SCRIPTS.includes(code));
  if (alphabets.length === 0) return;
  // Marks that several scripts share count for each.
  const pattern = new RegExp(`[${alphabets.map((code) => `\\p{scx=${code}}`).join('')}]`, 'u');
  for (let code = 0; code <= 0xffff; code++)
    if (pattern.test(String.fromCharCode(code))) codePoints.add(code);
}

/** A wrong guess at the encoding would cut every one of the file's characters out of the font. */
function readText(path: string): string {
  return decodeWithoutGuessing(`text "${path}"`, readFile('text', path, MAX_TEXT_BYTES));
}

/** The code points that a font needs for the texts in some files, in either case and with any accents. */
export function charactersOfFiles(paths: readonly string[]): Set<number> {
  const codePoints = new Set(Array.from({ length: 0x5f }, (_, i) => 0x20 + i));
  const texts = paths.map((path) => readText(path).replace(ESCAPES, unescape));
  for (const text of [ADDED, HINTED, ...texts]) {
    for (const character of new Set(text + text.normalize('NFC'))) {
      const cases = character + character.toUpperCase() + character.toLowerCase();
      for (const part of cases + cases.normalize('NFD'))
        codePoints.add(part.codePointAt(0) as number);
    }
  }
  completeAlphabets(codePoints);
  return codePoints;
}

/**
 * A font file with only what some characters need, as a plain font. A collection keeps all its
 * faces under their numbers, unless `onlyFace` names one. A colour font stays as it is.
 */
export function subsetFont(
  path: string,
  codePoints: ReadonlySet<number>,
  onlyFace?: number,
): Uint8Array {
  const label = `font "${path}"`;
  const file = readFile('font', path, MAX_FONT_BYTES);
  checkContent(label, file);
  const { bytes } = unpackWebFont({ bytes: file, faceIndex: 0, label });
  // This build of HarfBuzz would drop the colours.
  if (hasColorGlyphs(readTables({ bytes, faceIndex: onlyFace ?? 0, label }))) return file;
  const subsetOf = (faceIndex: number): Uint8Array => {
    const data = withUnicodeMap({ bytes, faceIndex, label });
    try {
      return subsetFace(data.bytes, data.faceIndex, codePoints);
    } catch (cause) {
      const message = `Cannot subset ${label}: it is damaged, or too large for 65 MiB of working memory (${messageOf(cause)}).`;
      throw new InkframeError('unsupported', message, { cause });
    }
  };
  const first = subsetOf(onlyFace ?? 0);
  const count = onlyFace === undefined ? faceCountOf(bytes) : 1;
  if (count === 1) return first;
  const faces = Array.from({ length: count }, (_, i) => (i === 0 ? first : subsetOf(i)));
  return writeFonts(faces.map((face) => fontOf(readTables({ bytes: face, faceIndex: 0, label }))));
}
