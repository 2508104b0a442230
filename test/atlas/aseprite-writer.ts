import { deflateSync } from 'node:zlib';

const number =
  (bytes: number) =>
  (...values: number[]) => {
    const buffer = Buffer.alloc(bytes * values.length);
    values.forEach((value, i) =>
      buffer.writeUIntLE((value >>> 0) % 256 ** bytes, i * bytes, bytes),
    );
    return buffer;
  };
const [byte, word, dword] = [number(1), number(2), number(4)];
const zeros = (count: number) => Buffer.alloc(count);
const text = (value: string) => Buffer.concat([word(Buffer.byteLength(value)), Buffer.from(value)]);
const packed = (data: ArrayLike<number>) => deflateSync(Uint8Array.from(data));

export function chunk(type: number, ...parts: Uint8Array[]) {
  const body = Buffer.concat(parts);
  return Buffer.concat([dword(body.length + 6), word(type), body]);
}

export const layer = ({
  flags = 1,
  type = 0,
  depth = 0,
  mode = 0,
  opacity = 255,
  name = 'Layer',
} = {}) =>
  chunk(
    0x2004,
    word(flags, type, depth, 0, 0, mode),
    byte(opacity, 0, 0, 0),
    text(name),
    zeros(type === 2 ? 4 : 0),
  );

const celOf = (
  index: number,
  type: number,
  { x = 0, y = 0, opacity = 255, z = 0 },
  ...parts: Uint8Array[]
) => chunk(0x2005, word(index, x, y), byte(opacity), word(type, z), zeros(5), ...parts);

export const cel = (
  index: number,
  width: number,
  height: number,
  data: ArrayLike<number>,
  place = {},
) => celOf(index, 2, place, word(width, height), packed(data));
export const rawCel = (index: number, width: number, height: number, data: number[]) =>
  celOf(index, 0, {}, word(width, height), Uint8Array.from(data));
export const linkedCel = (index: number, frame: number, place = {}) =>
  celOf(index, 1, place, word(frame));

export const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [0x80000000, 0x40000000, 0x20000000];
export const tileCel = (index: number, width: number, height: number, tiles: number[]) =>
  celOf(
    index,
    3,
    {},
    word(width, height, 32),
    dword(0x1fffffff, FLIP_X, FLIP_Y, FLIP_DIAGONAL),
    zeros(10),
    packed(dword(...tiles)),
  );
export const tileset = (count: number, side: number, data: number[]) =>
  chunk(
    0x2023,
    dword(0, 6, count),
    word(side, side, 1),
    zeros(14),
    text('Tiles'),
    dword(packed(data).length),
    packed(data),
  );

export const palette = (colors: number[][]) =>
  chunk(
    0x2019,
    dword(colors.length, 0, colors.length - 1),
    zeros(8),
    ...colors.map((color) => byte(0, 0, ...color)),
  );

export const tags = (
  ...list: [name: string, from: number, to: number, direction?: number, repeat?: number][]
) =>
  chunk(
    0x2018,
    word(list.length),
    zeros(8),
    ...list.flatMap(([name, from, to, direction = 0, repeat = 0]) => [
      word(from, to),
      byte(direction),
      word(repeat),
      zeros(10),
      text(name),
    ]),
  );

/** A key is its frame and its bounds, and then its middle if `flags` has 1, and its pivot if 2. */
export const slice = (name: string, flags: number, ...keys: number[][]) =>
  chunk(0x2022, dword(keys.length, flags, 0), text(name), dword(...keys.flat()));

/** The bytes of a file, from the chunks of each frame. */
export function aseprite(
  width: number,
  height: number,
  frames: Uint8Array[][],
  { depth = 32, flags = 1, transparent = 0, times = [] as number[] } = {},
) {
  const bodies = frames.map((chunks, index) => {
    const body = Buffer.concat(chunks);
    return Buffer.concat([
      dword(body.length + 16),
      word(0xf1fa, chunks.length, times[index] ?? 100, 0),
      dword(chunks.length),
      body,
    ]);
  });
  const header = [
    dword(0),
    word(0xa5e0, frames.length, width, height, depth),
    dword(flags),
    word(100),
    zeros(8),
    byte(transparent),
    zeros(99),
  ];
  const file = Buffer.concat([...header, ...bodies]);
  file.writeUInt32LE(file.length);
  return file;
}
