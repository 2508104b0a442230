import { describe, expect, it, vi } from 'vitest';
import { Font, type Graphics, TextBlock, TextRenderer } from '../../../src';
import { failure, largestDifference, litBounds, RENDERERS, useWindow } from '../../support/drawing';

const PROSE = 'The ferry left at ten, with eleven passengers and a piano. '.repeat(10);
const SETTLED = 5;

const blockOf = (font = Font.default({ size: 9 }), text = PROSE) =>
  new TextBlock({ x: 8, y: 8, width: 230, font }).write(text);

describe.each(RENDERERS)('a retained block on %s', (renderer) => {
  const screen = useWindow({ renderer, width: 256, height: 192 });

  function settle(draw: (g: Graphics) => void) {
    for (let i = 0; i < SETTLED; i++) screen.window.render(draw);
  }

  function uploadsOf(draw: (g: Graphics) => void) {
    const spy = vi.spyOn(screen.window.gpu.gl, 'bufferData');
    screen.window.render(draw);
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  }

  it('is neither planned nor uploaded at rest, or when it moves by whole pixels', () => {
    const block = blockOf();
    const draw = (g: Graphics) => g.textBlock(block);
    expect(uploadsOf(draw)).toBeGreaterThan(0);
    settle(draw);
    const plan = vi.spyOn(screen.g.defaultTextRenderer, 'draw');
    expect(uploadsOf(draw)).toBe(0);
    block.x += 3;
    expect(uploadsOf(draw)).toBe(0);
    expect(plan).not.toHaveBeenCalled();
    plan.mockRestore();
    expect(screen.g.stats.drawCalls).toBe(1);
  });

  const CHANGES: Record<string, (g: Graphics, block: TextBlock) => unknown> = {
    nothing: () => undefined,
    'a whole move': (g) => g.translate(-40, 17),
    'a move by part of a pixel': (_, block) => (block.x = 8.3),
    'a zoom': (g) => g.scale(2, 2),
    'a turn': (g) => g.rotate(0.2),
    'a tint': (g) => (g.tint = [1, 0.5, 0, 0.7]),
    'a clip': (g) => g.clip(20, 20, 100, 50),
    'a blend mode over a shape': (g) => {
      g.rect(0, 0, 200, 99, { color: 'teal' });
      g.blendMode = 'subtract';
    },
    'a reveal': (_, block) => (block.reveal = 100),
    'a width': (_, block) => block.width === 150 || (block.width = 150),
    'more text': (_, block) => block.text.endsWith('!') || block.write('!', { color: 'red' }),
  };

  /** Compares each frame with that of a new block, which cannot have been kept. */
  function expectAsNew(block: TextBlock, make: () => TextBlock, change: (typeof CHANGES)[string]) {
    const draw = (drawn: TextBlock) => (g: Graphics) => {
      change(g, drawn);
      g.textBlock(drawn);
      g.rect(30, 30, 9, 9, { color: 'blue' });
    };
    const expected = screen.frame(draw(make()));
    expect(litBounds(expected)![2]).toBeGreaterThan(50);
    for (let i = 0; i < SETTLED; i++) {
      expect(largestDifference(screen.frame(draw(block)), expected)).toBe(0);
    }
  }

  it.each(Object.keys(CHANGES))('looks like a new one after %s', (name) => {
    const block = blockOf();
    settle((g) => g.textBlock(block));
    expectAsNew(block, blockOf, CHANGES[name]);
  });

  it('follows a shader, and a render target', () => {
    const block = blockOf();
    settle((g) => g.textBlock(block));
    const target = screen.g.createRenderTarget(256, 192);
    const through = (drawn: TextBlock) =>
      screen.frame((g) => {
        g.drawTo(target, () => g.textBlock(drawn), { clear: true });
        g.sprite(target.texture, 0, 0);
      });
    expect(largestDifference(through(block), through(blockOf()))).toBe(0);
    const fragment =
      'vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return vec4(1.0, 0.0, 0.0, 1.0); }';
    const shader = screen.g.createShader({ fragment });
    expectAsNew(block, blockOf, (g) => (g.shader = shader));
  });

  it('shows lines that were out of sight when it was kept', () => {
    const make = () => blockOf(undefined, PROSE.repeat(4));
    const block = make();
    settle((g) => g.textBlock(block));
    expectAsNew(block, make, (g) => g.translate(0, -150));
  });

  it('goes through a renderer that is swapped in', () => {
    const block = blockOf();
    settle((g) => g.textBlock(block));
    const [render, ignore] = [vi.fn(), () => undefined];
    screen.g.textRenderer = new TextRenderer({
      ...{ beginRender: ignore, endRender: ignore, setDrawPos: ignore, moveDrawPos: ignore },
      ...{ setColor: ignore, createRef: ignore, freeRef: ignore, render },
      getDrawPos: () => ({ x: 0, y: 0 }),
    });
    const image = screen.frame((g) => g.textBlock(block));
    screen.g.textRenderer = screen.g.defaultTextRenderer;
    expect(litBounds(image)).toBeUndefined();
    expect(render).toHaveBeenCalledTimes(PROSE.replaceAll(' ', '').length);
  });

  it('survives the eviction of its glyphs', () => {
    const block = blockOf();
    settle((g) => g.textBlock(block));
    const expected = screen.frame((g) => g.textBlock(block));
    screen.frame((g) => {
      // Fonts that look alike share their images, which are freed with any of them.
      block.font.with({}).dispose();
      g.glyphAtlas.reclaim();
      g.text('OTHER GLYPHS', 0, 0);
    });
    const found = screen.frame((g) => g.textBlock(block));
    expect(largestDifference(found, expected)).toBe(0);
  });

  it('refuses a disposed font', () => {
    const font = Font.default({ size: 9 });
    const block = blockOf(font);
    settle((g) => g.textBlock(block));
    font.dispose();
    expect(() => screen.frame((g) => g.textBlock(block))).toThrow(failure('disposed', /font/));
  });

  it('gives its buffer up when it is no longer drawn', () => {
    const block = blockOf();
    const draw = (g: Graphics) => g.textBlock(block);
    settle(draw);
    for (let i = 0; i < 120; i++) screen.window.render(() => undefined);
    expect(uploadsOf(draw)).toBe(1);
  });

  it('leaves short blocks in one draw call', () => {
    const labels = ['Score', 'Lives', 'Time'].map((text) => blockOf(undefined, text));
    settle((g) => labels.forEach((label) => g.textBlock(label)));
    expect(screen.g.stats.drawCalls).toBe(1);
  });
});
