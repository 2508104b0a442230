import type { FontNames } from './typeface';

const MACINTOSH = 1;
const WINDOWS = 3;
const US_ENGLISH = 0x409;
const RECORD_BYTES = 12;
const MAX_TRANSLATIONS = 64;

let roman: InstanceType<typeof TextDecoder> | undefined;

/** Higher for the records that suit an English reader better, and 0 for those we cannot decode. */
function rank(platform: number, encoding: number, language: number): number {
  if (platform === WINDOWS) return language === US_ENGLISH ? 4 : 1;
  if (platform === MACINTOSH) return encoding === 0 && language === 0 ? 3 : 0;
  return 2;
}

/** One string of a `name` table by its number, or '' where there is none. */
export function readName(table: Buffer | undefined, nameId: number): string {
  if (!table || table.length < 6) return '';
  const end = Math.min(table.length, 6 + RECORD_BYTES * table.readUInt16BE(2));
  let best = -1;
  let bestRank = 0;
  for (let at = 6; at + RECORD_BYTES <= end; at += RECORD_BYTES) {
    if (table.readUInt16BE(at + 6) !== nameId) continue;
    const score = rank(
      table.readUInt16BE(at),
      table.readUInt16BE(at + 2),
      table.readUInt16BE(at + 4),
    );
    if (score > bestRank) [best, bestRank] = [at, score];
  }
  return best < 0 ? '' : decode(table, best);
}

/** The strings with any of some numbers, in every language. */
export function readTranslations(table: Buffer | undefined, nameIds: readonly number[]): string[] {
  if (!table || table.length < 6) return [];
  const end = Math.min(table.length, 6 + RECORD_BYTES * table.readUInt16BE(2));
  const names: string[] = [];
  for (
    let at = 6;
    at + RECORD_BYTES <= end && names.length < MAX_TRANSLATIONS;
    at += RECORD_BYTES
  ) {
    const wanted =
      table.readUInt16BE(at) === WINDOWS && nameIds.includes(table.readUInt16BE(at + 6));
    if (wanted) names.push(decode(table, at));
  }
  return names;
}

/** A name without what people type differently: case, spaces, hyphens and underscores. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

function decode(table: Buffer, record: number): string {
  const start = table.readUInt16BE(4) + table.readUInt16BE(record + 10);
  const bytes = table.subarray(start, start + table.readUInt16BE(record + 8));
  if (table.readUInt16BE(record) === MACINTOSH)
    return (roman ??= new TextDecoder('macintosh')).decode(bytes);
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');
}

/** The names in a `name` table. */
export function readNames(table: Buffer | undefined): FontNames {
  return {
    // Numbers 16 and 17 group all weights in one family, where 1 and 2 allow only four styles.
    family: readName(table, 16) || readName(table, 1),
    style: readName(table, 17) || readName(table, 2),
    fullName: readName(table, 4),
    postScriptName: readName(table, 6),
    copyright: readName(table, 0),
  };
}
