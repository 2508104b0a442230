import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Image } from 'inkframe';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectSampleFrame, sampleFrames, sampleReference } from '../support/samples';
import { findWindow, photograph, usePrivateDisplay } from '../support/x11';
import { ROOT, run, scratchProject, writeFiles } from './scratch-project';

usePrivateDisplay();

function succeed(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = run(program, args, { cwd, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Variables that leave a program a display, but no Node, no cache and no build server. */
function bareMachine(home: string) {
  const { DISPLAY, XAUTHORITY } = process.env;
  const cleared = Object.fromEntries(Object.keys(process.env).map((key) => [key, undefined]));
  return { ...cleared, DISPLAY, XAUTHORITY, HOME: home, PATH: home, SDL_AUDIODRIVER: 'dummy' };
}

function expectHello(file: string) {
  const { width, height, data } = Image.load(file).convert('rgba8');
  expect([width, height]).toEqual([640, 360]);
  const shades = new Set(data.filter((_, i) => i % 4 === 1));
  expect(shades.size, 'the shades of antialiased text').toBeGreaterThan(10);
}

test('with no display, npm start saves a screenshot and prints its path', () => {
  const stdout = succeed(ROOT, ['npm', 'start', '--', 'hello'], { DISPLAY: undefined });
  expectHello(/^Saved (.*)$/m.exec(stdout)![1]);
});

test('ts-node runs a sample of the checkout', () => {
  const file = join(scratchProject(), 'hello.png');
  const env = { INKFRAME_FRAMES: '1', INKFRAME_SCREENSHOT: file };
  succeed(ROOT, ['npx', 'ts-node', 'samples/hello.ts'], env);
  expectHello(file);
});

describe('the tarball, installed in an empty folder', { timeout: 240_000 }, () => {
  let cwd: string;
  const cli = (...args: string[]) => [
    'node',
    join(cwd, 'node_modules/inkframe/tools/inkframe.js'),
    ...args,
  ];
  const PLATFORM = `${process.platform}-${process.arch}`;

  beforeAll(() => {
    cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'inkframe tëst ')));
    writeFiles(cwd, {
      'package.json': '{}',
      'hello.ts': fs.readFileSync(join(ROOT, 'samples/hello.ts')),
      'named.mts': `import { Font } from 'inkframe';
      import { Font as TextFont, TextBlock } from 'inkframe/text';
      console.log(String(Font === TextFont), new TextBlock({ font: Font.default() }).write('a').lines.length + '');`,
      'classic.ts': "import { Font } from 'inkframe/text';\nFont.default()[Symbol.dispose]();",
    });
    succeed(ROOT, ['npm', 'pack', '--pack-destination', cwd]);
    const tarball = fs.readdirSync(cwd).find((file) => file.endsWith('.tgz'));
    succeed(cwd, ['npm', 'install', '--ignore-scripts', '--prefer-offline', `./${tarball}`]);
    // An install script cannot compile what npm does not install.
    expect(fs.readdirSync(join(cwd, 'node_modules/@kmamal'))).toEqual(['sdl']);
    // As npm does when its install script fails.
    fs.rmSync(join(cwd, 'node_modules/@kmamal'), { recursive: true });
  }, 480_000);

  afterAll(() => fs.rmSync(cwd, { recursive: true, force: true }));

  test('runs and type-checks a game', () => {
    const flags = ['--headless', '--frames', '2', '--screenshot', 'run.png'];
    succeed(cwd, ['npx', 'inkframe', 'run', 'hello.ts', ...flags]);
    expectHello(join(cwd, 'run.png'));

    succeed(cwd, ['npx', 'ts-node', 'hello.ts'], {
      INKFRAME_FRAMES: '2',
      INKFRAME_SCREENSHOT: 'ts.png',
    });
    expectHello(join(cwd, 'ts.png'));

    expect(succeed(cwd, ['npx', 'inkframe', 'run', 'named.mts'])).toBe('true 1\n');
    // Without skipLibCheck, so that every published declaration is checked too.
    succeed(cwd, [
      'npx',
      'tsc',
      '--noEmit',
      '--strict',
      '--target',
      'es2021',
      '--lib',
      'es2021',
      '--module',
      'commonjs',
      'hello.ts',
      'classic.ts',
    ]);
  });

  test('lists its samples, and runs one with its assets', () => {
    expect(succeed(cwd, cli('samples'))).toMatch(/^ {2}menu +A title screen/m);
    succeed(cwd, cli('samples', 'menu', '--frames', '2', '--screenshot', 'menu.png'));
    expect(new Set(Image.load(join(cwd, 'menu.png')).data).size).toBeGreaterThan(50);
  });

  test('makes a game that starts, passes its tests, packs, and runs on a bare machine', () => {
    succeed(cwd, cli('new', 'Étoile filante', '--no-install'));
    const game = join(cwd, 'Étoile filante');
    const manifest = JSON.parse(fs.readFileSync(join(game, 'package.json'), 'utf8'));
    const vendored = manifest.dependencies.inkframe.replace('file:', '');
    expect(succeed(game, ['tar', '-tzf', vendored])).toContain('inkframe/dist/src/index.js');
    // Inkframe is found one folder up, which spares a second installation.
    fs.symlinkSync(join(ROOT, 'node_modules/vitest'), join(cwd, 'node_modules/vitest'));
    fs.symlinkSync('../vitest/vitest.mjs', join(cwd, 'node_modules/.bin/vitest'));

    succeed(game, ['npm', 'start', '--', '--frames', '20', '--screenshot', 'start.png']);
    expect(succeed(game, ['npm', 'test'], { NO_COLOR: '1' })).toContain('3 passed');
    succeed(game, ['npm', 'run', 'pack']);

    const name = `etoile-filante-0.1.0-${PLATFORM}`;
    expect(fs.statSync(join(game, 'out', `${name}.tar.gz`)).size).toBeLessThan(57e6);
    const player = scratchProject();
    succeed(player, ['tar', '-xzf', join(game, 'out', `${name}.tar.gz`)]);
    const moved = join(player, 'mes jeux préférés');
    fs.renameSync(join(player, name), moved);
    fs.rmSync(join(game, 'out'), { recursive: true });

    const files = (fs.readdirSync(moved, { recursive: true }) as string[]).join('\n');
    expect(files).not.toMatch(/typescript|ts-node|node-gyp|planck|vitest|testing|\.ts$/m);
    for (const kept of ['node/LICENSE', '@kmamal/sdl@0.11.13/SDL.txt', 'dejavu-fonts-ttf@']) {
      expect(files).toContain(`licenses/${kept}`);
    }
    expect(files).toMatch(/^icon\.png$/m);

    // Renaming a library that SDL needs stands for a desktop that lacks it.
    const [library] = fs
      .readdirSync(join(moved, 'runtime/lib'))
      .filter((file) => /^libXss/.test(file));
    if (library) {
      const rare = library.replace('lib', 'LIB');
      const sdl = join(moved, 'game/node_modules/@kmamal/sdl/dist/libSDL2-2.0.so.0');
      fs.writeFileSync(sdl, fs.readFileSync(sdl, 'latin1').replaceAll(library, rare), 'latin1');
      fs.renameSync(join(moved, 'runtime/lib', library), join(moved, 'runtime/lib', rare));
      fs.renameSync(
        join(moved, 'runtime/lib', rare, library),
        join(moved, 'runtime/lib', rare, rare),
      );
    }
    const shot = join(player, 'packed.png');
    const env = { ...bareMachine(player), INKFRAME_FRAMES: '20', INKFRAME_SCREENSHOT: shot };
    succeed('/', [join(moved, 'etoile-filante.sh')], env);
    expect(fs.readFileSync(shot).equals(fs.readFileSync(join(game, 'start.png')))).toBe(true);
  });

  test('packs the three.js sample, which draws with no warning', () => {
    const game = join(cwd, 'fish');
    writeFiles(game, {
      'package.json': JSON.stringify({ name: 'fish', inkframe: { entry: 'three-js.ts' } }),
    });
    for (const name of ['three-js.ts', 'three-js']) {
      fs.cpSync(join(ROOT, 'samples', name), join(game, name), { recursive: true });
    }
    fs.mkdirSync(join(game, 'node_modules'));
    fs.symlinkSync(join(ROOT, 'node_modules/three'), join(game, 'node_modules/three'), 'junction');
    const out = scratchProject();
    succeed(game, cli('pack', '--no-archive', '--out', out));

    const shot = join(out, 'shot.png');
    const frames = { INKFRAME_FRAMES: sampleFrames('three-js'), INKFRAME_SCREENSHOT: shot };
    const launcher = join(out, `fish-1.0.0-${PLATFORM}`, 'fish.sh');
    const { status, stderr } = run(launcher, [], { env: { ...bareMachine(out), ...frames } });
    expect(stderr).not.toMatch(/warning/i);
    expect(status, stderr).toBe(0);
    expectSampleFrame(Image.load(shot), sampleReference('three-js'));
  });

  test('packs a game of ES modules, which shows its error with no terminal', async () => {
    const game = join(cwd, 'failing');
    writeFiles(game, {
      'package.json': JSON.stringify({
        name: 'failing',
        type: 'module',
        inkframe: { entry: 'main.ts', include: ['levels'] },
      }),
      'main.ts': `import { Application, AssetKey, Audio, Music } from 'inkframe';
      import * as physics from 'inkframe/physics';
      import outer from 'outer';
      import inner from 'inner';
      import { fail } from './fail';
      const level = await import('./levels/' + 'one.js');
      console.log(outer, inner, level.name, Object.keys(physics).length > 0);
      const voice = new Audio().play(await Music.load(process.argv[2]));
      while (!voice.ended) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      console.log('Played', voice.position);
      function onStartup(this: Application) {
        const { image } = this.assets.loadSync(AssetKey.level('map.tmx')).tileset('set').tile(0);
        const [frame] = this.assets.loadSync(AssetKey.atlas('sheet.json')).frames;
        console.log('Pictures', image.width, frame.texture.width);
      }
      await Object.assign(new Application({ title: 'Packed failure' }), { onStartup, update: fail }).run();`,
      'assets/map.tmx': `<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="2">
        <tileset firstgid="1" source="../art/set.tsx"/></map>`,
      'art/set.tsx':
        '<tileset name="set" tilewidth="2" tileheight="2"><image source="set.png"/></tileset>',
      'art/set.png': new Image(6, 2).encode(),
      'assets/sheet.json': JSON.stringify({
        frames: [{ frame: { x: 0, y: 0, w: 2, h: 2 } }],
        meta: { image: '../art/sheet.png' },
      }),
      'art/sheet.png': new Image(5, 2).encode(),
      'fail.ts': "type Unused = 1;\n\nexport function fail() {\n  throw new Error('boom');\n}",
      'levels/one.ts': "export const name: string = 'one';",
      'node_modules/inner/package.json': '{ "name": "inner", "version": "1.0.0" }',
      'node_modules/inner/index.js': "module.exports = 'v1';",
      'node_modules/outer/package.json': '{ "name": "outer", "dependencies": { "inner": "2" } }',
      'node_modules/outer/index.js': "module.exports = require('inner');",
      'node_modules/outer/node_modules/inner/package.json':
        '{ "name": "inner", "version": "2.0.0" }',
      'node_modules/outer/node_modules/inner/index.js': "module.exports = 'v2';",
    });
    const out = scratchProject();
    succeed(game, cli('pack', '--no-archive', '--out', out));

    const folder = join(out, `failing-1.0.0-${PLATFORM}`);
    const music = join(ROOT, 'test/audio/fixtures/opus.ogg');
    const child = spawn(join(folder, 'failing.sh'), [music], { env: bareMachine(out) });
    onTestFinished(() => void child.kill('SIGKILL'));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    const closed = once(child, 'close');
    const window = findWindow('Packed failure');
    const accent = () => [...photograph(window, 1, 1).data.subarray(0, 3)];
    await expect.poll(accent, { timeout: 20_000 }).toEqual([0xff, 0x7a, 0x6b]);
    child.kill('SIGTERM');
    expect((await closed)[0]).toBe(1);
    expect(output).toContain('v2 v1 one true');
    expect(output).toContain('Played 0.25');
    expect(output).toContain('Pictures 6 5');
    expect(output).toContain(join(folder, 'game/fail.ts:4'));
  });
});
