import { loadError } from '../../../core/files';
import { decodeUnmarked } from '../../../core/text-file';
import { type BMFontDescription, emptyDescription, GLYPH_AND_OUTLINE } from './bmfont-description';

const VERSION = 3;
const BLOCK_HEADER = 5;
const [INFO, COMMON, PAGES, CHARS, KERNINGS] = [1, 2, 3, 4, 5];
const INFO_SIZE = 14;
const COMMON_SIZE = 15;
const CHAR_SIZE = 20;
const KERNING_SIZE = 10;
// The format numbers its flags from the top bit, and some exporters from the bottom: take either.
const UNICODE = 0x40 | 0x02;
const ITALIC = 0x20 | 0x04;
const PACKED = 0x01 | 0x80;
const MAX_PAGE_IDS = 256;

export function isBinaryBMFont(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 3) === 'BMF' && bytes[3] < 0x20;
}

/** Reads the binary format. */
export function parseBinaryBMFont(what: string, bytes: Buffer): BMFontDescription {
  if (bytes[3] !== VERSION) {
    const reason = `it is a binary BMFont of version ${bytes[3]}. Export it as version 3, or as text.`;
    throw loadError(what, reason, 'unsupported');
  }
  const font = emptyDescription();
  for (let at = 4; at < bytes.length;) {
    const start = at + BLOCK_HEADER;
    const end = start > bytes.length ? Infinity : start + bytes.readUInt32LE(at + 1);
    if (end > bytes.length || !readBlock(bytes[at], bytes.subarray(start, end), font)) {
      throw loadError(what, `the block at byte ${at} is cut short. Replace it with a whole copy.`);
    }
    at = end;
  }
  return font;
}

/** Returns whether the block is whole. */
function readBlock(type: number, block: Buffer, font: BMFontDescription): boolean {
  switch (type) {
    case INFO: {
      if (block.length < INFO_SIZE) return false;
      const flags = block[2];
      font.size = block.readInt16LE(0);
      font.italic = (flags & ITALIC) !== 0;
      // The top order's fixed-height bit is the bottom order's bold, so the other bits decide.
      font.bold = (flags & (flags & 0xe0 ? 0x10 : 0x18)) !== 0;
      font.charset = flags & UNICODE ? '' : String(block[3]);
      font.face = strings(block.subarray(INFO_SIZE))[0] ?? '';
      return true;
    }
    case COMMON:
      if (block.length < COMMON_SIZE) return false;
      font.lineHeight = block.readUInt16LE(0);
      font.base = block.readUInt16LE(2);
      font.packed = (block[10] & PACKED) !== 0;
      font.outlineEncoded = block[11] === GLYPH_AND_OUTLINE;
      return true;
    case PAGES:
      font.pages = new Map(strings(block).entries());
      return true;
    case CHARS:
      for (let at = 0; at + CHAR_SIZE <= block.length; at += CHAR_SIZE) {
        font.chars.push({
          id: block.readInt32LE(at),
          x: block.readUInt16LE(at + 4),
          y: block.readUInt16LE(at + 6),
          width: block.readUInt16LE(at + 8),
          height: block.readUInt16LE(at + 10),
          xoffset: block.readInt16LE(at + 12),
          yoffset: block.readInt16LE(at + 14),
          xadvance: block.readInt16LE(at + 16),
          page: block[at + 18],
          chnl: block[at + 19],
        });
      }
      return block.length % CHAR_SIZE === 0;
    case KERNINGS:
      for (let at = 0; at + KERNING_SIZE <= block.length; at += KERNING_SIZE) {
        font.kernings.push({
          first: block.readInt32LE(at),
          second: block.readInt32LE(at + 4),
          amount: block.readInt16LE(at + 8),
        });
      }
      return block.length % KERNING_SIZE === 0;
    default:
      return true;
  }
}

/** Strings that each end in a zero byte. */
function strings(bytes: Buffer): string[] {
  return decodeUnmarked(bytes).split('\0', MAX_PAGE_IDS).filter(Boolean);
}
