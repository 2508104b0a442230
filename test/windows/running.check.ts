import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Image } from 'inkframe';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encode, peak, roughness, split, tone } from '../audio/signals';
import { expectSampleFrame, sampleReference } from '../support/samples';
import { scratchProject } from '../tools/scratch-project';
import {
  PROJECT,
  ROOT,
  linuxPath,
  resultOnLinux,
  resultOnWindows,
  startInkframe,
  windowsPath,
} from './wine';

test('set-up takes the SDL addon and no other, and doctor is content', async () => {
  const cwd = scratchProject();
  const env = { INKFRAME_CACHE: windowsPath(join(cwd, 'cache')) };
  const output = await startInkframe(['setup'], { cwd, env }).succeeds();
  expect(output).toContain('Fetching the prebuilt SDL window addon: done');
  expect(output).not.toContain('OpenGL ES');
  expect(await startInkframe(['doctor'], { cwd, env }).succeeds()).toMatch(/ok +SDL window addon/);
});

test.each(['hello', 'showcase', 'lamplighter'])('the sample %s looks as on Linux', async (name) => {
  const file = windowsPath(join(PROJECT, 'samples', `${name}.ts`));
  const game = startInkframe(['run', file, '--frames', '30', '--screenshot', 'last.png']);
  await game.succeeds();
  expectSampleFrame(Image.load(join(game.cwd, 'last.png')), sampleReference(name));
});

test("Lamplighter's recorded voyage ends with the same score and picture as on Linux", async () => {
  const [windows, linux] = [scratchProject(), scratchProject()];
  const playing = resultOnWindows('voyage', { cwd: windows });
  const expected = resultOnLinux('voyage', { cwd: linux });
  expect(await playing).toEqual(expected);
  expect(expected).toMatchObject({ best: 4800, language: 'ja' });
  expectSampleFrame(Image.load(join(windows, 'results.png')), join(linux, 'results.png'));
});

test('a save lies under APPDATA, and is replaced by the next run', async () => {
  await resultOnWindows('saves');
  const { path, loaded } = await resultOnWindows('saves');
  expect(loaded).toEqual({ runs: 1, name: 'Zoë 星' });
  expect(path).toMatch(/^C:\\.*\\AppData\\Roaming\\com\.example\.Étoile 星\\progress\.save\.json$/);
  expect(JSON.parse(readFileSync(linuxPath(path), 'utf8')).data.runs).toBe(2);
});

test('sounds, pictures and models load on worker threads, and web fonts open', async () => {
  const red = new Image(16, 16).fillColor('#c82010');
  const inter = join(ROOT, 'node_modules/@fontsource/inter/files/inter-latin-400-normal');
  const files: Record<string, string | Buffer> = {
    'wedge.obj': 'v 0 0 0\r\nv 2 0 0\r\nv 0 3 4\r\nf 1 2 3\r\n',
    'inter.woff2': readFileSync(`${inter}.woff2`),
    'inter.woff': readFileSync(`${inter}.woff`),
    'été/red.png': Buffer.from(red.encode('png')),
    'été/red.jpg': Buffer.from(red.encode('jpeg')),
    'été/red.webp': Buffer.from(red.encode('webp')),
  };
  for (const type of ['wav', 'ogg', 'flac', 'mp3']) {
    files[`tone.${type}`] = Buffer.from(await encode(type, [tone(440, 24000)], 48000));
  }
  const cwd = scratchProject(files);
  const result = await resultOnWindows('assets', { cwd });
  expect(result.workers).toBeGreaterThanOrEqual(2);
  expect(result.durations).toEqual(Array(4).fill(expect.closeTo(0.5, 0.8)));
  expect(result.reds).toEqual(Array(3).fill([200, 32, 16].map((x) => expect.closeTo(x, -1))));
  expect(result.corner).toEqual([2, 3, 4]);
  expect(result.widths[0]).toBe(result.widths[1]);
  expect(result.widths).toEqual(resultOnLinux('assets', { cwd }).widths);
});

test('music reaches the audio device at its pitch and level, with no gap in a stall', async () => {
  const cwd = scratchProject({
    'tone.flac': Buffer.from(await encode('flac', [tone(440, 96000)], 48000)),
  });
  const env = { SDL_AUDIODRIVER: 'disk', SDL_DISKAUDIOFILE: 'device.raw' };
  expect(await resultOnWindows('audio', { cwd, env })).toEqual({ available: true });
  const bytes = new Uint8Array(readFileSync(join(cwd, 'device.raw')));
  const [left] = split(new Float32Array(bytes.buffer));
  const cycles = left.filter((sample, i) => sample > 0.1 && left[i - 1] <= 0.1).length;
  expect(cycles).toBeCloseTo(880, -0.6);
  const heard = left.subarray(left.findIndex((sample) => sample !== 0));
  expect(peak(roughness(heard.subarray(500, 95000), 440))).toBeLessThan(1e-3);
  expect(peak(left)).toBeCloseTo(0.5, 1);
});

test('two players talk through a lobby on the loopback address', async () => {
  const { url, answer } = await resultOnWindows('lobby');
  expect([url, answer]).toEqual([expect.stringContaining('ws://127.0.0.1:'), [3, 2, 1]]);
});

describe('a game ends through onShutdown', () => {
  const code = (round: number) => `import { Application } from 'inkframe';
    class Game extends Application {
      started = false;
      override update() {
        if (!this.started) console.log('playing ${round}');
        this.started = true;
      }
      override async onShutdown() {
        await new Promise((resolve) => setTimeout(resolve, 100));
        console.log('shut down ${round}');
      }
    }
    void new Game({ width: 64, height: 64, runInBackground: true }).run();`;

  function gameFolder() {
    const cwd = join(PROJECT, 'mon jeu préféré');
    mkdirSync(cwd, { recursive: true });
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, 'main.ts'), code(1));
    return cwd;
  }

  test('on Ctrl-C under inkframe run', async () => {
    const game = startInkframe(['run', 'main.ts'], { cwd: gameFolder() });
    await game.prints('playing 1');
    game.pressControlC();
    expect(await game.succeeds()).toContain('shut down 1');
  });

  test('on a change and on Ctrl-C under --watch', async () => {
    const game = startInkframe(['run', 'main.ts', '--watch'], { cwd: gameFolder() });
    await game.prints('playing 1');
    writeFileSync(join(game.cwd, 'main.ts'), code(2));
    await game.prints('playing 2');
    game.pressControlC();
    const events = (await game.succeeds()).match(/^(playing|shut down) \d/gm);
    expect(events).toEqual(['playing 1', 'shut down 1', 'playing 2', 'shut down 2']);
  });
});
