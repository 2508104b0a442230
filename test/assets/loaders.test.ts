import { basename, resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { FileWorker } from '../../src/assets/file-worker';
import { Image } from '../../src/image/image';
import { Font } from '../../src/text/api/font';
import { BLUE, RED, RENDERERS, rgbAt, useWindow } from '../support/drawing';
import { folderWith } from '../support/folder-with';

const SERIF = resolve('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');

function managerWith(files, graphics?) {
  const assets = new AssetManager({ directory: folderWith(files), graphics });
  assets.on('error', () => {});
  onTestFinished(() => assets.dispose());
  return assets;
}

function wav(samples: number[]) {
  const file = Buffer.alloc(44 + 2 * samples.length);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  const fields = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: 8000, 28: 16000, 32: 0x100002 };
  for (const [at, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(at));
  file.writeUInt32LE(2 * samples.length, 40);
  samples.forEach((sample, i) => file.writeInt16LE(sample, 44 + 2 * i));
  return file;
}

test('fonts of every kind load, with fallbacks by key', async () => {
  const fonts = {
    pixel: { file: resolve('samples/pixel-font/gold.fnt'), fallbacks: ['serif'] },
    serif: { file: SERIF, size: 20 },
    title: { base: 'serif', size: 40, effects: [{ type: 'border', width: 2 }] },
    plain: { family: 'default', bold: true },
    cells: { file: 'grid.png', grid: { mapping: ['AB'] } },
    huge: { family: 'default', size: 1e6 },
  };
  const assets = managerWith({
    m: JSON.stringify({ version: 1, fonts }),
    'grid.png': new Image(12, 8).fillColor('white').encode(),
  });
  const errors = await assets.loadManifest('m');
  expect(errors.map(String)).toEqual([expect.stringContaining('fonts.huge.size is not usable')]);
  const font = (name) => assets.get(AssetKey.font(name));
  expect(font('serif').measure('Wave')).toEqual(Font.fromFile(SERIF, { size: 20 }).measure('Wave'));
  expect([font('title').size, font('title').names]).toEqual([40, font('serif').names]);
  expect([font('pixel').hasGlyph('Ж'), font('pixel').canRender('Ж')]).toEqual([false, true]);
  expect([font('plain').bold, font('cells').measure('AB').width]).toEqual([true, 12]);
  const files = assets.filesOf(AssetKey.font('pixel')).map((path) => basename(path));
  expect(files).toEqual(['gold.fnt', 'gold.png', 'DejaVuSerif.ttf']);
});

test('sounds are decoded by the worker, awaited or not', async () => {
  const assets = managerWith({ 'a.wav': wav([0, 16384, -16384, 0]), 'bad.wav': 'not a sound' });
  const awaited = await assets.load(AssetKey.sound('a.wav'));
  for (const sound of [awaited, assets.loadSync(AssetKey.sound('b'), 'a.wav')]) {
    expect([sound.sampleRate, ...sound.samples(0)]).toEqual([8000, 0, 0.5, -0.5, 0]);
  }
  await expect(assets.load(AssetKey.sound('bad.wav'))).rejects.toThrow('sound "bad.wav"');
  expect((await assets.load(AssetKey.music('a.wav'))).sampleRate).toBe(8000);
}, 60_000);

test.each(['png', 'jpeg'])('a %s image is the same as from Image.decode', async (type) => {
  const bytes = new Image(400, 400).fillWith((x, y) => [x / 400, y / 400, 0, 1]).encode(type);
  const assets = managerWith({ whole: bytes, cut: bytes.subarray(0, 30) });
  const image = await assets.load(AssetKey.image('whole'));
  expect(Buffer.compare(image.data, Image.decode(bytes).data)).toBe(0);
  await expect(assets.load(AssetKey.image('cut'))).rejects.toThrow(/image "cut".*not a whole/);
});

describe.each(RENDERERS)('textures on %s', (renderer) => {
  const screen = useWindow({ renderer });
  const picture = new Image(1024, 1000).fillColor('red');
  const bytes = picture.blend(new Image(1024, 10).fillColor('blue'), 0, 990).encode();

  test('frames go on during the decode, and share the upload by the budget', async () => {
    const assets = managerWith({ 'big.png': bytes }, screen.g);
    const key = AssetKey.texture('big.png');
    // A clock on which each upload takes 1 ms, and nothing else takes any time.
    const { gl } = screen.window.gpu;
    const upload = vi.spyOn(gl, 'texSubImage2D');
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => upload.mock.calls.length);
    const decode = vi.spyOn(FileWorker.prototype, 'ask');
    onTestFinished(() => [upload, clock, decode].forEach((spy) => spy.mockRestore()));

    void assets.load(key, { filter: 'nearest' });
    const uploads = [];
    let framesDuringDecode = 0;
    while (assets.pending > 0) {
      const before = upload.mock.calls.length;
      assets.scheduler.frame();
      await new Promise(setImmediate);
      if (upload.mock.calls.length > before) uploads.push(upload.mock.calls.length - before);
      else if (decode.mock.calls.length > 0) framesDuringDecode++;
    }
    expect(framesDuringDecode).toBeGreaterThan(0);
    expect(decode).toHaveBeenCalledOnce();
    expect(uploads).toEqual([4, 4, 4, 4]);

    const texture = assets.get(key);
    const frame = screen.frame((g) => g.sprite(texture, 0, -960));
    expect([rgbAt(frame, 5, 29), rgbAt(frame, 5, 30), rgbAt(frame, 5, 39)]).toEqual([
      RED,
      BLUE,
      BLUE,
    ]);
    assets.unload(key);
    expect([texture.filter, texture.disposed]).toEqual(['nearest', true]);
  });

  test('a texture that is unloaded half-way is freed', async () => {
    const assets = managerWith({ 'big.png': bytes }, screen.g);
    const create = vi.spyOn(screen.g, 'createBlankTexture');
    onTestFinished(() => create.mockRestore());
    assets.budget = 0;
    void assets.load(AssetKey.texture('big.png'));
    while (create.mock.calls.length === 0) {
      assets.scheduler.frame();
      await new Promise(setImmediate);
    }
    const texture = create.mock.results[0].value;
    expect(texture.disposed).toBe(false);
    assets.unloadAll();
    expect(texture.disposed).toBe(true);
  });
});
