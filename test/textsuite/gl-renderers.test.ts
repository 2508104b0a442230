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
      const renderer = createGlTextRenderer(format);
      upsetState(window.gl);
      window.gl.scissor(1, 1, 62, 62);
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
    const renderer = createGlTextRenderer('rgba8');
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
      const draw = () => createGlTextRenderer('alpha8').draw(label());
      if (when === 'inside') window.render(draw);
      else draw();
      expect(readState(gl)).toEqual(before);
      const image = new Image(128, 128);
      gl.readPixels(0, 0, 128, 128, GL.RGBA, GL.UNSIGNED_BYTE, image.data);
      expect(litBounds(image)).toEqual([30 + x, 70 - y - height, width, height]);
      expect(largestDifference(window.readPixels(), blank)).toBe(0);
    },
  );

  test.each(['inside', 'outside', 'in a viewport'])("obeys the caller's scissor box %s", (when) => {
    const { gl } = window;
    const renderer = createGlTextRenderer('alpha8');
    if (when === 'in a viewport') gl.viewport(3, 0, 60, 62);
    const draw = () => {
      frame((g) => {
        g.rect(0, 0, 64, 64, { color: 'black' });
        if (when === 'inside') renderer.draw(label());
      });
      if (when !== 'inside') renderer.draw(label());
      return window.readPixels();
    };
    gl.scissor(10, 46, 12, 5);
    const source = { x: 10, y: 13, width: 12, height: 5 };
    const expected = new Image(64, 64).fillColor('black').blit(draw(), 10, 13, { source });
    expect(largestDifference(draw(), expected)).toBeGreaterThan(200);
    gl.enable(GL.SCISSOR_TEST);
    expect(litBounds(draw())).toBeDefined();
    expect(largestDifference(draw(), expected)).toBe(0);
    expect(gl.getParameter(GL.SCISSOR_BOX)).toEqual([10, 46, 12, 5]);
  });

  test('needs a current context', () => {
    const renderer = createGlTextRenderer('rgba8');
    frame(() => renderer.draw(label()));
    window.dispose();
    expect(() => renderer.draw(label())).toThrow(failure('invalid-state', /closed/));
    expect(() => createGlTextRenderer('rgba8')).toThrow(failure('invalid-state', /no window/));
    renderer.dispose();
  });
});
