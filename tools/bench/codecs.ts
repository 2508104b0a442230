// Times pictures of 2048 × 2048 beside @napi-rs/image, the native codec of Inkframe 0.1.0, which it
// installs in out/bench: npm run bench -- codecs
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { crc32, deflateSync } from 'node:zlib';
import { Image } from 'inkframe';
import { median, report } from './statistics';

const SIDE = 2048;
const TURNS = 9;
const MOST_RATIO = 1.5;
const PEER = '@napi-rs/image';

interface Transformer {
  metadataSync(): { colorType: number };
  rawPixelsSync(): Uint8Array;
  pngSync(): Uint8Array;
  jpegSync(quality: number): Uint8Array;
}

interface Peer {
  new (file: Uint8Array): Transformer;
  fromRgbaPixels(data: Uint8Array, width: number, height: number): Transformer;
}

function loadPeer(): Peer {
  const folder = join(__dirname, '../../out/bench/native-codec');
  const manifest = join(folder, 'package.json');
  if (!existsSync(join(folder, 'node_modules', PEER))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(manifest, JSON.stringify({ dependencies: { [PEER]: '1.15.0' } }));
    execSync('npm install --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'pipe' });
  }
  return (createRequire(manifest)(PEER) as { Transformer: Peer }).Transformer;
}

/** Waves and squares. With `grain`, they compress about as badly as a photograph. */
function paint(grain: boolean): Image {
  const image = new Image(SIDE, SIDE);
  const { data } = image;
  for (let y = 0, at = 0, seed = 1; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      const noise = grain ? seed >>> 29 : 0;
      data[at++] = 120 + 90 * Math.sin(x / 37 + Math.sin(y / 53)) + noise;
      data[at++] = 120 + 90 * Math.sin(y / 29) + noise;
      data[at++] = (((x ^ y) >> 5) & 1 ? 60 : 180) + noise;
      data[at++] = 255;
    }
  }
  return image;
}

/** A PNG whose every row has the Paeth filter: what paint programs favour, and the slowest to undo. */
function paethPng(image: Image, channels: 3 | 4): Buffer {
  const { data } = image;
  const rows = Buffer.alloc(SIDE * (1 + SIDE * channels));
  for (let y = 0, to = 0; y < SIDE; y++) {
    rows[to++] = 4;
    for (let i = 0, at = y * SIDE * 4; i < SIDE * 4; i++, at++) {
      if (i % 4 === channels) continue;
      const a = i < 4 ? 0 : data[at - 4];
      const b = y === 0 ? 0 : data[at - SIDE * 4];
      const c = i < 4 || y === 0 ? 0 : data[at - SIDE * 4 - 4];
      const nearer = Math.abs(b - c) <= Math.abs(a - c) ? a : b;
      const guess = Math.abs(a + b - c - nearer) <= Math.abs(a + b - 2 * c) ? nearer : c;
      rows[to++] = data[at] - guess;
    }
  }
  const chunk = (name: string, content: Uint8Array): Buffer => {
    const whole = Buffer.concat([Buffer.from(`....${name}`), content, Buffer.alloc(4)]);
    whole.writeUInt32BE(content.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const side = [0, 0, SIDE >> 8, SIDE & 255];
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.of(...side, ...side, 8, channels === 4 ? 6 : 2, 0, 0, 0)),
    chunk('IDAT', deflateSync(rows, { level: 4 })),
    chunk('IEND', Buffer.of()),
  ]);
}

const Native = loadPeer();

/** The steps that 0.1.0 took to make RGBA. */
function decodeNatively(file: Uint8Array): Uint8Array {
  const transformer = new Native(file);
  const channels = (transformer.metadataSync().colorType & 3) + 1;
  const samples = transformer.rawPixelsSync();
  if (channels === 4) return samples;
  const rgba = new Uint8Array(SIDE * SIDE * 4);
  const step = channels >= 3 ? 1 : 0;
  for (let from = 0, to = 0; from < samples.length; from += channels, to += 4) {
    rgba[to] = samples[from];
    rgba[to + 1] = samples[from + step];
    rgba[to + 2] = samples[from + 2 * step];
    rgba[to + 3] = channels % 2 === 0 ? samples[from + channels - 1] : 255;
  }
  return rgba;
}

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

async function time(job: () => unknown): Promise<number> {
  // Neither side should pay for the other's garbage. Native buffers are freed in a later tick.
  collect();
  await setImmediate();
  const start = performance.now();
  job();
  return performance.now() - start;
}

async function compare(name: string, jobs: (() => unknown)[], most: number): Promise<void> {
  const times: number[][] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    for (const side of [0, 1]) times[side].push(await time(jobs[side]));
  }
  const [own, native] = times.map(median);
  const figures = `${own.toFixed(0)} ms, native ${native.toFixed(0)} ms`;
  report(`${name}: ${figures}, ratio ${(own / native).toFixed(2)}`, own / native <= most);
}

async function main(): Promise<void> {
  const [grainy, smooth] = [paint(true), paint(false)];
  const native = Native.fromRgbaPixels(grainy.data, SIDE, SIDE);
  const files = {
    'PNG, grainy RGBA': paethPng(grainy, 4),
    'PNG, grainy RGB': paethPng(grainy, 3),
    'PNG, smooth RGBA': paethPng(smooth, 4),
    'JPEG, grainy': native.jpegSync(90),
  };
  for (const [name, file] of Object.entries(files)) {
    await compare(
      `Load ${name}`,
      [() => Image.decode(file), () => decodeNatively(file)],
      MOST_RATIO,
    );
  }
  // Saving has no target.
  await compare('Save PNG', [() => grainy.encode('png'), () => native.pngSync()], Infinity);
  await compare('Save JPEG', [() => grainy.encode('jpeg'), () => native.jpegSync(90)], Infinity);
}

void main();
