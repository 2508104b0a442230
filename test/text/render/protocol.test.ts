import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font, TextRenderer } from '../../../src/text';
import { failure } from '../../support/drawing';
import { blockOf, boxFont, PROSE, recorder } from '../../support/text';

function record(options = {}) {
  const log = recorder();
  return { ...log, renderer: new TextRenderer(log.callbacks, options) };
}

describe('the renderer protocol', () => {
  it('calls in order, and makes each ref once', () => {
    const { renderer, calls, drawn } = record();
    const block = blockOf('aa', { x: 3, y: 4 }).write('\nb', { color: [1, 0.5, 0, 0.25] });
    renderer.draw(block);
    const drawing = [
      'setColor',
      'setDrawPos',
      'render',
      'moveDrawPos',
      'render',
      'setColor',
      'setDrawPos',
      'render',
      'endRender',
    ];
    expect(calls.splice(0)).toEqual(['beginRender', 'createRef', 'createRef', ...drawing]);
    expect(drawn.map(({ char, x, y, color }) => [char.charCode, x, y, color])).toEqual([
      [97, 3, 12, [1, 1, 1, 1]],
      [97, 13, 12, [1, 1, 1, 1]],
      [98, 3, 22, [1, 0.5, 0, 0.25]],
    ]);
    expect(drawn[0].char.metric).toEqual({
      glyphOrigin: { x: 2, y: 6 },
      glyphRect: { x: 0, y: 0, width: 6, height: 6 },
      advance: 10,
    });
    renderer.draw(block);
    expect(calls).toEqual(['beginRender', ...drawing]);
  });

  it.each([
    ['rgba8', [255, 255, 255, 255]],
    ['lumAlpha8', [255, 255]],
    ['alpha8', [255]],
    ['lum8', [255]],
  ])('hands over %s images that keep the shape of the glyph', (format, solid) => {
    const { renderer, created } = record({ format });
    renderer.draw(blockOf('L', { font: Font.default({ size: 60 }) }));
    const { image } = created[0];
    const pixel = (x, y) => [
      ...image.data.subarray((y * image.width + x) * solid.length).subarray(0, solid.length),
    ];
    expect(image.format).toBe(format);
    expect(pixel(3, 3)).toEqual(solid);
    expect(pixel(image.width - 1, 0).at(-1)).toBe(0);
  });

  it('uses whole pixels, and at most four images of a glyph', () => {
    const { renderer, drawn, created } = record();
    renderer.draw(blockOf('e'.repeat(200), { font: Font.default({ size: 13 }), x: 0.3, y: 0.7 }));
    expect(drawn.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))).toBe(true);
    renderer.draw(
      blockOf('e'.repeat(200), { font: Font.default({ size: 13.1 }).with({ size: 13 }), x: 0.6 }),
    );
    expect(created.length).toBeGreaterThan(1);
    expect(created.length).toBeLessThanOrEqual(4);
  });

  it('closes every gap in a justified underline, and covers no pixel twice', () => {
    const font = Font.default({ size: 15, underline: true });
    fc.assert(
      fc.property(
        fc.integer({ min: 150, max: 500 }),
        fc.double({ min: 0, max: 1, noNaN: true }),
        (width, x) => {
          const { renderer, drawn } = record();
          const block = blockOf(PROSE, { font, x, width, align: 'justify' });
          renderer.draw(block);
          for (const line of block.lines) {
            let end = Math.round(line.x);
            for (const piece of drawn.filter(
              (d) => d.forcedWidth > 0 && d.y === Math.round(line.baseline),
            )) {
              expect(piece.x + piece.char.metric.glyphOrigin.x).toBe(end);
              end += piece.forcedWidth;
            }
            expect(Math.abs(end - (line.x + line.width))).toBeLessThan(0.501);
          }
          renderer.dispose();
        },
      ),
      { seed: 3, numRuns: 30 },
    );
  });

  it('frees each ref once: at eviction, with its font, or with the renderer', () => {
    const { renderer, created, freed, calls } = record({ maxImages: 8 });
    const font = boxFont();
    renderer.draw(blockOf('abcdefghijklmnop', { font }));
    expect(freed).toEqual([]);
    renderer.draw(blockOf('pq', { font }));
    expect(freed.length).toBeGreaterThanOrEqual(9);
    expect(freed.map(({ char }) => String.fromCharCode(char.charCode))).not.toContain('p');
    expect(calls.indexOf('freeRef')).toBe(calls.lastIndexOf('endRender') + 1);
    renderer.draw(blockOf('z'));
    font.dispose();
    expect(freed).toHaveLength(created.length - 1);
    renderer.dispose();
    renderer.dispose();
    expect(freed).toHaveLength(created.length);
    expect(new Set(freed).size).toBe(created.length);
    expect(() => renderer.draw(blockOf('z'))).toThrow(failure('disposed', /renderer/));
  });

  it('waits for the end of the draw when a callback disposes the font', () => {
    const { renderer, callbacks, calls } = record();
    const font = boxFont();
    const { render } = callbacks;
    callbacks.render = (...args) => (font.dispose(), render(...args));
    renderer.draw(blockOf('ab', { font }));
    expect(calls.slice(-3)).toEqual(['endRender', 'freeRef', 'freeRef']);
  });

  it.each(['beginRender', 'createRef', 'setColor', 'setDrawPos', 'render'])(
    'ends the draw and lives on when %s throws',
    (name) => {
      const { renderer, callbacks, calls, drawn } = record();
      const original = callbacks[name];
      callbacks[name] = () => {
        throw new Error('mine');
      };
      expect(() => renderer.draw(blockOf('ab'))).toThrow('mine');
      expect(calls.at(-1)).toBe('endRender');
      callbacks[name] = original;
      renderer.draw(blockOf('ab'));
      expect(drawn).toHaveLength(2);
    },
  );

  it('gives renderRun what the callbacks would get', () => {
    const block = blockOf(PROSE, { font: Font.default({ strikeout: true }), width: 200 }).write(
      '!',
      { color: 'red' },
    );
    const slow = record();
    slow.renderer.draw(block, { scale: 1.5 });
    const fast = record();
    let run;
    fast.callbacks.renderRun = ({ count, refs, slots, x, y, forcedWidths, colors }) => {
      run = Array.from({ length: count }, (_, i) => [
        refs[slots[i]].char,
        x[i],
        y[i],
        forcedWidths[i],
        (colors[i] >> 8) & 255,
      ]);
    };
    fast.renderer.draw(block, { scale: 1.5 });
    expect(run).toEqual(slow.drawn.map((d) => [d.char, d.x, d.y, d.forcedWidth, d.color[1] * 255]));
    expect(fast.calls).not.toContain('render');
  });

  it('draws only what is near the visible part of a long block', () => {
    const visible = { x: 5000, y: 5000, width: 100, height: 100 };
    const { renderer, drawn } = record();
    renderer.draw(blockOf(`${'a'.repeat(1000)}\n`.repeat(1000)), { visible });
    expect(drawn.length).toBeLessThan(400);
    expect(drawn.filter(({ x, y }) => x >= 5000 && x < 5100 && y >= 5000 && y < 5100)).toHaveLength(
      100,
    );
  });

  it('refuses an incomplete renderer, and a draw from inside a draw', () => {
    expect(() => new TextRenderer({ ...recorder().callbacks, freeRef: undefined })).toThrow(
      failure('invalid-argument', /freeRef/),
    );
    const { renderer, callbacks } = record();
    callbacks.render = () => renderer.draw(blockOf('b'));
    expect(() => renderer.draw(blockOf('a'))).toThrow(failure('invalid-state', /callback/));
  });
});
