import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font, InkframeError, renderToImage, TextBlock } from '../../../src/text';
import { failure } from '../../support/drawing';
import { dejavu, inkAmount } from '../../support/text';

const { resolve } = createRequire(import.meta.url);
const inter = (weight: number, type: string) =>
  resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.${type}`);
const variable = resolve('@fontsource-variable/inter/files/inter-latin-standard-normal.woff2');
const picture = (font: Font) => renderToImage(new TextBlock({ font }).write('Hamburg é'));

describe.each(['woff', 'woff2'])('%s', (type) => {
  const whole = readFileSync(inter(400, type));

  it('refuses a cut file, and one that claims to be huge', () => {
    expect(() => Font.fromBuffer(whole.subarray(0, 900))).toThrow(failure('bad-data', /truncated/));
    const huge = Buffer.from(whole);
    huge.writeUInt32BE(2 ** 31, type === 'woff' ? 56 : 16);
    expect(() => Font.fromBuffer(huge)).toThrow(failure('limit-exceeded', /unpacks to/));
  });

  it('draws or reports damaged bytes', () => {
    const check = (at: number, value: number) => {
      try {
        using font = Font.fromBuffer(Buffer.from(whole).fill(value, at, at + 1));
        return font.measure('Ab').height > 0;
      } catch (error) {
        return error instanceof InkframeError;
      }
    };
    fc.assert(fc.property(fc.nat(400), fc.nat(255), check), { seed: 3, numRuns: 60 });
  });
});

it('draws the same from WOFF and WOFF2', () => {
  // The two files are separate builds, in which a few other letters differ slightly.
  const [first, second] = ['woff', 'woff2'].map((type) =>
    renderToImage(new TextBlock({ font: Font.fromFile(inter(400, type)) }).write('Harbg')),
  );
  expect(inkAmount(first)).toBeGreaterThan(50);
  expect(Buffer.compare(first.data, second.data)).toBe(0);
});

describe('variable fonts', () => {
  const font = Font.fromFile(variable, { size: 64, hinting: 'none' });

  it('list their axes and instances', () => {
    expect(font.axes).toContainEqual({
      tag: 'wght',
      name: 'Weight',
      min: 100,
      default: 400,
      max: 900,
    });
    expect(font.instances.find(({ name }) => name === 'Black').axes.wght).toBe(900);
    expect(Font.default().axes).toEqual([]);
  });

  it.each([
    [{ bold: true }, 700],
    [{ weight: 200 }, 200],
    [{ instance: 'black' }, 900],
    [{ axes: { wght: 5000 } }, 900],
  ])('with %o look like the static font of weight %d', (options, weight) => {
    const expected = Font.fromFile(inter(weight, 'woff2'), { size: 64, hinting: 'none' });
    const varied = font.with(options);
    expect(varied.weight).toBe(weight);
    expect(varied.measure('Hamburg').width).toBeCloseTo(expected.measure('Hamburg').width, 0);
    expect(inkAmount(picture(varied)) / inkAmount(picture(expected))).toBeCloseTo(1, 2);
  });

  it('follow the latest word on an axis, and outlive the font that they came from', () => {
    const thin = Font.fromBuffer(readFileSync(variable), { axes: { wght: 100 } });
    const bold = thin.with({ bold: true });
    thin.dispose();
    expect(bold.names.style).toBe('Bold');
    expect(inkAmount(picture(bold.with({ axes: { wght: 100 } })))).toBeLessThan(
      inkAmount(picture(bold)) / 2,
    );
  });

  it('lean by their own axis for italic, and only once', () => {
    const path = resolve('@fontsource-variable/recursive/files/recursive-latin-slnt-normal.woff2');
    const upright = Font.fromFile(path, { size: 64 });
    const italic = picture(upright.with({ italic: true })).data;
    expect(Buffer.compare(italic, picture(upright.with({ axes: { slnt: -14 } })).data)).toBe(0);
    expect(Buffer.compare(italic, picture(upright).data)).not.toBe(0);
  });

  it('name what they have when asked for something else', () => {
    expect(() => font.with({ axes: { wdth: 80 } })).toThrow(failure('not-found', /"wdth".*wght/));
    expect(() => font.with({ instance: 'Fat' })).toThrow(failure('not-found', /"Fat".*Black/));
  });
});

describe('Font.fromStream', () => {
  it('rewinds, and takes short reads', () => {
    const bytes = readFileSync(dejavu('Serif'));
    let at = 99;
    const read = (buffer: Uint8Array) => {
      const count = bytes.copy(buffer, 0, at, at + 1 + (at % 777));
      at += count;
      return count;
    };
    const font = Font.fromStream({ read, seek: (position) => (at = position) });
    expect(picture(font).data).toEqual(picture(Font.fromFile(dejavu('Serif'))).data);
  });

  it('reports a stream that is empty, fails or is asynchronous', () => {
    const fail = () => {
      throw new Error('disk gone');
    };
    expect(() => Font.fromStream({ read: () => 0 })).toThrow(failure('bad-data', /empty/));
    expect(() => Font.fromStream({ read: fail })).toThrow(failure('io', /disk gone/));
    expect(() => Font.fromStream({ read: async () => 1 })).toThrow(
      failure('invalid-argument', /read/),
    );
  });
});

describe('glyph queries', () => {
  const font = Font.default({ size: 2048, hinting: 'none' });

  it('agree with hb-shape', () => {
    const shape = (text: string) =>
      JSON.parse(
        execFileSync('hb-shape', [
          '-O',
          'json',
          '--no-glyph-names',
          '--show-extents',
          dejavu(),
          text,
        ]),
      )[0];
    const { g, ax, xb, yb, w, h } = shape('A');
    expect(font.glyphMetrics('A')).toEqual({
      glyphId: g,
      advance: ax,
      bounds: { x: xb, y: -yb, width: w, height: -h },
    });
    expect(font.kerning('A', 'V')).toBe(shape('AV').ax - ax);
    expect(font.with({ kerning: false }).kerning('A', 'V')).toBe(0);
  });

  it('are about the font itself', () => {
    expect([font.hasGlyph('é'), font.hasGlyph(0x4f60)]).toEqual([true, false]);
    expect(font.glyphMetrics('你')).toBeUndefined();
    expect(() => font.hasGlyph('ab')).toThrow(failure('invalid-argument', /one code point/));
  });
});
