import { describe, expect, test } from 'vitest';
import { Mesh } from '../../src/gpu/mesh';
import type { Graphics } from '../../src/graphics/graphics';
import { Image } from '../../src/image/image';
import { createTextMesh, TextBlock } from '../../src/text';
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
} from '../support/drawing';

const flat = [{ name: 'position', size: 2 }];
const box = (x: number, y: number, size: number) =>
  Mesh.fromPolygon([x, y, x + size, y, x + size, y + size, x, y + size]);

describe.each(RENDERERS)('%s', (renderer) => {
  const screen = useWindow({ renderer, clearColor: 'black' });

  /** Draws in the window and through a target, which must look the same. */
  function both(draw: (g: Graphics) => void) {
    using target = screen.g.createRenderTarget(64, 64, { depth: true });
    const direct = screen.frame(draw);
    screen.g.drawTo(target, draw, { clear: 'black' });
    expect(largestDifference(direct, target.texture.read())).toBeLessThanOrEqual(1);
    expect(
      largestDifference(
        direct,
        screen.frame((g) => g.sprite(target.texture, 0, 0)),
      ),
    ).toBeLessThanOrEqual(1);
    return direct;
  }

  test('data reads back exactly, also after an update and a replacement', () => {
    const data = Uint8Array.of(9, 8, 7, 0, 200, 100, 50, 3);
    const texture = screen.g.createTexture(new Image(2, 1, { data }), { premultiply: false });
    expect(texture.read().data).toEqual(data);
    texture.update(
      paint(1, 1, () => 'red'),
      1,
      0,
    );
    expect([...texture.read().data]).toEqual([9, 8, 7, 0, 255, 0, 0, 255]);
    texture.replace(paint(3, 5, () => 'blue'));
    expect(litBounds(screen.frame((g) => g.sprite(texture, 0, 0)))).toEqual([0, 0, 3, 5]);
  });

  test('sizes that are no power of two wrap and have mipmaps', () => {
    const stripes = paint(3, 3, (x) => ['red', 'lime', 'blue'][x]);
    const layout = [...flat, { name: 'uv', size: 2 }];
    const mesh = new Mesh({ layout, vertices: [0, 0, 0, 0, 60, 0, 20, 0, 0, 60, 0, 20] });
    for (const [wrap, expected] of [
      ['repeat', [RED, GREEN]],
      ['mirror', [BLUE, GREEN]],
      ['clamp', [BLUE, BLUE]],
    ] as const) {
      const texture = screen.g.createTexture(stripes, { wrap, filter: 'nearest' });
      const image = screen.frame((g) => g.mesh(mesh, { texture }));
      expect([rgbAt(image, 3, 1), rgbAt(image, 4, 1)]).toEqual(expected);
    }
    const fine = paint(48, 48, (x) => (x % 4 ? 'black' : 'white'));
    const texture = screen.g.createTexture(fine, { mipmaps: true });
    const small = () =>
      rgbAt(
        screen.frame((g) => g.sprite(texture, 0, 0, { scale: 1 / 8 })),
        2,
        2,
      );
    expect(Math.abs(small()[0] - 64)).toBeLessThan(3);
    texture.update(paint(48, 48, () => 'red'));
    expect(small()).toEqual(RED);
  });

  test('refuses sizes past the limit of the GPU', () => {
    const size = screen.window.gpu.maxTextureSize + 1;
    const error = failure('limit-exceeded', new RegExp(`${size}, past the limit`));
    expect(() => screen.g.createTexture(new Image(size, 1))).toThrow(error);
    expect(() => screen.g.createRenderTarget(1, size)).toThrow(error);
  });

  test('targets nest, keep their own state, and survive an exception and raw calls', () => {
    const outer = screen.g.createRenderTarget(20, 20);
    const inner = screen.g.createRenderTarget(8, 4, { pixelScale: 2 });
    const image = screen.frame((g) => {
      g.translate(10, 10);
      g.clip(0, 0, 14, 64);
      g.drawTo(outer, () => {
        g.drawTo(inner, () => g.rect(0, 0, g.width, g.height / 2));
        g.gl.clearColor(0, 0, 0, 0);
        g.sprite(inner.texture, 1, 2);
      });
      expect(() => g.drawTo(outer, () => g.sprite(outer.texture, 0, 0))).toThrow(
        failure('invalid-state', /same target/),
      );
      expect(() => g.drawTo(outer, () => g.pop())).toThrow(failure('invalid-state', /pop/));
      g.sprite(outer.texture, 0, 0);
    });
    expect(litBounds(image)).toEqual([11, 12, 13, 4]);
  });

  test('nested clips intersect, under rotation too', () => {
    const image = both((g) => {
      g.push();
      g.clip(0, 10, 44, 40);
      for (const angle of [0.5, 0.7]) {
        g.translate(30, 28);
        g.rotate(angle);
        g.clip(-22, -12, 44, 24);
        g.translate(-30, -28);
      }
      g.push();
      g.clip(500, 500, 5, 5);
      g.rect(-999, -999, 2000, 2000);
      g.pop();
      g.rect(-99, -99, 300, 300, { color: 'red' });
      g.pop();
      g.rect(0, 0, 64, 1, { color: 'red' });
    });
    for (let y = 0; y < 64; y++) {
      for (let x = 0; x < 64; x++) {
        const [dx, dy] = [x - 29.5, y - 27.5];
        const depths = [0.5, 1.2].flatMap((a) => [
          22 - Math.abs(dx * Math.cos(a) + dy * Math.sin(a)),
          12 - Math.abs(dy * Math.cos(a) - dx * Math.sin(a)),
        ]);
        const depth = y === 0 ? 1 : Math.min(...depths, 43.5 - x, y - 9.5, 49.5 - y);
        if (Math.abs(depth) > 0.1 && rgbAt(image, x, y)[0] > 0 !== depth > 0)
          expect.fail(`${x}, ${y}`);
      }
    }
  });

  test.each([
    ['alpha', 0.5],
    ['add', 0.8],
    ['subtract', 0.4],
    ['multiply', 0.42],
    ['screen', 0.68],
    ['replace', 0.2],
    ['erase', 0.3],
  ] as const)('%s blends 0.4 at half alpha on 0.6 to %f', (mode, expected) => {
    const image = screen.frame((g) => {
      g.rect(0, 0, 9, 9, { color: [0.6, 0, 0, 1] });
      g.push();
      g.blendMode = mode;
      g.rect(0, 0, 4, 4, { color: [0.4, 0, 0, 0.5] });
      g.pop();
      g.rect(5, 5, 4, 4, { color: 'blue' });
    });
    expect(Math.abs(rgbAt(image, 1, 1)[0] - expected * 255)).toBeLessThan(2);
    expect(rgbAt(image, 6, 6)).toEqual(BLUE);
  });

  test('meshes keep their order in the batch, follow the transform and are counted', () => {
    const image = both((g) => {
      g.rect(0, 0, 30, 30, { color: 'red' });
      g.translate(10, 0);
      g.mesh(box(0, 0, 10));
      g.rect(5, 0, 5, 5, { color: 'blue' });
    });
    expect([9, 10, 15].map((x) => rgbAt(image, x, 2))).toEqual([RED, [255, 255, 255], BLUE]);
    screen.frame((g) => (g.rect(0, 0, 1, 1), g.mesh(box(0, 0, 1))));
    expect(screen.g.stats).toMatchObject({ drawCalls: 2, vertices: 8 });
  });

  test('depth and culling work, and each frame starts afresh', () => {
    const shader = screen.g.createShader({
      vertex:
        'attribute vec2 position; uniform float z; void main() { gl_Position = vec4(position, z, 1.0); }',
      fragment: 'uniform vec4 paint; void main() { gl_FragColor = paint; }',
    });
    const front = new Mesh({ layout: flat, vertices: [-1, 0, 1, 0, -1, 1] });
    const draw = (g: Graphics, z: number, paint: string, more = {}) =>
      g.mesh(front, { shader: shader.set({ z, paint }), depthTest: true, ...more });
    const seen = (act: (g: Graphics) => unknown) => rgbAt(both(act), 4, 20);
    expect(seen((g) => [draw(g, 0, 'red'), draw(g, 0.5, 'blue')])).toEqual(RED);
    expect(seen((g) => draw(g, 0.9, 'blue', { cull: 'back' }))).toEqual(BLUE);
    expect(seen((g) => draw(g, 0, 'blue', { cull: 'front' }))).toEqual(BLACK);
    expect(seen((g) => [draw(g, 0, 'red', { depthWrite: false }), draw(g, 0.5, 'blue')])).toEqual(
      BLUE,
    );
    expect(seen((g) => [draw(g, 0, 'red'), g.clearDepth(), draw(g, 0.5, 'blue')])).toEqual(BLUE);
  });

  test('buffers update in part, take 32-bit indices, and are never overrun', () => {
    const { g } = screen;
    const vertices = g.createVertexBuffer(flat, new Float32Array(140_000));
    vertices.update([8, 8, 16, 8, 16, 16, 8, 16], 69_996);
    const indices = g.createIndexBuffer([0, 0, 0, ...[0, 1, 2, 0, 2, 3].map((i) => i + 69_996)]);
    const array = g.createVertexArray({ vertices, indices });
    expect(litBounds(screen.frame(() => g.mesh(array, { first: 3 })))).toEqual([8, 8, 8, 8]);
    expect(() => screen.frame(() => g.mesh(array, { first: 3, count: 9 }))).toThrow(/0 to 6/);
    vertices.set([0, 0]);
    expect(() => screen.frame(() => g.mesh(array))).toThrow(/indices\[8\] is 69999/);
  });

  test('a text mesh looks like its block', () => {
    const block = new TextBlock().write('Mesh');
    const text = createTextMesh(block);
    const texture = screen.g.createTexture(text.pages[0]);
    const image = both((g) => g.mesh(Mesh.fromText(text), { texture }));
    expect(litBounds(image)).toBeDefined();
    expect(
      largestDifference(
        image,
        both((g) => g.textBlock(block)),
      ),
    ).toBeLessThanOrEqual(1);
  });
});
