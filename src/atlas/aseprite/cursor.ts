import { inflateSync } from 'node:zlib';
import type { ErrorCode, InkframeError } from '../../core/errors';
import { loadError } from '../../core/files';

const utf8 = new TextDecoder();

/** Reads little-endian values from one part of a file. Its errors name the file and that part. */
export class Cursor {
  private readonly view: DataView;

  constructor(
    private readonly what: string,
    private readonly file: Uint8Array,
    private readonly place: string,
    private at = 0,
    private readonly end = file.length,
  ) {
    this.view = new DataView(file.buffer, file.byteOffset, file.length);
  }

  get remaining(): number {
    return this.end - this.at;
  }

  /** `reason` follows the place: `is cut short.` */
  error(reason: string, code: ErrorCode = 'bad-data'): InkframeError {
    return loadError(this.what, `${this.place}, at byte ${this.at}, ${reason}`, code);
  }

  /** Passes over some bytes, and returns where they start. */
  skip(length: number): number {
    if (!(length >= 0 && length <= this.remaining)) {
      throw this.error('is cut short or damaged. Save the file again.');
    }
    return (this.at += length) - length;
  }

  byte(): number {
    return this.file[this.skip(1)];
  }

  word(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  short(): number {
    return this.view.getInt16(this.skip(2), true);
  }

  dword(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  long(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  bytes(length: number): Uint8Array {
    return this.file.subarray(this.skip(length), this.at);
  }

  string(): string {
    return utf8.decode(this.bytes(this.word()));
  }

  /** Takes the next bytes as a part of their own, whose unread end is passed over. */
  part(place: string, length: number): Cursor {
    const part = new Cursor(this.what, this.file, place, this.at, this.end);
    part.skip(length);
    return new Cursor(this.what, this.file, place, this.skip(length), this.at);
  }

  /** Unpacks the rest, which must hold `length` bytes. The cursor stays, so it can be done again. */
  inflate(length: number): Uint8Array {
    let data: Uint8Array | undefined;
    try {
      const packed = this.file.subarray(this.at, this.end);
      data = length === 0 ? new Uint8Array(0) : inflateSync(packed, { maxOutputLength: length });
    } catch {
      // What zlib has to say would not help, and the error below covers it.
    }
    if (data?.length === length) return data;
    throw this.error(`has damaged pixels, which do not unpack to ${length} bytes.`);
  }
}
