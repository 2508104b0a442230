import { describe, expect, test } from 'vitest';
import { Font, Image, renderToImage, TextBlock, TextRenderer } from 'inkframe';
import { AtlasTextRenderer } from '../../../src/graphics/text/atlas-text-renderer';
import {
  BLACK,
  failure,
  flatten,
  largestDifference,
  litBounds,
  RENDERERS,
  useWindow,
  WHITE,
} from '../../support/drawing';

const [WIDTH, HEIGHT] = [320, 200];
const area = { x: 0, y: 0, width: WIDTH, height: HEIGHT };

function page() {
  const font = Font.default({ size: 17 });
  return new TextBlock({ font, x: 9, y: 7, width: 300, align: 'justify', color: 'white' })
    .write('Waves of AVATAR type, ')
    .write('underlined across the spaces that justification has widened', {
      font: Font.default({ size: 17, underline: true }),
      color: '#ff880099',
    })
    .write(' and struck out', { font: Font.default({ strikeout: true, italic: true }) })
    .write(' in bold.', { font: Font.default({ size: 30, bold: true }), color: 'skyblue' });
}

/** A renderer as a user would write it, on textures and sprites. */
function spriteRenderer(g, format) {
  let [x, y, color] = [0, 0, undefined];
  const callbacks = {
    beginRender() {},
    endRender() {},
    getDrawPos: () => ({ x, y }),
    setDrawPos: (to) => ({ x, y } = to),
    moveDrawPos: (by) => ([x, y] = [x + by.x, y + by.y]),
    setColor: (to) => (color = [...to]),
    createRef: ({ metric }, image) => ({ metric, texture: g.createTexture(image) }),
    freeRef: ({ texture }) => texture.dispose(),
    render: ({ texture, metric: { glyphOrigin, glyphRect } }, width) =>
      g.sprite(texture, x + glyphOrigin.x, y - glyphOrigin.y, {
        color,
        source: glyphRect,
        width: width || undefined,
      }),
  };
  return new TextRenderer(callbacks, { format });
}

function drawThrough(screen, renderer, block) {
  screen.g.textRenderer = renderer;
  try {
    return screen.frame((g) => g.textBlock(block));
  } finally {
    screen.g.textRenderer = screen.g.defaultTextRenderer;
    renderer.dispose();
  }
}

describe.each([1, 1.5, 2])('text on a display of scale %f', (pixelScale) => {
  const frames = [];

  describe.each(RENDERERS)('on %s', (renderer) => {
    const screen = useWindow({ renderer, width: WIDTH, height: HEIGHT, pixelScale });

    test('agrees with the software renderer and the other context within 2 levels', () => {
      const image = screen.frame((g) => g.textBlock(page()));
      const expected = flatten(renderToImage(page(), { area, scale: pixelScale }), BLACK);
      expect(litBounds(image)[2]).toBeGreaterThan(290 * pixelScale);
      expect(largestDifference(image, expected)).toBeLessThanOrEqual(2);
      frames.push(image);
      expect(largestDifference(image, frames[0])).toBeLessThanOrEqual(2);
    });

    test('gives the same pixels through the nine callbacks as through renderRun', () => {
      const callbacks = new AtlasTextRenderer(screen.g.glyphAtlas, screen.g['quad']);
      callbacks.renderRun = undefined;
      const slow = drawThrough(screen, new TextRenderer(callbacks, { format: 'auto' }), page());
      const fast = screen.frame((g) => g.textBlock(page()));
      expect(largestDifference(slow, fast)).toBe(0);
    });

    test.each(['alpha8', 'lumAlpha8', 'rgba8'])("matches a user's renderer in %s", (format) => {
      const theirs = drawThrough(screen, spriteRenderer(screen.g, format), page());
      const ours = screen.frame((g) => g.textBlock(page()));
      expect(largestDifference(theirs, ours)).toBeLessThanOrEqual(2);
    });
  });
});

