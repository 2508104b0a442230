// The resampler's inner loop, which is most of the mixer's work. It is WebAssembly because that
// multiplies four samples at a time, and it is assembled here so that there is no binary to build.
import { BLOCK } from './block';

/** The rows of a table of weights, less one: a row for each fraction of a frame, from 0 to 1. */
export const PHASES = 64;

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

const PAGES = 32;
const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];

/** A number in groups of seven bits. The last is below 64, so it reads the same signed or not. */
const leb = (n: number): Code => (n < 64 ? [n] : [(n & 127) | 128, ...leb(n >> 7)]);
const sized = (bytes: Code): Code => [...leb(bytes.length), ...bytes];
const list = (...items: Code[]): Code => [items.length, ...items.flat()];
const op =
  (...opcode: Code) =>
  (...operands: Code[]): Code => [...operands.flat(), ...opcode];
const simd = (opcode: number, ...immediates: Code) => op(0xfd, ...leb(opcode), ...immediates);

const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [...value, 0x21, local];
const int = (n: number): Code => [0x41, ...leb(n)];
const repeat = (body: Code[], condition: Code): Code =>
  [[0x03, 0x40], ...body, condition, [0x0d, 0, 0x0b]].flat();
const i32 = { add: op(0x6a), mul: op(0x6c), below: op(0x49), truncate: op(0xaa) };
const f64 = { add: op(0xa0), sub: op(0xa1), mul: op(0xa2), of: op(0xb7), toF32: op(0xb6) };
const f32x4 = { splat: simd(19), add: simd(228), sub: simd(229), mul: simd(230) };
const ZEROS = simd(12, ...new Array<number>(16).fill(0))();
const load = (base: number, at: Code): Code => simd(0, 2, ...leb(base))(at);
const store = (base: number, at: Code, value: Code): Code => simd(11, 2, ...leb(base))(at, value);
/** Picks four of the eight lanes of two vectors. */
const pick = (a: number, b: number, lanes: number[]): Code =>
  simd(13, ...lanes.flatMap((lane) => [0, 1, 2, 3].map((i) => 4 * lane + i)))(get(a), get(b));

function assemble(): Uint8Array {
  const [table, rowBytes, start, step] = [0, 1, 2, 3];
  const [out, source, row, rowEnd, phase, share, weights, left, right] = [
    4, 5, 6, 7, 8, 9, 10, 11, 12,
  ];
  const locals = list([4, I32], [1, F64], [4, V128]);
  const fraction = (local: number): Code => f64.sub(get(local), f64.of(i32.truncate(get(local))));
  const advance = (local: number, bytes: number): Code =>
    set(local, i32.add(get(local), int(bytes)));
  const gather = (sum: number, base: number): Code =>
    set(sum, f32x4.add(get(sum), f32x4.mul(load(base, get(source)), get(weights))));

  const fourTaps = [
    // The weights lie between those of two rows.
    set(weights, load(0, get(row))),
    set(
      weights,
      f32x4.add(
        get(weights),
        f32x4.mul(f32x4.sub(load(0, i32.add(get(row), get(rowBytes))), get(weights)), get(share)),
      ),
    ),
    gather(left, ADDRESS.left),
    gather(right, ADDRESS.right),
    advance(source, 16),
    advance(row, 16),
  ];
  const oneFrame = [
    set(source, i32.mul(i32.truncate(get(start)), int(4))),
    set(phase, f64.mul(fraction(start), f64.of(int(PHASES)))),
    set(share, f32x4.splat(f64.toF32(fraction(phase)))),
    set(row, i32.add(get(table), i32.mul(i32.truncate(get(phase)), get(rowBytes)))),
    set(rowEnd, i32.add(get(row), get(rowBytes))),
    set(left, ZEROS),
    set(right, ZEROS),
    repeat(fourTaps, i32.below(get(row), get(rowEnd))),
    // The two sums end in the first two lanes. The next frame overwrites the other two.
    set(left, f32x4.add(pick(left, right, [0, 4, 1, 5]), pick(left, right, [2, 6, 3, 7]))),
    store(ADDRESS.out, get(out), f32x4.add(get(left), pick(left, left, [2, 3, 2, 3]))),
    set(start, f64.add(get(start), get(step))),
    advance(out, 8),
  ];
  const body = [...locals, ...repeat(oneFrame, i32.below(get(out), int(8 * BLOCK))), 0x0b];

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
