import { describe, expect, test } from 'vitest';
import { type Graphics, Image, Mesh } from '../../src';
import {
  BLACK,
  BLUE,
  failure,
  GREEN,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../support/drawing';

const POSITION = [{ name: 'position', size: 2 }];
const effect = (g: Graphics, declarations: string, result: string) =>
  g.createShader({
    fragment: `${declarations} vec4 effect(vec4 color, vec2 uv, vec2 pixel) { ${result} }`,
  });

describe.each(RENDERERS)('GL objects on %s', (renderer) => {
  const stage = useWindow({ renderer, clearColor: 'black' });
  const corner = () => new Mesh({ layout: POSITION, vertices: [0, 0, 16, 0, 0, 7] });

  test('one draw makes a copy for each instance', () => {
    const { g } = stage;
    const instances = g.createVertexBuffer(
      [
        { name: 'x', size: 1 },
        { name: 'color', size: 3, type: 'unorm8' },
      ],
      [-1, 1, 0, 0, -0.25, 0, 1, 0, 0.5, 0, 0, 1],
    );
    const vertices = g.createVertexBuffer(POSITION, [0, -1, 0.5, -1, 0, 1, 0.5, 1]);
    const shader = g.createShader({
      vertex: `attribute vec2 position; attribute float x; attribute vec3 color; varying vec3 c;
        void main() { c = color; gl_Position = vec4(position.x + x, position.y, 0., 1.); }`,
      fragment: 'varying vec3 c; void main() { gl_FragColor = vec4(c, 1.); }',
    });
    for (const indices of [undefined, g.createIndexBuffer([0, 1, 2, 3])]) {
      const bars = g.createVertexArray({
        vertices,
        instances,
        indices,
        primitive: 'triangle-strip',
      });
      const colors = (count?: number) => {
        const image = stage.frame(() => g.mesh(bars, { shader, instances: count }));
        return [8, 32, 56].map((x) => rgbAt(image, x, 30));
      };
      expect(colors()).toEqual([RED, GREEN, BLUE]);
      expect(g.stats.drawCalls).toBe(1);
      expect(colors(2)).toEqual([RED, GREEN, BLACK]);
      expect(() => colors(4)).toThrow(/instances to draw.*0 to 3/);
    }
  });

  test.each([
    ['r8', Uint8Array.of(1, 2, 3, 4, 5, 255)],
    ['r16f', Float32Array.of(-2, 0.5, 1000, 2 ** -10, 0, 3)],
    ['r32f', Float32Array.of(-2, 0.1, 1e9, 1, 0, 3)],
    ['rgba8', Uint8Array.from({ length: 24 }, (_, i) => i * 9)],
    ['rgba16f', Float32Array.from({ length: 24 }, (_, i) => i - 4.25)],
    ['rgba32f', Float32Array.from({ length: 24 }, (_, i) => i / 7 - 1)],
  ] as const)('a texture of %s keeps its values', (format, data) => {
    const { g } = stage;
    expect(g.supports(format)).toBe(true);
    const texture = g.createTexture({ width: 3, height: 2, data }, { format });
    expect(texture.readData()).toEqual({ width: 3, height: 2, data });
    const pixel = data.slice(0, data.length / 6);
    texture.update({ width: 1, height: 1, data: pixel }, 2, 1);
    expect(texture.readData().data.slice(-pixel.length)).toEqual(pixel);
    expect(() => texture.update({ width: 2, height: 2, data })).toThrow(
      failure('invalid-argument', /2×2/),
    );
    const fromImage = g.createTexture(
      paint(3, 3, () => 'red'),
      { format },
    );
    expect(
      rgbAt(
        stage.frame(() => g.sprite(fromImage, 0, 0)),
        1,
        1,
      ),
    ).toEqual(RED);
    expect(rgbAt(fromImage.read(), 2, 2)).toEqual(RED);
  });

  test('a cube map is read by direction', () => {
    const { g } = stage;
    const faces = ['red', 'lime', 'blue', 'white', 'black', 'red'].map((c) => paint(2, 2, () => c));
    const sky = g.createCubeMap(faces, { mipmaps: true });
    const shader = effect(
      g,
      'uniform samplerCube sky; uniform vec3 to;',
      'return textureCube(sky, to);',
    );
    const look = (to: number[]) => {
      const draw = () => ((g.shader = shader.set({ to })), g.rect(0, 0, 9, 9));
      return rgbAt(stage.frame(draw), 4, 4);
    };
    expect(look([1, 0, 0])).toEqual(WHITE);
    shader.set({ sky });
    expect(
      [
        [1, 0, 0],
        [-1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ].map(look),
    ).toEqual([RED, GREEN, BLUE, BLACK]);
    sky.update(4, faces[1]);
    expect(look([0, 0, 1])).toEqual(GREEN);
    expect(() => g.createCubeMap([...faces.slice(1), new Image(2, 3)])).toThrow(/2×2.*2×3/);
    expect(() => shader.set({ sky: g.createTexture(faces[0]) })).toThrow(/CubeMap/);
  });

  test.each([0, 4])('a target with %i samples has a texture for each format', (multisample) => {
    const { g } = stage;
    const target = g.createRenderTarget(2, 1, { format: ['rgba16f', 'rgba16f'], multisample });
    const shader = effect(
      g,
      '',
      'gl_FragData[1] = vec4(5., -1., 0., 1.); return vec4(2., 0., 0., 1.);',
    );
    g.drawTo(target, () => {
      g.shader = shader;
      g.rect(0, 0, 1, 1);
      expect(target.textures[1].readData().data[0]).toBe(5);
      expect(() => g.mesh(corner(), { texture: target.textures[1] })).toThrow(/same target/);
    });
    expect(target.textures.map((texture) => [...texture.readData().data])).toEqual([
      [2, 0, 0, 1, 0, 0, 0, 0],
      [5, -1, 0, 1, 0, 0, 0, 0],
    ]);
    target.dispose();
    stage.frame(() => {});
  });

  test('multisampling smooths the edge of a mesh, also under a rotated clip', () => {
    const { g } = stage;
    const alphas = (multisample: number) => {
      const target = g.createRenderTarget(16, 16, { multisample });
      expect(target.multisample).toBe(multisample);
      g.drawTo(target, () => {
        g.rotate(0.1);
        g.clip(-9, -9, 40, 40);
        g.mesh(corner());
      });
      return new Set(target.texture.read().data.filter((_, i) => i % 4 === 3));
    };
    expect(alphas(0)).toEqual(new Set([0, 255]));
    expect(alphas(4).size).toBe(5);
    stage.frame(() => {});
  });

  test.each([0, 4])('a shader reads the depth of a target with %i samples', (multisample) => {
    const { g } = stage;
    const target = g.createRenderTarget(16, 16, { depthTexture: true, multisample });
    const shader = g.createShader({
      vertex:
        'attribute vec2 position; void main() { gl_Position = vec4(position / 8. - 1., -0.6, 1.); }',
      fragment: 'void main() { gl_FragColor = vec4(1.); }',
    });
    g.drawTo(target, () => g.mesh(corner(), { shader, depthTest: true }));
    const image = stage.frame(() => g.sprite(target.depthTexture!, 0, 0));
    expect([rgbAt(image, 1, 14)[0], rgbAt(image, 1, 1)[0]]).toEqual([51, 255]);
  });

  test('a wireframe has only edges, where the context has it', () => {
    const mesh = new Mesh({ layout: POSITION, vertices: [4.5, 4.5, 60.5, 4.5, 4.5, 60.5] });
    const draw = () =>
      stage.frame((g) => {
        g.mesh(mesh, { wireframe: true });
        g.rect(50, 50, 9, 9);
      });
    expect(stage.g.supports('wireframe')).toBe(renderer === 'gl');
    if (renderer === 'gles') return expect(draw).toThrow(failure('unsupported', /wireframe/));
    const image = draw();
    expect([rgbAt(image, 20, 4), rgbAt(image, 20, 20), rgbAt(image, 52, 55)]).toEqual([
      WHITE,
      BLACK,
      WHITE,
    ]);
  });
});
