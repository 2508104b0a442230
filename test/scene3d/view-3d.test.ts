import { describe, expect, it } from 'vitest';
import { Mesh } from '../../src/gpu/mesh';
import { Camera, Model, View3D } from '../../src/scene3d';
import { Font } from '../../src/text';
import { BLACK, BLUE, GREEN, RED, WHITE, RENDERERS } from '../support/drawing';
import { failure, litBounds, paint, rgbAt, useWindow } from '../support/drawing';

const UPRIGHT = [Math.PI / 2, 0, 0] as const;
const headOn = { type: 'directional', direction: [0, 0, -1] } as const;
const from = (x: number, y: number, z: number) => [{ ...headOn, direction: [-x, -y, -z] }];
const grey = (level: number) => [level, level, level, 1] as const;

function expectLevels(actual: number[], ...levels: number[]) {
  actual.forEach((byte, channel) => {
    const expected = 255 * levels[channel % levels.length];
    expect(Math.abs(byte - expected), `${actual} for ${expected}`).toBeLessThan(2);
  });
}

// 65 pixels show 6.5 units: the centre of pixel (32 + 10x, 32 − 10y) shows the point (x, y).
const flatView = (options = {}) =>
  new View3D({
    camera: new Camera({ projection: 'orthographic', viewHeight: 6.5 }),
    ambient: 'black',
    lights: [headOn],
    ...options,
  });

