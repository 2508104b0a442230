import { describe, expect, test } from 'vitest';
import { Image } from '../../src/image/image';
import {
  BLACK,
  BLUE,
  failure,
  GREEN,
  litBounds,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../support/drawing';

const quarters = paint(8, 8, (x, y) => ['red', 'lime', 'blue', 'white'][(x >> 2) + (y >> 2) * 2]);
const solid = (color: string) => paint(4, 4, () => color);

describe.each(RENDERERS)('Graphics on %s', (renderer) => {
  const screen = useWindow({ renderer });
  const { frame } = screen;

  test('uses the context that was asked for', () => {
    expect(screen.window.renderer).toBe(renderer);
  });

  test('fills exactly the pixels of a rectangle', () => {
    const image = frame((g) => g.rect(3, 5, 10, 20, { color: 'red' }));
    expect(litBounds(image)).toEqual([3, 5, 10, 20]);
    expect(rgbAt(image, 3, 5)).toEqual(RED);
  });

  test('blends in the order of the calls', () => {
    const image = frame((g) => {
      g.rect(0, 0, 8, 8, { color: 'blue' });
      g.rect(0, 0, 8, 8, { color: [1, 0, 0, 0.2] });
      g.rect(8, 0, 8, 8, { color: 'blue' });
      g.sprite(g.createTexture(solid('#ff000033')), 8, 0);
    });
    expect(rgbAt(image, 1, 1)).toEqual([51, 0, 204]);
    expect(rgbAt(image, 9, 1)).toEqual([51, 0, 204]);
  });

  test('draws a sprite pixel for pixel, the right way up', () => {
    const image = frame((g) => g.sprite(g.createTexture(quarters), 10, 20));
    expect(litBounds(image)).toEqual([10, 20, 8, 8]);
    const middle = [rgbAt(image, 13, 23), rgbAt(image, 14, 23), rgbAt(image, 13, 24)];
    expect(middle).toEqual([RED, GREEN, BLUE]);
  });

  test('turns clockwise, scales and mirrors about the origin', () => {
    const texture = screen.g.createTexture(quarters, { filter: 'nearest' });
    const turned = frame((g) =>
      g.sprite(texture, 32, 32, { rotation: Math.PI / 2, scale: 2, origin: 'center' }),
    );
    expect(litBounds(turned)).toEqual([24, 24, 16, 16]);
    expect([rgbAt(turned, 24, 24), rgbAt(turned, 39, 24)]).toEqual([BLUE, RED]);
    const mirrored = frame((g) => g.sprite(texture, 32, 32, { scale: [-1, 2], origin: [2, 1] }));
    expect(litBounds(mirrored)).toEqual([26, 30, 8, 16]);
    expect(rgbAt(mirrored, 26, 30)).toEqual(GREEN);
  });

  test.each([0.3, -2.5, 4, 1000.1])('a rotation of %f covers what geometry says', (rotation) => {
    const texture = screen.g.createTexture(solid('white'));
    const image = frame((g) => g.sprite(texture, 32, 32, { rotation, width: 28, height: 9 }));
    for (let y = 0; y < 64; y++) {
      for (let x = 0; x < 64; x++) {
        const [dx, dy] = [x + 0.5 - 32, y + 0.5 - 32];
        const along = dx * Math.cos(rotation) + dy * Math.sin(rotation);
        const across = dy * Math.cos(rotation) - dx * Math.sin(rotation);
        const depth = Math.min(along, 28 - along, across, 9 - across);
        if (Math.abs(depth) > 0.02) expect(rgbAt(image, x, y)).toEqual(depth > 0 ? WHITE : BLACK);
      }
    }
  });

  test.each([
    ['alpha8', [102], [102, 0, 102]],
    ['lum8', [102], [102, 0, 102]],
    ['lumAlpha8', [255, 51], [51, 0, 51]],
    ['rgba8', [255, 255, 0, 51], [51, 0, 0]],
  ] as const)('tints a texture made from %s', (format, data, expected) => {
    const texture = screen.g.createTexture(
      new Image(1, 1, { format, data: Uint8Array.from(data) }),
    );
    const image = frame((g) => g.sprite(texture, 0, 0, { color: 'magenta', width: 9 }));
    expect([rgbAt(image, 0, 0), rgbAt(image, 8, 0)]).toEqual([expected, expected]);
  });

  test.each(['linear', 'nearest'] as const)('a %s frame shows none of its neighbours', (filter) => {
    const sheet = paint(12, 12, (x, y) => (x >> 2 === 1 && y >> 2 === 1 ? 'lime' : 'red'));
    const texture = screen.g.createTexture(sheet, { filter });
    const source = { x: 4, y: 4, width: 4, height: 4 };
    const image = frame((g) => {
      g.sprite(texture, 10.5, 10.5, { source });
      g.sprite(texture, 20, 10, { source, scale: 3.3 });
      g.sprite(texture, 20, 30, { source, scale: 4, rotation: 0.4 });
    });
    expect(rgbAt(image, 12, 12)).toEqual(GREEN);
    expect(image.data.filter((value, at) => at % 4 === 0 && value > 0)).toHaveLength(0);
  });

  test('a frame at a whole pixel stays sharp', () => {
    const source = { x: 2, y: 2, width: 4, height: 4 };
    const image = frame((g) => g.sprite(g.createTexture(quarters), 0, 0, { source }));
    expect([rgbAt(image, 1, 1), rgbAt(image, 2, 1), rgbAt(image, 2, 2)]).toEqual([
      RED,
      GREEN,
      WHITE,
    ]);
  });

  test('transforms nest, and each frame starts afresh', () => {
    const image = frame((g) => {
      g.translate(30, 10);
      g.push();
      g.scale(100);
      g.pop();
      g.rotate(Math.PI / 2);
      g.scale(2, 3);
      g.rect(1, 1, 4, 5);
      g.push();
    });
    expect(litBounds(image)).toEqual([12, 12, 15, 8]);
    expect(litBounds(frame((g) => g.rect(1, 1, 4, 5)))).toEqual([1, 1, 4, 5]);
    expect(() => frame((g) => g.pop())).toThrow(failure('invalid-state', /no push/));
  });

  test.each([
    [8, 1],
    [9, 2],
  ])('%i textures and a rectangle take %i draw calls', (count, drawCalls) => {
    const image = frame((g) => {
      g.rect(0, 8, 4, 4);
      for (let i = 0; i < count; i++)
        g.sprite(g.createTexture(solid(`rgb(${i + 1},0,0)`)), i * 4, 0);
    });
    expect(screen.g.stats).toMatchObject({ drawCalls, vertices: (count + 1) * 4 });
    for (let i = 0; i < count; i++) expect(rgbAt(image, i * 4, 0)).toEqual([i + 1, 0, 0]);
    expect(rgbAt(image, 0, 8)).toEqual(WHITE);
  });

  test('loses no quad when the batch fills up', () => {
    const texture = screen.g.createTexture(paint(1, 1, () => 'white'));
    const image = frame((g) => {
      for (let i = 0; i < 4096 * 9; i++) {
        const color = i < 4096 * 8 ? 'red' : 'lime';
        g.sprite(texture, i & 63, (i >> 6) & 63, { color });
      }
    });
    expect(screen.g.stats).toMatchObject({ drawCalls: 2, vertices: 4096 * 9 * 4 });
    expect(image.data).toEqual(paint(64, 64, () => 'lime').data);
  });

  test('updating or disposing a texture leaves earlier draws as they were', () => {
    const image = frame((g) => {
      const texture = g.createTexture(solid('red'));
      g.sprite(texture, 0, 0);
      texture.update(
        paint(2, 2, () => 'blue'),
        2,
        2,
      );
      g.sprite(texture, 4, 0);
      texture.dispose();
      g.createTexture(solid('lime'));
    });
    expect([rgbAt(image, 3, 3), rgbAt(image, 7, 3), rgbAt(image, 4, 0)]).toEqual([RED, BLUE, RED]);
  });

  test('refuses bad input by name, and draws on afterwards', () => {
    const texture = screen.g.createTexture(quarters);
    const gone = screen.g.createTexture(quarters);
    gone.dispose();
    gone.dispose();
    const outside = { x: 6, y: 0, width: 4, height: 4 };
    const cases = [
      [(g) => g.rect(0, NaN, 1, 1), 'invalid-argument', /rectangle's y.*NaN/],
      [(g) => g.rect(0, 0, 1, 1, 'red'), 'invalid-argument', /options of g\.rect/],
      [(g) => g.rect(0, 0, 1, 1, { color: 'reed' }), 'invalid-argument', /colour.*reed/],
      [(g) => g.sprite(quarters, 0, 0), 'invalid-argument', /createTexture/],
      [(g) => g.sprite(texture), 'invalid-argument', /sprite's x/],
      [(g) => g.sprite(texture, 0, 0, { rotation: NaN }), 'invalid-argument', /rotation/],
      [(g) => g.sprite(texture, 0, 0, { scale: [1] }), 'invalid-argument', /scale/],
      [(g) => g.sprite(texture, 0, 0, { origin: 'middle' }), 'invalid-argument', /origin/],
      [(g) => g.sprite(texture, 0, 0, { source: outside }), 'invalid-argument', /8×8/],
      [(g) => g.sprite(gone, 0, 0), 'disposed', /texture/],
      [() => gone.update(quarters), 'disposed', /texture/],
      [() => texture.update(quarters, 1, 0), 'invalid-argument', /x of a texture update/],
      [(g) => g.createTexture('ship.png'), 'invalid-argument', /an Image/],
      [(g) => g.createTexture(new Image(0, 4)), 'invalid-argument', /width of a texture/],
      [(g) => g.createTexture(new Image(32768, 1)), 'limit-exceeded', /32768/],
      [(g) => g.createTexture(quarters, { filter: 'x' }), 'invalid-argument', /filter/],
      [(g) => g.scale(Infinity), 'invalid-argument', /scale/],
      [(g) => Array.from({ length: 2000 }, () => g.push()), 'limit-exceeded', /push/],
    ] as const;
    for (const [draw, code, message] of cases) {
      expect(() => frame(draw)).toThrow(failure(code, message));
    }
    expect(() => screen.g.rect(0, 0, 1, 1)).toThrow(failure('invalid-state', /outside a frame/));
    expect(litBounds(frame((g) => g.sprite(texture, 1, 2)))).toEqual([1, 2, 8, 8]);
  });
});
