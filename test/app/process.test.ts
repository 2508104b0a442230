import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { RENDERERS } from '../support/drawing';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs the reporter to its end. `signal` is sent once it is running. */
async function run(variables, { signal = undefined, words = [] } = {}) {
  const command = [
    '-r',
    path('../../tools/run/commonjs-loader.js'),
    path('fixtures/reporter.ts'),
    ...words,
  ];
  const env = { ...process.env, ...variables };
  const child = spawn(process.execPath, command, { cwd: path('../..'), env });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    if (signal && String(chunk).startsWith('running')) child.kill(signal);
  });
  child.stderr.resume();
  const [code] = await once(child, 'close');
  return { code, output };
}

describe.runIf(process.platform === 'linux')('as a process', () => {
  test.each(RENDERERS)('Ctrl-C shuts down cleanly on %s', async (renderer) => {
    const result = await run({ INKFRAME_RENDERER: renderer }, { signal: 'SIGINT' });
    expect(result).toEqual({ code: 0, output: `running on ${renderer}\nshutdown\n` });
  });

  test.each(RENDERERS)('process.exit() in a hook does not crash %s', async (renderer) => {
    const result = await run({ INKFRAME_RENDERER: renderer }, { words: ['exit'] });
    expect(result).toEqual({ code: 0, output: `running on ${renderer}\n` });
  });

  test('no display is a clear error', async () => {
    const none = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SDL_VIDEODRIVER: undefined };
    const { code, output } = await run(none);
    expect(output).toMatch(/^no-display: .*DISPLAY is not set.*--headless/);
    expect(code).toBe(1);
  });

  const oldDriver = { MESA_GL_VERSION_OVERRIDE: '3.0', INKFRAME_FRAMES: '2' };

  test('auto falls back to GLES on a driver without OpenGL 3.3', async () => {
    expect(await run(oldDriver)).toEqual({ code: 0, output: 'running on gles\nshutdown\n' });
  });

  test('a forced context has no fallback', async () => {
    const { output } = await run({ ...oldDriver, INKFRAME_RENDERER: 'gl' });
    expect(output).toMatch(/^no-gl: .*OpenGL 3\.3: .*'auto'/);
  });

  test('no usable GL is a clear error', async () => {
    const { code, output } = await run({ LIBGL_DRIVERS_PATH: path('fixtures') });
    expect(output).toMatch(/^no-gl: .*OpenGL 3\.3: .*OpenGL ES 2: .*graphics driver/);
    expect(code).toBe(1);
  });
});
