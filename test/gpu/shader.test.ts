import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import type { Shader } from '../../src/gpu/shader';
import type { Graphics } from '../../src/graphics/graphics';
import {
  BLUE,
  failure,
  GREEN,
  largestDifference,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
} from '../support/drawing';

const effect = (body: string, head = '') =>
  `${head}\nvec4 effect(vec4 color, vec2 uv, vec2 pixel) {\n${body}\n}\n`;
const directory = mkdtempSync(join(tmpdir(), 'shaders-'));
afterAll(() => rmSync(directory, { recursive: true }));

function save(name: string, content: string | Buffer) {
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

describe.each(RENDERERS)('%s', (renderer) => {
  const screen = useWindow({ renderer, clearColor: 'black' });
  const create = (body: string, head = '') =>
    screen.g.createShader({ fragment: effect(body, head) });
  const colorOf = (shader: Shader, x = 0, y = 0) =>
    rgbAt(
      screen.frame((g) => ((g.shader = shader), g.rect(0, 0, 64, 64))),
      x,
      y,
    );

  test('an effect applies to rectangles, sprites and text', () => {
    const scene = (color: string) => {
      const texture = screen.g.createTexture(paint(4, 4, () => color));
      return (g: Graphics) => {
        g.rect(0, 0, 8, 8, { color });
        g.sprite(texture, 10, 0);
        g.text('Hi', 0, 20, { color });
      };
    };
    const swap = create('return (color * texel(uv)).bgra;');
    const shaded = screen.frame((g) => ((g.shader = swap), scene('red')(g)));
    expect(largestDifference(shaded, screen.frame(scene('blue')))).toBe(0);
  });

  test('pixel counts from the top left, and derivatives need no extension', () => {
    expect(
      colorOf(create('return vec4(floor(pixel), fwidth(pixel.x) * 9.0, 255.0) / 255.0;'), 5, 7),
    ).toEqual([5, 7, 9]);
  });

  test('earlier draws keep the uniforms and texels that they had', () => {
    const palette = screen.g.createTexture(paint(1, 1, () => 'red'));
    const shader = create(
      'return texture2D(texture, uv) + more;',
      'uniform sampler2D texture; uniform vec4 more;',
    );
    const image = screen.frame((g) => {
      g.shader = shader.set({ texture: palette });
      g.rect(0, 0, 1, 1);
      palette.update(paint(1, 1, () => 'lime'));
      g.rect(1, 0, 1, 1);
      shader.set({ more: [0, -1, 1, 0] });
      g.rect(2, 0, 1, 1);
    });
    expect([0, 1, 2].map((x) => rgbAt(image, x, 0))).toEqual([RED, GREEN, BLUE]);
  });

  test('uniforms of each kind arrive, and are checked', () => {
    const shader = create(
      'return vec4(points[1].y + m[1][2], on ? float(n.y) : 0.0, lamps[1].power + turns[1][0][1], 255.0) / 255.0;',
      `struct Lamp { float power; }; uniform Lamp lamps[2]; uniform vec2 points[3];
       uniform mat3 m; uniform mat2 turns[2]; uniform bool on; uniform ivec2 n; uniform float idle;`,
    ).set({
      points: [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
      m: Float32Array.of(0, 0, 0, 0, 0, 10, 0, 0, 0),
      turns: [0, 0, 0, 0, 0, 3, 0, 0],
      on: true,
      n: [0, 20],
      'lamps[1].power': 30,
      idle: 1,
    });
    expect(colorOf(shader)).toEqual([14, 20, 33]);
    for (const bad of [
      { m: [1, 2] },
      { on: 1 },
      { n: [0.5, 1] },
      { points: new Float32Array(8) },
      { points: [NaN, 1] },
    ]) {
      expect(() => shader.set(bad as never)).toThrow(failure('invalid-argument', /^Uniform "/));
    }
    expect(() => shader.set({ point: 1 })).toThrow(failure('not-found', /Did you mean "points"/));
    expect(colorOf(shader)).toEqual([14, 20, 33]);
  });

  test('a compile error has the file and line', () => {
    const fragment = save('bad.frag', effect('return missing;', '/* two\r\nlines */'));
    expect(() => screen.g.loadShader({ fragment })).toThrow(
      failure('shader', /bad\.frag", line 4: .*missing.*\n +4 \| return missing;/),
    );
    const vertex = save('bad.vert', '#version 100\nvoid main() {\n gl_Position = nope;\n}');
    expect(() =>
      screen.g.loadShader({ vertex, fragment: save('ok.frag', 'void main() {}') }),
    ).toThrow(failure('shader', /vertex shader ".*bad\.vert", line 3: /));
    expect(() => screen.g.createShader({ fragment: '' })).toThrow(/must define vec4 effect/);
  });

  test('a UTF-16 file loads as an asset, and can be replaced in place', () => {
    const code = effect('return tint;', '// Grüße \\\n\nuniform\u00a0vec4 tint;');
    save('tint.frag', Buffer.from(`\ufeff${code}`, 'utf16le'));
    const assets = new AssetManager({ directory, graphics: screen.g });
    const shader = assets.loadSync(AssetKey.shader('tint.frag')).set({ tint: 'red' });
    expect(() => shader.replace({ fragment: { code: effect('oops') } })).toThrow(/line/);
    expect(colorOf(shader)).toEqual(RED);
    shader.replace({ fragment: { code: code.replace('return tint', 'return tint.bgra') } });
    expect(colorOf(shader)).toEqual(BLUE);
    assets.dispose();
    expect(() => colorOf(shader)).toThrow(failure('disposed', /shader/));
  });
});
