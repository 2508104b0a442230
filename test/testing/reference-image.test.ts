import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Image } from 'inkframe';
import { expectImage } from 'inkframe/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { folderWith } from '../support/folder-with';

const grey = (width = 4) => new Image(width, 4).fillColor('#808080');

beforeEach(() => void vi.stubEnv('CI', '').stubEnv('UPDATE_REFERENCES', ''));
afterEach(() => void vi.unstubAllEnvs());

test('a missing reference is written aloud, and never in CI', () => {
  const folder = folderWith({});
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubEnv('CI', 'true');
  expect(() => expectImage(grey(), join(folder, 'a.png'))).toThrow(/CI writes none/);
  expect(readdirSync(folder)).toEqual(['a.actual.png']);
  vi.stubEnv('CI', '');
  expectImage(grey(), join(folder, 'a.png'));
  expect(readdirSync(folder)).toEqual(['a.png']);
  expect(warn).toHaveBeenCalledOnce();
});

test('a difference past the tolerance fails, and is marked in red', () => {
  const folder = folderWith({ 'a.png': grey().encode() });
  const path = join(folder, 'a.png');
  const image = grey();
  image.setPixel(0, 0, '#808085');
  expectImage(image, path);
  image.setPixel(2, 1, '#808086');
  expect(() => expectImage(image, path)).toThrow(/: 1, of 0 allowed/);
  const diff = Image.load(join(folder, 'a.diff.png'));
  expect(diff.getPixel(2, 1)).toEqual([1, 0, 0, 1]);
  expect(diff.getPixel(0, 0)[1]).toBeGreaterThan(0.7);
  expect(() => expectImage(image, path, { tolerance: 0 })).toThrow(/: 2, of 0/);
  expectImage(image, path, { maxDifferentPixels: 1 });
  expect(readdirSync(folder)).toEqual(['a.png']);

  expect(() => expectImage(grey(5), path)).toThrow(/5×4, but .* is 4×4/);
  vi.stubEnv('UPDATE_REFERENCES', '1');
  expectImage(grey(5), path);
  expect(Image.load(path).width).toBe(5);
});
