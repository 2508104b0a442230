import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { GameWindow, GL, Image, TextBlock } from '../../src';
import { createGlTextRenderer } from '../../src/graphics/text/current-text-target';
import { IMAGE_FORMATS } from '../../src/image/format';
import { BLUE, failure, largestDifference, litBounds, RENDERERS, rgbAt } from '../support/drawing';
import { bindNewFramebuffer, readState, upsetState } from '../support/raw-gl';

function label(x = 4) {
  const block = new TextBlock({ x, y: 4 });
  block.color = 'orange';
  block.write('AVfj');
  return block;
}

describe.each(RENDERERS)('text renderers for the current %s context', (kind) => {
  let window: GameWindow;
  beforeEach(
    () =>
      void (window = new GameWindow({
        renderer: kind,
        width: 64,
        height: 64,
        pixelScale: 1,
        clearColor: 'navy',
      })),
  );
  afterEach(() => window.dispose());

  function frame(draw: Parameters<GameWindow['render']>[0]) {
    window.render(draw);
    return window.readPixels();
  }

  test.each(IMAGE_FORMATS)(
    '%s draws as the main API does, and leaves all state alone',
    (format) => {
      const expected = frame((g) => g.textBlock(label()));
      const renderer = createGlTextRenderer(kind, format);
      upsetState(window.gl);
      const before = readState(window.gl);
      expect(
        largestDifference(
          frame(() => {}),
          expected,
        ),
      ).toBeGreaterThan(200);
      renderer.draw(label());
      expect(readState(window.gl)).toEqual(before);
      expect(largestDifference(window.readPixels(), expected)).toBeLessThanOrEqual(1);
      expect(
        largestDifference(
          frame(() => renderer.draw(label())),
          expected,
        ),
      ).toBeLessThanOrEqual(1);
      renderer.dispose();
      expect(readState(window.gl)).toEqual(before);
    },
  );

  test('keeps its order with the batch, in one draw call', () => {
    const renderer = createGlTextRenderer(kind, 'rgba8');
    const image = frame((g) => {
      g.rect(0, 0, 64, 64, { color: 'black' });
      renderer.draw(label());
      g.rect(0, 0, 16, 64, { color: 'blue' });
    });
    const rows = Array.from({ length: 64 }, (_, y) => y);
    expect(rows.map((y) => rgbAt(image, 9, y))).toEqual(rows.map(() => BLUE));
    expect(rows.some((y) => rgbAt(image, 19, y)[0] > 100)).toBe(true);
    expect(window.graphics.stats.drawCalls).toBe(1);
  });

  test.each(['inside', 'outside'])(
    'draws into the bound framebuffer and viewport %s a frame',
    (when) => {
      const [x, y, width, height] = litBounds(
        frame((g) => (g.rect(0, 0, 64, 64, { color: 'black' }), g.textBlock(label()))),
      )!;
      const blank = frame(() => {});
      const { gl } = window;
      bindNewFramebuffer(gl, 128);
      gl.viewport(30, 20, 90, 50);
      const before = readState(gl);
      const draw = () => createGlTextRenderer(kind, 'alpha8').draw(label());
      if (when === 'inside') window.render(draw);
      else draw();
      expect(readState(gl)).toEqual(before);
      const image = new Image(128, 128);
      gl.readPixels(0, 0, 128, 128, GL.RGBA, GL.UNSIGNED_BYTE, image.data);
      expect(litBounds(image)).toEqual([30 + x, 70 - y - height, width, height]);
      expect(largestDifference(window.readPixels(), blank)).toBe(0);
    },
  );

  test('needs a current context of its kind', () => {
    const other = kind === 'gl' ? 'gles' : 'gl';
    expect(() => createGlTextRenderer(other, 'rgba8')).toThrow(
      failure('invalid-state', /current context/),
    );
    const renderer = createGlTextRenderer(kind, 'rgba8');
    frame(() => renderer.draw(label()));
    window.dispose();
    expect(() => renderer.draw(label())).toThrow(failure('invalid-state', /closed/));
    expect(() => createGlTextRenderer(kind, 'rgba8')).toThrow(
      failure('invalid-state', /no window/),
    );
    renderer.dispose();
  });
});
