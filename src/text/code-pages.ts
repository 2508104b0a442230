import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const ISO_PARTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16] as const;
// prettier-ignore
const NUMBERED = [
  37, 437, 500, 737, 775, 850, 852, 855, 857, 860, 861, 862, 863, 864, 865, 866, 869, 874, 875,
  1026, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258,
] as const;

export type CodePageName =
  'utf-8' | `iso-8859-${(typeof ISO_PARTS)[number]}` | `cp${(typeof NUMBERED)[number]}`;

/** UTF-8, the parts of ISO 8859, and the DOS, EBCDIC and Windows pages. */
export const CODE_PAGES: readonly CodePageName[] = [
  'utf-8',
  ...ISO_PARTS.map((part) => `iso-8859-${part}` as const),
  ...NUMBERED.map((number) => `cp${number}` as const),
];

/** Windows numbers the parts of ISO 8859 from here. */
const ISO_BASE = 28590;
const UNMAPPED = '\ufffd';
const ENCODED_REPLACEMENT = Buffer.from(UNMAPPED);

/** Where the package's tables, which are Microsoft's, differ from GNU iconv's, we follow iconv. */
const CORRECTIONS: Partial<Record<CodePageName, Record<number, string>>> = {
  cp875: {
    ...Object.fromEntries(
      [0x6a, 0xdc, 0xe1, 0xec, 0xed, 0xfc, 0xfd].map((byte) => [byte, UNMAPPED]),
    ),
    0x74: '\u2207',
    0xdd: '\u00b7',
  },
  cp1026: { 0x9d: '\u02db', 0xbc: '\u2014' },
};

const tables = new Map<CodePageName, readonly string[]>();

function loadTable(page: CodePageName): readonly string[] {
  const number = page.startsWith('cp') ? Number(page.slice(2)) : ISO_BASE + Number(page.slice(9));
  // Each file of the package defines a global, so it gets a context of its own.
  const scope = { cptable: {} as Record<number, { dec: string[] }> };
  runInNewContext(readFileSync(require.resolve(`codepage/bits/${number}.js`), 'utf8'), scope);
  const table = Array.from(
    { length: 256 },
    (_, byte) => CORRECTIONS[page]?.[byte] ?? scope.cptable[number].dec[byte] ?? UNMAPPED,
  );
  tables.set(page, table);
  return table;
}

function decodeUtf8(bytes: Uint8Array, defaultChar: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // A U+FFFD that is really in the text must not be taken for the decoder's mark of a bad byte.
  const parts: string[] = [];
  for (let start = 0; start <= buffer.length;) {
    const found = buffer.indexOf(ENCODED_REPLACEMENT, start);
    const end = found < 0 ? buffer.length : found;
    parts.push(buffer.toString('utf8', start, end).replaceAll(UNMAPPED, () => defaultChar));
    start = end + ENCODED_REPLACEMENT.length;
  }
  return parts.join(UNMAPPED);
}

/** The text of `bytes` in a code page, with `defaultChar` for what the page does not define. */
export function decodeBytes(bytes: Uint8Array, page: CodePageName, defaultChar: string): string {
  if (page === 'utf-8') return decodeUtf8(bytes, defaultChar);
  const table = tables.get(page) ?? loadTable(page);
  return Array.from(bytes, (byte) => (table[byte] === UNMAPPED ? defaultChar : table[byte])).join(
    '',
  );
}
