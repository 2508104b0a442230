import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Image } from '../../src/text';

const folder = mkdtempSync(join(tmpdir(), 'inkframe-image-'));
afterAll(() => rmSync(folder, { recursive: true }));

const sample = () => new Image(2, 1, { data: Uint8Array.of(255, 0, 0, 255, 90, 90, 90, 128) });

describe('Image', () => {
  it('converts between the formats', () => {
    expect([...sample().convert('lumAlpha8').data]).toEqual([54, 255, 90, 128]);
    expect([...sample().convert('lum8').data]).toEqual([54, 90]);
    expect([...sample().convert('alpha8').convert('rgba8').data]).toEqual([
      255, 255, 255, 255, 255, 255, 255, 128,
    ]);
  });

  it.each(['a.png', 'A.PNG', 'a.webp', 'a.bmp'])('saves and loads %s without loss', (name) => {
    sample().save(join(folder, name));
    expect([...Image.load(join(folder, name)).data]).toEqual([...sample().data]);
  });

  it('names what is wrong', () => {
    expect(() => Image.load(join(folder, 'none.png'))).toThrow(/none\.png.*no file/);
    expect(() => Image.decode(Buffer.from('not an image'))).toThrow(
      expect.objectContaining({ code: 'bad-data' }),
    );
    expect(() => sample().save(join(folder, 'no', 'a.png'))).toThrow(/folder does not exist/);
    expect(() => sample().getPixel(2, 0)).toThrow(/from 0 to 1, but it is 2/);
    expect(() => new Image(40_000, 1)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  });
});
