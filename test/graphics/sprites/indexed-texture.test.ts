import { describe, expect, it, vi } from 'vitest';
import { IndexedImage } from '../../../src/image/indexed-image';
import { Palette } from '../../../src/image/palette';
import {
  BLUE,
  failure,
  flatten,
  GREEN,
  largestDifference,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../../support/drawing';

const stripes = () =>
  new IndexedImage(64, 64, { palette: new Palette(['red', 'lime', 'blue']) }).fillWith(
    (x) => x % 3,
  );

describe.each(RENDERERS)('indexed textures on %s', (renderer) => {
  const screen = useWindow({ renderer });

  it('shows all 256 entries, with their alpha, unsmoothed', () => {
    const palette = new Palette(
      Array.from(
        { length: 256 },
        (_, i) => [i % 2, ((i * 37) % 256) / 255, i / 255, i % 5 ? 1 : 0.4] as const,
      ),
    );
    const image = new IndexedImage(16, 16, { palette }).fillWith((x, y) => y * 16 + x);
    const texture = screen.g.createIndexedTexture(image);
    const shown = screen.frame((g) => {
      g.rect(0, 0, 64, 64);
      g.sprite(texture, 0, 0, { scale: 4 });
    });
    const expected = flatten(image.toImage(), WHITE).scale(64, 64, { filter: 'nearest' });
    expect(largestDifference(shown, expected)).toBeLessThanOrEqual(1);
  });

  it('uploads only the palette when it cycles, and nothing when it rests', () => {
    const texture = screen.g.createIndexedTexture(stripes());
    const firstPixel = () =>
      rgbAt(
        screen.frame((g) => g.sprite(texture, 0, 0)),
        0,
        0,
      );
    expect(firstPixel()).toEqual(RED);
    const whole = vi.spyOn(screen.window.gpu.gl, 'texImage2D');
    const part = vi.spyOn(screen.window.gpu.gl, 'texSubImage2D');
    for (const color of [BLUE, GREEN, RED]) {
      texture.palette.cycle(0, 3);
      expect([firstPixel(), firstPixel()]).toEqual([color, color]);
    }
    expect(whole).not.toHaveBeenCalled();
    expect(part.mock.calls.map((call) => call.slice(4, 6))).toEqual(Array(3).fill([256, 1]));
    vi.restoreAllMocks();
  });

  it('gives each draw of a frame the palette and indices of its moment', () => {
    const texture = screen.g.createIndexedTexture(stripes());
    const shown = screen.frame((g) => {
      g.sprite(texture, 0, 0);
      texture.palette = new Palette(['blue', 'lime']);
      g.sprite(texture, 0, 1);
      texture.update(new IndexedImage(1, 1).fillWith(() => 1));
      g.sprite(texture, 0, 2);
      texture.dispose();
      g.rect(0, 3, 1, 1);
    });
    expect([0, 1, 2, 3].map((y) => rgbAt(shown, 0, y))).toEqual([RED, BLUE, GREEN, WHITE]);
    expect(() => screen.frame((g) => g.sprite(texture, 0, 0))).toThrow(
      failure('disposed', /texture/),
    );
  });
});
