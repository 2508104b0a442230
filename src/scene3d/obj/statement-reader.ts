import { isUtf8 } from 'node:buffer';
import type { ErrorCode, InkframeError } from '../../core/errors';
import { checkContent, loadError, readFile } from '../../core/files';
import { decodeText } from '../../core/text-file';
import { describeValue } from '../../core/validate';

const [LF, CR, SPACE, HASH, PLUS, MINUS, DOT, SLASH, ZERO, BACKSLASH] =
  Buffer.from('\n\r #+-./0\\');
const POWERS_OF_TEN = Array.from({ length: 19 }, (_, power) => 10 ** power);
const MAX_NAME_BYTES = 4096;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** How C libraries print what is not finite. */
const NOT_FINITE = /^[+-]?(nan|inf|1\.#)/i;

/** The value of a word that is a decimal number. */
export function decimalOf(word: string): number | undefined {
  return DECIMAL.test(word) ? Number(word) : undefined;
}

export function unquoted(name: string): string {
  return /^"[^"]*"$/.test(name) ? name.slice(1, -1) : name;
}

/** Binary glTF starts with its name. The other kind is JSON, with a key that every file must have. */
function isGltf(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 64);
  return (
    start.startsWith('glTF') || (/^(\xef\xbb\xbf)?\s*\{/.test(start) && bytes.includes('"asset"'))
  );
}

/** Reads the statements of an OBJ or MTL file from its bytes, making no strings for numbers. */
export class StatementReader {
  line = 1;
  private at = 0;
  private readonly bytes: Buffer;
  private readonly what: string;

  constructor(
    kind: string,
    readonly path: string,
    maxBytes: number,
  ) {
    this.what = `${kind} "${path}"`;
    const bytes = readFile(kind, path, maxBytes);
    if (bytes.length > 0) checkContent(this.what, bytes);
    if (isGltf(bytes)) {
      const advice = 'Export it as OBJ, or show it with three.js, as the sample "three-js" does.';
      throw loadError(
        this.what,
        `it is glTF, which Inkframe does not read. ${advice}`,
        'unsupported',
      );
    }
    // Most files need no decoding, which would hold a large one in memory three times.
    const plain = bytes[0] !== 0xef && !bytes.includes(0) && isUtf8(bytes);
    this.bytes = plain ? bytes : Buffer.from(decodeText(this.what, bytes));
  }

  error(reason: string, code?: ErrorCode, line = this.line): InkframeError {
    return loadError(this.what, `line ${line}: ${reason}`, code);
  }

  /** Moves to the start of the next line. False at the end of the file. */
  nextLine(): boolean {
    while (this.hasMore()) this.at = this.wordEnd(this.at);
    this.at = this.lineEnd(this.at);
    if (this.at >= this.bytes.length) return false;
    this.passLineBreak();
    return true;
  }