describe.each(RENDERERS)('text on %s', (renderer) => {
  const screen = useWindow({ renderer, width: WIDTH, height: HEIGHT });
  const { frame } = screen;
  const label = (options = {}) => new TextBlock({ color: 'white', ...options }).write('Sharp type');

  test('g.text is white in the default font, and moves with the transform in whole pixels', () => {
    const expected = flatten(renderToImage(label({ x: 20, y: 30 }), { area }), BLACK);
    const image = frame((g) => {
      g.translate(15, 25.2);
      g.text('Sharp type', 5, 5);
    });
    expect(largestDifference(image, expected)).toBeLessThanOrEqual(2);
  });

  test('is rasterised at the scale of the transform', () => {
    const half = { x: 0, y: 0, width: WIDTH / 2.5, height: HEIGHT / 2.5 };
    const expected = flatten(renderToImage(label(), { area: half, scale: 2.5 }), BLACK);
    const image = frame((g) => (g.scale(2.5), g.textBlock(label())));
    expect(largestDifference(image, expected)).toBeLessThanOrEqual(2);
  });

  test('a screen of text over a rectangle is one draw call', () => {
    frame((g) => {
      g.rect(0, 0, WIDTH, HEIGHT, { color: 'navy' });
      for (let y = 0; y < HEIGHT; y += 10) g.text('The quick brown fox jumps over it', 0, y);
    });
    expect(screen.g.stats.drawCalls).toBe(1);
    expect(screen.g.stats.vertices).toBeGreaterThan(19 * 27 * 4);
  });

  test('white rotated text on white has no dark fringe', () => {
    const image = frame((g) => {
      g.rect(0, 0, WIDTH, HEIGHT);
      g.rotate(0.3);
      g.text('Fringe', 60, 10, { font: Font.default({ size: 48, underline: true }) });
    });
    const white = flatten(new Image(WIDTH, HEIGHT), WHITE);
    expect(screen.g.stats.vertices).toBeGreaterThan(6 * 4);
    expect(largestDifference(image, white)).toBeLessThanOrEqual(1);
  });

  test('rotated text keeps its ink, also where it would be off screen unrotated', () => {
    const ink = (image) => image.data.reduce((sum, v, at) => sum + (at % 4 ? 0 : v), 0);
    const upright = frame((g) => g.text('Sharp type', 20, 20));
    const turned = frame((g) => {
      g.translate(300, 190);
      g.rotate(0.5);
      g.text('Sharp type', -200, -20);
    });
    expect(ink(turned) / ink(upright)).toBeCloseTo(1, 1);
  });

  test('a zoom does not flood the atlas', () => {
    const font = Font.default({ size: 40 });
    for (let step = 0; step < 150; step++) {
      frame((g) => (g.scale(1 + step / 100), g.text('ABCDEFGH\nabcdefgh', 0, 0, { font })));
    }
    expect(screen.g.stats.atlasPages).toBe(1);
  });

  test('a scale of 0 draws nothing, and a huge one does not fail', () => {
    expect(litBounds(frame((g) => (g.scale(0), g.text('x', 0, 0))))).toBeUndefined();
    const font = Font.default({ size: 200 });
    const image = frame((g) => (g.scale(500), g.text('█', -50, -100, { font })));
    expect(litBounds(image)).toEqual([0, 0, WIDTH, HEIGHT]);
  });

  test('a font that is disposed in the middle of a frame still shows', () => {
    const expected = frame((g) => g.text('Gone', 0, 0, { font: Font.default({ size: 21 }) }));
    const image = frame((g) => {
      const font = Font.default({ size: 21 });
      g.text('Gone', 0, 0, { font });
      font.dispose();
      expect(() => g.text('Gone', 0, 0, { font })).toThrow(failure('disposed', /font/i));
    });
    expect(largestDifference(image, expected)).toBe(0);
  });

  test('a renderer that throws leaves the transform as it was', () => {
    const image = frame((g) => {
      g.translate(7, 9);
      g.textRenderer = spriteRenderer(
        { createTexture: () => (g.push(), g.text('x', 0, 0)) },
        'rgba8',
      );
      expect(() => g.text('x', 0, 0)).toThrow(failure('invalid-state', /callback/));
      g.textRenderer = g.defaultTextRenderer;
      g.rect(0, 0, 2, 2);
    });
    expect(litBounds(image)).toEqual([7, 9, 2, 2]);
  });

  test('refuses what is not a renderer or a block', () => {
    expect(() => (screen.g.textRenderer = {})).toThrow(failure('invalid-argument', /TextRenderer/));
    expect(() => frame((g) => g.textBlock('x'))).toThrow(failure('invalid-argument', /TextBlock/));
  });
});
