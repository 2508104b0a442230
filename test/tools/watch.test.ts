import { spawn } from 'node:child_process';
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Image } from '../../src/image/image';
import { Font } from '../../src/text/api/font';
import { folderWith } from '../support/folder-with';
import { findWindow, photograph, usePrivateDisplay } from '../support/x11';

usePrivateDisplay();

// With an empty cache, the first start transpiles all of Inkframe's source.
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 120_000, interval: 40 });
const fontPath = (name: string) => require.resolve(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);
const shader = (rgb: string) =>
  `uniform float level; vec4 effect(vec4 c, vec2 uv, vec2 p) { return vec4(vec3(${rgb}) * level, 1.0); }`;
const scene = (...children: object[]) =>
  JSON.stringify({ version: 1, root: { type: 'UiScene', children } });

function picture(size: number, rgb: number[]) {
  const data = Uint8Array.from({ length: size * size * 4 }, (_, i) => rgb[i % 4] ?? 255);
  return new Image(size, size, { data }).encode('png');
}

function watch(entry: string, files: Record<string, string | Uint8Array>) {
  const folder = folderWith(files);
  const command = [join(__dirname, '../../tools/inkframe.js'), 'run', entry, '--watch'];
  const child = spawn(process.execPath, command, { cwd: folder });
  const ended = new Promise((resolve) => child.once('close', resolve));
  onTestFinished(async () => void (child.kill(), await ended));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return {
    child,
    ended,
    folder,
    output: () => output,
    save(name: string, data: string | Uint8Array) {
      writeFileSync(join(folder, 'swap'), data);
      renameSync(join(folder, 'swap'), join(folder, name));
    },
    /** Waits for text, and forgets the output up to it. */
    async says(text: string) {
      await until(() => expect(output).toContain(text));
      output = output.slice(output.indexOf(text) + text.length);
    },
  };
}

const GAME = `
import { Application, AssetKey, Button, Font, Image, Label, TextBlock, UiScene } from 'inkframe';
import { title } from './title';
const direct = Font.fromFile('direct.ttf');
class Game extends Application {
  onStartup() {
    const { assets, graphics: g } = this;
    this.textures = [assets.loadSync(AssetKey.texture('a.png')), g.createTexture(Image.load('b.png'))];
    this.shaders = [assets.loadSync(AssetKey.shader('a.frag')), g.loadShader({ fragment: 'b.frag' })];
    for (const shader of this.shaders) shader.set({ level: 1 });
    const fonts = [assets.loadSync(AssetKey.font('a.ttf')), direct];
    this.blocks = fonts.map((font) => new TextBlock({ font: font.with({ size: 30 }) }).write('iiii'));
    this.ui = assets.loadSync(AssetKey.scene('ui.json')).create(UiScene);
    this.go = this.ui.find('go', Button);
    this.go.on('click', () => this.clicks++);
    this.ui.find('score', Label).text = '7';
    this.scenes.push(this.ui);
  }
  draw(g) {
    this.textures.forEach((texture, i) => g.sprite(texture, i * 20, 280));
    this.shaders.forEach((shader, i) => { g.shader = shader; g.rect(40 + i * 20, 280, 10, 10); });
    g.shader = undefined;
    this.blocks.forEach((block, i) => { block.y = 200 + i * 35; g.textBlock(block); });
    this.clicks = 0;
    this.ui.find('go', Button).onActivate();
    const report = 'widths ' + this.blocks.map((block) => Math.round(block.contentWidth)) +
      '; ' + [this.go.text, this.go.parent.name, this.clicks, this.ui.find('score').text] + '.';
    if (report !== this.report) console.log((this.report = report));
  }
}
new Game({ title, width: 400, height: 300, assetDirectory: process.cwd(), fps: 20 }).run();`;

