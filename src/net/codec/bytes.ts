import { InkframeError } from '../../core/errors';

/** The error for bytes that no well-behaved player would send. */
export function malformed(cause: string): InkframeError {
  return new InkframeError('bad-data', `Cannot read a message: ${cause}.`);
}

/** Builds a message in a buffer that grows as needed and is reused. */
export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(256);
  /** Replaced when the buffer grows, so read it after `reserve`. */
  view = new DataView(this.buffer.buffer);

  /** Appends room for `count` bytes and returns where it starts. */
  reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const grown = new Uint8Array(this.length * 2);
      grown.set(this.buffer);
      this.buffer = grown;
      this.view = new DataView(grown.buffer);
    }
    return at;
  }

  /** Seven bits a byte, lowest first. Division, because shifts stop at 32 bits. */
  uint(value: number): this {
    do {
      const at = this.reserve(1);
      this.buffer[at] = (value % 128) + (value >= 128 ? 128 : 0);
      value = Math.floor(value / 128);
    } while (value > 0);
    return this;
  }

  float32(value: number): this {
    const at = this.reserve(4);
    this.view.setFloat32(at, value, true);
    return this;
  }

  /** Appends the bytes after their count. */
  block(bytes: Uint8Array): this {
    const at = this.uint(bytes.length).reserve(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  reset(): this {
    this.length = 0;
    return this;
  }

  /** What was written. It is not a copy: the next write may change it. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}

/** Reads untrusted bytes. Whatever is wrong with them is a `bad-data` error. */
export class ByteReader {
  readonly view: DataView;
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Passes over `count` bytes and returns where they start. */
  take(count: number): number {
    if (count > this.remaining) throw malformed('it ends too soon');
    this.offset += count;
    return this.offset - count;
  }

  uint(max = Number.MAX_SAFE_INTEGER): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 49; scale *= 128) {
      const byte = this.bytes[this.take(1)];
      value += (byte & 127) * scale;
      if (value > max) throw malformed(`a number is past its limit of ${max}`);
      if (byte < 128) return value;
    }
    throw malformed('a number is too long');
  }

  float32(limit: number): number {
    const value = this.view.getFloat32(this.take(4), true);
    if (!(Math.abs(value) <= limit)) throw malformed(`${value} is out of range`);
    return value;
  }

  /** A view of the bytes that follow their count. */
  block(maxBytes?: number): Uint8Array {
    const at = this.take(this.uint(maxBytes));
    return this.bytes.subarray(at, this.offset);
  }

  end(): void {
    if (this.remaining > 0) throw malformed('it has bytes left over');
  }
}
