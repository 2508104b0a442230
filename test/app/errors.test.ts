import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Application } from 'inkframe';
import { sdlLibraryPath } from '../../platform/addons';
import { isAttended } from '../../src/app/environment';
import { rgbAt } from '../support/drawing';
import { findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

async function runThrower(variables) {
  const command = [path('../../tools/inkframe.js'), 'run', path('fixtures/thrower.ts')];
  const env = { ...process.env, ...variables };
  const child = spawn(process.execPath, command, { cwd: path('../..'), env });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (chunk) => (output[name] += chunk));
  const [code] = await once(child, 'close');
  return { code, ...output };
}

test('unattended, an error prints the TypeScript stack, shuts down and exits with 1', async () => {
  const { code, stdout, stderr } = await runThrower({});
  expect([code, stdout]).toEqual([1, 'shutdown\n']);
  expect(stderr).toMatch(/^RangeError: There is no door to the cellar.\n.*thrower\.ts:14:11/m);
});

test('so does an error in a promise that nobody waits for', async () => {
  const { code, stdout, stderr } = await runThrower({ LATER: '1' });
  expect([code, stdout]).toEqual([1, 'shutdown\n']);
  expect(stderr.match(/^RangeError: There is no door to the attic/gm)).toHaveLength(1);
});

test('a missing display is one message, with no stack', async () => {
  const none = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SDL_VIDEODRIVER: undefined };
  const { code, stderr } = await runThrower(none);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Cannot open a window: .*--headless" of "inkframe run"\.\n$/m);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the error screen shows, copies, and closes into onShutdown', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const error = new Error('The lamp is out');
  const app = Object.assign(new Application({ title: 'Failing', errorScreen: true }), {
    onShutdown: vi.fn(),
    draw(g) {
      g.push();
      throw error;
    },
  });
  const ended = app.run().catch((thrown) => thrown);
  const window = findWindow('Failing');
  const patience = { timeout: 20_000 };
  await expect.poll(() => rgbAt(photograph(window, 8, 8), 1, 1), patience).toEqual([255, 122, 107]);
  expect([app.runState, app.onShutdown.mock.calls.length]).toEqual(['aborted', 0]);

  const sdl = createRequire(import.meta.url)('koffi').load(sdlLibraryPath());
  xdotool('windowfocus', '--sync', window, 'key', 'c');
  await expect
    .poll(sdl.func('str SDL_GetClipboardText()'), patience)
    .toContain(error.stack.split('\n')[1]);
  xdotool('key', 'Escape');
  expect(await ended).toBe(error);
  expect(app.onShutdown).toHaveBeenCalledOnce();
  expect(printed).toHaveBeenCalledOnce();
});

test('the error of an async update ends the game like any other', async () => {
  const update = () => Promise.reject(new Error('late'));
  const app = Object.assign(new Application({ width: 32, height: 32 }), { update });
  await expect(app.run()).rejects.toThrow('late');
});

test('only a terminal on a real display, outside CI, is attended', async () => {
  const app = Object.assign(new Application(), {
    onStartup() {
      expect(isAttended({}, app.window.display.name, true)).toBe(false);
      app.quit();
    },
  });
  await app.run();
  expect(isAttended({}, 'DP-1', true)).toBe(true);
  expect(isAttended({ CI: 'false' }, 'DP-1', true)).toBe(true);
  expect(isAttended({ CI: 'true' }, 'DP-1', true)).toBe(false);
  expect(isAttended({}, 'DP-1', false)).toBe(false);
});
