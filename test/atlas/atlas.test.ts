import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import {
  AnimationNode,
  AssetKey,
  Button,
  Camera2D,
  Dropdown,
  Font,
  Image,
  Input,
  Label,
  NineSliceNode,
  ParticleNode,
  ParticleSystem,
  PolygonNode,
  Scene,
  SceneFile,
  SceneNode,
  SpriteAnimation,
  SpriteNode,
  SpriteSheet,
  UiScene,
} from '../../src/index';
import {
  largestDifference,
  litBounds,
  paint,
  RENDERERS,
  rgbAt,
  useWindow,
} from '../support/drawing';
import { frame as inputFrame } from '../support/input';
import { SPRITES } from '../pictures/sprites';
import { testPictures } from '../support/pictures';
import { warningsOf } from '../support/warnings';
import { file, managerWith } from '../ui/scene-file/load';
import { decodeImagesInProcess } from '../support/image-thread';
import { aseprite, cel, layer, slice, tags } from './aseprite-writer';

decodeImagesInProcess();

const DATA = process.env.INKFRAME_TEST_DATA;
const colorAt = (x, y) => `rgb(${40 + x * 12}, ${40 + y * 12}, 200)`;
const box = (x, y, w, h) => ({ x, y, w, h });

/** A 9×8 picture, of which 6×4 at (2, 1) shows. */
const UPRIGHT = paint(9, 8, (x, y) =>
  x >= 2 && x < 8 && y >= 1 && y < 5 ? colorAt(x, y) : 'transparent',
);
/** That part at (1, 1), and a quarter turn clockwise at (8, 1), amid a colour that must never show. */
const PAGE = paint(14, 9, (x, y) => {
  if (x >= 1 && x < 7 && y >= 1 && y < 5) return colorAt(x + 1, y);
  return x >= 8 && x < 12 && y >= 1 && y < 7 ? colorAt(y + 1, 12 - x) : 'lime';
}).encode('png');
const TRIM = { spriteSourceSize: box(2, 1, 6, 4), sourceSize: { w: 9, h: 8 } };
const FRAMES = {
  'flat.png': {
    frame: box(1, 1, 6, 4),
    ...TRIM,
    pivot: { x: 1 / 3, y: 0.5 },
    scale9Borders: box(3, 2, 2, 2),
  },
  'turned.png': {
    frame: box(8, 1, 6, 4),
    rotated: true,
    ...TRIM,
    borders: { left: 3, top: 2, right: 4, bottom: 4 },
    future: [],
  },
};
const PACKED = { 'a.json': { frames: FRAMES, meta: { image: 'page.png' } }, 'page.png': PAGE };

const solid = (red, side = 4) => paint(side, side, () => `rgb(${red}, 0, 0)`).data;
const hero = (reds = [10, 20, 30], times = [100, 200, 300], side = 4) =>
  aseprite(
    side,
    side,
    reds.map((red, index) => [
      ...(index > 0
        ? []
        : [
            layer(),
            tags(
              ['walk', 0, 9],
              ['back', 0, 2, 1],
              ['bounce', 0, 2, 2],
              ['rebound', 0, 2, 3],
              ['thrice', 0, 2, 2, 3],
              ['hit', 1, 2, 0, 1],
            ),
            slice('feet', 2, [0, 1, 2, 2, 2, 1, 2]),
            slice('blade', 1, [1, 0, 0, 3, 3, 1, 1, 1, 1], [2, 0, 0, 0, 0, 0, 0, 0, 0]),
          ]),
      cel(0, side, side, solid(red, side)),
    ]),
    { times },
  );

