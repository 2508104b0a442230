import { describe, expect, test } from 'vitest';
import { AtlasTextRenderer } from '../../../src/graphics/text/atlas-text-renderer';
import { Image } from '../../../src/image/image';
import {
  BLACK,
  BLUE,
  litBounds,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../../support/drawing';

function grey(width: number, height: number, level = 255) {
  const data = new Uint8Array(width * height).fill(level);
  return new Image(width, height, { format: 'alpha8', data });
}

describe.each(RENDERERS)('the atlas renderer on %s', (renderer) => {
  const screen = useWindow({ renderer });

  /** Runs a frame with the callbacks, and frees whatever refs it leaves. */
  function frame(use) {
    const callbacks = new AtlasTextRenderer(screen.g.glyphAtlas, screen.g['quad']);
    const live = new Set();
    const image = screen.frame(() => {
      callbacks.beginRender();
      use({
        callbacks,
        create(image: Image, glyphRect = { x: 0, y: 0, width: image.width, height: image.height }) {
          const metric = { glyphOrigin: { x: 0, y: 0 }, glyphRect, advance: 0 };
          const ref = callbacks.createRef(
            { charCode: 0, glyphId: 0, colored: false, metric },
            image,
          );
          live.add(ref);
          return ref;
        },
        free: (ref) => (live.delete(ref), callbacks.freeRef(ref)),
        put(ref, x, y, forcedWidth = 0) {
          callbacks.setDrawPos({ x, y });
          callbacks.render(ref, forcedWidth);
        },
      });
      callbacks.endRender();
    });
    const stats = { ...screen.g.stats };
    screen.frame(() => live.forEach((ref) => callbacks.freeRef(ref)));
    expect(screen.g.stats.atlasPages).toBe(0);
    return { image, ...stats };
  }

  test('keeps the pen, and draws only the glyph rectangle', () => {
    const { image } = frame(({ callbacks, create }) => {
      const picture = paint(6, 6, (x, y) => (x >= 2 && y >= 3 ? 'white' : 'lime'));
      callbacks.setDrawPos({ x: 5, y: 6 });
      callbacks.moveDrawPos({ x: 2, y: 3 });
      expect(callbacks.getDrawPos()).toEqual({ x: 7, y: 9 });
      callbacks.setColor([1, 0, 0, 1]);
      callbacks.render(create(picture, { x: 2, y: 3, width: 4, height: 3 }), 0);
    });
    expect(litBounds(image)).toEqual([7, 9, 4, 3]);
    expect(rgbAt(image, 7, 9)).toEqual(RED);
  });

  test('stretches with no faded ends', () => {
    const { image } = frame(({ create, put }) => {
      put(create(grey(1, 2)), 2, 0, 50);
      put(create(paint(2, 1, (x) => (x ? 'blue' : 'red'))), 2, 4, 50);
    });
    const at = (xs, y) => xs.map((x) => rgbAt(image, x, y));
    expect(at([1, 2, 51, 52], 1)).toEqual([BLACK, WHITE, WHITE, BLACK]);
    expect(at([2, 26, 27, 51], 4)).toEqual([RED, RED, BLUE, BLUE]);
  });

  test('grows by pages, which share a draw call', () => {
    const { image, atlasPages, drawCalls } = frame(({ create, put }) => {
      for (let i = 0; i < 12; i++) put(create(grey(500, 500, 10 + i)), i, 0);
    });
    expect({ atlasPages, drawCalls }).toEqual({ atlasPages: 3, drawCalls: 1 });
    expect(rgbAt(image, 0, 0)).toEqual([10, 10, 10]);
  });

  test('reuses freed space, but not under a quad that is still to be drawn', () => {
    const { image, atlasPages } = frame(({ create, free, put }) => {
      create(grey(500, 500));
      for (let i = 0; i < 30; i++) {
        const ref = create(grey(500, 500, 100 + i));
        put(ref, i, 0, 1);
        free(ref);
      }
    });
    expect(atlasPages).toBe(1);
    for (let i = 0; i < 30; i++) expect(rgbAt(image, i, 0)[0]).toBe(100 + i);
  });

  test('draws a glyph that is larger than a page', () => {
    const { image } = frame(({ create, put }) => put(create(grey(4096, 1500)), -4086, -1480));
    expect(litBounds(image)).toEqual([0, 0, 10, 20]);
    expect(rgbAt(image, 9, 19)).toEqual(WHITE);
  });
});
