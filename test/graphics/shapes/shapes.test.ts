import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Gradient } from '../../../src/graphics/shapes/gradient';
import {
  BLACK,
  BLUE,
  failure,
  GREEN,
  largestDifference,
  litBounds,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../../support/drawing';

const { PI } = Math;
const HALF = [1, 1, 1, 0.5] as const;
const reds = (image) => image.data.filter((_, at) => at % 4 === 0);
const area = (image) => reds(image).reduce((sum, red) => sum + red, 0) / 255;
const brightest = (image) => Math.max(...reds(image));

/** The largest error against coverage found from the distance to an edge, negative inside. */
function coverageError(image, distance) {
  const errors = Array.from(reds(image), (red: number, at) => {
    const cover = 0.5 - distance((at % 64) + 0.5, Math.floor(at / 64) + 0.5);
    return Math.abs(red / 255 - Math.max(0, Math.min(1, cover)));
  });
  return Math.max(...errors);
}

function distanceToLine(points, x, y) {
  let nearest = Infinity;
  for (let at = 2; at < points.length; at += 2) {
    const [ax, ay, bx, by] = points.slice(at - 2, at + 2);
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const t = Math.max(0, Math.min(1, along || 0));
    nearest = Math.min(nearest, Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay)));
  }
  return nearest;
}

const star = (radii) =>
  radii.flatMap((radius, index) => {
    const angle = (2 * PI * index) / radii.length;
    return [32 + radius * Math.cos(angle), 32 + radius * Math.sin(angle)];
  });
const starArea = (radii) =>
  (radii.reduce((sum, radius, index) => sum + radius * radii.at(index - 1), 0) *
    Math.sin((2 * PI) / radii.length)) /
  2;