describe.each(RENDERERS)('on %s', (renderer) => {
  const screen = useWindow({ renderer, clearColor: 'black' });
  const load = (files, name = 'a.json', options = {}) =>
    managerWith(files, screen.g).loadSync(AssetKey.atlas(name), { file: name, ...options });
  const expectSame = (a, b) => {
    const expected = screen.frame(b);
    expect(litBounds(expected)).toBeDefined();
    expect(largestDifference(screen.frame(a), expected)).toBe(0);
  };
  const nearest = (image) => screen.g.createTexture(image, { filter: 'nearest' });

  it.each(['flat', 'turned'])('a %s frame draws as the picture that it was packed from', (name) => {
    const frame = load(PACKED, 'a.json', { filter: 'nearest' }).frame(name);
    const plain = nearest(UPRIGHT);
    expect(frame.toImage().data).toEqual(UPRIGHT.data);
    const uses = [
      ...[
        {},
        { scale: 3, origin: 'center' },
        { flipX: true },
        { flipY: true, scale: [2, -1] },
        { width: 18, rotation: Math.PI / 2 },
      ].map((options) => (g, picture) => g.sprite(picture, 30, 30, options)),
      (g, picture) =>
        g.nineSlice(
          picture,
          3,
          3,
          31,
          26,
          picture === plain ? { border: [2, 4, 4, 3] } : undefined,
        ),
      (g, texture) =>
        new Scene({ children: [new SpriteNode({ texture, width: 27, flipX: true })] }).draw(g),
      (g, texture) =>
        new Scene({
          children: [
            new NineSliceNode({
              texture,
              width: 31,
              height: 26,
              border: texture === plain ? [2, 4, 4, 3] : undefined,
            }),
          ],
        }).draw(g),
      (g, icon) =>
        new Scene({
          children: [new Label({ text: '[icon=a]', markup: true, icons: { a: icon } })],
        }).draw(g),
      (g, sprite) => {
        const system = new ParticleSystem({ sprite, x: 20, y: 20, sizes: [2] });
        system.emit(1);
        g.particles(system);
      },
    ];
    for (const use of uses)
      expectSame(
        (g) => use(g, frame),
        (g) => use(g, plain),
      );
    const smooth = load(PACKED).frame(name);
    expectSame(
      (g) => g.sprite(smooth, 5, 5),
      (g) => g.sprite(plain, 5, 5),
    );
    const { data } = screen.frame((g) => g.sprite(smooth, 5.3, 5.7, { scale: 4.4 }));
    expect(data.some((green, at) => at % 4 === 1 && green > 90)).toBe(false);
  });

  it('flips within the box, and keeps a pivot in its place', () => {
    const frame = load(PACKED).frame('flat');
    expectSame(
      (g) => g.sprite(frame, 9, 9, { flipX: true }),
      (g) => g.sprite(frame, 18, 9, { scale: [-1, 1] }),
    );
    const mirrored = (g) => g.sprite(frame, 9, 9, { origin: [3, 4], scale: [-1, 1] });
    expectSame((g) => g.sprite(frame, 9, 9, { origin: 'pivot', flipX: true }), mirrored);
    const node = new SpriteNode({ texture: frame, x: 9, y: 9, usePivot: true, flipX: true });
    expectSame((g) => new Scene({ children: [node] }).draw(g), mirrored);
  });

  it('shows each texel of pixel art once, at any position', () => {
    const texture = nearest(paint(15, 15, colorAt));
    const cut = new SpriteSheet(nearest(paint(17, 17, (x, y) => colorAt(x - 1, y - 1))), {
      margin: 1,
    }).frame(0);
    const mipmapped = screen.g.createTexture(paint(15, 15, colorAt), {
      filter: 'nearest',
      mipmaps: true,
    });
    const cropped = (draw) => {
      const image = screen.frame(draw);
      const [x, y, width, height] = litBounds(image)!;
      return image.crop({ x, y, width, height });
    };
    for (const picture of [texture, cut, mipmapped]) {
      const ways = [
        ...[
          {},
          { origin: 'center' },
          { scale: 2 },
          { flipX: true },
          { rotation: -Math.PI / 2, origin: 'center' },
        ].map((options) => (g, at) => g.sprite(picture, at, at, options)),
        (g, at) => g.nineSlice(picture, at, at, 20, 20, { border: 5 }),
        (g, at) => {
          const system = new ParticleSystem({ sprite: picture, x: at, y: at });
          system.emit(1);
          g.particles(system);
        },
        (g, at) =>
          new Scene({
            worldCamera: { x: at, y: at },
            children: [new SpriteNode({ texture: picture })],
          }).draw(g),
      ];
      for (const way of ways) {
        const exact = cropped((g) => way(g, 10.25));
        for (const at of [10, 10.499, 10.5, 10.502])
          expect(
            largestDifference(
              cropped((g) => way(g, at)),
              exact,
            ),
          ).toBe(0);
      }
      expect(cropped((g) => ways[1](g, 10)).data).toEqual(paint(15, 15, colorAt).data);
    }
  });

  it('shows each texel of a bitmap font once, at any position', () => {
    const font = Font.fromGrid(
      paint(6, 7, (x, y) => (x < 5 ? colorAt(x, y) : 'transparent')),
      { mapping: ['A'] },
    );
    for (const scale of [1, 2, 3]) {
      const expected = paint(5 * scale, 7 * scale, (x, y) =>
        colorAt(Math.floor(x / scale), Math.floor(y / scale)),
      );
      for (const at of [10, 10.25, 10.5, 10.75]) {
        for (const draw of [
          (g) => (g.translate(at, at), g.scale(scale), g.text('A', 0, 0, { font })),
          (g) => (g.scale(scale), g.text('A', at - 9, at - 9, { font, width: 9, align: 'center' })),
        ]) {
          const image = screen.frame(draw);
          const [x, y, width, height] = litBounds(image)!;
          expect(largestDifference(image.crop({ x, y, width, height }), expected)).toBe(0);
        }
      }
    }
  });

  it.each([
    ['a star', [32, 2, 50, 60, 2, 23, 62, 23, 14, 60], []],
    [
      'a star of 6,000 crossings that leaves the screen, with two holes',
      Array.from({ length: 402 }, (_, at) => {
        const angle = ((at >> 1) * 31 * 2 * Math.PI) / 201;
        return at & 1 ? 28 + 34 * Math.sin(angle) : 36 + 34 * Math.cos(angle);
      }),
      [
        [20, 10, 40, 10, 40, 30, 20, 30],
        [30, 20, 30, 40, 50, 40, 50, 20],
      ],
    ],
    ['a bow tie', [4, 4, 60, 60, 60, 4, 4, 60], []],
    ['a bow tie with a corner at its knot', [4, 4, 32, 32, 60, 60, 60, 4, 32, 32, 4, 60], []],
    ['a square that is wound twice', [8, 8, 56, 8, 56, 56, 8, 56, 8, 8, 56, 8, 56, 56, 8, 56], []],
    ['a loop that winds back', [4, 4, 60, 4, 60, 44, 20, 44, 20, 20, 44, 20, 44, 60, 4, 60], []],
    [
      'holes that overlap and reach out',
      [4, 4, 50, 4, 50, 60, 4, 60],
      [
        [10, 10, 30, 10, 30, 30, 10, 30],
        [20, 20, 20, 40, 60, 40, 60, 20],
      ],
    ],
  ])('fills %s once, by the non-zero rule', (_, points, holes) => {
    const image = screen.frame((g) => g.polygon(points, { holes, color: '#ffffff80' }));
    // The angle that a ring sweeps about a point is a second way to its winding number.
    const winds = (ring, x, y) => {
      let sum = 0;
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        const [ax, ay, bx, by] = [ring[j] - x, ring[j + 1] - y, ring[i] - x, ring[i + 1] - y];
        sum += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
      }
      return Math.abs(sum) > 1;
    };
    const inside = (x, y) => winds(points, x, y) && !holes.some((hole) => winds(hole, x, y));
    const node = new PolygonNode({ points, holes });
    let lit = 0;
    for (let y = 1.5; y < 64; y += 3) {
      for (let x = 0.5; x < 64; x += 3) {
        const near = [-1.6, 0.1, 1.7].flatMap((dx) =>
          [-1.7, 0.2, 1.6].map((dy) => inside(x + dx, y + dy)),
        );
        if (near.some((value) => value !== near[0])) continue;
        expect([rgbAt(image, x - 0.5, y - 0.5)[0], node.contains(x, y)]).toEqual([
          near[0] ? 128 : 0,
          near[0],
        ]);
        if (near[0]) lit++;
      }
    }
    expect(lit).toBeGreaterThan(40);
  });

  it('keeps added light when a clear target is read back', () => {
    const { g } = screen;
    using target = g.createRenderTarget(4, 4);
    g.drawTo(target, () => {
      g.blendMode = 'add';
      g.rect(0, 0, 4, 4, { color: 'rgb(200, 100, 0)' });
    });
    const copy = g.createTexture(target.texture.read());
    expect(
      rgbAt(
        screen.frame(() => g.sprite(copy, 0, 0)),
        1,
        1,
      ),
    ).toEqual([200, 100, 0]);
  });

  if (renderer !== 'gl') return;

  it('reads an array, and pages in one file or in several', () => {
    const list = Object.entries(FRAMES).map(([filename, frame]) => ({ filename, ...frame }));
    const page = (index, other) => ({
      frames: [list[index]],
      meta: { image: 'C:\\art\\Page.PNG', related_multi_packs: [other] },
    });
    const forms = [
      { 'a.json': { textures: list.map((frame) => ({ image: 'page.png', frames: [frame] })) } },
      {
        'a.json': { ...page(0, 'b.json'), animations: { both: ['turned.png', 'flat.png'] } },
        'b.json': page(1, 'a.json'),
      },
    ];
    const atlases = forms.map((files) => load({ ...files, 'page.png': PAGE }));
    for (const atlas of atlases) {
      expect(atlas.frames.map((frame) => frame.texture)).toEqual(atlas.textures);
      for (const frame of atlas.frames) expect(frame.toImage().data).toEqual(UPRIGHT.data);
    }
    expect(atlases[1].animation('both').frame).toBe(atlases[1].frames[1]);
  });

  const played = (atlas, name, options = {}) => {
    const animation = atlas.animation(name, { frameTime: 1, ...options });
    return Array.from({ length: 8 }, () => {
      const index = atlas.frames.indexOf(animation.frame);
      animation.update(1);
      return index;
    }).join('');
  };

  it('plays tags in their directions, for their times', () => {
    const atlas = load({ 'a.ase': hero() }, 'a.ase');
    expect(atlas.animationNames.slice(0, 6).map((name) => played(atlas, name))).toEqual([
      '01201201',
      '21021021',
      '01210121',
      '21012101',
      '01210122',
      '12222222',
    ]);
    expect([
      played(atlas, 'hit', { mode: 'loop' }),
      played(atlas, 'bounce', { mode: 'once' }),
    ]).toEqual(['12121212', '01210000']);
    expect(atlas.animation('walk').duration).toBeCloseTo(0.6);
    expect(new SpriteAnimation(atlas, { frames: ['a 2', 0] }).duration).toBeCloseTo(0.4);
    expect(() => atlas.animation('wlak')).toThrow(
      'no animation named "wlak". Did you mean "walk"?',
    );
    expect(atlas.textures[0].filter).toBe('nearest');
  });

  it("puts the frames of Aseprite's hash in order, if its keys were sorted", () => {
    const frames = Object.fromEntries([1, 10, 2].map((n) => [`a2 ${n}.ase`, FRAMES['flat.png']]));
    const atlas = load({ 'a.json': { frames, meta: { app: 'aseprite' } }, 'a.png': PAGE });
    expect(atlas.frames.map(({ name }) => name)).toEqual(['a2 1.ase', 'a2 2.ase', 'a2 10.ase']);
  });

  it('makes an animation of numbered frames', () => {
    const frames = Object.fromEntries(
      ['run_10.png', 'run_2.png', 'sit.png', 'run_1.png'].map((name) => [name, FRAMES['flat.png']]),
    );
    expect(played(load({ 'a.json': { frames }, 'a.png': PAGE }), 'run')).toBe('31031031');
  });

  it("has the same slices from a file and from Aseprite's JSON", () => {
    const meta = {
      app: 'https://www.aseprite.org/',
      frameTags: [{ name: 'hit', from: 1, to: 2, direction: 'forward', repeat: '1' }],
      slices: [
        { name: 'feet', keys: [{ frame: 0, bounds: box(1, 2, 2, 2), pivot: { x: 1, y: 2 } }] },
        {
          name: 'blade',
          keys: [
            { frame: 1, bounds: box(0, 0, 3, 3), center: box(1, 1, 1, 1) },
            { frame: 2, bounds: box(0, 0, 0, 0) },
          ],
        },
      ],
    };
    const frames = [0, 1, 2].map((index) => ({ frame: box(4 * index, 0, 4, 4), duration: 100 }));
    const sheet = paint(12, 4, (x) => `rgb(${10 + 10 * (x >> 2)}, 0, 0)`).encode('png');
    for (const atlas of [
      load({ 'a.ase': hero() }, 'a.ase'),
      load({ 'a.json': { frames, meta }, 'a.png': sheet }),
    ]) {
      expect(atlas.frames.map((frame) => atlas.slice('blade', frame)?.width)).toEqual([
        undefined,
        3,
        undefined,
      ]);
      expect(atlas.frame('blade').border).toEqual([1, 1, 1, 1]);
      expect(atlas.frame('blade').toImage().data).toEqual(solid(20, 3));
      expect([atlas.frames[2].pivot, played(atlas, 'hit')]).toEqual([[2, 4], '12222222']);
    }
  });

  it.each([
    [
      /a.json": frames\["flat.png"\].frame reaches outside "page.png", which is 2×2/,
      { 'page.png': new Image(2, 2).encode('png') },
    ],
    [
      /a.json": frames.a.frame.w must be a whole number/,
      { 'a.json': { frames: { a: { frame: box(0, 0, '3', 1) } } } },
    ],
    [/has no "frames"/, { 'a.json': { sprites: [] } }],
    [/a.json": .*line 1/, { 'a.json': '{"frames": {' }],
    [
      /animations.go\[0\] is "flot.png", which is no frame. Did you mean/,
      { 'a.json': { frames: FRAMES, animations: { go: ['flot.png'] } } },
    ],
    [/past the limit of 256 pages/, { 'a.json': { textures: Array(257).fill({ frames: {} }) } }],
  ])('refuses JSON with %s', (message, files) => {
    expect(() => load({ ...PACKED, ...files })).toThrow(message);
  });

  function watched(files, name) {
    const host = { watch: vi.fn(), reloaded: vi.fn(), failed: vi.fn(), restart: vi.fn() };
    const reloader = (reloadHook.observer = new Reloader(host));
    onTestFinished(() => void (reloadHook.observer = undefined));
    const assets = managerWith(files, screen.g);
    const atlas = assets.loadSync(AssetKey.atlas(name));
    const save = async (name, data) => {
      const path = join(dirname(assets.filesOf(AssetKey.atlas(Object.keys(files)[0]))[0]), name);
      writeFileSync(path, data);
      await reloader.reload(path);
      expect(host.restart).not.toHaveBeenCalled();
    };
    return { assets, atlas, host, save };
  }

  it('warns of a missing picture, and draws a placeholder until it is saved', async () => {
    let game;
    const warnings = warningsOf(() => (game = watched({ 'a.json': PACKED['a.json'] }, 'a.json')));
    expect(warnings).toEqual([expect.stringMatching(/a.json.*"page.png".*placeholder/)]);
    const frame = game.atlas.frame('turned');
    expect(
      rgbAt(
        screen.frame((g) => g.sprite(frame, 0, 0)),
        1,
        1,
      ),
    ).toEqual([255, 0, 255]);
    await game.save('page.png', PAGE);
    expect(frame.toImage().data).toEqual(UPRIGHT.data);
  });

  it('reloads into the frames, animations and nodes that the game holds', async () => {
    const root = {
      type: 'Scene',
      children: [
        { type: 'AnimationNode', name: 'a', atlas: 'a.ase', playing: 'walk' },
        {
          type: 'Label',
          y: 20,
          text: '[icon=a]',
          markup: true,
          icons: { a: { atlas: 'a.ase', frame: 0 } },
        },
      ],
    };
    const { assets, atlas, host, save } = watched(
      { 'a.ase': hero(), 's.json': file(root) },
      'a.ase',
    );
    const scene = assets.loadSync(AssetKey.scene('s.json')).create(Scene);
    const node = scene.find('a', AnimationNode);
    const last = atlas.frames[2];
    scene.update(0.15);
    screen.frame((g) => scene.draw(g));
    await save('a.ase', hero([70, 80], [500, 500], 6));
    scene.update(0);
    const image = screen.frame((g) => scene.draw(g));
    expect([scene.find('a'), node.width, node.animation!.duration, rgbAt(image, 5, 5)]).toEqual([
      node,
      6,
      1,
      [80, 0, 0],
    ]);
    expect(rgbAt(image, 5, 30)).toEqual([70, 0, 0]);
    expect(litBounds(screen.frame((g) => g.sprite(last, 0, 0)))).toBeUndefined();
    expect(atlas.slice('feet', last)).toBeUndefined();
    await save('a.ase', hero().subarray(0, 200));
    expect([host.failed.mock.calls.length, atlas.frames.length]).toEqual([1, 2]);
  });

  it('loads through a manifest, and frees its pages', async () => {
    const manifest = {
      version: 1,
      atlases: { hero: 'a.ase', props: { file: 'a.json', filter: 'nearest' } },
    };
    const assets = managerWith({ ...PACKED, 'a.ase': hero(), 'assets.json': manifest }, screen.g);
    await assets.loadManifest('assets.json');
    const atlases = ['hero', 'props'].map((name) => assets.get(AssetKey.atlas(name)));
    expect(atlases.map(({ frames }) => frames.length)).toEqual([3, 2]);
    assets.unloadAll();
    expect(atlases.map(({ textures }) => textures[0].disposed)).toEqual([true, true]);
  });

  it.skipIf(!DATA)('reads real exports', () => {
    const real = (name) => load({}, join(DATA!, 'atlas', name));
    const [direct, exported] = [real('beetle.aseprite'), real('beetle.json')];
    const facts = (atlas) =>
      atlas.frames.map((frame) => [
        frame.name,
        frame.duration,
        Buffer.from(frame.toImage().data).toString('base64'),
      ]);
    expect(facts(direct)).toEqual(facts(exported));
    for (const name of ['Loop', 'Animation 2'])
      expect(played(direct, name)).toBe(played(exported, name));
    for (const stem of ['fighter', 'monsters']) {
      const atlas = real(`${stem}.json`);
      const { frames } = JSON.parse(readFileSync(join(DATA!, 'atlas', `${stem}.json`), 'utf8'));
      expect(atlas.frames).toMatchObject(
        Object.values(frames).map(({ frame, spriteSourceSize, sourceSize }) => ({
          x: frame.x,
          y: frame.y,
          width: sourceSize.w,
          trim: { x: spriteSourceSize.x, height: frame.h },
        })),
      );
    }
    expect(load({}, join(DATA!, 'aseprite/slice_advanced.aseprite')).sliceNames).toHaveLength(2);
  });

  describe('a scene', () => {
    const square = (name, color, options) =>
      new PolygonNode({ name, color, points: [0, 0, 8, 0, 8, 8, 0, 8], ...options });

    it('draws and picks through its camera, but for what ignores that', () => {
      const worldCamera = new Camera2D({ width: 16, height: 8, x: 104, y: 104 });
      const [world, fixed] = [
        square('world', 'red', { x: 100, y: 100, scale: [1, 4] }),
        square('fixed', 'blue', { ignoreCamera: true }),
      ];
      const scene = new Scene({
        designSize: { width: 32, height: 32 },
        worldCamera,
        children: [world, fixed],
      });
      const image = screen.frame((g) => scene.draw(g));
      const points = [
        [20, 20],
        [4, 4],
        [10, 30],
        [20, 52],
      ];
      expect(points.map(([x, y]) => rgbAt(image, x, y).join())).toEqual([
        '255,0,0',
        '0,0,255',
        '0,0,0',
        '0,0,0',
      ]);
      expect(points.map(([x, y]) => scene.pick(x, y)?.name)).toEqual([
        'world',
        'fixed',
        undefined,
        undefined,
      ]);
      expect([world.toWorld(0, 0), world.toLocal(48, 32), fixed.toWorld(1, 1)]).toEqual([
        { x: 16, y: 16 },
        { x: 8, y: 1 },
        { x: 2, y: 2 },
      ]);
    });

    it('gives clicks to widgets in the world, and opens a list by its dropdown', () => {
      const button = new Button({ text: 'Go', x: 1000, y: 1000, width: 50, height: 20 });
      const dropdown = new Dropdown({ items: ['a', 'b'], x: 900, y: 900, width: 60, height: 20 });
      const scene = new UiScene({
        worldCamera: { x: 1000, y: 1000, zoom: 2 },
        children: [button, dropdown],
      });
      scene.resize(600, 600);
      const input = new Input();
      const click = (x, y) => {
        for (const type of ['mouseDown', 'mouseUp']) {
          inputFrame(input, { type, x, y, button: 'left', clicks: 1 });
          scene.handleInput(input);
          scene.update(0);
        }
      };
      const clicked = vi.fn();
      button.on('click', clicked);
      click(390, 330);
      click(410, 330);
      expect(clicked).toHaveBeenCalledOnce();
      click(110, 110);
      expect(scene.children[2].toWorld(0, 0)).toEqual({ x: 100, y: 146 });
    });

    it("leaves alone a subclass's own flipX, sortByY, ignoreCamera and worldCamera", () => {
      const texture = nearest(paint(2, 1, (x) => (x ? 'blue' : 'red')));
      class Hero extends SpriteNode {
        override flipX = true;
        override ignoreCamera = true;
      }
      class Crowd extends SceneNode {
        sortByY() {
          return 'own';
        }
      }
      class Stage extends Scene {
        override worldCamera = new Camera2D({ x: 500 });
      }
      const hero = new Hero({ texture, flipX: true, y: 1, height: 1 });
      const cover = square('cover', 'lime', { x: 1 });
      const crowd = new Crowd({ sortByY: true, children: [hero, cover] });
      const stage = new Stage({ worldCamera: { x: 500 }, children: [crowd] });
      const image = screen.frame((g) => stage.draw(g));
      expect([rgbAt(image, 0, 1), stage.pick(1.5, 1.5), crowd.sortByY()]).toEqual([
        [255, 0, 0],
        cover,
        'own',
      ]);

      const scene = new Scene({ worldCamera: { x: 0, y: 0 }, children: [hero] });
      scene.resize(64, 64);
      expect(hero.toWorld(0, 0)).toEqual({ x: 32, y: 33 });
      const own = { x: 1 };
      expect(warningsOf(() => (scene.worldCamera = own))).toHaveLength(1);
      expect([scene.worldCamera, hero.toWorld(0, 0)]).toEqual([own, { x: 0, y: 1 }]);
    });

    it('sorts by order, then y, then age', () => {
      const drawn: number[] = [];
      const nodes = Array.from({ length: 60 }, (_, index) =>
        Object.assign(new SceneNode({ order: index % 2 }), { paint: () => drawn.push(index) }),
      );
      const scene = new Scene({ children: [new SceneNode({ sortByY: true, children: nodes })] });
      for (const yOf of [
        (i) => -i,
        (i) => (i * 7) % 5,
        (i) => ((i * 7) % 5) + (i === 3 ? 9 : 0),
        () => 0,
      ]) {
        nodes.forEach((node, index) => (node.y = yOf(index)));
        drawn.length = 0;
        screen.frame((g) => scene.draw(g));
        expect(drawn).toEqual(
          [...nodes.keys()].sort((a, b) => (a % 2) - (b % 2) || yOf(a) - yOf(b)),
        );
      }
      const pair = new Scene({
        sortByY: true,
        children: [square('near', 'red', { y: 4 }), square('far', 'red', {})],
      });
      expect(pair.pick(5, 5)?.name).toBe('near');
    });

    it.each([
      [false, 40],
      [true, 20],
    ])('moves particles with their node, unless they trail (%s)', (trail, x) => {
      const node = new ParticleNode({
        x: 5,
        trail,
        particles: { sprite: nearest(paint(2, 2, () => 'red')) },
      });
      const scene = new Scene({ worldCamera: { x: 32, y: 22 } });
      const ship = scene.add(new SceneNode({ x: 20, rotation: Math.PI / 2, children: [node] }));
      node.emit(1);
      ship.x = 40;
      scene.update(0.1);
      expect(litBounds(screen.frame((g) => scene.draw(g)))).toEqual([x - 1, 14, 2, 2]);
    });

    it('comes from a file, with a camera and particles of its own each time', () => {
      const flat = { atlas: 'a.json', frame: 'flat' };
      const children = [
        { type: 'SpriteNode', name: 'sprite', texture: flat, flipX: true },
        { type: 'NineSliceNode', name: 'panel', texture: flat, ignoreCamera: true },
        {
          type: 'ParticleNode',
          name: 'sparks',
          particles: { sprite: [flat], rate: 10, lifetime: [2, 3] },
        },
      ];
      const bad = file({ type: 'SpriteNode', texture: { ...flat, frame: 'flta' } });
      const assets = managerWith(
        {
          ...PACKED,
          'bad.json': bad,
          's.json': file({ type: 'UiScene', worldCamera: { zoom: 3 }, sortByY: true, children }),
        },
        screen.g,
      );
      const [one, two] = [0, 1].map(() => assets.loadSync(AssetKey.scene('s.json')).create(Scene));
      one.update(1);
      one.worldCamera!.zoom = 5;
      expect(
        [one, two].map((scene) => [
          scene.worldCamera!.zoom,
          scene.find('sparks', ParticleNode).particles.count,
        ]),
      ).toEqual([
        [5, 10],
        [3, 0],
      ]);
      expect([one.find('sprite').width, one.find('panel', NineSliceNode).border]).toEqual([
        9,
        [2, 4, 4, 3],
      ]);
      expect(() => assets.loadSync(AssetKey.scene('bad.json'))).toThrow(
        /root.texture is not usable.*Did you mean "flat"/,
      );
    });

    it("lets a game's own type keep the name of a newer built-in one", () => {
      SceneFile.register('ParticleNode', { create: () => new SceneNode({ name: 'own' }) });
      const assets = managerWith({ 's.json': file({ type: 'ParticleNode' }) });
      expect(assets.loadSync(AssetKey.scene('s.json')).create().name).toBe('own');
    });
  });
});

testPictures('sprites', SPRITES);