describe.each(RENDERERS)('View3D on %s', (renderer) => {
  const screen = useWindow({ renderer, width: 65, height: 65 });
  const texture = (width, height, colorAt) =>
    screen.g.createTexture(paint(width, height, colorAt), { filter: 'nearest' });
  const render = (draw, view = flatView()) => screen.frame((g) => view.render(g, draw));
  function wall(material, options = {}, placement = {}) {
    const model = Model.plane(screen.g, { size: 6, material });
    const draw = (view) => view.model(model, { rotation: UPRIGHT, ...placement });
    const image = render(draw, flatView(options));
    return (x = 0, y = 0) => rgbAt(image, 32 + 10 * x, 32 - 10 * y);
  }

  it('adds ambient, diffuse and emissive light', () => {
    const material = { color: [1, 0.5, 0, 1], emissive: [0, 0, 0.3, 1] };
    const at = wall(material, { ambient: grey(0.2), lights: from(4, 0, 3) });
    expectLevels(at(), 0.8, 0.4, 0.3);
  });

  it('puts highlights by the half vector', () => {
    // The light is 60° off, so N·L = 1/2 and (N·H)⁴ = cos⁴ 30° = 9/16.
    const material = { color: 'black', specular: 'white', shininess: 4 };
    expectLevels(wall(material, { lights: from(Math.sqrt(3), 0, 1) })(), 9 / 32);
  });

  it('fades a point light over its range', () => {
    const at = wall({}, { lights: [{ type: 'point', position: [0, 0, 1.5], range: 5 }] });
    expectLevels(at(), 0.91 ** 2);
    expectLevels(at(0, 2), 0.6 * 0.75 ** 2);
  });

  it('keeps a spot light in its cone', () => {
    const spot = { type: 'spot', position: [1, 0, 2], direction: [0, 0, -3], angle: 0.7 };
    const at = wall({}, { lights: [spot] });
    expectLevels(at(1, 1), 2 / Math.sqrt(5));
    expect([at(1, 0), at(-1, 0)]).toEqual([WHITE, BLACK]);
  });

  it('takes no lights, or eight, and refuses nine', () => {
    const lights = (count) => Array(count).fill({ ...headOn, intensity: 0.1 });
    expectLevels(wall({}, { lights: [], ambient: grey(0.4) })(), 0.4);
    expectLevels(wall({}, { lights: lights(8) })(), 0.8);
    expect(() => wall({}, { lights: lights(9) })).toThrow(failure('limit-exceeded', /lights/));
  });

  it('reads maps upright, and cuts holes', () => {
    const map = texture(2, 2, (x, y) => ['red', 'lime', 'blue', '#fff0'][x + 2 * y]);
    for (const material of [
      { texture: map },
      { color: 'black', emissiveMap: map },
      { color: 'black', specularMap: map },
    ]) {
      const at = wall(material);
      expect([at(-1, 1), at(1, 1), at(-1, -1), at(1, -1)]).toEqual([RED, GREEN, BLUE, BLACK]);
    }
  });

  it('leans normals by normal and bump maps', () => {
    // (0, 0.6, 0.8) leans up.
    const normalMap = texture(1, 1, () => 'rgb(128, 204, 230)');
    expectLevels(wall({ normalMap }, { lights: from(0, 1, 0) })(), 0.6);
    // Rising by 0.4 over two texels to the right, it leans left by 0.4 in 0.5.
    const bumpMap = texture(5, 1, (x) => `rgb(${51 * x}, ${51 * x}, ${51 * x})`);
    expectLevels(wall({ bumpMap }, { lights: from(-1, 0, 0) })(), 0.4 / Math.hypot(0.4, 0.5));
  });

  it('draws backs only when two-sided, and mirror images always', () => {
    const away = { rotation: [-Math.PI / 2, 0, 0] };
    expect(wall({}, {}, away)()).toEqual(BLACK);
    expect(wall({ twoSided: true }, {}, away)()).toEqual(WHITE);
    expect(wall({}, {}, { scale: [-1, 1, 1] })()).toEqual(WHITE);
    expect(wall({ unlit: true, color: 'red' }, { lights: [] })()).toEqual(RED);
  });

  it('shades a mesh with no normals flat, in its vertex colours', () => {
    const layout = ['position', 'color'].map((name) => ({ name, size: 3, type: 'float32' }));
    const vertices = [-3, -3, 4, 1, 0, 0, 3, -3, -4, 1, 0, 0, 0, 3, 0, 1, 0, 0];
    const model = Model.fromMesh(screen.g, new Mesh({ layout, vertices }));
    const image = render((view) => view.model(model));
    expectLevels(rgbAt(image, 32, 32), 0.6, 0, 0);
  });

  it('shows the outside of boxes and spheres, where the camera projects them', () => {
    const box = Model.box(screen.g, { size: [2.1, 4.1, 1] });
    expect(litBounds(render((view) => view.model(box)))).toEqual([22, 12, 21, 41]);
    const ball = Model.sphere(screen.g, { radius: 2.5 });
    const image = render((view) => view.model(ball));
    expectLevels(rgbAt(image, 47, 32), 0.8);
    const view = new View3D();
    const position = [1, 0.5, -1] as const;
    const dot = render(() => view.model(ball, { position, scale: 0.1 }), view);
    const [left, top, width, height] = litBounds(dot)!;
    const { x, y } = view.camera.project(position, screen.g)!;
    expect(Math.hypot(left + width / 2 - x, top + height / 2 - y)).toBeLessThan(1);
  });

  it('blends furthest first, behind what is solid', () => {
    const pane = Model.plane(screen.g);
    const image = render((view) => {
      const put = (color, z) => view.model(pane, { color, position: [0, 0, z], rotation: UPRIGHT });
      put([1, 0, 0, 0.5], 2);
      put([0, 1, 0, 0.5], 1);
      put([1, 1, 1, 0.5], -1);
      put('blue', 0);
      put('white', -2);
    });
    expectLevels(rgbAt(image, 32, 32), 0.5, 0.25, 0.25);
  });

  it('lies between 2D drawing, and in a render target as on the screen', () => {
    const box = Model.box(screen.g);
    const draw = (g) => {
      g.rect(0, 0, 65, 65, { color: 'blue' });
      flatView().render(g, (view) => {
        view.model(box, { position: [0, 2, 0], color: 'red' });
        view.model(box, { position: [0, 2, -2] });
      });
      g.rect(33, 0, 9, 65, { color: 'lime' });
    };
    const target = screen.g.createRenderTarget(65, 65, { depth: true });
    const copied = screen.frame((g) => {
      g.drawTo(target, () => draw(g));
      g.sprite(target.texture, 0, 0);
    });
    for (const image of [screen.frame(draw), copied]) {
      const seen = [rgbAt(image, 30, 12), rgbAt(image, 34, 12), rgbAt(image, 30, 52)];
      expect(seen).toEqual([RED, GREEN, BLUE]);
    }
  });

  it('draws text as sharp as 2D text of the size at which it shows', () => {
    const solid = (image) => image.data.filter((v, at) => at % 4 === 0 && v > 245).length;
    const font = Font.default({ size: 8 });
    const flat = screen.frame((g) => g.text('L', 5, 0, { font: font.with({ size: 56 }) }));
    const world = render((view) => view.text('L', { font, size: 5.6 }));
    expect(solid(world)).toBeGreaterThan(0.75 * solid(flat));
    const [left, top, width, height] = litBounds(world)!;
    expect(Math.abs(height - litBounds(flat)![3])).toBeLessThan(3);
    expect(rgbAt(world, left + width - 4, top + height - 3)).toEqual(WHITE);
    expect(rgbAt(world, left + width - 4, top + 3)).toEqual(BLACK);
  });

  it('hides text behind things, and turns billboards to the camera', () => {
    const box = Model.box(screen.g, { size: 4, material: { color: 'black' } });
    const hidden = render((view) => {
      view.text('Hi', { position: [0, 0, -3] });
      view.model(box);
    });
    expect(litBounds(hidden)).toBeUndefined();
    const front = litBounds(render((view) => view.text('Hi', { size: 2 })));
    const side = flatView();
    side.camera.orbit([0, 0, 0], 1.2, 0.4);
    const turned = render((view) => view.text('Hi', { size: 2, billboard: true }), side);
    expect(front).toBeDefined();
    expect(litBounds(turned)).toEqual(front);
  });

  it('explains misuse, and goes on working', () => {
    const box = Model.box(screen.g);
    expect(() => flatView().model(box)).toThrow(failure('invalid-state', /view\.render/));
    expect(() => render((view) => view.model(box, [1, 2, 3]))).toThrow(/\{ position \}/);
    expect(() => wall({ texture: 'a.png' })).toThrow(/createTexture/);
    box.dispose();
    expect(() => render((view) => view.model(box))).toThrow(failure('disposed', /./));
    expect(wall({})()).toEqual(WHITE);
  });
});