describe.each(RENDERERS)('shapes on %s', (renderer) => {
  const screen = useWindow({ renderer, clearColor: 'black' });
  const { frame } = screen;
  const corner = [10, 10, 50, 10, 50, 50];
  const stroke = { stroke: 'white', strokeWidth: 4 };

  it.each([
    ['a circle', (g) => g.circle(32.3, 31.6, 20), 400 * PI],
    ['a ring', (g) => g.circle(32, 32, 20, stroke), 160 * PI],
    [
      'an outline wider than its circle',
      (g) => g.circle(32, 32, 5, { ...stroke, strokeWidth: 30 }),
      400 * PI,
    ],
    ['an ellipse', (g) => g.ellipse(32, 32, 28, 12), 336 * PI],
    ['a pie', (g) => g.arc(32, 32, 24, 0, -1.5 * PI, { mode: 'pie' }), 432 * PI],
    ['a chord', (g) => g.arc(32, 32, 28, 0, 2, { mode: 'chord' }), 392 * (2 - Math.sin(2))],
    ['an open arc', (g) => g.arc(32, 32, 20, 1, 4, stroke), 240],
    ['a closed arc', (g) => g.arc(32, 32, 20, 0, PI, { ...stroke, mode: 'chord' }), 80 * PI + 160],
    ['a rounded rectangle', (g) => g.rect(8, 8, 40, 30, { radius: 10 }), 800 + 100 * PI],
    ['a pill', (g) => g.rect(48, 28, -40, -20, { radius: 999 }), 400 + 100 * PI],
    ['a miter', (g) => g.polyline(corner, { width: 12 }), 960],
    ['a bevel', (g) => g.polyline(corner, { width: 12, join: 'bevel' }), 942],
    ['a miter past its limit', (g) => g.polyline(corner, { width: 12, miterLimit: 1.4 }), 942],
    ['square caps', (g) => g.line(16, 16, 40, 48, { width: 8, cap: 'square' }), 384],
    ['round caps', (g) => g.line(16, 16, 40, 48, { width: 8, cap: 'round' }), 320 + 16 * PI],
    ['a hairline', (g) => g.circle(32, 32, 20, { ...stroke, strokeWidth: 0.25 }), 10 * PI],
    ['a line that turns back', (g) => g.polyline([10, 30, 50, 30, 20, 30], { width: 8 }), 320],
    ['a point', (g) => g.point(30, 30, { size: 20 }), 100 * PI],
    [
      'a mirrored, sheared ring',
      (g) => (g.applyMatrix([-2, 0, 0.3, 0.5, 32, 32]), g.circle(0, 0, 10, stroke)),
      80 * PI,
    ],
  ])('covers the area of %s', (_, draw, expected) => {
    expect(Math.abs(area(frame(draw)) / expected - 1)).toBeLessThan(0.015);
  });

  it.each([0.01, 1, 500])('has a smooth edge one pixel wide at scale %d', (scale) => {
    const image = frame((g) => (g.scale(scale), g.circle(32 / scale, 32 / scale, 25 / scale)));
    expect(coverageError(image, (x, y) => Math.hypot(x - 32, y - 32) - 25)).toBeLessThan(0.06);
  });

  it('draws a circle, a rounded rectangle and a line as one quad each', () => {
    frame((g) => {
      g.rotate(0.2);
      g.scale(-2, 2);
      g.circle(9, 9, 5);
      g.rect(9, 9, 20, 10, { radius: 3 });
      g.line(0, 0, 9, 20, { width: 2, cap: 'round' });
    });
    expect(screen.g.stats).toMatchObject({ drawCalls: 1, vertices: 12 });
  });

  it('draws the same with one quad as with triangles', () => {
    const number = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((n) => n / 8);
    const shapes = [
      (g, size, _, color) => g.circle(0.3, 0, size, { color }),
      (g, size, width, stroke) => g.circle(0.3, 0, size, { stroke, strokeWidth: width }),
      (g, size, radius, color) => g.rect(-9, -7, 20, size, { radius, color }),
      (g, size, width, stroke) =>
        g.rect(-9, -7, 20, size, { radius: 3, stroke, strokeWidth: width }),
      (g, size, width, color) => g.line(-9, -7, 9, size, { width, color, cap: 'round' }),
    ];
    // A gradient takes triangles.
    const white = Gradient.linear(0, 0, 1, 0, ['white']);
    const cases = [
      fc.constantFrom(...shapes),
      number(7, 14),
      number(1, 5),
      number(0, 6),
      fc.constantFrom(1.5, -1),
    ];
    fc.assert(
      fc.property(...cases, (shape, size, width, angle, scale) => {
        const draw = (color) =>
          frame((g) => {
            g.translate(32, 32);
            g.rotate(angle);
            g.scale(scale, Math.abs(scale));
            shape(g, size, width, color);
          });
        expect(largestDifference(draw('white'), draw(white))).toBeLessThan(40);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it.each([
    [
      'a shader',
      (g) =>
        (g.shader = g.createShader({
          fragment: 'vec4 effect(vec4 c, vec2 uv, vec2 p) { return vec4(1.0); }',
        })),
    ],
    ["the blend mode 'replace'", (g) => (g.blendMode = 'replace')],
  ])('leaves the corners around a circle alone under %s', (_, change) => {
    const image = frame((g) => {
      g.rect(0, 0, 64, 64, { color: 'red' });
      change(g);
      g.circle(32, 32, 20);
    });
    expect([rgbAt(image, 14, 14), rgbAt(image, 32, 32)]).toEqual([RED, WHITE]);
  });

  it('is sharp on whole pixels', () => {
    const outline = frame((g) => g.rect(4.5, 4.5, 20, 10, { stroke: 'white' }));
    expect([area(outline), litBounds(outline)]).toEqual([60, [4, 4, 21, 11]]);
    const point = frame((g) => g.point(7.5, 9.5));
    expect([area(point), litBounds(point)]).toEqual([1, [7, 9, 1, 1]]);
  });

  it('follows a Bézier curve', () => {
    const parabola = Array.from({ length: 49 }, (_, x) => [8 + x, 8 + (x - 24) ** 2 / 12]).flat();
    const image = frame((g) => g.bezier([8, 56, 32, -40, 56, 56], { width: 4, cap: 'round' }));
    expect(coverageError(image, (x, y) => distanceToLine(parabola, x, y) - 2)).toBeLessThan(0.12);
  });

  it('blends a translucent join once, however sharp or short', () => {
    const at = fc.integer({ min: 12, max: 52 });
    const join = fc.constantFrom('miter', 'bevel', 'round');
    const points = fc.array(at, { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(points, fc.integer({ min: 3, max: 16 }), join, (line, width, join) => {
        const image = frame((g) => g.polyline(line, { color: HALF, width, join, cap: 'round' }));
        // The fringes can share a pixel in the notch where a cap meets the other segment.
        expect(reds(image).filter((red) => red > 129).length).toBeLessThan(2);
        expect(brightest(image)).toBeGreaterThan(126);
        if (join !== 'round') return;
        let expected = 0;
        for (let y = 0.13; y < 64; y += 1 / 3)
          for (let x = 0.19; x < 64; x += 1 / 3)
            if (distanceToLine(line, x, y) < width / 2) expected += 1 / 9;
        expect(Math.abs((area(image) * 255) / 128 / expected - 1)).toBeLessThan(0.04);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('covers any concave polygon with a hole once', () => {
    const radii = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 5, maxLength: 20 });
    fc.assert(
      fc.property(radii(14, 30), radii(4, 10), fc.boolean(), (outer, inner, mirrored) => {
        const image = frame((g) => {
          if (mirrored) g.applyMatrix([-1, 0, 0, 1, 64, 0]);
          g.polygon(star(outer), { holes: [star(inner)], color: HALF });
        });
        const expected = starArea(outer) - starArea(inner);
        expect(Math.abs((area(image) * 255) / 128 / expected - 1)).toBeLessThan(0.015);
        expect(brightest(image)).toBeLessThan(130);
        expect(rgbAt(image, 32, 32)).toEqual(BLACK);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('blends a linear gradient through its stops, under a transform', () => {
    const color = Gradient.linear(4, 0, 28, 0, ['red', [0.25, 'lime'], 'transparent']);
    const image = frame(
      (g) => (g.applyMatrix([0, 2, 1, 0, 0, 0]), g.rect(0, 0, 32, 64, { color })),
    );
    const expected = paint(64, 64, (_, y) => {
      const t = Math.max(0, Math.min(1, (y + 0.5 - 8) / 48));
      const green = t < 0.25 ? 4 * t : (1 - t) / 0.75;
      return `rgb(${255 * Math.max(0, 1 - 4 * t)}, ${255 * green}, 0)`;
    });
    expect(largestDifference(image, expected)).toBeLessThan(3);
  });

  it('blends a radial gradient by distance', () => {
    const color = Gradient.radial(20, 30, 25, ['red', 'black']);
    const image = frame((g) => g.line(0, 32, 64, 32, { color, width: 64 }));
    const expected = paint(
      64,
      64,
      (x, y) => `rgb(${255 * Math.max(0, 1 - Math.hypot(x - 19.5, y - 29.5) / 25)}, 0, 0)`,
    );
    expect(largestDifference(image, expected)).toBeLessThan(3);
  });

  it('draws more gradients in a frame than it keeps', () => {
    const image = frame((g) => {
      for (let n = 0; n < 192; n++)
        g.rect(n % 64, n >> 6, 1, 1, {
          color: Gradient.linear(0, 0, 1, 0, [[n / 255, 0, 0, 1]]),
        });
    });
    expect([...reds(image).subarray(0, 192)]).toEqual([...Array(192).keys()]);
  });

  it('shares a draw call with text', () => {
    frame((g) => {
      g.circle(9, 9, 5, { color: Gradient.radial(9, 9, 5, ['red', 'blue']) });
      g.text('a', 0, 0);
      g.polyline(corner);
    });
    expect(screen.g.stats.drawCalls).toBe(1);
  });

  it('draws nothing for empty shapes', () => {
    const image = frame((g) => {
      g.polygon([], stroke);
      g.polygon([1, 1, 9, 9, 20, 20]);
      g.polyline([5, 5, 5, 5], { width: 9 });
      g.bezier([]);
      g.circle(9, 9, 0);
      g.arc(9, 9, 5, 1, 1, { mode: 'pie' });
      g.rect(9, 9, 0, 20, { radius: 4 });
      g.scale(0, 1);
      g.circle(9, 9, 5, { color: 'red', ...stroke });
    });
    expect(litBounds(image)).toBeUndefined();
  });

  it('keeps the corners of a nine-slice', () => {
    const colors = ['red', 'lime', 'blue'];
    const rim = (at, size, width) => Number(at < width || at >= size - width);
    const art = (width, height, border) =>
      paint(64, 64, (x, y) =>
        x < width && y < height ? colors[rim(x, width, border) + rim(y, height, border)] : 'black',
      );
    const texture = screen.g.createTexture(art(6, 6, 2));
    const source = { x: 0, y: 0, width: 6, height: 6 };
    const image = frame((g) => g.nineSlice(texture, 0, 0, 50, 30, { border: 2, scale: 3, source }));
    expect(largestDifference(image, art(50, 30, 6))).toBeLessThan(2);
    const small = frame((g) => g.nineSlice(texture, 0, 0, 2, 30, { border: 2, source }));
    expect([rgbAt(small, 0, 0), rgbAt(small, 1, 15), rgbAt(small, 2, 0)]).toEqual([
      BLUE,
      GREEN,
      BLACK,
    ]);
  });

  it.each([
    [(g) => g.circle(0, 0, -1), /radius/],
    [(g) => g.circle(0, 0, 1, 'red'), /options of g\.circle/],
    [(g) => g.polygon([0, 0, 1]), /x and y in turn/],
    [(g) => g.polyline([0, 0, 1, NaN]), /y of point 1 of a polyline/],
    [(g) => g.line(0, 0, 1, 1, { cap: 'flat' }), /'butt'/],
    [(g) => g.rect(0, 0, 1, 1, { radius: [1, 2] }), /four for its corners/],
    [(g) => g.applyMatrix([1, 0, 0, 1]), /six finite/],
    [
      () =>
        Gradient.linear(0, 0, 1, 0, [
          [0.6, 'red'],
          [0.2, 'blue'],
        ]),
      /stop 1/,
    ],
  ])('names bad input %#', (draw, message) => {
    frame((g) => expect(() => draw(g)).toThrow(failure('invalid-argument', message)));
  });
});

describe.each(RENDERERS)('transforms at twice the density on %s', (renderer) => {
  const { frame } = useWindow({ renderer, pixelScale: 2, clearColor: 'black' });

  it('maps points both ways, and resets', () => {
    const image = frame((g) => {
      g.translate(10, 4);
      g.shear(0.5, 0.25);
      expect(g.transformPoint(8, 12)).toEqual({ x: 24, y: 18 });
      expect(g.inverseTransformPoint(24, 18)).toEqual({ x: 8, y: 12 });
      g.point(8, 12, { size: 3, color: 'red' });
      g.scale(0);
      expect(() => g.inverseTransformPoint(0, 0)).toThrow(failure('invalid-state', /flattens/));
      g.resetTransform();
      g.rect(0, 0, 2, 2, { radius: 0 });
    });
    expect([rgbAt(image, 48, 36), rgbAt(image, 3, 3), rgbAt(image, 4, 3)]).toEqual([
      RED,
      WHITE,
      BLACK,
    ]);
  });
});
