// The resampler's inner loop, which is most of the mixer's work. It is WebAssembly because that
// multiplies four samples at a time, and it is assembled here so that there is no binary to build.
import { BLOCK } from './block';

const PHASE_BITS = 6;
/**
 * A table has a row for each of so many fractions of a frame. A row holds four weights, then how
 * much each grows by the next row, then the next four, and so on.
 */
export const PHASES = 2 ** PHASE_BITS;
/** Every filter has at least this many taps, so they need no loop. */
const FIRST_TAPS = 16;

/** Where things lie in the kernel's memory, in bytes. */
export const ADDRESS = { out: 0, left: 1 << 12, right: 1 << 18, tables: 1 << 19 } as const;

export interface SincKernel {
  readonly memory: ArrayBuffer;
  /** Writes a block to `out`. The taps of its first frame begin at the fractional index `start`. */
  readonly run: (table: number, rowBytes: number, start: number, step: number) => void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: { memory: { buffer: ArrayBuffer }; run: SincKernel['run'] };
  };
};

type Code = number[];
type Operation = (...operands: Code[]) => Code;

const PAGES = 48;
const [I32, I64, F64, V128] = [0x7f, 0x7e, 0x7c, 0x7b];

/** A number in groups of seven bits. The last is below 64, so it reads the same signed or not. */
const leb = (n: number): Code => (n < 64 ? [n] : [(n & 127) | 128, ...leb(n >> 7)]);
const sized = (bytes: Code): Code => [...leb(bytes.length), ...bytes];
const list = (...items: Code[]): Code => [items.length, ...items.flat()];
const op =
  (...opcode: Code): Operation =>
  (...operands) => [...operands.flat(), ...opcode];
const simd = (opcode: number, ...immediates: Code): Operation =>
  op(0xfd, ...leb(opcode), ...immediates);

const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [...value, 0x21, local];
const int = (n: number): Code => [0x41, ...leb(n)];
const long = (n: number): Code => [0x42, ...leb(n)];
const float = (n: number): Code => [0x43, ...new Uint8Array(Float32Array.of(n).buffer)];
const double = (n: number): Code => [0x44, ...new Uint8Array(Float64Array.of(n).buffer)];
const loopWhile = (condition: Code, body: Code[]): Code =>
  [[0x03, 0x40], condition, [0x04, 0x40], ...body, [0x0c, 1, 0x0b, 0x0b]].flat();
const i32 = { add: op(0x6a), mul: op(0x6c), and: op(0x71), below: op(0x49), low: op(0xa7) };
const i64 = { add: op(0x7c), shiftRight: op(0x88), truncate: op(0xb0) };
const f32 = { mul: op(0x94), of: op(0xb2) };
const f64 = { mul: op(0xa2) };
const f32x4 = { splat: simd(19), add: simd(228), mul: simd(230) };
const load = (base: number, at: Code): Code => simd(0, 2, ...leb(base))(at);
const store = (base: number, at: Code, value: Code): Code => simd(11, 2, ...leb(base))(at, value);
/** Picks four of the eight lanes of two vectors. */
const pick = (a: number, b: number, lanes: number[]): Code =>
  simd(13, ...lanes.flatMap((lane) => [0, 1, 2, 3].map((i) => 4 * lane + i)))(get(a), get(b));

function assemble(): Uint8Array {
  const [table, rowBytes, start, step] = [0, 1, 2, 3];
  const [out, source, row, rowEnd, position, stride] = [4, 5, 6, 7, 8, 9];
  const [share, weights, left, right] = [10, 11, 12, 13];
  const locals = list([4, I32], [2, I64], [4, V128]);
  // Positions have 32 bits of fraction: the phase, and then the share of the way to the next.
  const shareBits = 32 - PHASE_BITS;
  const fixed = (local: number): Code => i64.truncate(f64.mul(get(local), double(2 ** 32)));
  const bitsFrom = (bit: number): Code => i32.low(i64.shiftRight(get(position), long(bit)));
  const lowBits = (value: Code, bits: number): Code => i32.and(value, int(2 ** bits - 1));
  const advance = (local: number, bytes: number): Code =>
    set(local, i32.add(get(local), int(bytes)));

  const fourTaps = (tap: number): Code => {
    const gather = (sum: number, base: number): Code => {
      const product = f32x4.mul(load(base + 4 * tap, get(source)), get(weights));
      return set(sum, tap === 0 ? product : f32x4.add(get(sum), product));
    };
    const growth = f32x4.mul(load(8 * tap + 16, get(row)), get(share));
    return [
      set(weights, f32x4.add(load(8 * tap, get(row)), growth)),
      gather(left, ADDRESS.left),
      gather(right, ADDRESS.right),
    ].flat();
  };
  const oneFrame = [
    set(source, i32.mul(bitsFrom(32), int(4))),
    set(row, i32.add(get(table), i32.mul(lowBits(bitsFrom(shareBits), PHASE_BITS), get(rowBytes)))),
    set(rowEnd, i32.add(get(row), get(rowBytes))),
    set(
      share,
      f32x4.splat(f32.mul(f32.of(lowBits(bitsFrom(0), shareBits)), float(2 ** -shareBits))),
    ),
    ...Array.from({ length: FIRST_TAPS / 4 }, (_, i) => fourTaps(4 * i)),
    loopWhile(i32.below(i32.add(get(row), int(8 * FIRST_TAPS)), get(rowEnd)), [
      fourTaps(FIRST_TAPS),
      advance(source, 16),
      advance(row, 32),
    ]),
    // The two sums end in the first two lanes. The next frame overwrites the other two.
    set(left, f32x4.add(pick(left, right, [0, 4, 1, 5]), pick(left, right, [2, 6, 3, 7]))),
    store(ADDRESS.out, get(out), f32x4.add(get(left), pick(left, left, [2, 3, 2, 3]))),
    set(position, i64.add(get(position), get(stride))),
    advance(out, 8),
  ];
  const body = [
    locals,
    set(position, fixed(start)),
    set(stride, fixed(step)),
    loopWhile(i32.below(get(out), int(8 * BLOCK)), oneFrame),
    [0x0b],
  ].flat();

  const name = (text: string): Code => sized([...Buffer.from(text)]);
  const section = (id: number, ...items: Code[]): Code => [id, ...sized(list(...items))];
  return Uint8Array.from([
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...section(1, [0x60, ...sized([I32, I32, F64, F64]), 0]),
    ...section(3, [0]),
    ...section(5, [0, PAGES]),
    ...section(7, [...name('run'), 0, 0], [...name('memory'), 2, 0]),
    ...section(10, sized(body)),
  ]);
}

export function createSincKernel(): SincKernel {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(assemble()));
  return { memory: exports.memory.buffer, run: exports.run };
}