test('assets change in place, and broken edits show until they are mended', async () => {
  const score = { type: 'Label', name: 'score', text: '0', x: 300, y: 150 };
  const go = { type: 'Button', name: 'go', text: 'Go', x: 200, y: 150 };
  const game = watch('game.ts', {
    'game.ts': GAME,
    'title.ts': 'export const title = "first";',
    'a.png': picture(4, [255, 0, 0]),
    'b.png': picture(4, [255, 0, 0]),
    'a.frag': shader('1, 0, 0'),
    'b.frag': shader('1, 0, 0'),
    'a.ttf': readFileSync(fontPath('Sans')),
    'direct.ttf': readFileSync(fontPath('Sans')),
    'ui.json': scene(score, go, { include: 'part.json' }),
    'part.json': JSON.stringify({ version: 1, root: { type: 'SceneNode' } }),
  });
  const [sans, mono] = ['Sans', 'SansMono'].map((name) =>
    Math.round(Font.fromFile(fontPath(name), { size: 30 }).measure('iiii').width),
  );
  await game.says(`widths ${sans},${sans}; Go,,1,7.`);
  let window = findWindow('first');
  const pixel = (x: number, y: number) => {
    const at = (y * 400 + x) * 4;
    return [...photograph(window, 400, y + 1).data.subarray(at, at + 3)];
  };
  const shows = (x: number, y: number, rgb: number[]) =>
    until(() => expect(pixel(x, y)).toEqual(rgb));
  const [GREEN, BLUE, BANNER] = [
    [0, 255, 0],
    [0, 0, 255],
    [0xff, 0x7a, 0x6b],
  ];
  await shows(1, 281, [255, 0, 0]);
  const background = pixel(1, 1);

  const monoFile = readFileSync(fontPath('SansMono'));
  writeFileSync(join(game.folder, 'a.ttf'), monoFile.subarray(0, 1000));
  appendFileSync(join(game.folder, 'a.ttf'), monoFile.subarray(1000));
  game.save('direct.ttf', monoFile);
  for (const name of ['a', 'b']) {
    game.save(`${name}.png`, picture(10, GREEN));
    game.save(`${name}.frag`, shader('0, 1, 0'));
  }
  await game.says(`widths ${mono},${mono};`);
  for (const x of [8, 28, 48, 68]) await shows(x, 288, GREEN);

  const box = { type: 'SceneNode', name: 'box', children: [{ ...go, text: 'Run' }] };
  game.save('ui.json', scene(box, { ...score, y: 160 }, { include: 'part.json' }));
  await game.says('Run,box,1,7.');
  const root = { type: 'SpriteNode', texture: 'new.png', x: 100, y: 280 };
  game.save('part.json', JSON.stringify({ version: 1, root }));
  await game.says('new.png');
  await shows(1, 1, BANNER);
  game.save('new.png', picture(10, BLUE));
  await shows(105, 285, BLUE);
  await shows(1, 1, background);

  for (const name of ['a.png', 'b.png', 'a.frag', 'b.frag', 'a.ttf', 'direct.ttf']) {
    game.save(name, 'broken');
  }
  await until(() => {
    for (const name of ['a.png', 'b.png', 'a.frag', 'b.frag', 'a.ttf', 'direct.ttf'])
      expect(game.output()).toContain(name);
  });
  await shows(1, 1, BANNER);
  for (const x of [8, 28, 48, 68]) expect(pixel(x, 288)).toEqual(GREEN);
  for (const name of ['a', 'b']) {
    game.save(`${name}.png`, picture(10, BLUE));
    game.save(`${name}.frag`, shader('0, 0, 1'));
  }
  for (const name of ['a.ttf', 'direct.ttf']) game.save(name, monoFile);
  for (const x of [8, 28, 48, 68]) await shows(x, 288, BLUE);
  await shows(1, 1, background);

  game.save('title.ts', 'export const title = ;');
  await game.says('title.ts:1:22');
  await shows(1, 1, BANNER);
  game.save('a.frag', 'broken');
  game.save('title.ts', 'export const title = "second";');
  await game.says('Restarting for title.ts');
  await game.says('InkframeError');
  window = findWindow('second');
  await shows(1, 1, BANNER);
  game.save('a.frag', shader('0, 1, 0'));
  await game.says('Restarting for a.frag');
  await game.says('Run,box,1,7.');

  // The pipes close only when the game has gone too.
  game.child.kill('SIGINT');
  expect(await game.ended).toBe(0);
}, 240_000);

test.each(['ts', 'mts'])(
  'a .%s game runs again when the module that it missed is made',
  async (type) => {
    const game = watch(`game.${type}`, {
      [`game.${type}`]: 'import { word } from "./word"; console.log(word);',
    });
    await game.says('ended with code 1');
    game.save('word.ts', 'export const word = "one";');
    await game.says('one\n');
    game.save('word.ts', 'export const word = "two";');
    await game.says('two\n');
  },
  60_000,
);

test('types are checked beside the game, and aliases follow their files', async () => {
  const config = (word: string) =>
    JSON.stringify({ compilerOptions: { lib: ['es5'], types: [], paths: { '@word': [word] } } });
  const game = watch('game.ts', {
    'tsconfig.json': config('./a/word.ts'),
    'globals.d.ts': 'declare const console: { log(text: unknown): void };',
    'game.ts':
      'import { word } from "@word";\nconst text: string = word;\nconsole.log(text + "!");',
    'a/word.ts': 'export const word = 1;',
    'b/word.ts': 'export const word = "two";',
  });
  const hears = (...texts: string[]) =>
    until(() => texts.forEach((text) => expect(game.output()).toContain(text)));
  await hears('1!', "game.ts:2:7 - error TS2322: Type 'number' is not", '1 type error.');
  game.save('tsconfig.json', config('./b/word.ts'));
  await hears('two!', 'No type errors.');
  // The pipes close only when the checker has gone too.
  game.child.kill('SIGKILL');
  await game.ended;
});
