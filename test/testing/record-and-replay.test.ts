import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { GameWindow, Image, Saves } from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../support/folder-with';
import { findWindow, usePrivateDisplay, xdotool } from '../support/x11';
import { Doodle } from './fixtures/doodle';

usePrivateDisplay();
vi.spyOn(console, 'log').mockImplementation(() => {});

function run(folder: string, ...flags: string[]) {
  const tool = join(__dirname, '../../tools/inkframe.js');
  const env = { ...process.env, XDG_DATA_HOME: folder };
  const command = [tool, 'run', join(__dirname, 'fixtures/play-doodle.ts'), ...flags];
  const child = spawn(process.execPath, command, { cwd: folder, env });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (chunk) => (output[name] += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const focus = async () => {
    await vi.waitFor(() => expect(output.stderr).toContain('ready'), 50_000);
    const window = findWindow('Doodle');
    xdotool('windowfocus', '--sync', window);
    return window;
  };
  return { ended, focus };
}

test('a real play-through replays to the same pixels, from the command and in a test', async () => {
  const folder = folderWith({});
  const slot = new Saves(join(folder, 'play-doodle')).slot('runs');
  slot.save(41);
  const owner = new GameWindow({ width: 8, height: 8, position: { x: 0, y: 0 } });
  owner.input.clipboard = 'pasté';
  const serving = setInterval(() => owner.pollEvents(), 5);

  const playing = run(folder, '--record', 'play.jsonl', '--screenshot', 'played.png');
  const window = await playing.focus();
  const moves = [
    ['keydown', 'Right'],
    ['mousemove', '--window', window, 50, 70, 'click', 1],
    ['windowsize', window, 260, 140, 'key', 'l'],
    ['keyup', 'Right', 'key', 'v'],
    ['mousemove', '--window', window, 150, 60, 'click', 1],
  ];
  for (const move of moves) await setTimeout(80, xdotool(...move));
  const file = join(folder, 'play.jsonl');
  await vi.waitFor(() => expect(readFileSync(file, 'utf8')).toContain('pasté'), 20_000);
  await setTimeout(100);
  xdotool('key', 'Escape');
  const played = await playing.ended;
  clearInterval(serving);
  owner.dispose();
  const notes = JSON.parse(played.stdout);
  expect(notes).toMatchObject({ runs: 41, pasted: 'pasté', sizes: [[260, 140]] });
  expect(notes.dots).toHaveLength(2);

  const replayed = await run(folder, '--replay', file, '--screenshot', 'replayed.png').ended;
  expect(played.stderr).toMatch(/^Saved .*played\.png$/m);
  const stderr = played.stderr.replace('played.png', 'replayed.png');
  expect(replayed).toEqual({ code: 0, stdout: played.stdout, stderr });
  const pixels = Buffer.from(Image.load(join(folder, 'played.png')).data);
  expect(pixels.equals(Image.load(join(folder, 'replayed.png')).data)).toBe(true);

  const game = await testGame(() => new Doodle());
  onTestFinished(() => game.close());
  await game.replay(file);
  expect(pixels.equals(game.screenshot().data)).toBe(true);
  expect(slot.load()).toBe(42);
});

test('the frame in which a game is killed is in its recording', async () => {
  const folder = folderWith({});
  const playing = run(folder, '--record', 'crash.jsonl');
  await playing.focus();
  xdotool('key', 'k');
  expect((await playing.ended).code).toBe(137);
  const lines = readFileSync(join(folder, 'crash.jsonl'), 'utf8').trimEnd().split('\n');
  expect(lines.at(-1)).toContain('"type":"keyDown","code":"KeyK"');
});
