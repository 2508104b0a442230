import { decodeCodePage } from '../../../core/text-file';
import type { BMFontDescription } from './bmfont-description';

/** Windows character sets: name, number and code page. */
const CHARSETS = [
  ['ANSI', '0', 1252],
  ['GREEK', '161', 1253],
  ['TURKISH', '162', 1254],
  ['VIETNAMESE', '163', 1258],
  ['HEBREW', '177', 1255],
  ['ARABIC', '178', 1256],
  ['BALTIC', '186', 1257],
  ['RUSSIAN', '204', 1251],
  ['THAI', '222', 874],
  ['EASTEUROPE', '238', 1250],
] as const;

/** The id of the picture that stands in for missing characters, signed and unsigned. */
const INVALID_CHAR_IDS = [-1, 0xffffffff];

/** What turns the ids of a font into code points. */
export function codePointMapper({ charset, chars }: BMFontDescription): (id: number) => number {
  const wanted = charset.toUpperCase();
  const codePage = CHARSETS.find(([name, number]) => wanted === name || wanted === number)?.[2];
  // Some exporters name a character set and write Unicode all the same.
  const bytes = chars.every(({ id }) => id < 256 || INVALID_CHAR_IDS.includes(id));
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const table = codePage && bytes ? decodeCodePage(everyByte, `windows-${codePage}`) : '';
  return (id) => (INVALID_CHAR_IDS.includes(id) ? 0xfffd : (table.codePointAt(id) ?? id));
}
