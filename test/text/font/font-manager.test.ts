import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Font, FontManager } from '../../../src/text';
import { dejavu } from '../../support/text';
import { picture, rowsOf } from './bitmap/fixtures';

it('keeps fonts by alias, with sizes from the call, the alias or the manager', () => {
  const fonts = new FontManager(dejavu(), { size: 20 });
  fonts.add(dejavu('Serif'), { alias: 'title', size: 40 });
  fonts.add(fileURLToPath(new URL('../../../samples/pixel-font/gold.fnt', import.meta.url)));
  fonts.size = 12;
  expect(fonts.aliases).toEqual(['DejaVuSans', 'title', 'gold']);
  expect(fonts.aliases.map((alias) => fonts.get(alias).size)).toEqual([12, 40, 10]);
  expect(fonts.get('title', 9)).toBe(fonts.add(dejavu('Serif'), { alias: 'title', size: 9 }));
  fonts.defaultFont = 'title';
  expect(fonts.get().names.family).toBe('DejaVu Serif');
  expect(() => (fonts.defaultFont = 'nope')).toThrow(/"nope".*"title"/);
  expect(() => fonts.add(dejavu(), { alias: 'title' })).toThrow(/no other font/);
});

it('renders solid, shaded and blended text in its default colours, and wraps', () => {
  const fonts = new FontManager(dejavu(), { size: 30, color: 'red', background: 'lime' });
  const kinds = (options) =>
    [...new Set(rowsOf(fonts.render('So', options)).join(''))].sort().join('');
  expect(kinds({ mode: 'solid' })).toBe('.r');
  expect(kinds({ mode: 'blended' })).toBe('.?r');
  expect(kinds({})).toBe('?gr');
  expect(kinds({ mode: 'shaded' })).toBe('?gr');
  expect(kinds({ color: 'yellow', background: 'black' })).toBe('?ky');
  expect(fonts.render('So so', { width: 50 }).height).toBe(Math.ceil(2 * fonts.get().lineHeight));
});

it('draws on an image and reports the area that changed', () => {
  const fonts = new FontManager(Font.fromGrid(picture('#.', '#.'), { mapping: 'I' }));
  const image = picture('rrrr', 'rrrr');
  expect(fonts.renderOn(image, 'III', 1, 1)).toEqual({ x: 1, y: 1, width: 3, height: 1 });
  expect(rowsOf(image)).toEqual(['rrrr', 'r#r#']);
});

it('disposes its own fonts only, and survives the disposal of one', () => {
  const given = Font.default();
  const fonts = new FontManager(given);
  fonts.get().dispose();
  const font = fonts.get();
  expect(font.measure('a')).toEqual(given.measure('a'));
  fonts.dispose();
  expect(() => font.measure('a')).toThrow(/disposed/);
  expect(() => fonts.render('a')).toThrow(/disposed/);
  expect(given.measure('a').width).toBeGreaterThan(0);
});

it('fills the background only once it has one, and never when drawing on an image', () => {
  const fonts = new FontManager(Font.fromGrid(picture('#.', '#.'), { mapping: 'I' }));
  expect(fonts.background).toBe('black');
  expect(rowsOf(fonts.render(' I'))[0][0]).toBe('.');
  fonts.background = 'black';
  expect(rowsOf(fonts.render(' I'))[0][0]).toBe('k');
  const image = picture('rrr');
  fonts.renderOn(image, 'I', 0, 0);
  expect(rowsOf(image)).toEqual(['#rr']);
});
