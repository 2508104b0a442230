import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Font, InkframeError, renderToImage, TextBlock } from '../../../src/text';
import { failure } from '../../support/drawing';
import { alphaAt, boxTypeface, dejavu, inkAmount } from '../../support/text';

const folder = mkdtempSync(join(tmpdir(), 'inkframe-font-'));
afterAll(() => rmSync(folder, { recursive: true }));

const picture = (text: string, font: Font) => renderToImage(new TextBlock({ font }).write(text));
const alphas = (text: string, font: Font) => new Set(picture(text, font).convert('alpha8').data);

describe('Font', () => {
  it('has the metrics of its tables', () => {
    // DejaVu Sans: 2048 units, hhea 1901 and -483, and an advance of 1401 for A.
    const font = Font.default({ size: 2048 });
    expect(font.metrics).toMatchObject({ ascent: 1901, descent: 483, lineGap: 0 });
    expect(font.measure('A')).toEqual({ width: 1401, height: 2384 });
    expect(font.names).toMatchObject({ family: 'DejaVu Sans', postScriptName: 'DejaVuSans' });
    expect(font.names.copyright).toMatch(/Bitstream/);
  });

  it('measures the widest line, with its trailing spaces', () => {
    const font = Font.default({ size: 2048 });
    expect(font.measure('A\nA ')).toEqual({ width: 1401 + 651, height: 2 * 2384 });
    expect(font.measure('')).toEqual({ width: 0, height: 2384 });
  });

  it('draws the same from a file and from bytes that the caller then reuses', () => {
    const bytes = readFileSync(dejavu('Serif'));
    const font = Font.fromBuffer(bytes, { size: 21.5 });
    bytes.fill(0);
    expect(picture('Quay', font).data).toEqual(
      picture('Quay', Font.fromFile(dejavu('Serif'), { size: 21.5 })).data,
    );
  });

  it('kerns unless told not to', () => {
    const font = Font.default({ size: 40 });
    const apart = font.measure('A').width + font.measure('V').width;
    expect(font.measure('AV').width).toBeLessThan(apart - 1);
    expect(font.with({ kerning: false }).measure('AV').width).toBeCloseTo(apart);
  });

  it('uses the real bold and italic of the default font', () => {
    expect(Font.default({ bold: true }).names.fullName).toBe('DejaVu Sans Bold');
    expect(Font.default().with({ italic: true, bold: true }).names.fullName).toBe(
      'DejaVu Sans Bold Oblique',
    );
  });

  it('thickens a file that has no bold, by a 24th of an em', () => {
    const font = Font.fromFile(dejavu(), { size: 48, hinting: 'none' });
    const stem = (of: Font) => inkAmount(picture('I', of)) / (48 * (1493 / 2048));
    expect(stem(font.with({ bold: true })) - stem(font)).toBeCloseTo(2, 0);
    expect(font.with({ bold: true }).measure('I').width - font.measure('I').width).toBeCloseTo(2);
  });

  it('slants a file that has no italic, by 12 degrees', () => {
    const image = picture('I', Font.fromFile(dejavu(), { size: 200, italic: true }));
    const leftEdge = (y: number) =>
      [...Array(image.width).keys()].find((x) => alphaAt(image, x, y) > 127);
    expect((leftEdge(60) - leftEdge(160)) / 100).toBeCloseTo(Math.tan(Math.PI / 15), 1);
  });

  it('has only two levels and whole advances without antialiasing', () => {
    const font = Font.default({ size: 13, antialias: false });
    expect(alphas('Smooth', font)).toEqual(new Set([0, 255]));
    expect(alphas('Smooth', Font.default({ size: 13 })).size).toBeGreaterThan(20);
    for (const { x } of new TextBlock({ font }).write('AVA Smooth').glyphs()) expect(x % 1).toBe(0);
  });

  it('puts the top of a letter on a pixel edge only when hinted', () => {
    const topAlpha = (hinting) => {
      const block = new TextBlock({ font: Font.default({ size: 13, hinting }) }).write('T');
      return alphaAt(renderToImage(block, { area: block.inkBounds }), 2, 0);
    };
    expect(topAlpha('none')).toBeLessThan(200);
    for (const hinting of ['light', 'normal', 'mono']) expect(topAlpha(hinting)).toBe(255);
  });

  it('opens files through a creator of your own, and closes the typeface after its last font', () => {
    const dispose = vi.fn();
    const open = vi.fn(() => boxTypeface({ dispose }));
    writeFileSync(join(folder, 'own.box'), 'boxes');
    const font = Font.fromFile(join(folder, 'own.box'), { size: 20, creator: { open } });
    const larger = font.with({ size: 30 });
    expect(Buffer.from(open.mock.calls[0][0].bytes).toString()).toBe('boxes');
    expect(inkAmount(picture('ab', font))).toBe(2 * 12 * 12);
    font.dispose();
    expect(larger.measure('ab').width).toBe(60);
    expect(dispose).not.toHaveBeenCalled();
    larger[Symbol.dispose]();
    larger.dispose();
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe('bad fonts', () => {
  const whole = readFileSync(dejavu('Sans-ExtraLight'));

  it.each([
    ['empty.ttf', '', /empty\.ttf.*is empty/],
    ['cut.ttf', whole.subarray(0, whole.length >> 1), /cut\.ttf.*truncated.*table/],
    ['stub.ttf', whole.subarray(0, 7), /stub\.ttf.*truncated/],
    ['page.ttf', '<!doctype html><title>404</title>', /page\.ttf.*not a TrueType/],
    ['lfs.ttf', 'version https://git-lfs.github.com/spec/v1\n', /lfs\.ttf.*git lfs pull/],
  ])('refuses %s', (name, content, message) => {
    writeFileSync(join(folder, name), content);
    expect(() => Font.fromFile(join(folder, name))).toThrow(failure('bad-data', message));
  });

  it('refuses a missing file, a folder and a face that is not there', () => {
    expect(() => Font.fromFile('gone.ttf')).toThrow(
      failure('not-found', /"gone\.ttf".*no file at/),
    );
    expect(() => Font.fromFile(folder)).toThrow(failure('io', /not a file/));
    expect(() => Font.fromFile(dejavu(), { faceIndex: 1 })).toThrow(
      failure('invalid-argument', /0 to 0/),
    );
  });

  it.each([0, -1, NaN, '12'])('refuses the size %s', (size) => {
    expect(() => Font.default({ size })).toThrow(failure('invalid-argument', /size of a font/));
  });

  it.each([2049, Infinity])('refuses the size %s as past the limit', (size) => {
    expect(() => Font.default({ size })).toThrow(failure('limit-exceeded', /2048/));
  });

  it('refuses a disposed font, also in a block that is laid out already', () => {
    const font = Font.fromFile(dejavu('SansMono'));
    const block = new TextBlock({ font }).write('a');
    renderToImage(block);
    font.dispose();
    for (const use of [
      () => font.measure('a'),
      () => font.with({}),
      () => renderToImage(block),
      () => block.write('b'),
    ]) {
      expect(use).toThrow(failure('disposed', /DejaVu Sans Mono/));
    }
    expect(Font.fromFile(dejavu('SansMono')).measure('a').width).toBeGreaterThan(0);
  });

  it('draws or reports a font with damaged bytes, and never crashes', () => {
    const damage = fc.array(fc.tuple(fc.nat(30_000), fc.nat(255)), {
      minLength: 20,
      maxLength: 200,
    });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          using font = Font.fromBuffer(bytes);
          return picture('Office AV é', font).width > 0;
        } catch (error) {
          return error instanceof InkframeError;
        }
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});
