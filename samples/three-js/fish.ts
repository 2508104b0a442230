// Makes a binary glTF file of a fish, with bones, a swimming animation and two textures.
import { Image } from 'inkframe';

const RINGS = 48;
const AROUND = 24;
const BONES = 6;
const LENGTH = 4;
const KEYS = 16;
const PERIOD = 1.2;

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const boneX = (bone: number): number => LENGTH / 2 - (bone / BONES) * LENGTH;

/** A point of the skin. `u` runs from the nose to the tail, and `v` around the body. */
function skinAt(u: number, v: number): number[] {
  const body = Math.sin(Math.min(1, u / 0.85) ** 0.65 * Math.PI);
  const tail = Math.max(0, u - 0.78) * 3.2;
  const [up, out] = [Math.cos(v * 2 * Math.PI), Math.sin(v * 2 * Math.PI)];
  const fin = up > 0.99 ? Math.max(0, 0.35 - Math.abs(u - 0.45) * 2) : 0;
  return [(0.5 - u) * LENGTH, up * (0.7 * body + tail + 0.03) + fin, out * (0.42 * body + 0.015)];
}

function normalAt(u: number, v: number): number[] {
  const slope = (du: number, dv: number): number[] => {
    const before = skinAt(Math.max(0, u - du), v - dv);
    return skinAt(u + du, v + dv).map((value, i) => value - before[i]);
  };
  const [a, b] = [slope(0.01, 0), slope(0, 0.01)];
  const normal = range(3).map(
    (i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3],
  );
  return normal.map((value) => value / Math.hypot(...normal));
}

/** Paints the skin, where `v` is 0 on the back and 0.5 on the belly, alike on both sides. */
function paint(colorAt: (u: number, v: number) => string): Uint8Array {
  return new Image(256, 256)
    .fillWith((x, y) => colorAt(x / 255, 0.5 - Math.abs(y / 255 - 0.5)))
    .encode('png');
}

function scales(u: number, v: number): string {
  const eye = Math.hypot((u - 0.075) * 1.5, v - 0.2);
  if (eye < 0.034) return eye < 0.02 ? '#101018' : 'white';
  const stripe = Math.abs(((u * 3.6 + 0.12 * Math.cos(v * 13) + 0.8) % 1) - 0.5);
  return stripe < 0.09 ? '#f4f1e8' : stripe < 0.13 ? '#1c1616' : '#ff6a1a';
}

const lights = (u: number, v: number): string =>
  u > 0.18 && u < 0.75 && Math.hypot(((u * 14) % 1) / 14 - 0.036, (v - 0.29) * 0.8) < 0.011
    ? 'cyan'
    : 'black';

export function fishModel(): Buffer {
  const chunks: Buffer[] = [];
  const bufferViews: object[] = [];
  const accessors: object[] = [];
  const padded = (bytes: Buffer, filler = 0): Buffer =>
    Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, filler)]);
  const view = (data: ArrayBufferView): number => {
    const byteOffset = chunks.reduce((sum, { length }) => sum + length, 0);
    chunks.push(padded(Buffer.from(data.buffer, data.byteOffset, data.byteLength)));
    return bufferViews.push({ buffer: 0, byteOffset, byteLength: data.byteLength }) - 1;
  };
  const accessor = (rows: number[][], isInteger = false): number => {
    const size = rows[0].length;
    const data = (isInteger ? Uint16Array : Float32Array).from(rows.flat());
    const bound = (pick: typeof Math.min): number[] =>
      range(size).map((i) => Math.fround(pick(...rows.map((row) => row[i]))));
    return (
      accessors.push({
        bufferView: view(data),
        componentType: isInteger ? 5123 : 5126,
        type: size === 1 ? 'SCALAR' : size === 16 ? 'MAT4' : `VEC${size}`,
        count: rows.length,
        min: bound(Math.min),
        max: bound(Math.max),
      }) - 1
    );
  };

  const grid = range(RINGS + 1).flatMap((i) =>
    range(AROUND + 1).map((j) => [i / RINGS, j / AROUND]),
  );
  const corners = [0, AROUND + 1, 1, 1, AROUND + 1, AROUND + 2];
  const indices = range(RINGS).flatMap((i) =>
    range(AROUND).flatMap((j) => corners.map((corner) => [i * (AROUND + 1) + j + corner])),
  );
  // Each vertex follows the two bones whose middles it lies between.
  const places = grid.map(([u]) => Math.min(BONES - 1.001, Math.max(0, u * BONES - 0.5)));
  const attributes = {
    POSITION: accessor(grid.map(([u, v]) => skinAt(u, v))),
    NORMAL: accessor(grid.map(([u, v]) => normalAt(u, v))),
    TEXCOORD_0: accessor(grid),
    JOINTS_0: accessor(
      places.map((at) => [Math.floor(at), Math.floor(at) + 1, 0, 0]),
      true,
    ),
    WEIGHTS_0: accessor(places.map((at) => [1 - (at % 1), at % 1, 0, 0])),
  };
  const times = accessor(range(KEYS + 1).map((key) => [(key / KEYS) * PERIOD]));
  const swing = (bone: number): number[][] =>
    range(KEYS + 1).map((key) => {
      const half = (0.04 + 0.035 * bone) * Math.sin((key / KEYS) * 2 * Math.PI - bone);
      return [0, Math.sin(half), 0, Math.cos(half)];
    });

  const bones = range(BONES);
  const model = {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_emissive_strength'],
    scene: 0,
    scenes: [{ nodes: [0, BONES] }],
    nodes: [
      ...bones.map((bone) => ({
        translation: [bone ? -LENGTH / BONES : boneX(0), 0, 0],
        children: bone < BONES - 1 ? [bone + 1] : undefined,
      })),
      { mesh: 0, skin: 0 },
    ],
    meshes: [{ primitives: [{ attributes, indices: accessor(indices, true), material: 0 }] }],
    skins: [
      {
        joints: bones,
        inverseBindMatrices: accessor(
          bones.map((bone) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -boneX(bone), 0, 0, 1]),
        ),
      },
    ],
    animations: [
      {
        samplers: bones.map((bone) => ({ input: times, output: accessor(swing(bone)) })),
        channels: bones.map((bone) => ({
          sampler: bone,
          target: { node: bone, path: 'rotation' },
        })),
      },
    ],
    materials: [
      {
        pbrMetallicRoughness: {
          baseColorTexture: { index: 0 },
          metallicFactor: 0.15,
          roughnessFactor: 0.35,
        },
        emissiveTexture: { index: 1 },
        emissiveFactor: [1, 1, 1],
        extensions: { KHR_materials_emissive_strength: { emissiveStrength: 8 } },
        doubleSided: true,
      },
    ],
    textures: [{ source: 0 }, { source: 1 }],
    images: [scales, lights].map((colorAt) => ({
      mimeType: 'image/png',
      bufferView: view(paint(colorAt)),
    })),
    accessors,
    bufferViews,
  };

  const binary = Buffer.concat(chunks);
  const json = padded(
    Buffer.from(JSON.stringify({ ...model, buffers: [{ byteLength: binary.length }] })),
    0x20,
  );
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  const body = Buffer.concat([
    words(json.length),
    Buffer.from('JSON'),
    json,
    words(binary.length),
    Buffer.from('BIN\0'),
    binary,
  ]);
  return Buffer.concat([Buffer.from('glTF'), words(2, 12 + body.length), body]);
}