  /** Skips blanks, and tells whether the statement goes on. */
  hasMore(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length;) {
      const byte = bytes[this.at];
      if (byte === LF || byte === CR || byte === HASH) return false;
      if (byte <= SPACE) this.at++;
      else if (byte === 0xc2 && bytes[this.at + 1] === 0xa0) this.at += 2;
      else if (byte === BACKSLASH && this.continuesAt(this.at)) {
        this.at = this.lineEnd(this.at);
        this.passLineBreak();
      } else return true;
    }
    return false;
  }

  /** The first word of a statement, in lower case. Empty for a line without one. */
  keyword(): string {
    if (!this.hasMore()) return '';
    const { bytes, at } = this;
    const length = this.wordEnd(at) - at;
    // Nearly every line of a model starts with one of these.
    if (length === 1 && bytes[at] === 0x76) return this.take(1, 'v');
    if (length === 1 && bytes[at] === 0x66) return this.take(1, 'f');
    if (length === 2 && bytes[at] === 0x76 && bytes[at + 1] === 0x74) return this.take(2, 'vt');
    if (length === 2 && bytes[at] === 0x76 && bytes[at + 1] === 0x6e) return this.take(2, 'vn');
    return this.word().toLowerCase();
  }

  /** The next word, without moving past it. Empty at the end of the statement. */
  peek(): string {
    return this.hasMore() ? this.text(this.at, this.wordEnd(this.at)) : '';
  }

  word(): string {
    const word = this.peek();
    if (word) this.at = this.wordEnd(this.at);
    return word;
  }

  /**
   * The rest of the statement, up to a word that `endsAt` picks. Only a `#` that stands alone starts
   * a comment here, because 3ds Max writes names such as `Material #25`.
   */
  name(endsAt?: (word: string) => boolean): string {
    let name = '';
    for (let end = this.at, line = this.line; ; end = this.at, line = this.line) {
      if (!this.hasMore() && this.bytes[this.at] !== HASH) return name;
      const wordEnd = this.wordEnd(this.at);
      const word = this.text(this.at, wordEnd);
      if (word === '#' || endsAt?.(word)) return name;
      if (name) name += line === this.line ? this.text(end, this.at) : ' ';
      name += word;
      this.checkLength(name.length);
      this.at = wordEnd;
    }
  }

  /** The next number, which may be NaN or infinite if the file says so. */
  anyNumber(): number {
    if (!this.hasMore()) throw this.error('a number is missing. Is the file cut short?');
    const { bytes } = this;
    let at = this.at;
    const negative = bytes[at] === MINUS;
    if (negative) at++;
    let value = 0;
    let digits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
        digits++;
      } else if (bytes[at] === DOT && point < 0) point = digits;
      else break;
    }
    const ended = at === bytes.length || bytes[at] <= SPACE;
    if (!ended || digits === 0 || digits >= POWERS_OF_TEN.length) return this.unusualNumber();
    this.at = at;
    return (negative ? -value : value) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  }

  /** The next number, which a 32-bit float must be able to hold. */
  number(): number {
    const value = this.anyNumber();
    if (Number.isFinite(Math.fround(value))) return value;
    throw this.error(`${value} is not a usable number. Mend it, or export the file again.`);
  }

  /** A whole number right here, such as one part of `1/2/3`. */
  integer(): number {
    const { bytes } = this;
    let at = this.at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const first = at;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      value = value * 10 + bytes[at] - ZERO;
    }
    if (at === first || (bytes[at] !== SLASH && bytes[at] !== HASH && this.wordEnd(at) > at)) {
      throw this.error(`${describeValue(this.peek())} is not an index. Write a whole number.`);
    }
    this.at = at;
    return sign * value;
  }

  /** Passes a slash if one is right here, and tells whether something other than a slash follows. */
  slashAndValue(): boolean {
    if (this.bytes[this.at] !== SLASH) return false;
    const next = this.bytes[++this.at];
    return next > SPACE && next !== SLASH;
  }

  private unusualNumber(): number {
    const word = this.peek();
    if (NOT_FINITE.test(word)) return this.take(word.length, NaN);
    const [number] = word.split('#');
    const value = decimalOf(number);
    if (value !== undefined) return this.take(number.length, value);
    const remedy = /\d,\d/.test(word) ? 'Write a decimal point, not a comma.' : 'Write one there.';
    throw this.error(`${describeValue(word)} is not a number. ${remedy}`);
  }

  private take<T>(length: number, value: T): T {
    this.at += length;
    return value;
  }

  private text(start: number, end: number): string {
    this.checkLength(end - start);
    return this.bytes.toString('utf8', start, end);
  }

  private checkLength(length: number): void {
    if (length <= MAX_NAME_BYTES) return;
    throw this.error(`a name is past the limit of ${MAX_NAME_BYTES} bytes.`, 'limit-exceeded');
  }

  private wordEnd(at: number): number {
    const { bytes } = this;
    for (; at < bytes.length && bytes[at] > SPACE; at++) {
      if (bytes[at] === BACKSLASH && this.continuesAt(at)) break;
      if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) break;
    }
    return at;
  }

  private lineEnd(at: number): number {
    const { bytes } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  /** Whether the backslash at `at` is the last thing on its line. */
  private continuesAt(at: number): boolean {
    const { bytes } = this;
    while (bytes[++at] <= SPACE) if (bytes[at] === LF || bytes[at] === CR) return true;
    return false;
  }

  private passLineBreak(): void {
    const { bytes } = this;
    if (bytes[this.at] === CR && bytes[this.at + 1] === CR && bytes[this.at + 2] === LF) this.at++;
    this.at += bytes[this.at] === CR && bytes[this.at + 1] === LF ? 2 : 1;
    this.line++;
  }
}
