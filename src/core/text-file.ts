import { isAscii, isUtf8 } from 'node:buffer';
import { checkContent, loadError, readFile } from './files';

/** What Windows-1252 has at 0x80 to 0x9F. Some Node versions decode it as plain Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Western text has no long runs of high bytes, and nothing that looks like UTF-8. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]/;
const SNIFFED_BYTES = 1024;
const DOS_END_OF_FILE = '\x1a';

/** Reads a text file of at most `maxBytes`. `kind`, such as `model`, goes into error messages. */
export function readTextFile(kind: string, path: string, maxBytes: number): string {
  return decodeText(`${kind} "${path}"`, readFile(kind, path, maxBytes));
}

/**
 * The text of a file however it was saved, with `\n` line ends and no byte-order mark. What is
 * neither UTF-16 nor valid UTF-8 is taken as Windows-1252. `what` is such as `font "ui.fnt"`.
 */
export function decodeText(what: string, bytes: Uint8Array): string {
  if (bytes.length === 0) return '';
  checkContent(what, bytes);
  const decoded = decode(what, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  let start = 0;
  let end = decoded.length;
  while (decoded[start] === '\ufeff') start++;
  while (decoded[end - 1] === '\0' || decoded[end - 1] === DOS_END_OF_FILE) end--;
  const text = decoded.slice(start, end);
  if (text.includes('\0')) {
    throw loadError(what, 'it is not UTF-8 or UTF-16 text. Check the path, or save it as UTF-8.');
  }
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;
}

/**
 * As {@link decodeText}, for text that players will read or that is written back. It refuses a
 * legacy code page that is plainly not Western, which it would otherwise garble in silence.
 */
export function decodeWithoutGuessing(what: string, bytes: Uint8Array): string {
  const text = decodeText(what, bytes);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer) || utf16Order(buffer)) return text;
  const raw = buffer.toString('latin1');
  const at = raw.search(NOT_WESTERN);
  if (at < 0) return text;
  const line = raw.slice(0, at).split('\n').length;
  throw loadError(what, `the encoding of line ${line} is unclear. Save the file as UTF-8.`);
}

/** A short string whose encoding nothing marks, such as a name inside a binary file. */
export function decodeUnmarked(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return isUtf8(buffer) ? buffer.toString('utf8') : decodeCodePage(buffer, 'windows-1252');
}

/** Text in a known code page, such as `windows-1251`. */
export function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  if (codePage !== 'windows-1252') return new TextDecoder(codePage).decode(bytes);
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decode(what: string, bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2) {
      throw loadError(what, 'its UTF-16 text is cut short. Replace it with a whole copy.');
    }
    return (order === 'little' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
  }
  // Most big files are ASCII, which needs only a copy.
  if (isAscii(bytes)) return bytes.toString('latin1');
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (marked && !isUtf8(bytes)) {
    const text = bytes.toString('utf8');
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw loadError(what, `it is marked as UTF-8, but line ${line} is not. Save it as UTF-8.`);
  }
  return decodeUnmarked(bytes);
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII, which lie on one side. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const pairs = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] === 0) little++;
    else if (bytes[i] === 0 && bytes[i + 1] !== 0) big++;
  }
  // One zero may be the terminator of 8-bit text.
  if (Math.abs(little - big) <= Math.max(1, pairs / 16)) return undefined;
  return little > big ? 'little' : 'big';
}
