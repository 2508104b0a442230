import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Image } from 'inkframe';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { archive } from '../../tools/archive';
import { identityOf } from '../../tools/pack/identity';
import { PackageTree } from '../../tools/pack/package-tree';
import linux from '../../tools/pack/systems/linux';
import { ROOT, inkframe, run, scratchProject, writeFiles } from './scratch-project';

/** Stands in for the target's Node, which cannot run here, so that the launchers can. */
const NODE = `#!/bin/sh\nexec '${process.execPath}' "$@"\n`;
const MACH_O_ARM = Buffer.from('cffaedfe0c000001', 'hex');
const MACH_O_X64 = Buffer.from('cffaedfe07000001', 'hex');

// `npm run test:windows` packs for both kinds of Mac with the real Node and packages.
describe('a game packed for macOS', () => {
  const TITLE = "L’été <d'or> & co";
  const TILE_SET = '\ufeff<?xml version="1.0"?>\r\n<tileset name="town"/>';
  let top: string;
  let printed: string;
  const packed = (path = '') => join(top, 'out/moth-1.2.3-darwin-arm64', path);
  const contents = (path: string) => packed(`L’été d'or & co.app/Contents/${path}`);
  const listing = (path: string) =>
    fs.readdirSync(contents(path), { recursive: true, encoding: 'utf8' }).sort();

  beforeAll(() => {
    top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'inkframe mac ')));
    const node = 'cache/node/darwin-arm64/package';
    writeFiles(top, {
      [`${node}/package.json`]: JSON.stringify({ version: process.versions.node }),
      [`${node}/bin/node`]: NODE,
      'release/sdl.node': MACH_O_ARM,
      'bin/osascript': '#!/bin/sh\nshift 7\nprintf "%s|" "$@" > "$HOME/alert"\n',
      'package.json': JSON.stringify({
        name: 'moth',
        version: '1.2.3',
        imports: { '#lib/*': './lib/*.ts', '#wing': 'wing' },
        inkframe: {
          name: TITLE,
          appId: 'com.example.Moth_2',
          entry: 'main.ts',
          icon: 'icon.png',
          include: ['levels', 'lib'],
          exclude: ['*.psd', 'index.js', 'assets\\raw', 'node_modules/wing/demo'],
        },
      }),
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      'main.ts': `import { a } from '#lib/a';
        import { b } from '@/b';
        import wing from '#wing';
        import { readFileSync } from 'node:fs';
        import { dirname } from 'node:path';
        if (process.argv[2] === 'fail') throw new Error('"Broken" $level');
        const font = readFileSync(require.resolve('fonts/files/a.woff2'), 'utf8');
        require.resolve('hyphenopoly/patterns/de.wasm');
        const neighbour = readFileSync(dirname(require.resolve('art/a.png')) + '/b.png', 'utf8');
        console.log(a, b, require('#lib/' + 'c').c, wing, font, neighbour, process.argv[2]);`,
      'lib/a.ts': 'export const a: number = 1;',
      'lib/b.ts': 'export const b: number = 2;',
      'lib/c.ts': 'export const c: number = 3;',
      'levels/town.tsx': TILE_SET,
      'assets/hero.png': '',
      'assets/hero.PSD': '',
      'assets/raw/take.wav': '',
      'icon.png': Buffer.from(new Image(512, 256).fillColor('red').encode('png')),
      'node_modules/wing/package.json': '{ "name": "wing", "license": "MIT" }',
      'node_modules/wing/index.js': "module.exports = 'wing';",
      'node_modules/wing/demo/big.bin': '',
      'node_modules/wing/arm.node': MACH_O_ARM,
      'node_modules/wing/x64.node': MACH_O_X64,
      'node_modules/fonts/package.json': '{ "name": "fonts", "version": "5.0.0" }',
      'node_modules/fonts/LICENSE': 'OFL',
      'node_modules/fonts/files/a.woff2': 'font',
      'node_modules/fonts/files/b.woff2': '',
      'node_modules/hyphenopoly/package.json': '{ "name": "hyphenopoly" }',
      'node_modules/hyphenopoly/LICENSE': 'MIT',
      'node_modules/hyphenopoly/patterns/de.wasm': fs.readFileSync(
        'node_modules/hyphenopoly/patterns/de.wasm',
      ),
      'levels/cs.wasm': fs.readFileSync('node_modules/hyphenopoly/patterns/cs.wasm'),
      'node_modules/hyphenopoly/patterns/fr.wasm': '',
      'node_modules/art/package.json': '{}',
      'node_modules/art/a.png': '',
      'node_modules/art/b.png': 'art',
    });
    fs.chmodSync(join(top, node, 'bin/node'), 0o755);
    const name = 'sdl.node-v0.11.13-darwin-arm64.tar.gz';
    run('tar', ['-czf', name, '-C', 'release', '.'], { cwd: top });
    const env = { INKFRAME_CACHE: join(top, 'cache'), INKFRAME_ADDON_MIRROR: top };
    const args = ['pack', '--target', 'darwin-arm64', '--no-archive'];
    const { status, stdout, stderr } = inkframe(args, { cwd: top, env });
    expect(status, stderr).toBe(0);
    printed = stdout + stderr;
  });

  afterAll(() => fs.rmSync(top, { recursive: true, force: true }));

  function launch(file: string, ...args: string[]) {
    const HOME = scratchProject();
    const env = { HOME, CI: undefined, PATH: `${join(top, 'bin')}:${process.env.PATH}` };
    return { HOME, ...run(file, args, { cwd: HOME, env }) };
  }

  test('has a property list that names its program and its icon', () => {
    const plist = fs.readFileSync(contents('Info.plist'), 'utf8');
    const pairs = [
      ...plist.matchAll(/<key>(\w+)<\/key>\s*(?:<array>)?(?:<string>)?(<true\/>|[^<]*)/g),
    ];
    const values = Object.fromEntries(pairs.map(([, key, value]) => [key, value]));
    expect(values).toMatchObject({
      CFBundlePackageType: 'APPL',
      CFBundleIdentifier: 'com.example.moth-2',
      CFBundleName: "L’été &#60;d'or&#62; &#38; co",
      CFBundleShortVersionString: '1.2.3',
      LSArchitecturePriority: 'arm64',
      NSHighResolutionCapable: '<true/>',
    });
    expect(listing('MacOS')).toEqual([values.CFBundleExecutable, 'node']);
    expect(listing('Resources')).toContain(values.CFBundleIconFile);
    expect(fs.readFileSync(contents('PkgInfo'), 'utf8')).toBe('APPL????');
  });

  test('has its icon, centred in a square, at each size up to its own', () => {
    const icns = fs.readFileSync(contents('Resources/icon.icns'));
    expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length]);
    const sizes = {};
    for (let at = 8; at < icns.length; at += icns.readUInt32BE(at + 4)) {
      const image = Image.decode(icns.subarray(at + 8, at + icns.readUInt32BE(at + 4)));
      const alphas = [0, image.height / 2, image.height - 1].map((y) => image.getPixel(0, y)[3]);
      expect(alphas).toEqual([0, 1, 0]);
      sizes[icns.toString('latin1', at, at + 4)] = image.width;
    }
    expect(sizes).toEqual({
      ic11: 32,
      ic12: 64,
      ic07: 128,
      ic08: 256,
      ic13: 256,
      ic09: 512,
      ic14: 512,
    });
  });

  test('starts by its bundle and by its .command, with its aliases and files', () => {
    for (const file of [contents('MacOS/launcher'), packed('moth.command')]) {
      const { stdout, stderr } = launch(file, 'a b');
      expect(stdout + stderr).toBe('1 2 3 wing font art a b\n');
    }
  });

  test('logs an early error, and shows it unless a terminal does', () => {
    const { HOME, status } = launch(contents('MacOS/launcher'), 'fail');
    const log = join(HOME, 'Library/Logs/com.example.moth-2/game.log');
    expect(status).toBe(1);
    expect(fs.readFileSync(log, 'utf8')).toMatch(/"Broken" \$level\n +at .*main\.ts:6/);
    expect(fs.readFileSync(join(HOME, 'alert'), 'utf8')).toBe(
      `${TITLE}|"Broken" $level\n\nThe log is in ${log}|`,
    );
    expect(fs.readdirSync(launch(packed('moth.command'), 'fail').HOME)).toEqual(['Library']);
  });

  test('copies a Tiled tile set, and leaves out what is excluded, unused or for another system', () => {
    expect(fs.readFileSync(contents('Resources/game/levels/town.tsx'), 'utf8')).toBe(TILE_SET);
    expect(listing('Resources/game/assets')).toEqual(['hero.png']);
    const modules = 'Resources/game/node_modules';
    expect(listing(`${modules}/wing`)).toEqual(['arm.node', 'index.js', 'package.json']);
    expect(listing(`${modules}/fonts`)).toEqual(['files', 'files/a.woff2', 'package.json']);
    expect(listing(`${modules}/hyphenopoly/patterns`)).toEqual(['de.wasm']);
    expect(listing(`${modules}/@kmamal`)).not.toContain('gl');
  });

  test('has the notice of each language that it hyphenates, and warns of the GPL', () => {
    const notice = (name) =>
      fs.readFileSync(contents(`Resources/licenses/hyphenation/${name}.txt`), 'utf8');
    expect(notice('de')).toMatch(/^Hyphenation patterns for German\nCopyright .*\nlicence: MIT\n$/);
    expect(notice('cs')).toMatch(/\nlicence: GPL\n$/);
    expect(printed.match(/The licence of \S+/g)).toEqual(['The licence of hyphenation/cs.txt']);
  });

  test('lists its largest parts, and has the licences that there are', () => {
    expect(printed).toMatch(/largest parts.*\n( +\d+\.\d MB {2}.*\n){6}/);
    expect(printed).toContain('Found no licence for wing (MIT)');
    expect(listing('Resources/licenses')).toEqual(
      expect.arrayContaining([
        'node/LICENSE',
        'fonts@5.0.0/LICENSE',
        '@kmamal/sdl@0.11.13/SDL.txt',
      ]),
    );
  });
});

test("a package with native code for other systems only is refused, with the file's name", () => {
  const cwd = scratchProject({
    'node_modules/wing/package.json': '{}',
    'node_modules/wing/build/wing.node': MACH_O_X64,
  });
  const tree = new PackageTree(cwd, { platform: 'win32', arch: 'x64' });
  expect(() => tree.filesOf(tree.add('wing', cwd, cwd))).toThrow(
    /"wing".*wing\.node.*on win32-x64/,
  );
});

test('a failed download leaves nothing in the output folder', () => {
  const cwd = scratchProject({ 'package.json': '{"inkframe":{"entry":"a.js"}}', 'a.js': '' });
  const env = { INKFRAME_CACHE: scratchProject(), INKFRAME_ADDON_MIRROR: scratchProject() };
  const { status, stderr } = inkframe(['pack', '--target', 'win32-x64'], { cwd, env });
  expect([status, fs.readdirSync(join(cwd, 'out'))]).toEqual([1, []]);
  expect(stderr).toContain('sdl.node-v0.11.13-win32-x64.tar.gz');
});

test('a desktop entry starts the game, in its folder and from the menu', async () => {
  const home = scratchProject({ 'bin/node': NODE });
  const folder = join(home, 'my "games" $5 100% \\ é');
  writeFiles(folder, {
    'game/main.js': 'console.log(process.env.SDL_VIDEO_X11_WMCLASS)',
    'icon.png': fs.readFileSync(join(ROOT, 'template/icon.png')),
  });
  const settings = { name: 'Moth\nExec=no', appId: 'com.example.moth' };
  const identity = identityOf({ folder, manifest: { name: 'moth' }, settings });
  const [node, target] = [join(home, 'bin/node'), { platform: 'linux', arch: 'another' }];
  await linux.finish({ folder, identity, entry: 'main.js', node, target });
  expect(run(join(folder, 'add-to-menu.sh'), [], { env: { XDG_DATA_HOME: home } }).status).toBe(0);

  const installed = join(home, 'applications/com.example.moth.desktop');
  for (const file of [join(folder, 'moth.desktop'), installed]) {
    // As the specification reads it: the escapes of a value, then the quoting, then field codes.
    const value = (key: string) =>
      RegExp(`^${key}=(.*)`, 'm').exec(fs.readFileSync(file, 'utf8'))![1].replaceAll('\\\\', '\\');
    const [program, ...args] = [...value('Exec').matchAll(/"((?:\\.|[^"])*)"|\S+/g)]
      .map(([word, quoted]) => quoted?.replace(/\\(.)/g, '$1') ?? word)
      .map((word) => (word === '%k' ? file : word.replaceAll('%%', '%')));
    expect(run(program, args).stdout).toBe(`${value('StartupWMClass')}\n`);
    expect(value('Name')).toBe('Moth Exec=no');
    if (file === installed) expect(value('Icon')).toBe(join(folder, 'icon.png'));
  }
});

test('an archive marks programs as such, even where the file system cannot', async () => {
  const cwd = scratchProject({ 'a/é.sh': '#!/bin/sh', 'a/b/node': MACH_O_ARM, 'a/notes.txt': '' });
  await archive(join(cwd, 'a'), join(cwd, 'a.tar.gz'));
  const out = scratchProject();
  run('tar', ['-xzf', 'a.tar.gz', '-C', out], { cwd });
  const modes = ['é.sh', 'b/node', 'notes.txt'].map(
    (file) => fs.statSync(join(out, 'a', file)).mode,
  );
  expect(modes.map((mode) => (mode & 0o100) !== 0)).toEqual([true, true, false]);
  expect(fs.readdirSync(cwd)).toEqual(['a', 'a.tar.gz']);
});
